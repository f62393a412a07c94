package transform

import (
	"strings"
	"testing"

	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

func TestFiguresThatShrinkThePictureSaySo(t *testing.T) {
	for _, shown := range []lessontest.Shown{
		lessontest.Run(t, propertiesLesson, "periodicity", nil), lessontest.Run(t, propertiesLesson, "rotation", nil),
	} {
		if !strings.Contains(strings.Join(shown.Notices, " "), "Reduced to") {
			t.Errorf("the notices are %q", shown.Notices)
		}
	}
	if note := lessontest.Run(t, filteringStepsLesson, "wraparound", nil).Panel("unpadded-tiles").Note; !strings.Contains(note, "reduced to 96 × 96") {
		t.Errorf("the tiles' note is %q", note)
	}
	for over, want := range map[string]string{"0": "", "1": "The picture is resized to 256 × 256."} {
		if note := lessontest.Run(t, wavesLesson, "draw", figure.Settings{"over": over}).Panel("drawing").Note; note != want {
			t.Errorf("with over=%s the drawing's note is %q, want %q", over, note, want)
		}
	}
}
