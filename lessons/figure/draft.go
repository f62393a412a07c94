package figure

import (
	"math"
	"slices"
	"strconv"

	"pixelwave/engine/raster"
)

// hurry is the state of a run that may be a draft.
type hurry struct {
	allowed bool
	view    View
	// taken says that the run has used something inexact, and drafts counts its pictures.
	taken  bool
	drafts int
	// memos are those of drafts, kept apart so that no exact run can meet one.
	memos map[string]memo
}

// Hurried reports whether a control is being dragged and the figure has been too
// slow to follow it. The figure may then do less, such as fewer iterations.
//
// Once it has returned true, the run is a draft. The page marks its panels as a
// preview, shows none of its readouts, its score or its explanations, and asks
// for the exact result when the drag rests.
func (in *Input) Hurried() bool {
	in.hurry.taken = in.hurry.allowed
	return in.hurry.allowed
}

// HurriedUpTo is [Input.Hurried] for a draft that would be too coarse beyond a zoom.
func (in *Input) HurriedUpTo(zoom float64) bool { return in.hurry.view.Zoom <= zoom && in.Hurried() }

// Draft is a picture to work on: the whole one at rest, and a smaller one that
// stands for it when the figure is [Input.Hurried].
type Draft struct {
	Image *raster.Image
	// Step is how many pixels of the picture each pixel of Image stands for, along a side.
	Step int

	in    *Input
	whole *raster.Image
	area  raster.Rect
}

// Draft returns f, or in a hurry every second, third… pixel of it, so that at
// most side × side are left. Skipping pixels, unlike averaging them, keeps the
// levels and the strength of any noise.
func (in *Input) Draft(f *raster.Image, side int) Draft { return in.draft(f, f.Bounds(), side) }

// DraftInView is [Input.Draft] for a filter whose result depends only on the
// pixels within reach. In a hurry it first leaves out what is not in view, so a
// zoomed figure loses little or no detail. The panels must have no [Image.Window].
func (in *Input) DraftInView(f *raster.Image, side, reach int) Draft {
	view := in.hurry.view
	span := func(at float64, whole int) (start, length int) {
		const block = 16 // a start on this grid keeps the blocks of a block transform in place
		shown := float64(whole) / math.Max(view.Zoom, 1)
		shown = math.Max(shown, math.Min(block, float64(whole))) // the deepest zoom still shows a few pixels
		first := math.Min(math.Max(at*float64(whole)-shown/2, 0), float64(whole)-shown)
		start = max(int(first)-reach, 0) / block * block
		return start, min(int(first+shown)+1+reach, whole) - start
	}
	var area raster.Rect
	area.X, area.Rows = span(view.X, f.Rows)
	area.Y, area.Cols = span(view.Y, f.Cols)
	return in.draft(f, area, side)
}

func (in *Input) draft(f *raster.Image, area raster.Rect, side int) Draft {
	if f.Rows*f.Cols <= side*side || !in.Hurried() {
		return Draft{Image: f, Step: 1, whole: f}
	}
	step := int(math.Ceil(math.Sqrt(float64(area.Rows*area.Cols)) / float64(side)))
	in.hurry.drafts++
	part := Memo(in, "draft "+strconv.Itoa(in.hurry.drafts), func() *raster.Image { return f.Decimate(area, step) }, f, area, step)
	return Draft{Image: part, Step: step, in: in, whole: f, area: area}
}

// Length turns a length in the picture's pixels, such as σ, into the draft's.
func (d Draft) Length(pixels float64) float64 { return pixels / float64(d.Step) }

// Size turns the odd size of a window into the draft's, which is odd too. Only 1 stays below 3.
func (d Draft) Size(size int) int { return max(size/d.Step|1, min(size, 3)) }

// Whole brings a result of the draft's size back to the picture's, so that marks
// and handles keep their places. Like [Input.Scratch], it must not be kept in a [Memo].
func (d Draft) Whole(g *raster.Image) *raster.Image {
	if d.Image == d.whole {
		return g
	}
	whole := d.in.Scratch(d.whole.Rows, d.whole.Cols, g.Channels, g.Max)
	whole.Replicate(g, d.area, d.Step)
	d.in.Coarse(whole, d.Step)
	return whole
}

// Averaged returns the draft with the mean of each block in place of its first
// pixel. Use it before a blur, which would keep the aliases of skipped detail.
func (d Draft) Averaged() Draft {
	if d.Step > 1 {
		d.Image = Memo(d.in, "averaged draft", func() *raster.Image {
			return d.whole.Pool(nil, d.area, d.Step, raster.PoolMean)
		}, d.Image)
	}
	return d
}

// Panels returns the panels with each picture of the draft's size made [Draft.Whole].
// Their notes, which may hold measurements, become dots.
func (d Draft) Panels(panels ...Panel) []Panel {
	if d.Image == d.whole {
		return panels
	}
	panels = slices.Clone(panels)
	for i, p := range panels {
		im, ok := p.Content.(Image)
		switch {
		case !ok || im.Bins || im.Data.Bounds() != d.Image.Bounds():
			continue
		case im.Data == d.Image:
			im.Data = d.whole
		default:
			im.Data = d.Whole(im.Data)
			if p.Note != "" {
				panels[i].Note = Unknown
			}
		}
		panels[i].Content = im
	}
	return panels
}

// Unknown stands in a panel for a number that a draft would get wrong.
const Unknown = "…"

// Coarse says that g, in this run's draft, is worth showing only in blocks of
// step × step. The page is then sent one sample for each block.
func (in *Input) Coarse(g *raster.Image, step int) {
	if in.steps == nil {
		in.steps = map[*raster.Image]int{}
	}
	in.steps[g] = step
}
