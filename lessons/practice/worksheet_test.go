package practice

import (
	"strings"
	"testing"
)

func TestWorksheetKeepsToTheChosenExercises(t *testing.T) {
	sheet, err := WorksheetOf([]string{"averaging"}, []string{"averaging.frames-needed"}, 6, 3)
	if err != nil || len(sheet) != 6 {
		t.Fatal(len(sheet), err)
	}
	for _, ref := range sheet {
		if ref.Exercise != "frames-needed" {
			t.Errorf("the sheet has %q", ref.Exercise)
		}
	}
	_, err = WorksheetOf([]string{"averaging", "median"}, []string{"median.median"}, 6, 3)
	if err == nil || !strings.Contains(err.Error(), `"averaging"`) {
		t.Errorf("a lesson with no chosen exercise gave %v", err)
	}
}
