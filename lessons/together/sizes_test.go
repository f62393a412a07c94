package together

import (
	"testing"

	"pixelwave/engine/geometry"
	"pixelwave/engine/raster"
	"pixelwave/engine/synth"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/adapt"
	"pixelwave/lessons/internal/render"
)

func TestEveryChainMayChangeTheSize(t *testing.T) {
	f := adapt.Stored(synth.GaussianNoise(synth.Ramp(24), 30, 1)).Region(0, 0, 17, 24, raster.Zero)
	for _, steps := range []string{
		"resize rows:17 columns:9 method:bicubic", "resize rows:40 columns:50 method:nearest~box size:3",
		"flip axis:transpose", "rotate degrees:30 expand:1~lowpass shape:gaussian d0:9", "crop rows:1 columns:1",
	} {
		for _, lesson := range []*figure.Lesson{workbenchLesson, choosingLesson} {
			for _, one := range lesson.Figures {
				settings := figure.Settings{"other": "negative"}
				for _, control := range one.Controls {
					if c, ok := control.(figure.Chain); ok && c.ID != "other" {
						settings[c.ID] = steps
					}
				}
				out, err := figure.NewSession(one, func(string) (*raster.Image, error) { return f, nil }).Run(settings)
				if err != nil || out.Score != nil {
					t.Fatalf("%s with %q: the error is %v, and the score %v", one.ID, steps, err, out.Score)
				}
				new(render.Renderer).Frame(out, render.Screen{Side: 64, Density: 1})
				for i := range out.Panels {
					out.Probe = &figure.Probe{Panel: i, X: 99, Y: 99}
					render.Explain(out, 0, 1)
				}
			}
		}
	}
	if got := psnrText(f, geometry.Flip(f, geometry.Transpose)); got != "–" {
		t.Errorf("images of two shapes have the PSNR %s", got)
	}
}
