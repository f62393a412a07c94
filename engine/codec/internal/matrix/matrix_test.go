package matrix

import (
	"math"
	"reflect"
	"strings"
	"testing"
)

var (
	whole  = [][]float64{{1, -2, 3}, {4, 5, 6}}
	halves = [][]float64{{0.5, -1, 1.5}, {2, 2.5, 3}}
)

var readable = []struct {
	want  [][]float64
	texts []string
}{
	{whole, []string{
		"1 -2 3\n4 5 6",
		"\ufeff\r\n1\t−2\t3\r\n\r\n4\t5\t6\r\n\t\t\r\n",
		"\t1\t-2\t3\t\n\t4\t5\t6\t",
		"1,-2,3\r4,5,6",
		"1, –2, 3,\n4,\t5,\t6,",
		"sep=;\n1;-2;3\n4;5;6\n;;",
		`"1","-2","3"` + "\n" + `"4","5","6"`,
		"1 -2 3; 4 5 6",
		"1,-2,3;4,5,6",
		"1\t-2\t3;\n4\t5\t6;",
		"1\u00a0-2\u00a0+3\n4 5 6",
		"| 1 | -2 | 3 |\n| 4 | 5 | 6 |",
		"# saved by NumPy\n1.0e+00 -2.0e+00 3.0e+00\n4.0e+00 5.0e+00 6.0e+00",
		"```matlab\n[１ －２ ３; 4 5 6]\n```",
		"[1 -2 3; 4 5 6]",
		">> h = [1, -2, ...\n 3 % the top row\n 4, 5, 6];",
		"ans =\n\n     1    -2     3\n     4     5     6\n",
		"[1 4; -2 5; 3 6]'",
		"-[-1 2 -3; -4 -5 -6]",
		"[[ 1. -2.\n   3.]\n [ 4.  5.\n   6.]]",
		"Out[2]:\narray([[ 1, -2,  3],\n       [ 4,  5,  6]], dtype=int32)",
		"k = np.array([[1, -2, 3],  # top\n  [4, 5, 6]], np.float32)",
		`np.array(([1, -2, 3], [4, 5, 6]), dtype="int")`,
		"np.array([[1, 4], [-2, 5], [3, 6]]).T",
		"[1 -2 3]\n[4 5 6]",
		"Out[1]= {{1, -2, 3}, {4, 5, 6}} // MatrixForm",
		"int k[2][3] = {{1,-2,3},{4,5,6}};",
		"float k[2][3] = {1.f, -2.0f, 3,\n 4, 5, 6};",
		"Mat k = (Mat_<char>(2,3) << 1, -2, 3,\n 4, 5, 6);",
		"((1, -2, 3), (4, 5, 6))",
		"(1 -2 3; 4 5 6)",
		"import numpy as np\nk = np.array([[1, -2, 3], [4, 5, 6]]).astype(np.float32)",
		">>> print(k)\n[[ 1 -2  3]\n [ 4  5  6]]\n>>> ",
		"In [3]: k\nOut[3]: \narray([[1, -2, 3],\n [4, 5, 6]])",
		">> h = make(2, 3)\n\nh =\n\n 1 -2 3\n 4 5 6\n\n>> ",
		"octave:2> h = [1 -2 3\n4 5 6]\nh =\n\n 1 -2 3\n 4 5 6\n\noctave:3>",
		"ans =\n\n  2×3 int8 matrix\n\n 1 -2 3\n 4 5 6",
		"ans =\n\n  2×3 int8 矩阵\n\n 1 -2 3\n 4 5 6",
		"h = 2×3\n 1 -2 3\n 4 5 6",
		"2×3 Matrix{Int64}:\n 1 -2 3\n 4 5 6",
		"h =\n Columns 1 and 2:\n\n 1 -2\n 4 5\n\n Column 3:\n\n 3\n 6",
		"h =\n 列 1 至 2\n\n 1 -2\n 4 5\n\n 列 3\n\n 3\n 6",
		"A 2 × 3 kernel (an example):\n1 -2 3\n4 5 6\nFigure 3.14 The mask",
		"Gx\n1 -2 3\n4 5 6",
		"h = [1 -2 3; 4 5 6]\n\nh =\n\n 1 -2 3\n 4 5 6\n",
		"1 & -2 & 3\n4 & 5 & 6",
		`\pmatrix{1&-2&3\cr 4&5&6}`,
		"高斯核：\n1 -2 3\n4 5 6",
		"left,middle,right\n1,-2,3\n4,5,6",
		"| 1 | -2 | 3 |\n|:-:|--:|---|\n| 4 | **5** | $6$ |",
		"| Column 1 | Column 2 | Column 3 |\n|---|---|---|\n| 1 | -2 | 3 |\n| 4 | 5 | 6 |",
		"|  |  |  |\n|---|---|---|\n| 1 | -2 | 3 |\n| 4 | 5 | 6 |",
		"| a | b | c |\n|-|-|-|\n| 1 | -2 | 3 |\n| 4 | 5 | 6 |",
		"┌───┬───┬───┐\n│ 1 │ -2 │ 3 │\n├───┼───┼───┤\n│ 4 │ 5 │ 6 │\n└───┴───┴───┘",
		"`[1 -2 3; 4 5 6]`",
		"ｈ＝【１、－２、３；４、５、６】。",
		"（1，-2，3；4，5，6）",
		"⎡\n⎣\n1 \uf02d2 3\n4 5 6\n⎤\n⎦",
		"\uf8ee1 −2 3\uf8f9\n\uf8f04 5 6\uf8fb",
		"1−2 3\n4 5 6",
		"1 − 2 3\n4 5 6",
		"[■(1&-2&3@4&5&6)]",
		`1 & -2 & 3 \\ 4 & 5 & 6`,
		`$$G_{x} = \left[\begin{array}{rr|r} 1 & - 2 & \phantom{-}3 \\[2pt] 4 & \mathbf{5} & 6 \\ \end{array}\right].$$`,
		`\begin{equation}\begin{pmatrix*}[r]1&4\\-2&5\\3&6\end{pmatrix*}^{\mathsf{T}}\label{eq:1}\end{equation}`,
		"\\begin{tabular}{|c|c|c|}\\hline\n1 & $-2$ & 3 \\\\ \\hline % top\n4 & 5 & 6 \\\\ \\hline\n\\end{tabular}",
	}},
	{halves, []string{
		"0,5\t-1\t1,5\n2\t2,500\t3",
		"0,5;-1;1,5\n2;2,5;3",
		"0,5 -1 1,5\n2 2,5 3",
		"0,5 -1 1,5; 2 2,5 3",
		`"0,5",-1,"1,5"` + "\n" + `2,"2,5",3`,
		"½ -1 3 / 2\n2 5/2 3",
		"1/2 * [1 -2 3; 4 5 6]",
		"1/2\n1 -2 3\n4 5 6",
		"1\n2 ×\n1 -2 3\n4 5 6",
		"w =\n1\n2\n⎡\n⎣\n1 -2 3\n4 5 6\n⎤\n⎦",
		"1\n2 [1 -2 3\n4 5 6]",
		"1 -2 3\n4 5 6\n× 1/2",
		"| $\\frac{1}{2}$ | -1 | 1.5 |\n|---|---|---|\n| 2 | 2.5 | 3 |",
		"(1/2)(1 -2 3; 4 5 6)",
		"h =\n 5.0e-01 *\n Columns 1 through 2\n 1 -2\n 4 5\n Column 3\n 3\n 6",
		`{\displaystyle {\frac {1}{2}}{\begin{bmatrix}\ \ 1&-2&\ \ 3\\\ \ 4&\ \ 5&\ \ 6\end{bmatrix}}}`,
		`\begin{bmatrix}\tfrac12&-1&1{,}5\\2&2.5&3\end{bmatrix}`,
		"h = (1/2).*[1 -2 3; 4 5 6];",
		"½ × [1 -2 3; 4 5 6]",
		"1/2 {{1, -2, 3}, {4, 5, 6}}",
		"{{5.*^-1, -1, 3/2}, {2, 5/2, 3}}",
		"[1 -2 3; 4 5 6] ./ 2;",
		"np.array([[1, -2, 3], [4, 5, 6]], dtype=float) / 2.0",
		"(1 / 2.0) * np.array([[1, -2, 3], [4, 5, 6]])",
		"[1 -2 3; 4 5 6] * (1/2)",
		"h =\n\n   5.0e-01 *\n\n   1  -2  3\n   4  5  6",
		`\frac{1}{2}\begin{bmatrix} 1 & -2 & 3 \\` + "\n" + `4 & \frac{10}{2} & 6 \end{bmatrix}`,
	}},
	{[][]float64{{1, 2}, {3, 4}}, []string{"1,2\n3,4", "[1,2;3,4]"}},
	{[][]float64{{0, 1}, {1, 0}}, []string{"0,1\n1,0"}},
	{[][]float64{{0.25, 0.25}, {0.25, 0.25}}, []string{"ones(2)/4", "h = 1/4 * ones(2, 2);", "np.ones((2, 2), np.float32) / 4", "ones([2 2])./4"}},
	{[][]float64{{-1, 0, 1}, {-2, 0, 2}}, []string{
		"[1 2]' * [-1 0 1]", "[2; 4] * [-1 0 1] / 2", `\begin{bmatrix}1\\2\end{bmatrix}\begin{bmatrix}-1&0&1\end{bmatrix}`, "− 1 0 1\n− 2 0 2",
	}},
	{[][]float64{{-1, -1, -1}, {-1, 8, -1}, {-1, -1, -1}}, []string{"−1−1−1\n−1 8−1\n−1−1−1", "− 1 − 1 − 1\n− 1 8 − 1\n− 1 − 1 − 1"}},
	{[][]float64{{1}, {2}}, []string{"1\n2", "[1; 2]"}},
	{[][]float64{{7}}, []string{"7", "[7]"}},
}

