package windows

import (
	"math"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

// Gradient is an operator's pair of kernels on one picture.
type Gradient struct {
	Operator spatial.Operator
	X, Y     Linear
}

// NewGradient returns the operator's kernels on f.
func NewGradient(f *raster.Image, operator spatial.Operator, border raster.Border) Gradient {
	wx, wy := operator.Kernels()
	return Gradient{
		Operator: operator,
		X:        Linear{F: f, Kernel: wx, Border: border, Symbol: "g_{x}"},
		Y:        Linear{F: f, Kernel: wy, Border: border, Symbol: "g_{y}"},
	}
}

// OnImageAxes turns Roberts's diagonal components by 45°, and leaves the others.
func (g Gradient) OnImageAxes(gx, gy float64) (down, across float64) {
	if g.Operator == spatial.Roberts {
		return (gx + gy) / math.Sqrt2, (gx - gy) / math.Sqrt2
	}
	return gx, gy
}

// Components begins an explanation: the window, and its products with each kernel.
func (g Gradient) Components(at figure.Pixel) (e figure.Explanation, gx, gy float64) {
	e, across := g.X.Explain(at), g.Y.Explain(at)
	gx, gy = e.Result, across.Result
	e.Parts = []figure.Panel{
		e.Parts[0], show.Titled("Products for g_{x}", e.Parts[2]), show.Titled("Products for g_{y}", across.Parts[2]),
		explain.Lines(figure.Textf("The sums are g_{x} = %v and g_{y} = %v", gx, gy)),
	}
	return e, gx, gy
}

// ExplainMagnitude works out both components, and from them the magnitude and the direction.
func (g Gradient) ExplainMagnitude(at figure.Pixel, norm spatial.Norm) figure.Explanation {
	e, gx, gy := g.Components(at)
	return explain.Then(e, Length(norm, gx, gy), MagnitudeLine(norm, gx, gy), DirectionLine(g.OnImageAxes(gx, gy)))
}

// Length is that of the vector (gx, gy).
func Length(norm spatial.Norm, gx, gy float64) float64 {
	if norm == spatial.L1 {
		return math.Abs(gx) + math.Abs(gy)
	}
	return math.Hypot(gx, gy)
}

// MagnitudeLine writes out [Length].
func MagnitudeLine(norm spatial.Norm, gx, gy float64) string {
	if norm == spatial.L1 {
		return figure.Textf("|g_{x}| + |g_{y}| = %v + %v = **%v**", math.Abs(gx), math.Abs(gy), Length(norm, gx, gy))
	}
	return figure.Textf("M = √(%s^{2} + %s^{2}) = **%v**", explain.Operand(gx), explain.Operand(gy), Length(norm, gx, gy))
}

// Direction is in degrees from straight down, turning towards the right.
func Direction(down, across float64) float64 { return math.Atan2(across, down) * 180 / math.Pi }

// DirectionLine writes out [Direction].
func DirectionLine(down, across float64) string {
	if down == 0 && across == 0 {
		return "The gradient is 0 here, so there is no direction."
	}
	return figure.Textf("α = atan2(%v, %v) = **%s°** from straight down",
		across, down, figure.Rounded(Direction(down, across), 1))
}
