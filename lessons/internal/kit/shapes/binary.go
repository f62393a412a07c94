package shapes

import (
	"math"

	"pixelwave/engine/morphology"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/windows"
)

// OnForeground explains the background of f as 0, and leaves the rest to an
// explainer that is made when it is first needed.
func OnForeground(f *raster.Image, prepare func() Explainer) Explainer {
	rest := Lazy(prepare)
	return func(at figure.Pixel) figure.Explanation {
		if r := f.At(at.X, at.Y); r <= f.Top()/2 {
			return explain.Worked(0, figure.Textf("This pixel is background: its value %v is not above %v.", r, f.Top()/2), "The background gets **0**.")
		}
		return rest(at)
	}
}

// Lazy puts off the making of an explainer until the first pixel is probed.
func Lazy(prepare func() Explainer) Explainer {
	var made Explainer
	return func(at figure.Pixel) figure.Explanation {
		if made == nil {
			made = prepare()
		}
		return made(at)
	}
}

// components finds the component that a foreground pixel belongs to.
type components struct {
	labels  *raster.Image
	regions []morphology.Region
}

func newComponents(f *raster.Image, connectivity int) components {
	labels := morphology.Label(f, connectivity)
	return components{labels, morphology.Measure(labels, f)}
}

func (c components) at(x, y int) (label int, region morphology.Region) {
	if label = int(c.labels.At(x, y)); label > 0 {
		region = c.regions[label-1]
	}
	return label, region
}

func boxed(e figure.Explanation, region morphology.Region) figure.Explanation {
	e.Marks = onInput(show.Box(region.Box, figure.Second))
	return e
}

// Label says where the scan first meets the pixel's component.
func Label(f *raster.Image, connectivity int) Explainer {
	return OnForeground(f, func() Explainer {
		c := newComponents(f, connectivity)
		return func(at figure.Pixel) figure.Explanation {
			label, region := c.at(at.X, at.Y)
			first := region.Box.Y
			for int(c.labels.At(region.Box.X, first)) != label {
				first++
			}
			return boxed(explain.Worked(float64(label),
				figure.Textf("This pixel’s %d-connected component has an area of %d.", connectivity, region.Area),
				figure.Textf("A scan along the rows first meets it at (%d, %d).", region.Box.X, first),
				figure.Textf("Components met before it: %d.", label-1),
				figure.Textf("label = %d + 1 = **%d**", label-1, label)), region)
		}
	})
}

// RemoveSmall compares the area of the pixel's component with the limit.
func RemoveSmall(f *raster.Image, area, connectivity int) Explainer {
	return OnForeground(f, func() Explainer {
		c := newComponents(f, connectivity)
		return func(at figure.Pixel) figure.Explanation {
			_, region := c.at(at.X, at.Y)
			e := boxed(explain.Worked(0, figure.Textf("This pixel’s %d-connected component has an area of %d.", connectivity, region.Area)), region)
			if region.Area < area {
				return explain.Then(e, 0, figure.Textf("%d < %d, so it is removed: **0**", region.Area, area))
			}
			return explain.Then(e, f.Top(), figure.Textf("%d ≥ %d, so it stays: **%d**", region.Area, area, f.Max))
		}
	})
}

// FillHoles says whether the background at the pixel reaches the edge.
func FillHoles(f *raster.Image) Explainer {
	return Lazy(func() Explainer {
		c := newComponents(morphology.Complement(f), 4)
		return func(at figure.Pixel) figure.Explanation {
			label, region := c.at(at.X, at.Y)
			if label == 0 {
				return explain.Worked(f.Top(), figure.Textf("This pixel is foreground already, and stays so: **%d**", f.Max))
			}
			e := explain.Worked(0, figure.Textf("This pixel is in a 4-connected part of the background with an area of %d.", region.Area))
			if box := region.Box; min(box.X, box.Y, f.Rows-box.X-box.Rows, f.Cols-box.Y-box.Cols) == 0 {
				return explain.Then(e, 0, "That part reaches the edge of the image, so it is not a hole: **0**")
			}
			return explain.Then(boxed(e, region), f.Top(), figure.Textf("That part does not reach the edge of the image, so it is a hole and is filled: **%d**", f.Max))
		}
	})
}

