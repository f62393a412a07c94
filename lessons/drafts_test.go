package lessons

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/render"
	"pixelwave/lessons/internal/samples"
)

// nudged returns a value of the slider a few steps from its default.
func nudged(s figure.Slider) string {
	value := s.Default + 2*s.Step
	if value > s.Max {
		value = math.Max(s.Default-2*s.Step, s.Min)
	}
	return fmt.Sprint(value)
}

func TestADragLeavesNoTraceAtRest(t *testing.T) {
	pictures := samples.FromFolder("samples")
	eachFigure(t, func(t *testing.T, _ *figure.Lesson, f *figure.Figure) {
		run := func(run func(figure.Settings) (figure.Outcome, error), settings figure.Settings) figure.Outcome {
			out, err := run(f.Scoped(settings))
			if err != nil {
				t.Fatal(err)
			}
			return out
		}
		dragged, settings := figure.NewSession(f, pictures), figure.Settings{}
		for _, control := range f.Controls {
			if slider, ok := control.(figure.Slider); ok {
				settings[slider.ID] = nudged(slider)
				frame := new(render.Renderer).Frame(run(dragged.Hurry, settings), render.Screen{Side: 64, Density: 1})
				if found := notANumber(frame); found != "" {
					t.Errorf("a drag of %s shows %s", slider.ID, found)
				}
			}
		}
		if len(settings) == 0 {
			return
		}
		got, want := run(dragged.Run, settings), run(figure.NewSession(f, pictures).Run, settings)
		if got.Draft || len(got.Blocks) > 0 || !slices.Equal(got.Readouts, want.Readouts) {
			t.Errorf("at rest, Draft is %v and the readouts are %v, want %v", got.Draft, got.Readouts, want.Readouts)
		}
		for i, panel := range want.Panels {
			if im, ok := panel.Content.(figure.Image); ok && !slices.Equal(got.Panels[i].Content.(figure.Image).Whole().Pix, im.Whole().Pix) {
				t.Errorf("the panel %s differs after a drag", panel.ID)
			}
		}
	})
}
