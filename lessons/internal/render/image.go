package render

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
)

const (
	// fewestCells is how many samples still span a panel at the deepest zoom.
	fewestCells = 4
	// legibleCell is the size in CSS pixels from which a cell holds one line of digits.
	legibleCell = 21
)

type image struct {
	Rows, Cols, Channels int
	OriginX, OriginY     int
	Bins                 bool
	// Base is the area that the zoom is relative to, and Visible the one in view.
	Base, Visible area
	// Display describes the tone mapping, Range gives the true values, and
	// Description says in words what is in view.
	Display, Range, Description string
	Tile                        tile
}

func (image) drawable() {}

// area is a rectangle in samples, from the image's top left corner.
type area struct{ X, Y, Rows, Cols float64 }

// tile holds the samples in view, reduced by Factor where the screen could not show them all.
type tile struct {
	Key                      string
	X, Y, Rows, Cols, Factor int
	// Pixels are grey bytes or RGBA, and absent if the page holds the Key already.
	Pixels []byte
	// Cells are the values, row by row, when they are large enough to read.
	Cells []string
}

func (r *Renderer) image(im figure.Image, view figure.View, size Size, screen Screen) image {
	f, known := im.Data, r.facts(im)
	tone, display := r.tone(im)
	drawn := image{
		Rows: f.Rows, Cols: f.Cols, Channels: f.Channels, Bins: im.Bins, Base: base(im), Visible: visible(im, view),
		Display: display, Range: rangeText(known.low, known.high),
	}
	drawn.OriginX, drawn.OriginY = im.Origin()

	cell := math.Min(size.Height/drawn.Visible.Rows, size.Width/drawn.Visible.Cols)
	perPixel := 1 / (cell * screen.Density)
	factor := max(int(perPixel), 1)
	if _, isOld := r.shownBefore[f]; r.isDraft && !isOld {
		// A draft may have a little less detail than the screen, in place of up to twice as much.
		factor = max(int(perPixel+0.7), 1)
	}
	if cell < legibleCell {
		factor = max(factor, r.blocks[f])
	}
	covered := drawn.Visible.covering(f, factor)
	drawn.Tile = tile{
		Key: fmt.Sprint(known.serial, tone, covered, factor, im.Bins),
		X:   covered.X, Y: covered.Y, Factor: factor,
		Rows: (covered.Rows + factor - 1) / factor, Cols: (covered.Cols + factor - 1) / factor,
	}
	if cell >= legibleCell*math.Sqrt(float64(f.Channels)) {
		drawn.Tile.Cells = cellTexts(im.Samples(covered), covered)
	}
	if !slices.Contains(screen.Held, drawn.Tile.Key) {
		pooling := raster.PoolMean
		if im.Bins && im.Display == figure.Log {
			pooling = raster.PoolPeak
		}
		r.pooled = im.Samples(covered).Pool(r.pooled, covered, factor, pooling)
		buffer := r.buffer()
		*buffer = tone.Bytes(*buffer, r.pooled)
		drawn.Tile.Pixels, drawn.Description = *buffer, describeImage(f, r.pooled)
	}
	return drawn
}

func (r *Renderer) buffer() *[]byte {
	if r.lent == len(r.buffers) {
		r.buffers = append(r.buffers, nil)
	}
	r.lent++
	return &r.buffers[r.lent-1]
}

func base(im figure.Image) area {
	w, f := im.Window, im.Data
	if w.Rows <= 0 || w.Cols <= 0 {
		w = f.Bounds()
	}
	w.Rows, w.Cols = min(w.Rows, f.Rows), min(w.Cols, f.Cols)
	w.X, w.Y = min(max(w.X, 0), f.Rows-w.Rows), min(max(w.Y, 0), f.Cols-w.Cols)
	return area{float64(w.X), float64(w.Y), float64(w.Rows), float64(w.Cols)}
}