// Skeleton compares the pixel's chessboard distance with its neighbours'.
func Skeleton(f *raster.Image) Explainer {
	return OnForeground(f, func() Explainer {
		d := morphology.Distance(f, morphology.Chessboard)
		return func(at figure.Pixel) figure.Explanation {
			window, own := spatial.Window(d, at.X, at.Y, 3, 3, raster.Replicate), int(d.At(at.X, at.Y))
			e := figure.Explanation{Marks: windows.WindowMarks(at.X, at.Y, 2*own-1, 2*own-1), Parts: []figure.Panel{
				windows.WeightsPart("D_{8} to the background", window),
				explain.Lines(figure.Textf("The largest square that fits around this pixel is %d × %d.", 2*own-1, 2*own-1)),
			}}
			if _, most := raster.FromRows(window, 1).Range(); int(most) > own {
				return explain.Then(e, 0, "A neighbour’s square is larger, and contains it.", "So this pixel is not in the skeleton: **0**")
			}
			return explain.Then(e, f.Top(), "No neighbour has a larger square.", figure.Textf("So this pixel is in the skeleton: **%d**", f.Max))
		}
	})
}

// Thin shows the pattern that removes the pixel, on what is left by then.
func Thin(f *raster.Image) Explainer {
	return OnForeground(f, func() Explainer {
		// passes holds how many passes each pixel is there for.
		passes := morphology.Binary(f).Map(func(r float64) float64 { return math.Min(r, 1) * math.MaxFloat32 })
		morphology.Thinning(f, func(p morphology.Pixel, pass int) { passes.Set(p.X, p.Y, float64(pass+1)) })
		return func(at figure.Pixel) figure.Explanation {
			last := passes.At(at.X, at.Y)
			left := passes.Region(at.X-1, at.Y-1, 3, 3, raster.Zero).Map(func(r float64) float64 { return math.Floor(min(r/last, 1)) })
			window := spatial.Window(left, 1, 1, 3, 3, raster.Zero)
			e := figure.Explanation{Marks: windows.WindowMarks(at.X, at.Y, 3, 3)}
			if last == math.MaxFloat32 {
				e.Parts = []figure.Panel{windows.WindowPart("Left at the end", window, 1)}
				return explain.Then(e, f.Top(), figure.Textf("None of the eight patterns ever matches here, so the pixel stays: **%d**", f.Max))
			}
			pass := int(last) - 1
			e.Parts = []figure.Panel{windows.WindowPart("Left by then", window, 1), PatternPart("Pattern", morphology.ThinningPattern(pass%8))}
			return explain.Then(e, 0, figure.Textf("In round %d, pattern %d of the eight matches here.", pass/8+1, pass%8+1), "So the pixel is removed: **0**")
		}
	})
}

// DistanceLine writes out the length of a step of s rows and t columns.
func DistanceLine(metric morphology.Metric, s, t int) string {
	s, t = max(s, -s), max(t, -t)
	format := "D_{e} = √(%d^{2} + %d^{2}) = **%v**"
	switch metric {
	case morphology.CityBlock:
		format = "D_{4} = %d + %d = **%v**"
	case morphology.Chessboard:
		format = "D_{8} = max(%d, %d) = **%v**"
	}
	return figure.Textf(format, s, t, metric.Length(s, t))
}

// Distance searches outwards from the pixel for the nearest background.
func Distance(f *raster.Image, metric morphology.Metric) Explainer {
	return OnForeground(f, func() Explainer {
		return func(at figure.Pixel) figure.Explanation {
			least, nearest := math.Inf(1), morphology.Pixel{}
			try := func(x, y int) {
				if 0 <= x && x < f.Rows && 0 <= y && y < f.Cols && f.At(x, y) <= f.Top()/2 && metric.Length(x-at.X, y-at.Y) < least {
					least, nearest = metric.Length(x-at.X, y-at.Y), morphology.Pixel{X: x, Y: y}
				}
			}
			// No pixel on a square of radius r is nearer than r.
			for r := 1; float64(r) < least && r < max(f.Rows, f.Cols); r++ {
				for i := -r; i <= r; i++ {
					try(at.X-r, at.Y+i)
					try(at.X+r, at.Y+i)
					try(at.X+i, at.Y-r)
					try(at.X+i, at.Y+r)
				}
			}
			if math.IsInf(least, 1) {
				return explain.Worked(float64(f.Rows+f.Cols), "The image has no background to measure to.",
					figure.Textf("Such an image gets rows + columns = %d + %d = **%d**", f.Rows, f.Cols, f.Rows+f.Cols))
			}
			e := explain.Worked(least, figure.Textf("A nearest background pixel is (%d, %d).", nearest.X, nearest.Y),
				DistanceLine(metric, nearest.X-at.X, nearest.Y-at.Y))
			e.Marks = onInput(figure.Mark{
				Shape: figure.Arrow, Ink: figure.Second, X: float64(at.X), Y: float64(at.Y), X2: float64(nearest.X), Y2: float64(nearest.Y),
			})
			return e
		}
	})
}
