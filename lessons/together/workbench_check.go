package together

import (
	"math"

	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/adapt"
	"pixelwave/lessons/internal/chain"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

func checkResult() *figure.Figure {
	mine := figure.Picture{
		ID: "mine", Label: "Your program’s output", Default: "none", None: "Example", Channels: figure.Either,
	}
	return &figure.Figure{
		ID:       "check",
		Title:    "Check my result",
		Controls: []figure.Control{benchPicture, benchChain, mine},
		Columns:  3,
		Run: func(in *figure.Input) figure.Result {
			run := chain.Apply(in, "", benchPicture.Get(in), benchChain.Get(in))
			expected := run.Panel("The chain’s result", figure.Clipped)
			want, got, title := expected.Content.(figure.Image).Data, mine.Get(in), "Yours"
			if got == nil {
				got, title = want.Map(wrapped(want)), "An example with a bug"
			}
			panels, readouts := comparison(want, got)
			return figure.Result{
				Panels:   append([]figure.Panel{expected, show.Original(title, got)}, panels...),
				Readouts: append(problems(run), readouts...),
			}
		},
	}
}

// comparison shows and measures how the student's image differs from the right one.
func comparison(want, got *raster.Image) ([]figure.Panel, []figure.Readout) {
	if got.Rows != want.Rows || got.Cols != want.Cols {
		return []figure.Panel{verdictPanel(sizeVerdict(want, got))}, nil
	}
	if got.Max != want.Max {
		got = adapt.WithWhite(got, want.Max)
	}
	want, got = withChannels(want, got.Channels), withChannels(got, want.Channels)
	reference, verdict := diagnose(want, got)
	difference, readouts := differencePanel("Yours", got, "expected", reference)
	difference.Main = true
	wrong := figure.Readout{ID: "wrong", Label: "Off by over a level", Value: explain.Percent(shareDiffering(reference, got, 0))}
	return []figure.Panel{difference, verdictPanel(verdict)}, append(readouts, wrong)
}

func verdictPanel(verdict string) figure.Panel {
	return figure.Panel{Title: "Verdict", Span: 3, Content: figure.Formula{Lines: []string{verdict}}}
}

func sizeVerdict(want, got *raster.Image) string {
	advice := "Check that your program read the same picture, and saved the image itself and not a plot of it."
	switch {
	case got.Rows == want.Cols && got.Cols == want.Rows:
		advice = "Rows and columns have been swapped."
	case got.Rows == 2*want.Rows && got.Cols == 2*want.Cols:
		advice = "The padding has not been cropped off."
	case got.Rows < want.Rows && got.Rows-want.Rows == got.Cols-want.Cols:
		advice = "The border has been left out: pad the image before filtering."
	case got.Rows-want.Rows == got.Cols-want.Cols:
		advice = "This looks like a full convolution: crop it to the picture’s size."
	}
	return figure.Textf("**The sizes differ.** Yours has %d rows and %d columns, and the chain’s has %d and %d. %s", got.Rows, got.Cols, want.Rows, want.Cols, advice)
}

// wrapped is what a cast to an unsigned integer does with values out of range.
func wrapped(f *raster.Image) point.Curve {
	levels := f.Top() + 1
	return func(r float64) float64 { return math.Mod(math.Mod(math.Round(r), levels)+levels, levels) }
}

// diagnose works out what would have given the student's image. It returns the
// right result, saved as the student seems to have saved theirs, and a verdict.
func diagnose(want, got *raster.Image) (reference *raster.Image, verdict string) {
	low, high := want.Range()
	clipped, rescaled := point.Clip(want.Max).Apply(want), point.Rescale(want.Max, low, high).Apply(want)
	reference, saving := clipped, "clipped to the range"
	if raster.MSE(rescaled, got) < raster.MSE(clipped, got) {
		reference, saving = rescaled, "rescaled to the range"
	}
	matches := func(candidate *raster.Image) bool { return shareDiffering(candidate, got, 0) == 0 }
	if matches(reference) {
		return reference, "**They agree.** Every pixel is within one level of the chain’s result, " + saving + "."
	}

	differ := "**They differ** from the chain’s result, " + saving + ". "
	if matches(want.Map(wrapped(want))) {
		return clipped, "**Values out of range have wrapped round**, so that −1 became white. Compute in floating point, and clip before converting to integers."
	}
	if matches(point.Clip(want.Max).Apply(want.Map(math.Abs))) {
		return clipped, "**Negative values have lost their sign.** Take the real part, not the absolute value."
	}
	margin := min(want.Rows, want.Cols) / 8
	if margin > 0 && shareDiffering(reference, got, margin) == 0 {
		return reference, "**Only the border differs.** The filter is right; choose the same border or padding in the chain as in your program."
	}
	if down, across, ok := findShift(reference, got, margin); ok {
		return reference, figure.Textf("**Yours is shifted** by %d down and %d across. Check where the kernel’s centre is, and that you count from 0.", down, across)
	}
	if math.Sqrt(raster.MSE(reference, got)) < 0.012*want.Top() {
		return reference, differ + "The difference is small: saving as JPEG, or rounding between steps, would explain it. Save as PNG and keep floating point to the end."
	}
	return reference, differ + "Outlines in the difference point to a wrong kernel or cutoff; a copy of the picture points to a wrong gain."
}

// shareDiffering returns the share of samples, at least margin from the edge,
// that differ by more than rounding or truncating to 8 bits can explain.
func shareDiffering(f, g *raster.Image, margin int) float64 {
	tolerance := 1.01 * math.Max(f.Top()/255, 1)
	inner := func(f *raster.Image) *raster.Image {
		return f.Region(margin, margin, f.Rows-2*margin, f.Cols-2*margin, raster.Zero)
	}
	return raster.Mix(1, inner(f), -1, inner(g)).Map(func(d float64) float64 {
		if math.Abs(d) > tolerance {
			return 1
		}
		return 0
	}).Mean()
}

// findShift tries small shifts on a patch in the middle, and checks the first that fits on the whole.
func findShift(want, got *raster.Image, margin int) (down, across int, ok bool) {
	const farthest, patch = 3, 32
	x, y := max(want.Rows/2-patch/2, 0), max(want.Cols/2-patch/2, 0)
	middle := got.Region(x, y, patch, patch, raster.Replicate)
	for down := -farthest; down <= farthest; down++ {
		for across := -farthest; across <= farthest; across++ {
			if shareDiffering(want.Region(x-down, y-across, patch, patch, raster.Replicate), middle, 0) == 0 &&
				shareDiffering(want.Region(-down, -across, want.Rows, want.Cols, raster.Replicate), got, margin) == 0 {
				return down, across, true
			}
		}
	}
	return 0, 0, false
}
