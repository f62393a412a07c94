package shapes

import (
	"math"

	"pixelwave/engine/morphology"
	"pixelwave/engine/raster"
	"pixelwave/engine/segmentation"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/windows"
)

// LaplacianOfGaussian applies the Laplacian to the blurred samples around the pixel.
func LaplacianOfGaussian(f *raster.Image, sigma float64) Explainer {
	return Lazy(func() Explainer {
		laplacian := windows.Linear{F: spatial.Gaussian(f, sigma, 0, raster.Replicate), Kernel: spatial.LaplacianKernel(4), Symbol: "∇^{2}(G ∗ f)"}
		return func(at figure.Pixel) figure.Explanation {
			e := laplacian.Explain(figure.Pixel{X: at.X, Y: at.Y})
			e.Parts[0].Title = "After the Gaussian blur"
			return e
		}
	})
}

func outermost(f *raster.Image, at figure.Pixel) bool {
	return min(at.X, at.Y, f.Rows-1-at.X, f.Cols-1-at.Y) == 0
}

const onTheFrame = "This pixel is at the edge of the image, where a neighbour is missing: **0**"

// ZeroCrossings finds the opposite neighbours that cross zero most steeply.
func ZeroCrossings(f *raster.Image, threshold float64) Explainer {
	return func(at figure.Pixel) figure.Explanation {
		if outermost(f, at) {
			return explain.Worked(0, onTheFrame)
		}
		part := windows.WeightsPart("Around the pixel", spatial.Window(f, at.X, at.Y, 3, 3, raster.Zero))
		var a, b float64
		for _, step := range segmentation.Opposites {
			p, q := f.At(at.X-step[0], at.Y-step[1]), f.At(at.X+step[0], at.Y+step[1])
			if segmentation.Crosses(p, q, math.Abs(a-b)) {
				a, b = p, q
				part.Marks = []figure.Mark{Dot(1-step[0], 1-step[1], figure.Second), Dot(1+step[0], 1+step[1], figure.Second)}
			}
		}
		e := figure.Explanation{Parts: []figure.Panel{part}, Marks: windows.WindowMarks(at.X, at.Y, 3, 3)}
		if part.Marks == nil {
			return explain.Then(e, 0, "No two opposite neighbours have opposite signs: **0**")
		}
		e = explain.Then(e, 0, "The marked neighbours have opposite signs.", figure.Textf("They differ by |%v − %s| = %v.", a, explain.Operand(b), math.Abs(a-b)))
		if math.Abs(a-b) > threshold {
			return explain.Then(e, f.Top(), figure.Textf("That exceeds the threshold of %v: **%d**", threshold, f.Max))
		}
		return explain.Then(e, 0, figure.Textf("That does not exceed the threshold of %v: **0**", threshold))
	}
}

// Suppression is the third step of Canny's detector, with what leads to it.
type Suppression struct {
	segmentation.Slope
	Direction segmentation.Direction
	// Kept is the magnitude where it is a maximum, and 0 elsewhere.
	Kept *raster.Image
}

// Suppress runs non-maximum suppression on a gradient.
func Suppress(slope segmentation.Slope, direction segmentation.Direction) Suppression {
	return Suppression{slope, direction, slope.Ridges(direction)}
}

// MagnitudeID and RidgesID are the IDs of the panels on which Canny's
// explanations mark the two neighbours, and the path to a strong pixel.
const MagnitudeID, RidgesID = "magnitude", "ridges"

// Explain compares the pixel's magnitude with its two sides.
func (s Suppression) Explain(at figure.Pixel) figure.Explanation {
	m := s.Magnitude.At(at.X, at.Y)
	if outermost(s.Kept, at) {
		return explain.Worked(0, onTheFrame)
	}
	if m <= s.Tie {
		return explain.Worked(0, "The image is flat here, so the gradient is **0**.")
	}
	sides := s.Sides(at.X, at.Y, s.Direction)
	part := windows.WeightsPart("M around the pixel", spatial.Window(s.Magnitude, at.X, at.Y, 3, 3, raster.Zero))
	marks := map[string][]figure.Mark{}
	for _, side := range sides {
		outwards := func(step float64) int { return int(math.Copysign(math.Ceil(math.Abs(step)), step)) }
		for _, step := range [][2]int{{int(side.S), int(side.T)}, {outwards(side.S), outwards(side.T)}} {
			part.Marks = append(part.Marks, Dot(1+step[0], 1+step[1], figure.Second))
			marks[MagnitudeID] = append(marks[MagnitudeID], Dot(at.X+step[0], at.Y+step[1], figure.Third))
		}
	}
	format := "One step each way along it, M is %v and %v, interpolated between the marked cells."
	if s.Direction == segmentation.Rounded {
		format = "The two neighbours nearest to that direction have M = %v and %v."
	}
	before, after := sides[0].Magnitude, sides[1].Magnitude
	e := figure.Explanation{Marks: marks, Parts: []figure.Panel{part, explain.Lines(
		figure.Textf("The gradient points at %s° from straight down.", figure.Rounded(windows.Direction(s.Gx.At(at.X, at.Y), s.Gy.At(at.X, at.Y)), 0)),
		figure.Textf(format, before, after))}}
	switch {
	case m > before+s.Tie && m >= after-s.Tie:
		return explain.Then(e, m, figure.Textf("Neither is larger, so M = **%v** is kept.", m))
	case m >= max(before, after)-s.Tie:
		return explain.Then(e, 0, figure.Textf("M = %v equals the first, and of equal pixels only the first is kept: **0**", m))
	}
	return explain.Then(e, 0, figure.Textf("M = %v is smaller than %v, so it is suppressed: **0**", m, max(before, after)))
}