func TestParseReadsEachNotation(t *testing.T) {
	for _, group := range readable {
		for _, text := range group.texts {
			if got, err := Parse(text); err != nil || !reflect.DeepEqual(got, group.want) {
				t.Errorf("%q: got %v, %v; want %v", text, got, err, group.want)
			}
		}
	}
}

var refused = map[string]string{
	" \n":                            "no numbers",
	"[]":                             "no numbers",
	"1 2 3\n\n4 5":                   "row 2 has 2 values, but row 1 has 3",
	"[[1, 2], [3]]":                  "row 2 has 1 value,",
	"1\t2\t3\n4\t\t6":                "row 2, column 2: the cell is empty",
	"1,2,3\n4,,6":                    "row 2, column 2: the cell is empty",
	"a,b\n1,2":                       "row 1, column 1: “a” is not a number",
	"1 2\n3 NaN":                     "row 2, column 2",
	"1\t50%\n3\t4":                   "row 1, column 2",
	"1\t2\n3\t#DIV/0!":               "row 2, column 2",
	"1 2\n3 1/0":                     "row 2, column 2: “1/0” divides by zero",
	"1\t2\n1,000\t4":                 "row 2, column 1: “1,000” is ambiguous",
	"0,5\t2\n1.000\t4":               "row 2, column 1: “1.000” is ambiguous",
	"0,25\n0,5\n0,25":                "row 1: “0,25” could be one value or two",
	"1\n1,5\n2":                      "row 2: “1,5” could be one value or two",
	"0,5\n0,5":                       "row 1: “0,5” could be one value or two",
	"1,2;3,4":                        "row 1: in “1,2;3,4” the semicolons",
	"[1 1; 0,5 0,5]":                 "row 2: in “0,5 0,5” the commas",
	"[1 - 2]":                        "row 1, column 2",
	"[[1 2 ... 9]]":                  "row 1, column 3: the dots",
	"[[1, 2], [3, 4]":                "brackets do not match",
	"[[[1, 2]]]":                     "more than two dimensions",
	"fliplr([1 2])":                  "before the matrix",
	"[1 2] + 1":                      "after the matrix",
	"[1 2] / 0":                      "after the matrix",
	"[1 2 1] * [1 2 1]":              "row 2",
	"1-2 3\n4-5 6":                   "row 1, column 1",
	"- 1 2 1\n- 2 4 2\n- 1 2 1":      "list’s mark",
	"Divide by 16\n1 2\n3 4":         "row 1",
	"Kernel 1/16\n1 2\n3 4":          "row 1",
	"除以16\n1 2\n3 4":                 "row 1",
	"NaN NaN\n1 2":                   "row 1",
	"1 2\n3 4\nfliplr(ans)":          "row 3",
	"k = [1 2; 3 4]\nk = k / sum":    "after the matrix",
	">> h = [1 2; 3 4];\n>> h = h'":  "after the matrix",
	">> a\na =\n1 2\n>> b\nb =\n3 4": "row 2",
	"Columns 3 through 4\n1 2\n3 4":  "some are missing",
	"Columns 1 through 2\n1 2\n3 4\nColumn 3\n5": "cut short",
	"| 1 | |\n| | 1 |":                           "row 2, column 1: the cell is empty",
	"float k[2][2] = {1, 2, 3};":                 "said to be 2×2",
	"ones(3, 3, 3)":                              "before the matrix",
	"1 2- 1\n2 4 2\n1 2 1":                       "row 1, column 2",
	"1\t-\t2\t3\n4\t-\t5\t6\n7\t-\t8\t9":         "row 1, column 2",
	"magic(3)":                                   "not a number",
	`\begin{bmatrix}1&\\&1\end{bmatrix}`:         "the cell is empty",
	`\begin{bmatrix}2\frac12\end{bmatrix}`:       "not a number",
	`\begin{bmatrix}1{,}000\end{bmatrix}`:        "not a number",
	`\begin{bmatrix}1&\sqrt2\end{bmatrix}`:       "not a number",
	`\begin{bmatrix}1&2\end{bmatrix}^{-1}`:       "after the matrix",
	`\begin{bmatrix}1&2\\3&4`:                    "brackets do not match",
	"1e300 * [1e300 1 1]":                        "too large",
}

