//go:build !js

package ops

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pixelwave/engine/formula"
	"pixelwave/engine/raster"
	"pixelwave/engine/synth"
)

func init() {
	drawers["formula.source"] = func(rng *rand.Rand, _ *raster.Image) any {
		return pick(rng, "g = f + 2*(f - box(f, 5))", "top - f[x+1, y]", "s = (-1)^(x+y)\nabs(f)*s")
	}
}

// typedCall spells an operation's starting step as a formula does.
func typedCall(op Operation, byName bool) string {
	call := formula.Name(op.ID) + "(f"
	for _, p := range op.Params {
		switch {
		case p.Start == nil:
			byName = true
		case byName:
			call += ", " + formula.Name(p.Name) + "=" + typedValue(p.Start)
		default:
			call += ", " + typedValue(p.Start)
		}
	}
	return call + ")"
}

func typedValue(value any) string {
	if _, isSwitch := value.(bool); isSwitch {
		return variant(value)
	}
	return python().literal(value, 0)
}

// callable lists the operations but for log, whose name the pixel function takes.
func callable() []Operation {
	return slices.DeleteFunc(slices.Clone(table), func(op Operation) bool { return op.ID == formulaID || op.ID == "log" })
}

func TestEveryOperationCanBeTyped(t *testing.T) {
	f := synth.ColorWheel(24)
	for _, op := range callable() {
		want, err := Run(op.Start(), f)
		check(t, err)
		for _, source := range []string{typedCall(op, true), typedCall(op, false)} {
			got, err := Run(Step{formulaID, params{"source": source}}, f)
			// A typed matrix is held in float32, like any image.
			if err != nil || got.Cols != want.Cols || len(got.Pix) != len(want.Pix) || raster.MSE(got, want) > 1e-6 {
				t.Errorf("%s differs from the operation: %v", source, err)
			}
		}
	}
}

// formulaScriptJobs call every operation from a formula, and put formulas among other steps.
func formulaScriptJobs() (jobs []job) {
	f := synth.ColorWheel(12)
	typed := func(source string) Step { return Step{formulaID, params{"source": source}} }
	for _, op := range callable() {
		jobs = append(jobs, job{[]Step{typed(typedCall(op, true))}, f})
	}
	return append(jobs, job{[]Step{
		typed("top = 3; size = 2; correlate = f*size + top"), {"box", params{"size": 3}}, typed("box(f, 3) - box(f, 3, 'zero')"), {Op: "negative"},
	}, f})
}

func TestAFormulaStepHasOnlyF(t *testing.T) {
	step := Step{formulaID, params{"source": "g = k*f"}}
	_, err := Run(step, raster.New(1, 1, 1, 255))
	wantError(t, err, "formula: line 1, column 5: The name k has no value")
	_, err = Script([]Step{step}, "matlab")
	wantError(t, err, "step 1: formula: line 1, column 5")
	_, err = Run(Step{formulaID, params{"source": 3}}, raster.New(1, 1, 1, 255))
	wantError(t, err, "source must be text, not 3")
	_, err = ParseFormula(`formula(f, "f")`)
	wantError(t, err, "There is no function formula")
}

func TestTypedTextDoesNotReachAScript(t *testing.T) {
	for _, language := range []string{"python", "matlab"} {
		code, err := FormulaScript("import = f # \"\"\"\r system('x')\n__class__ = import + b; end = __class__", language)
		check(t, err)
		for _, typed := range []string{"system", "import =", " __class__", " end ="} {
			if strings.Contains(code, typed) {
				t.Errorf("want no %q in\n%s", typed, code)
			}
		}
		if !strings.Contains(code, "process(f, top, b)") {
			t.Errorf("want b as a parameter in\n%s", code)
		}
	}
}
