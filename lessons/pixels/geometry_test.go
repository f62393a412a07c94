package pixels

import (
	"math"
	"testing"

	"pixelwave/engine/geometry"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/lessontest"
)

func centroid(f *raster.Image) (c figure.Point) {
	total := f.Mean() * float64(len(f.Pix))
	for i, r := range f.Pix {
		c.X, c.Y = c.X+float64(i/f.Cols)*float64(r)/total, c.Y+float64(i%f.Cols)*float64(r)/total
	}
	return c
}

// detail is the RMS difference between neighbours in a row.
func detail(f *raster.Image) float64 {
	return math.Sqrt(raster.MSE(f, f.Region(0, 1, f.Rows, f.Cols, raster.Replicate)))
}

func TestGeometryPrompts(t *testing.T) {
	lessontest.Prompts(t, geometryLesson, map[string]lessontest.Measure{
		"holes": func(_, after lessontest.Shown) any { return after.Value("holes") },
		"place": func(_, after lessontest.Shown) any {
			lessontest.Near(t, "the column in the other order", centroid(after.Image("rotated-first")).Y, 383.5, 0.01)
			return centroid(after.Image("result"))
		},
		"full-turn": func(_, after lessontest.Shown) any {
			f, g := middleOf(after.Picture), middleOf(after.Image("result"))
			lessontest.Near(t, "the error of one full turn", raster.MSE(after.Picture, after.Image("once")), 0, 0)
			lessontest.Near(t, "a corner", after.Image("result").At(5, 5), 0, 0.01)
			return []bool{detail(g) < 0.6*detail(f), raster.MSE(f, g) == 0, g.ShareWithin(0, 0) > 0.01}
		},
		"residual": func(before, after lessontest.Shown) any {
			if before.Value("error") > 8 || after.Value("error") < 25 {
				t.Errorf("the images differ by %v, and then by %v", before.Value("error"), after.Value("error"))
			}
			return after.Value("residual")
		},
	})
}

func TestAFourthPairShowsAnError(t *testing.T) {
	residual := func(set figure.Settings) float64 {
		return lessontest.Run(t, geometryLesson, "register", set).Value("residual")
	}
	if exact, wrong := residual(figure.Settings{"partners": threePartners + fourthPartner}), residual(nil); exact != 0 || wrong < 0.5 {
		t.Errorf("the residuals are %v and %v", exact, wrong)
	}
}

func TestBicubicRotationsBlurLess(t *testing.T) {
	rms := func(method string) float64 {
		return lessontest.Run(t, geometryLesson, "repeat", figure.Settings{"count": "12", "each": method}).Value("error")
	}
	if rms("bicubic") >= rms("bilinear") {
		t.Errorf("the errors are %v and %v", rms("bicubic"), rms("bilinear"))
	}
}

func TestTheWorkedRotationAboutAPoint(t *testing.T) {
	if got := geometry.Rotation(90).About(geometry.Point{X: 10, Y: 20}); got != (geometry.Transform{{0, -1, 30}, {1, 0, 10}, {0, 0, 1}}) {
		t.Errorf("the matrix is %v", got)
	}
}

func TestTheCornersGoWhereTheyAreDragged(t *testing.T) {
	shown := lessontest.Run(t, geometryLesson, "corners", figure.Settings{"corners": "0,100;0,0;100,100"})
	lessontest.Near(t, "the determinant", shown.Value("determinant"), -1, 0)
	lessontest.Near(t, "the error of the reflection", raster.MSE(shown.Image("result"), geometry.Flip(shown.Picture, geometry.Across)), 0, 1e-6)
}
