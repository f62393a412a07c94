package figure

import "pixelwave/engine/raster"

// Panel is one titled cell of a figure.
type Panel struct {
	// ID names the panel in links, prompts, marks and tests: a lower-case word or
	// two, unique in its figure, and never changed.
	ID    string
	Title string
	// Note is a few words under the panel.
	Note    string
	Content Content

	// Main marks the result: it is probed first and stays next to the controls on a phone.
	Main bool
	// Slip marks a deliberately wrong result.
	Slip bool
	// Span is the number of grid columns taken; 0 means 1. Tall takes two rows.
	Span int
	Tall bool

	Marks   []Mark
	Handles []Handle
	// Explain answers the probe on an [Image] or a [Grid].
	Explain func(at Pixel) Explanation
}

// Content is an [Image], [Plot], [Grid], [Table], [Surface], [Formula] or [Editor].
type Content interface{ content() }

// Image shows a picture or a spectrum, with one or three channels.
type Image struct {
	Data    *raster.Image
	Display Display
	// Low and High fix the values shown as black and white, so that panels can
	// share a scale. They apply when they differ.
	Low, High float64
	// Bins says that the axes are frequencies u and v, and that a reduced view
	// must keep single bright bins.
	Bins bool
	// Axes names the two coordinates for the probe, such as "θ, ρ", if they are neither x, y nor u, v.
	Axes string
	// Centered counts coordinates from the middle sample (Rows/2, Cols/2).
	Centered bool
	// Window is the part shown before any zoom, in rows and columns from the
	// top left; the zero value is the whole. Zooming out shows the rest.
	Window raster.Rect
	// Unzoomed keeps the image whole while the others zoom, as a key must be.
	Unzoomed bool
	// Given marks data that the figure starts from, which needs no explanation.
	Given bool
	// Deferred, if set, computes the samples of Data only where they are needed.
	Deferred *Deferred
}

// Deferred stands for the samples of a large image, of which a frame shows a small part.
type Deferred struct {
	// Least and Most are the extremes of the whole image.
	Least, Most float64
	// Fill computes at least this area of the image's Data.
	Fill func(area raster.Rect)
}

// Samples returns Data, with at least the given area computed.
func (im Image) Samples(area raster.Rect) *raster.Image {
	if im.Deferred != nil {
		im.Deferred.Fill(area)
	}
	return im.Data
}

// Whole returns Data, with all of it computed.
func (im Image) Whole() *raster.Image { return im.Samples(im.Data.Bounds()) }

// Display says how values become grey levels.
type Display string

// The displays. Each panel names its own, with its true range.
const (
	Clipped  Display = ""         // 0 is black, Max is white, the rest is cut off
	Rescaled Display = "rescaled" // the smallest value is black, the largest white
	Signed   Display = "signed"   // zero is mid-grey
	Log      Display = "log"      // log(1 + value), up to the largest
)

// Origin returns the row and column that have the coordinates (0, 0).
func (im Image) Origin() (x, y int) {
	if im.Centered {
		return im.Data.Rows / 2, im.Data.Cols / 2
	}
	return 0, 0
}

// Grid shows a small matrix of numbers. Marks highlight its cells, and a
// [DragPoint] handle lets a click pick one.
type Grid struct {
	Values [][]float64
	// Text replaces the cells' default formatting, as for complex numbers.
	Text [][]string
	// Corner, RowLabels and ColLabels head the rows and columns. A Corner such as
	// `u \ v` also names the probe's coordinates.
	Corner               string
	RowLabels, ColLabels []string
	// Shades tints each cell with the pixel at its place.
	Shades *raster.Image
	// Blanks are the cells that the student can hide and fill in by hand.
	Blanks []Blank
	// Board draws it as a small picture: square cells that fit the panel, with each
	// [Segment] as a line between two of them. Its labels must be its coordinates.
	Board bool
}

// Table shows rows of words under a heading; each row's first cell names it.
type Table struct {
	Head []string
	Rows [][]string
}

// Surface shows a small image, at most 97 samples a side, as heights that turn in 3-D.
type Surface struct {
	Heights *raster.Image
	// Low and High are the ends of the vertical axis.
	Low, High              float64
	XLabel, YLabel, ZLabel string
}

// Formula shows lines of arithmetic with live numbers.
type Formula struct {
	Lines []string
}

// Editor moves the figure's control with this ID from the side into the panel.
type Editor struct {
	Control string
}

func (Image) content()   {}
func (Plot) content()    {}
func (Grid) content()    {}
func (Table) content()   {}
func (Surface) content() {}
func (Formula) content() {}
func (Editor) content()  {}
