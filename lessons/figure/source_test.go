package figure

import "testing"

func TestAFormulaStepSurvivesItsSpelling(t *testing.T) {
	for _, source := range []string{"", "auto", "a = f % 20 ~= 3 # x:y\r\n\tσ\u00a0= a²", "100%"} {
		steps := MustParseChain("formula source:f~negative")
		steps[0].Params["source"] = source
		if read := MustParseChain(SpellChain(steps)); len(read) != 2 || read[0].Params["source"] != source {
			t.Errorf("%q came back as %v", source, read)
		}
	}
	if got := MustParseChain("formula source:f%7")[0].Params["source"]; got != "f%7" {
		t.Errorf("a remainder typed into a link became %q", got)
	}
}
