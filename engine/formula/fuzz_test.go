package formula_test

import (
	"errors"
	"testing"

	"pixelwave/engine/formula"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
)

// Any text gives an error with a place inside it, or else a finite image, a
// trace that ends at the pixel, typeset lines and both scripts.
func FuzzFormula(f *testing.F) {
	for _, seed := range []string{
		"blur = gaussian(f, sigma=2) # soft\ng = f + k*(f - blur)", "where(1 < f <= 100 and not b, top, f[x+1, y/2]) % 7",
		"F = dft(pad(f) * (-1)^(x+y)); H = exp(-D² / (2×π)); real(idft(H*F))[P/2, v]", "filter(f, j/(1 + D), pad=“none”) + std(F[0, 0])",
		"correlate(merge(channel(f, 0), b, 1), [0 -1; k 2]/sum([[1, 2], [3, 4]]), 'wrap')", "H = D; a = 1/H[x - 1, b]; max(a) + min(a, M)", "f(x, y) = 2D .^ |f|",
	} {
		f.Add(seed)
	}
	in := formula.Inputs{Images: map[string]*raster.Image{"f": noise(3, 4, 3, 1), "b": noise(3, 4, 1, 2)}, Numbers: map[string]float64{"k": 2}}
	var sheet formula.Sheet
	f.Fuzz(func(t *testing.T, source string) {
		program, err := ops.ParseFormula(source)
		var lines []formula.Line
		if err == nil {
			program.Typeset()
			for _, language := range []string{"python", "matlab"} {
				if _, err := ops.FormulaScript(source, language); err != nil {
					t.Fatal(err)
				}
			}
			lines, err = sheet.Run(program, in)
		}
		if err != nil {
			if fault, ok := errors.AsType[*formula.Error](err); !ok || fault.Start > fault.End || fault.End > len(source) {
				t.Fatalf("the error has no place: %v", err)
			}
			return
		}
		checkTraces(t, lines)
		if g := evaluate(t, source, in); g.FirstNonFinite() >= 0 {
			t.Fatal("the result is not finite")
		}
	})
}
