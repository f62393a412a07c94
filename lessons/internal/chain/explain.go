package chain

import (
	"strings"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
)

// probed is one sample of a stage: f is its plane of the input, and r its value there.
type probed struct {
	Stage
	figure.Pixel
	f      *raster.Image
	r, top float64
}

// families each explain some operations, and report false for the rest. A
// chapter's explain_*.go adds its own.
var families = []func(probed) (figure.Explanation, bool){explainPoint, explainWindow, explainFrequency, explainColor}

// explain writes out the stage's arithmetic at one pixel.
func (s Stage) explain(at figure.Pixel) figure.Explanation {
	p := probed{Stage: s, Pixel: at, f: s.In.Plane(min(at.Channel, s.In.Channels-1)), top: s.In.Top()}
	p.r = p.f.At(min(at.X, p.f.Rows-1), min(at.Y, p.f.Cols-1)) // a step may enlarge its image
	for _, family := range families {
		if explanation, ok := family(p); ok {
			return explanation
		}
	}
	if !strings.HasPrefix(s.Op, "noise-") {
		panic("the operation " + s.Op + " has no explanation")
	}
	// Noise is chance, not arithmetic, so it has to be looked up.
	noisy := explain.Sample(s.Out, at)
	return explain.Worked(noisy, figure.Textf("The noise here is %v.", noisy-p.r),
		figure.Textf("g = %s = **%v**", explain.Sum(p.r, noisy-p.r), noisy))
}

func (p probed) number(name string) float64 {
	value, _ := p.Params[name].(float64)
	return value
}

func (p probed) integer(name string) int { return int(p.number(name)) }

func (p probed) choice(name string) string {
	value, _ := p.Params[name].(string)
	return value
}

func (p probed) list(name string) []float64 { return p.Params[name].([]float64) }

func (p probed) border() raster.Border { return raster.Border(p.choice("border")) }
