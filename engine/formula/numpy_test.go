package formula_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"pixelwave/engine/formula"
	"pixelwave/engine/internal/peer"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
)

var seed = flag.Uint64("seed", 1, "seed of the random formulas")

// A rule writes one construct as a formula and in NumPy. R stands for a real
// expression, Z for a complex one, W for one whose values are small whole
// numbers and so exact, and N for a number. Each keeps to its function's domain
// and stays clear of jumps, where rounding alone could decide.
type rule struct{ typed, numpy string }

var rules = map[byte][]rule{
	'N': {{"2", "2"}, {"0.75", "0.75"}, {"pi", "np.pi"}, {"M", "M"}, {"3e-1", "0.3"}, {"N/Q", "1"}, {"e", "np.e"}},
	'W': {
		{"f", "f"}, {"x", "x"}, {"v", "y"}, {"P", "M"}, {"3", "3"}, {"f[x+1, y-2]", "at(f, x+1, y-2)"},
		{"(W + W)", "(W + W)"}, {"(W - W)", "(W - W)"}, {"(W % 7)", "(W % 7)"}, {"(W % -3)", "(W % -3)"}, {"(-1)^W", "(-1.0)**W"},
		{"(W < W)", "(1.0*(W < W))"}, {"(W >= W)", "(1.0*(W >= W))"}, {"(W != W)", "(1.0*(W != W))"}, {"(not W)", "(1.0*(W == 0))"},
		{"(W > 2 and W or W == 1)", "(1.0*((W > 2) & (W != 0) | (W == 1)))"}, {"floor(W/4)", "np.floor(W/4)"}, {"round(W/2)", "np.floor(W/2 + 0.5)"},
	},
	'R': {
		{"(f/top)", "(f/top)"}, {"(D/P)", "(D/M)"}, {"(y/Q)", "(y/N)"}, {"(N)", "(N)"}, {"(W/top)", "(W/top)"},
		{"(R + R*R)", "(R + R*R)"}, {"(R - R - R)", "(R - R - R)"}, {"(-R^2/2)", "(-R**2/2)"}, {"(R/(1 + R²))", "(R/(1 + R**2))"},
		{"sqrt(0.1 + abs(R))", "np.sqrt(0.1 + abs(R))"}, {"exp(-abs(R))", "np.exp(-abs(R))"}, {"log(1 + abs(R))", "np.log1p(abs(R))"},
		{"log2(1 + R^2)", "np.log2(1 + R**2)"}, {"log10(2 + sin(R))", "np.log10(2 + np.sin(R))"}, {"tan(cos(R))", "np.tan(np.cos(R))"},
		{"((2 + sin(R))^cos(R))", "((2 + np.sin(R))**np.cos(R))"}, {"((1 + abs(R))^-1.5)", "((1.0 + abs(R))**-1.5)"}, {"((2 + cos(R))^-3)", "((2 + np.cos(R))**-3)"},
		{"atan2(R, 1 + abs(R))", "np.arctan2(R, 1 + abs(R))"}, {"min(R, R)", "np.minimum(R, R)"}, {"max(R, R)", "np.maximum(R, R)"},
		{"where(W > 4, R, R)", "np.where(W > 4, R, R)"}, {"mean(R)", "np.mean(R)"}, {"std(R)", "np.std(R)"}, {"max(R)", "np.max(R)"},
		{"(sum(f*R)/sum(f))", "(np.sum(f*R)/np.sum(f))"}, {"(f*R/top)[x + sin(R), y/2]", "at(f*R/top, x + np.sin(R), y/2)"},
		{"real(Z)", "np.real(Z)"}, {"imag(Z)", "np.imag(Z)"}, {"abs(Z)", "abs(Z)"}, {"angle(3 + exp(j*R))", "np.angle(3 + np.exp(1j*R))"},
		{"channel(f*R/top, 0)", "(f*R/top)[:, :, :1]"},
		{`filter(f*R/top, 1/(1 + (D/3)^4), pad="none")`, "ifft(np.fft.ifftshift(1/(1 + (D/3)**4), (0, 1))*fft(f*R/top)).real"},
	},
	'Z': {
		{"(R + j*R)", "(R + 1j*R)"}, {"e^(j*R)", "np.exp(1j*R)"}, {"(dft(f*R)/(top*M*N))", "(fft(f*R)/(top*M*N))"},
		{"(Z*Z)", "(Z*Z)"}, {"(Z/(2*j + cos(R)))", "(Z/(2j + np.cos(R)))"}, {"(conj(Z) - R)", "(np.conj(Z) - R)"}, {"idft(Z*f/top)", "ifft(Z*f/top)"},
		{"(Z^2)", "(Z**2)"}, {"((2 + j*R)^(j*sin(R)))", "((2 + 1j*R)**(1j*np.sin(R)))"}, {"log(1 + j*R)", "np.log(1 + 1j*R)"}, {"sqrt(R + j)", "np.sqrt(R + 1j)"},
		{"tan(R + j)", "np.tan(R + 1j)"}, {"mean(Z)", "np.mean(Z)"}, {"where(W, Z, R)", "np.where(W, Z, R)"},
	},
}

// leaves is how many rules of each kind come first and end the recursion.
var leaves = map[byte]int{'N': 7, 'W': 6, 'R': 4, 'Z': 3}