// Edges says why Canny's detector keeps or drops the pixel.
func (s Suppression) Edges(low, high float64) Explainer {
	return Hysteresis(s.Kept, low, high, func(at figure.Pixel) figure.Explanation {
		e := s.Explain(at)
		if e.Result > 0 {
			e.Parts[1] = explain.Lines(figure.Textf("M = %v is a maximum along the gradient, so suppression keeps it.", e.Result))
		}
		return e
	})
}

// Hysteresis continues the explanation of a magnitude with the two thresholds.
func Hysteresis(magnitude *raster.Image, low, high float64, begin Explainer) Explainer {
	low, high = float64(float32(low)), float64(float32(high)) // as the magnitudes are stored
	return Lazy(func() Explainer {
		linked := segmentation.Hysteresis(magnitude, low, high)
		return func(at figure.Pixel) figure.Explanation {
			e, m, top := begin(at), magnitude.At(at.X, at.Y), magnitude.Top()
			switch {
			case m == 0:
				return e
			case m >= high:
				return explain.Then(e, top, figure.Textf("M reaches the high threshold of %v, so the pixel is a strong edge: **%v**", high, top))
			case m < low:
				return explain.Then(e, 0, figure.Textf("M is below the low threshold of %v, so the pixel is dropped: **0**", low))
			}
			e = explain.Then(e, 0, figure.Textf("M lies between the thresholds %v and %v, so the pixel is weak.", low, high))
			path := morphology.Eight.Path(linked, morphology.Pixel{X: at.X, Y: at.Y}, func(p morphology.Pixel) bool { return magnitude.At(p.X, p.Y) >= high })
			if path == nil {
				return explain.Then(e, 0, "No path of weak pixels joins it to a strong one, so it is dropped: **0**")
			}
			end := path[len(path)-1]
			e.Marks = map[string][]figure.Mark{}
			for i, p := range path[1:] {
				e.Marks[RidgesID] = append(e.Marks[RidgesID], Step(p, path[i], figure.Second))
			}
			return explain.Then(e, top, figure.Textf("A path of length %d joins it to the strong pixel (%d, %d), so it is kept: **%v**", len(path)-1, end.X, end.Y, top))
		}
	})
}

// Step draws a line between two pixels.
func Step(p, q morphology.Pixel, ink figure.Ink) figure.Mark {
	return figure.Mark{Shape: figure.Segment, Ink: ink, X: float64(p.X), Y: float64(p.Y), X2: float64(q.X), Y2: float64(q.Y)}
}

// LineMark draws a line right across an image.
func LineMark(f *raster.Image, line segmentation.Line, ink figure.Ink) figure.Mark {
	cos, sin := segmentation.Rho(1, 0, float64(line.Theta)), segmentation.Rho(0, 1, float64(line.Theta))
	x, y := float64(line.Rho)*cos, float64(line.Rho)*sin
	// The line is (x − t·sin, y + t·cos), for the t that keep it inside.
	from, to := math.Inf(-1), math.Inf(1)
	for _, axis := range [][3]float64{{x, -sin, float64(f.Rows)}, {y, cos, float64(f.Cols)}} {
		a, b := (-0.5-axis[0])/axis[1], (axis[2]-0.5-axis[0])/axis[1]
		from, to = max(from, min(a, b)), min(to, max(a, b))
	}
	if !(from < to) {
		from, to = 0, 0
	}
	return figure.Mark{Shape: figure.Segment, Ink: ink, X: x - from*sin, Y: y + from*cos, X2: x - to*sin, Y2: y + to*cos}
}

// RhoLine writes out x·cos θ + y·sin θ.
func RhoLine(x, y, degrees int) string {
	theta := float64(degrees)
	return figure.Textf("%d × %v + %d × %s = %v",
		x, segmentation.Rho(1, 0, theta), y, explain.Operand(segmentation.Rho(0, 1, theta)), segmentation.Rho(x, y, theta))
}

// Votes counts the foreground pixels of f that lie on a line.
func Votes(f *raster.Image, line segmentation.Line) figure.Explanation {
	votes, example := 0, "No edge pixel gives this ρ at this θ."
	for i, r := range f.Pix {
		if x, y := i/f.Cols, i%f.Cols; float64(r) > f.Top()/2 && line.Holds(x, y) {
			if votes++; votes == 1 {
				example = figure.Textf("The pixel (%d, %d) is on it: %s, which rounds to %d.", x, y, RhoLine(x, y, line.Theta), line.Rho)
			}
		}
	}
	e := explain.Worked(float64(votes), figure.Textf("This cell is the line x cos θ + y sin θ = ρ with θ = %d° and ρ = %d.", line.Theta, line.Rho),
		example, figure.Textf("Each edge pixel on the line gives one vote: **%d**", votes))
	e.Marks = onInput(LineMark(f, line, figure.Second))
	return e
}
