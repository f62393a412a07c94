package histograms

import (
	"slices"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

func lastColumn(t *testing.T, lesson *figure.Lesson, set figure.Settings) []float64 {
	var column []float64
	for _, row := range lessontest.Run(t, lesson, "table", set).Grid("table").Values {
		column = append(column, row[len(row)-1])
	}
	return column
}

func TestWorkedTables(t *testing.T) {
	for _, c := range []struct {
		lesson *figure.Lesson
		set    figure.Settings
		want   []float64
	}{
		{equalizationLesson, nil, []float64{1, 3, 5, 6, 6, 7, 7, 7}},
		{equalizationLesson, figure.Settings{"counts": "0,790,0,1023,0,850,985,448"}, []float64{0, 1, 1, 3, 3, 5, 6, 7}},
		{matchingLesson, nil, []float64{3, 4, 5, 6, 6, 7, 7, 7}},
		{matchingLesson, figure.Settings{"weights": "1,0,0,0,0,0,0,1"}, []float64{0, 0, 0, 7, 7, 7, 7, 7}},
	} {
		if got := lastColumn(t, c.lesson, c.set); !slices.Equal(got, c.want) {
			t.Errorf("%s with %v gives %v, want %v", c.lesson.ID, c.set, got, c.want)
		}
	}
}

func TestColumnsAreHiddenUntilWorked(t *testing.T) {
	row := lessontest.Run(t, equalizationLesson, "table", figure.Settings{"columns": "3"}).Grid("table").Text[1]
	if !slices.Equal(row, []string{"1023", "0.25", "0.443", "?", "?"}) {
		t.Errorf("row 1 reads %q", row)
	}
}

func TestEqualizationForgetsTheExposureAndTheSlipIsTooBright(t *testing.T) {
	dull := lessontest.Run(t, equalizationLesson, "equalize", figure.Settings{"linear": "1"})
	dark := lessontest.Run(t, equalizationLesson, "equalize", figure.Settings{"exposure": "dark"})
	lessontest.Near(t, "the squared difference", raster.MSE(dull.Image("result"), dark.Image("result")), 0, 4)
	lessontest.Near(t, "the equalized mean", dull.Image("result").Mean(), 127.5, 3)
	lessontest.Near(t, "the slip's mean", dull.Image("slip").Mean(), 170, 3)
}

func TestAStripKeepsItsAreaUnderAUniformDensity(t *testing.T) {
	for _, start := range []string{"0.16", "0.55"} {
		shown := lessontest.Run(t, equalizationLesson, "why", figure.Settings{"strip": start})
		if area, width := shown.Readout("area"), shown.Readout("ds"); area != width {
			t.Errorf("the strip at %s has area %s but ends %s wide", start, area, width)
		}
	}
	for _, density := range equalizedHump().Y {
		lessontest.Near(t, "the equalized density", density, 1, 1e-4)
	}
}

func TestMatchingBorrowsTheMean(t *testing.T) {
	shown := lessontest.Run(t, matchingLesson, "another", nil)
	lessontest.Near(t, "the mean", shown.Image("result").Mean(), shown.Image("model").Mean(), 2)
}