func TestParseSaysWhatIsWrong(t *testing.T) {
	for text, want := range refused {
		if got, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, %v; want an error with %q", text, got, err, want)
		}
	}
}

func TestParseNumber(t *testing.T) {
	for text, want := range map[string]float64{
		"1/9": 1.0 / 9, " −1 / 9 ": -1.0 / 9, "0,5": 0.5, "0,125": 0.125, "1e-3": 0.001, "1E+2": 100,
		".5": 0.5, "5.": 5, "+2": 2, "– 2": -2, "-¼": -0.25, "1,5/3": 0.5, "1.000": 1, "1234,567": 1234.567,
	} {
		if got, err := ParseNumber(text); err != nil || got != want {
			t.Errorf("%q: got %v, %v; want %v", text, got, err, want)
		}
	}
	for _, text := range []string{"", "-", "x", "NaN", "Inf", "0x10", "1_0", "1 2", "1½", "1,000", "1,2,3", "1.2,3", "1/0", "1/2/3", "1e999"} {
		if got, err := ParseNumber(text); err == nil {
			t.Errorf("%q was read as %v", text, got)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, group := range readable {
		for _, text := range group.texts {
			f.Add(text)
		}
	}
	for text := range refused {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		rows, err := Parse(text)
		if err != nil {
			return
		}
		for _, row := range rows {
			if len(row) == 0 || len(row) != len(rows[0]) {
				t.Fatalf("ragged result %v", rows)
			}
			for _, value := range row {
				if math.IsNaN(value) || math.IsInf(value, 0) {
					t.Fatalf("result holds %v", value)
				}
			}
		}
	})
}