func zoomRange(im figure.Image) (least, most float64) {
	b := base(im)
	return math.Min(b.Rows/float64(im.Data.Rows), b.Cols/float64(im.Data.Cols)), math.Max(math.Max(b.Rows, b.Cols)/fewestCells, 1)
}

func visible(im figure.Image, view figure.View) area {
	b := base(im)
	if im.Unzoomed {
		return b
	}
	_, most := zoomRange(im)
	span := func(start, length, at float64, whole int) (float64, float64) {
		shown := math.Min(length/math.Min(view.Zoom, most), float64(whole))
		first, last := start, start+length-shown
		if view.Zoom < 1 {
			first, last = 0, float64(whole)-shown
		}
		return math.Min(math.Max(start+at*length-shown/2, first), last), shown
	}
	var v area
	v.X, v.Rows = span(b.X, b.Rows, view.X, im.Data.Rows)
	v.Y, v.Cols = span(b.Y, b.Cols, view.Y, im.Data.Cols)
	return v
}

// covering returns the whole samples under the area. It starts on a multiple
// of factor, so that the pooled blocks do not shimmer while the view pans.
func (a area) covering(f *raster.Image, factor int) raster.Rect {
	x, y := int(a.X)/factor*factor, int(a.Y)/factor*factor
	return raster.Rect{
		X: x, Rows: min(int(math.Ceil(a.X+a.Rows)), f.Rows) - x,
		Y: y, Cols: min(int(math.Ceil(a.Y+a.Cols)), f.Cols) - y,
	}
}

func cellTexts(f *raster.Image, covered raster.Rect) []string {
	var texts []string
	lines := make([]string, f.Channels)
	for x := covered.X; x < covered.X+covered.Rows; x++ {
		for y := covered.Y; y < covered.Y+covered.Cols; y++ {
			for c := range lines {
				lines[c] = short(f.Plane(c).At(x, y))
			}
			texts = append(texts, strings.Join(lines, "\n"))
		}
	}
	return texts
}

// short formats a value in about four characters.
func short(v float64) string {
	switch size := math.Abs(v); {
	case size >= 1e7:
		return figure.Rounded(v/1e6, 0) + "M"
	case size >= 1e6:
		return figure.Rounded(v/1e6, 1) + "M"
	case size >= 1e5:
		return figure.Rounded(v/1e3, 0) + "k"
	case size >= 100:
		return figure.Rounded(v, 0)
	case size >= 1:
		return figure.Rounded(v, 1)
	}
	return figure.Rounded(v, 2)
}

func rangeText(low, high float64) string {
	end := func(v float64) string {
		switch size := math.Abs(v); {
		case math.Max(-low, high) < 0.1:
			return figure.Number(v)
		case size >= 1e6:
			return strings.TrimSuffix(short(v), "M") + " million"
		case size >= 1e5:
			return figure.Rounded(v, 0)
		}
		return short(v)
	}
	return figure.Textf("Lowest %s, highest %s", end(low), end(high))
}

// describeImage says where the part in view is brightest and darkest, for
// those who cannot see it. It samples sparsely, as it runs on every frame.
func describeImage(f, inView *raster.Image) string {
	const samples = 24
	places := [9]string{"top left", "top", "top right", "left", "centre", "right", "bottom left", "bottom", "bottom right"}
	var sums [9]float64
	for i := range samples {
		for j := range samples {
			sums[i*3/samples*3+j*3/samples] += inView.At((2*i+1)*inView.Rows/(2*samples), (2*j+1)*inView.Cols/(2*samples))
		}
	}
	size := fmt.Sprintf("%d rows by %d columns", f.Rows, f.Cols)
	darkest, brightest := slices.Index(sums[:], slices.Min(sums[:])), slices.Index(sums[:], slices.Max(sums[:]))
	if darkest == brightest {
		return size + ", evenly bright"
	}
	return fmt.Sprintf("%s, brightest at the %s and darkest at the %s", size, places[brightest], places[darkest])
}
