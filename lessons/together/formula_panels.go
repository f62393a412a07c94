package together

import (
	"fmt"
	"maps"
	"math"
	"strings"

	"pixelwave/engine/formula"
	"pixelwave/engine/fourier"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/chain"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

const (
	automatic  = "auto"
	linePrefix = "line-"
	// largestGrid is the most rows or columns of a matrix that is shown as numbers.
	largestGrid = 9
)

// view is a line's image as it can be drawn: real and finite, with the display that suits it.
type view struct {
	figure.Image
	im *raster.Image // that it was made with
	// isDark is set if it would look black. A result is shown so all the same, since that may be the mistake.
	isDark bool
}

// panels shows the pictures that are used, and each line.
func (s *sheetState) panels(in formula.Inputs, lines []formula.Line, display string) []figure.Panel {
	var panels []figure.Panel
	ids := map[string]string{}
	for _, name := range []string{"f", "b"} {
		if f := in.Images[name]; f != nil {
			panels, ids[name] = append(panels, show.Original("Picture "+name, f).Named(name)), name
		}
	}
	before := s.views
	s.views = map[*raster.Image]view{}
	for i, line := range lines {
		panel := figure.Panel{ID: fmt.Sprint(linePrefix, i+1), Title: titleOf(line)}
		isLast := i == len(lines)-1
		if isLast {
			panel.ID = "result"
		}
		switch {
		case line.Re == nil:
			panel.Content = figure.Formula{Lines: chain.WorkedLines(line, figure.Pixel{})}
		case line.Matrix && line.Im == nil && line.Fault == nil && max(line.Re.Rows, line.Re.Cols) <= largestGrid && line.Re.Channels == 1:
			panel.Content, panel.Explain = gridOf(line.Re), chain.ExplainLine(line, nil)
		default:
			shown, kept := before[line.Re]
			if !kept || shown.im != line.Im {
				shown = viewOf(line)
			}
			s.views[line.Re], shown.Bins = shown, line.Bins
			if !isLast && shown.isDark {
				shown.Display = figure.Rescaled
			}
			if isLast && display != automatic {
				shown.Display, shown.Low, shown.High = figure.Display(strings.TrimPrefix(display, "clipped")), 0, 0
			}
			panel.Content, panel.Explain, panel.Note = shown.Image, explainShown(line, ids), noteOn(line)
			panel = chain.Flattened(panel)
		}
		panels, ids[line.Name] = append(panels, panel), panel.ID
	}
	panels[len(panels)-1].Main = true
	return panels
}

func titleOf(line formula.Line) string {
	const longest = 44
	// Two stars would start bold text.
	title := []rune(strings.ReplaceAll(strings.Join(strings.Fields(line.Text), " "), "**", "^"))
	if len(title) > longest {
		return string(title[:longest-1]) + "…"
	}
	return string(title)
}

func noteOn(line formula.Line) string {
	switch {
	case line.Fault != nil:
		return "Samples that are not finite are shown as 0"
	case line.Im != nil:
		return "Complex: its magnitude is shown"
	}
	return ""
}

func gridOf(f *raster.Image) figure.Grid {
	grid := figure.Grid{Values: make([][]float64, f.Rows)}
	for x := range f.Rows {
		for y := range f.Cols {
			grid.Values[x] = append(grid.Values[x], f.At(x, y))
		}
	}
	return grid
}

// explainShown ends at what the panel shows, which for a complex line is the magnitude.
func explainShown(line formula.Line, ids map[string]string) func(figure.Pixel) figure.Explanation {
	// A later line may take a name over, so this line keeps the panels as they are now.
	worked := chain.ExplainLine(line, maps.Clone(ids))
	if line.Im == nil {
		return worked
	}
	return func(at figure.Pixel) figure.Explanation {
		z := line.Trace(at.X, at.Y, at.Channel, figure.Complex).Value
		size := math.Hypot(real(z), imag(z))
		return explain.Then(worked(at), size, figure.Textf("Its magnitude is **%v**.", size))
	}
}

func viewOf(line formula.Line) view {
	g := line.Re
	if line.Im != nil {
		g = fourier.Spectrum{Re: line.Re, Im: line.Im}.Magnitude()
	}
	if g.FirstNonFinite() >= 0 {
		g = g.Map(func(r float64) float64 {
			if r*0 != 0 {
				return 0
			}
			return r
		})
	}
	image := figure.Image{Data: g}
	low, high := g.Range()
	switch below, above := signedSums(g); {
	case low >= 0 && high <= 1:
		image.Low, image.High = 0, 1
	case below > above/3 && high > 0:
		image.Display = figure.Signed
	case line.Bins && low >= 0 && high > g.Top():
		image.Display = figure.Log
	case line.Bins || high <= 0 || above > g.Top():
		image.Display = figure.Rescaled
	}
	return view{image, line.Im, image.Display == figure.Clipped && high > 1 && high < g.Top()/8}
}

// signedSums returns the mean of the negative and of the positive part of some of
// the samples. A sharpened picture has a little below 0, and a derivative half.
func signedSums(g *raster.Image) (below, above float64) {
	const mostSamples = 4096
	count := 0.0
	for i := 0; i < len(g.Pix); i += len(g.Pix)/mostSamples | 1 {
		r := float64(g.Pix[i])
		below, above, count = below+max(-r, 0), above+max(r, 0), count+1
	}
	return below / count, above / count
}