const prelude = `f = np.atleast_3d(f)
M, N, C = f.shape
x, y, _ = np.indices((M, N, 1), float)
D = np.hypot(x - M//2, y - N//2)
fft, ifft = (lambda a: np.fft.fft2(a, axes=(0, 1))), (lambda a: np.fft.ifft2(a, axes=(0, 1)))
at = lambda a, *place: ndimage.map_coordinates(a, np.broadcast_arrays(*place, np.arange(C)), order=1, mode="nearest")
`

// writer draws a formula, with some of its parts on lines of their own.
type writer struct {
	rng          *rand.Rand
	typed, numpy []string
}

func isHole(text string, i int) bool {
	isLetter := func(i int) bool { return i >= 0 && i < len(text) && text[i]|0x20 >= 'a' && text[i]|0x20 <= 'z' }
	// The name N is a hole only where it stands alone in brackets.
	return strings.IndexByte("RZW", text[i]) >= 0 && !isLetter(i-1) && !isLetter(i+1) || text == "(N)" && i == 1
}

func (w *writer) draw(kind byte, depth int) rule {
	options := rules[kind]
	if depth <= 0 {
		options = options[:leaves[kind]]
	}
	chosen := options[w.rng.IntN(len(options))]
	var parts []rule
	var result rule
	for i := range len(chosen.typed) {
		if !isHole(chosen.typed, i) {
			result.typed += chosen.typed[i : i+1]
			continue
		}
		parts = append(parts, w.draw(chosen.typed[i], depth-1))
		result.typed += "(" + parts[len(parts)-1].typed + ")"
	}
	for i := range len(chosen.numpy) {
		if !isHole(chosen.numpy, i) {
			result.numpy += chosen.numpy[i : i+1]
			continue
		}
		result.numpy, parts = result.numpy+"("+parts[0].numpy+")", parts[1:]
	}
	if w.rng.IntN(5) > 0 {
		return result
	}
	name := fmt.Sprint("a", len(w.typed))
	w.typed, w.numpy = append(w.typed, name+" = "+result.typed), append(w.numpy, name+" = "+result.numpy)
	return rule{name, name}
}

type randomFormula struct {
	rule
	f *raster.Image
}

func randomFormulas(n int) []randomFormula {
	rng := rand.New(rand.NewPCG(*seed, 0))
	images := []*raster.Image{noise(6, 9, 1, 1), noise(7, 4, 3, 2), noise(1, 5, 1, 3)}
	formulas := make([]randomFormula, n)
	for i := range formulas {
		w := writer{rng: rng}
		last := w.draw('R', 1+i%4)
		formulas[i] = randomFormula{rule{
			strings.Join(append(w.typed, "top*"+last.typed), "\n"),
			prelude + strings.Join(append(w.numpy, "top*"+last.numpy+" + 0*x"), "\n"),
		}, images[i%len(images)]}
	}
	return formulas
}

func TestRandomFormulasAgreeWithNumPy(t *testing.T) {
	t.Parallel()
	formulas := randomFormulas(600)
	var calls []peer.Call
	for _, c := range formulas {
		calls = append(calls, peer.Call{F: c.f, Code: c.numpy})
	}
	var sheet formula.Sheet
	for i, want := range peer.Run(t, calls...) {
		c := formulas[i]
		agree(t, c.typed, evaluate(t, c.typed, on(c.f)), want)
		checkTraces(t, runSheet(t, &sheet, c.typed, on(c.f)))
	}
}

// scriptFormulas are random ones, and those whose grids and names need care.
func scriptFormulas() []randomFormula {
	formulas := randomFormulas(120)
	for _, source := range []string{
		"s = (-1)^(x+y)\nH = exp(-D^2/8)*s*s\nF = dft(pad(f)*s)\ng = real(idft(H*F))*s\ng[x + 0*f, y] + H*f + filter(f, H) - filter(f, H/max(H), 'mirror')",
		"c = P/2; w = [1 c; 2 -1]; correlate(f, w/sum(w)) + box(pad(f), 2*floor(Q/4) + 1)[c, c] + sum(c) + c",
		"H = D < 3; filter(f, H[u - 1, v]) + H[0, 0] + H[f/50, y] + f[2, 3] + channel(f[1, 1], 0)",
		"lambda = 2; end = f; f = f/lambda; D = 3; σ = D/2; sum = gaussian(end, σ); sum + f + sum(f)/1e3 + M",
		"merge(channel(f, 0), x, 7) + (1 < f < 100) + (f > 9) - (not f > 9)",
		"m = [1 2 0.5]; balance(merge(x, y, 9), m/2) + slice(f, 10, 90, keep=true) + notch(f, [1 1; 2 0], 1)",
		"mean(f)", "P", "f", "2^-x^2*100",
	} {
		formulas = append(formulas, randomFormula{rule{typed: source}, noise(6, 9, 1, 1)}, randomFormula{rule{typed: source}, noise(7, 4, 3, 2)})
	}
	return formulas
}

func TestScriptsGiveTheFormulasResult(t *testing.T) {
	for _, language := range []string{"python", "matlab"} {
		t.Run(language, func(t *testing.T) {
			t.Parallel()
			formulas := scriptFormulas()
			var calls []peer.Call
			for _, c := range formulas {
				code, err := ops.FormulaScript(c.typed, language)
				if err != nil {
					t.Fatal(err)
				}
				calls = append(calls, peer.Call{F: c.f, Code: code})
			}
			for i, want := range peer.Process(t, language, calls...) {
				agree(t, formulas[i].typed+"\n"+calls[i].Code, evaluate(t, formulas[i].typed, on(formulas[i].f)), want)
			}
		})
	}
}
