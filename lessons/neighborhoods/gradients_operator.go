package neighborhoods

import (
	"math"

	"pixelwave/engine/colorspace"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/tones"
	"pixelwave/lessons/internal/kit/windows"
)

// gradient is an operator on one picture, with what its panels need.
type gradient struct {
	windows.Gradient
	xTitle, yTitle string
	// stepGain is the magnitude at an upright step of one level.
	stepGain float64
}

func newGradient(f *raster.Image, operator spatial.Operator) gradient {
	g := gradient{Gradient: windows.NewGradient(f, operator, edge), xTitle: "g_{x} (down)", yTitle: "g_{y} (across)"}
	if operator == spatial.Roberts {
		g.xTitle, g.yTitle = "g_{x} (down and right)", "g_{y} (down and left)"
	}
	g.stepGain = spatial.Gradient(raster.FromRows([][]float64{{0, 1}}, 1), operator, spatial.L2, edge).At(0, 0)
	return g
}

func (g gradient) at(p figure.Pixel) (gx, gy float64) {
	return g.X.Explain(p).Result, g.Y.Explain(p).Result
}

// brightShare is the share of the range shown as white. It gives one step the
// same brightness under every operator.
func (g gradient) brightShare() float64 { return 0.4 * g.stepGain }

// noiseGain returns the root mean square magnitude on noise of σ = 1.
func (g gradient) noiseGain() float64 {
	squares := 0.0
	for s, row := range g.X.Kernel {
		for t, weight := range row {
			squares += weight*weight + g.Y.Kernel[s][t]*g.Y.Kernel[s][t]
		}
	}
	return math.Sqrt(squares)
}

func (g gradient) magnitudePanel(title string, gx, gy *raster.Image, norm spatial.Norm) figure.Panel {
	return g.strengthPanel(title, spatial.Magnitude(gx, gy, norm), func(at figure.Pixel) figure.Explanation {
		return g.ExplainMagnitude(at, norm)
	})
}

func (g gradient) strengthPanel(title string, strength *raster.Image, explain explainer) figure.Panel {
	return figure.Panel{
		Title: title, Explain: explain, Content: figure.Image{Data: strength, High: math.Ceil(g.brightShare() * strength.Top())},
	}
}

// slipped shows the magnitude with a minus sign lost from Sobel's kernel, with
// the components subtracted, or both.
func (g gradient) slipped(norm spatial.Norm, lostSign, subtracted bool) figure.Panel {
	const title = "Wrong magnitude"
	if lostSign {
		g.X.Kernel = spatial.Kernel{{-1, 2, -1}, {0, 0, 0}, {1, 2, 1}}
	}
	gx, gy := g.X.Apply(), g.Y.Apply()
	if !subtracted {
		return asSlip(g.magnitudePanel(title, gx, gy, norm))
	}
	return asSlip(g.strengthPanel(title,
		raster.Mix(1, gx.Map(math.Abs), -1, gy.Map(math.Abs)), func(at figure.Pixel) figure.Explanation {
			e, gx, gy := g.Components(at)
			gx, gy = math.Abs(gx), math.Abs(gy)
			return explain.Then(e, gx-gy, figure.Textf("|g_{x}| − |g_{y}| = %v − %v = **%v**", gx, gy, gx-gy))
		}))
}

// directionPanel shows the direction as a hue, as bright as the edge is strong.
func (g gradient) directionPanel(gx, gy *raster.Image) figure.Panel {
	colors := raster.New(gx.Rows, gx.Cols, 3, gx.Max)
	for i := range gx.Pix {
		for c, level := range g.color(float64(gx.Pix[i]), float64(gy.Pix[i])) {
			colors.Pix[c*len(gx.Pix)+i] = float32(level)
		}
	}
	return computed("Direction, as a hue", colors, func(at figure.Pixel) figure.Explanation {
		e, gx, gy := g.Components(figure.Pixel{X: at.X, Y: at.Y})
		level := g.color(gx, gy)[at.Channel]
		down, across := g.OnImageAxes(gx, gy)
		if reach := math.Hypot(down, across); reach > 0 {
			scale, x, y := float64(max(colors.Rows, colors.Cols))/10/reach, float64(at.X), float64(at.Y)
			e.Marks[windows.InputID] = []figure.Mark{
				{Shape: figure.Arrow, X: x, Y: y, X2: x + scale*down, Y2: y + scale*across, Ink: figure.Second},
			}
		}
		return explain.Then(e, level, windows.DirectionLine(down, across),
			figure.Textf("That hue, dimmed where the edge is weak, has %s = **%v**.", tones.RGB[at.Channel].Name, level))
	}).Named("direction")
}

func (g gradient) color(gx, gy float64) [3]float64 {
	top := g.X.F.Top()
	hue := math.Mod(windows.Direction(g.OnImageAxes(gx, gy))/360+1, 1)
	brightness := math.Min(math.Hypot(gx, gy)/(g.brightShare()*top), 1)
	c := colorspace.HSB{H: hue * top, S: top, B: brightness * top}.RGB(g.X.F.Max)
	return [3]float64{c.R, c.G, c.B}
}

// hueLegend is a disc on which each direction from the centre has its hue.
func hueLegend() figure.Panel {
	const radius, top = 60, 255
	disc := raster.New(2*radius+1, 2*radius+1, 3, top)
	for x := range disc.Rows {
		for y := range disc.Cols {
			down, across := float64(x-radius), float64(y-radius)
			if length := math.Hypot(down, across); length <= radius {
				c := colorspace.HSB{H: top * math.Mod(windows.Direction(down, across)/360+1, 1), S: top, B: top * length / radius}.RGB(top)
				for channel, level := range []float64{c.R, c.G, c.B} {
					disc.Plane(channel).Set(x, y, level)
				}
			}
		}
	}
	return figure.Panel{
		ID: "legend", Title: "Key to the hues", Content: figure.Image{Data: disc, Given: true, Centered: true, Unzoomed: true},
		Marks: []figure.Mark{
			{Shape: figure.Arrow, X2: 0.7 * radius, Label: "α = 0°"}, {Shape: figure.Arrow, Y2: 0.6 * radius, Label: "90°"},
		},
	}
}
