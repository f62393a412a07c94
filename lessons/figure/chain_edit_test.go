package figure

import (
	"strings"
	"testing"
)

func TestAChainSurvivesItsEditor(t *testing.T) {
	const text = "convolve kernel:1/9,2;3,-4 border:wrap~-slice low:1 high:2 keep:1~negative"
	steps, err := ReadChain(text)
	if err != nil || len(steps) != 3 || !steps[1].IsOff || steps[1].Params["high"] != "2" || steps[1].Values["keep"] != true {
		t.Fatalf("read %v (%v)", steps, err)
	}
	if again, err := JoinChain(steps); again != text || err != nil {
		t.Errorf("joined %q (%v)", again, err)
	}
}

func TestAFilesValuesAreSpelledOrRefused(t *testing.T) {
	for want, kernel := range map[string]any{
		"kernel:1,2;3,4":         []any{[]any{1.0, 2.0}, []any{3.0, 4.0}},
		"kernel:1,2":             []any{1.0, 2.0},
		`"kernel" is not a num`:  []any{1.0, []any{2.0}},
		"step 1: kernel of conv": "1~negative",
	} {
		got, err := JoinChain([]EditedStep{{Op: "convolve", Values: map[string]any{"kernel": kernel}}})
		if err != nil {
			got = err.Error()
		}
		if !strings.Contains(got, want) {
			t.Errorf("%v gives %q, want %q", kernel, got, want)
		}
	}
}
