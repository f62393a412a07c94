package chain

import (
	"math/bits"

	"pixelwave/engine/histogram"
	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/tones"
)

func explainPoint(p probed) (figure.Explanation, bool) {
	if curve, ok := p.curve(); ok {
		return curve.Explain(p.r, p.In.Max), true
	}
	switch p.Op {
	case "rescale":
		low, high := p.In.Range()
		g, line := tones.WorkRescale(p.r, p.top, low, high)
		return explain.Worked(g, line), true
	case "clahe":
		return tones.ExplainCLAHE(p.f, p.integer("tiles"), p.number("limit"), p.X, p.Y), true
	case "clip":
		g, line := tones.WorkClip(p.r, p.top)
		return explain.Worked(g, line), true
	case "bitplane":
		bit := p.integer("bit")
		e := tones.ExplainBit(raster.Level(p.r, p.In.Max), max(bits.Len(uint(p.In.Max)), bit+1), bit)
		return explain.Then(e, e.Result*p.top, figure.Textf("s = %v × %v = **%v**", e.Result, p.top, e.Result*p.top)), true
	}
	return figure.Explanation{}, false
}

// curve returns the curve that the probed sample goes through, if the step is one.
func (p probed) curve() (tones.Curve, bool) {
	top := p.In.Max
	switch p.Op {
	case "negative":
		return tones.Negative(top), true
	case "threshold":
		return tones.Threshold(top, p.number("k")), true
	case "log":
		curve, _ := tones.Logarithm(top)
		return curve, true
	case "gamma":
		return tones.PowerLaw(top, p.number("gamma"), p.number("c")), true
	case "balance":
		return tones.PowerLaw(top, p.list("gammas")[p.Channel], 1), true
	case "stretch":
		first := figure.Point{X: p.number("r1"), Y: p.number("s1")}
		second := figure.Point{X: p.number("r2"), Y: p.number("s2")}
		return tones.NewCorners(p.top, first, second).Curve(), true
	case "slice":
		return tones.Slice(top, p.number("low"), p.number("high"), point.Background(p.Params["keep"].(bool))), true
	case "quantize":
		return tones.Quantizing(top, p.integer("bits")), true
	case "equalize":
		return tones.Equalizing(histogram.Counts(p.f)), true
	case "match":
		return tones.NewMatch(histogram.Counts(p.f), p.list("target")).Curve(), true
	}
	return tones.Curve{}, false
}
