package codec_test

import (
	"strconv"
	"testing"
	"unicode/utf16"
)

func TestCSV(t *testing.T) { check(t, csvFixtures()) }

func csvFixtures() (fixtures []fixture) {
	add := func(f fixture, texts ...string) {
		for _, text := range texts {
			f.name, f.data = strconv.Quote(text), []byte(text)
			fixtures = append(fixtures, f)
		}
	}
	wide := func(text string) []uint16 { return utf16.Encode([]rune(text)) }
	levels := planes(2, 3, 255, 9, 2, 3, 40, 50, 255)
	add(fixture{want: levels},
		"9,2,3\n40,50,255", "\ufeff9;2;3\r\n40;50;255\r\n;;\r\n", "9\t2\t3\r40\t50\t255", "  9   2   3\n 40  50 255\n", "9, 2, 3,\r\r\n40, 50, 255,\r\r\n",
		"sep=:\n9:2:3\n40:50:255", `"9","2","3"`+"\n"+`"40","50","255"`, "# 2 rows\n9.0e+00 2 3\n40 50 2.55e2", "9,0;2,0;3\n40;50;255,00", "9,0 2 3\n40,0 50 255",
		",,,\n,9,2,3\n,40,50,255", string(pack(little, wide("\ufeff9\t2\t3\r\n40\t50\t255"))), string(pack(big, wide("9,2,3\n40,50,255"))))
	add(fixture{want: levels, notice: "heading"},
		"a,b,c\n9,2,3\n40,50,255", "Image 1, gr\xfcn\n\nVar1;Var2;Var3\n9;2;3\n40;50;255", "Scan 7\n9 2 3\n40 50 255")
	add(fixture{want: levels, notice: "labels"},
		",0,1,2\n0,9,2,3\n1,40,50,255", `"","V1","V2","V3"`+"\n"+`"1",9,2,3`+"\n"+`"2",40,50,255`, "top,9,2,3\nbottom,40,50,255")
	add(fixture{want: levels, notice: "Empty lines"}, "9,2,3\n\n40,50,255")
	add(fixture{want: planes(2, 3, 255, 0, 1, 2, 40, 50, 255), notice: "header=False"}, "0,1,2\n40,50,255")
	add(fixture{want: planes(1, 3, 65535, 0, 65535, 0), notice: "from -0.5 to 1.25"}, "−0,5;1,250;NaN")
	add(fixture{want: planes(1, 2, 65535, 0, 65535), notice: "not as thousands"}, "1,250;2,500")
	add(fixture{notice: "two readings"}, "1.250;7\n8;9", "1,250\t7\n8\t9", `"1,250",7`)
	add(fixture{notice: "without thousands separators"}, "1;2;3\n4;5;1.310,5")
	add(fixture{notice: "decimal mark is unclear"}, "1.250;0,5")
	add(fixture{notice: "line 2 has 2 cells, and line 1 has 3"}, "1,2,3\n4,5\n6,7,8")
	add(fixture{notice: "line 2, column 2 is empty"}, "1,2,3\n4,,6")
	add(fixture{notice: "line 1, column 1 is empty"}, ",7,3\n4,5,6")
	add(fixture{notice: "line 1, column 1, “x” is not a number"}, "x,7,3\n4,5,6")
	add(fixture{notice: "“#DIV/0!” is not a number"}, "1,2,3\n#DIV/0!,5,6")
	return fixtures
}
