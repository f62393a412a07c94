package spectra

import (
	"math"
	"testing"

	"pixelwave/engine/frequency"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/samples"
)

// lowpassSession shows a Gaussian low-pass of a photograph, beside a slider that changes nothing.
func lowpassSession() *figure.Session {
	picture, cutoff := figure.Picture{Default: "coins"}, NewCutoff(frequency.Gaussian, 30)
	return figure.NewSession(&figure.Figure{
		ID: "a", Controls: []figure.Control{picture, cutoff.Shape, cutoff.D0, cutoff.Order, figure.Slider{ID: "line", Max: 9, Step: 1}},
		Run: func(in *figure.Input) figure.Result {
			k := cutoff.Get(in).Lowpass(Transform(in, "", picture.Get(in), frequency.Mirror))
			return figure.Result{Panels: []figure.Panel{k.ResultPanel("g", figure.Clipped)}}
		},
	}, samples.FromFolder("../../../samples"))
}

func resultOf(t *testing.T, run func(figure.Settings) (figure.Outcome, error), link figure.Settings, wantDraft bool) *raster.Image {
	t.Helper()
	out, err := run(link)
	if err != nil || out.Draft != wantDraft {
		t.Fatalf("under %v, Draft is %v and the error %v", link, out.Draft, err)
	}
	return out.Panels[0].Content.(figure.Image).Data
}

func TestADraftIsTheResultAtHalfTheSize(t *testing.T) {
	halved := func(g *raster.Image) *raster.Image { return g.Pool(nil, g.Bounds(), 2, raster.PoolMean) }
	s := lowpassSession()
	draft, exact := halved(resultOf(t, s.Hurry, nil, true)), halved(resultOf(t, s.Run, nil, false))
	if miss := math.Sqrt(raster.MSE(draft, exact)); miss > 0.5 {
		t.Errorf("the draft is %v levels from the exact result", miss)
	}
}

func TestNoDraftWhereItWouldMislead(t *testing.T) {
	resultOf(t, lowpassSession().Hurry, figure.Settings{"d0": "200"}, false)
	resultOf(t, lowpassSession().Hurry, figure.Settings{"a.view": "4,0.5,0.5"}, false)
}

func TestAnotherSliderDoesNotFilterAgain(t *testing.T) {
	s := lowpassSession()
	exact := resultOf(t, s.Run, nil, false)
	if resultOf(t, s.Hurry, figure.Settings{"line": "3"}, false) != exact {
		t.Error("the result was made again")
	}
	if resultOf(t, s.Run, figure.Settings{"d0": "31"}, false) == exact {
		t.Error("the result was kept for another H")
	}
}
