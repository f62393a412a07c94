// Package figure is the vocabulary in which lessons are written.
//
// A [Figure] declares its controls and is a function from their values to
// panels. The page knows the kinds of control and of panel content defined
// here, and no lesson by name.
//
// Titles, labels, prompts and formula lines are plain text with three marks:
// x_{sub}, x^{sup} and **bold**.
package figure

import (
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
)

// Chapter is a folder of lessons.
type Chapter struct {
	// Folder is the directory under lessons/ that holds each lesson's ID.md.
	Folder  string
	Title   string
	Lessons []*Lesson
}

// Lesson is one page of the course. Its prose places each figure with a line
// "::figure ID".
type Lesson struct {
	ID, Title string
	// Goal says in one sentence what the student will be able to do.
	Goal string
	// Topic is the heading under which textbooks teach it.
	Topic string
	// Terms are further words under which the search finds the lesson.
	Terms   []string
	Figures []*Figure
	// Cover is the lesson's small picture on the home page.
	Cover Cover
	// Challenges are those that its figures give a [Score] for, by ID and title.
	Challenges []Option
}

// Cover names an [Image] or shaded [Grid] by its figure's ID and its own, under
// some settings. Without a Figure it is the first main panel of the lesson.
type Cover struct {
	Figure string
	// Panel is the index that stands in for an empty Name.
	Panel int
	Set   Settings
	Name  string
}

// Figure is a set of controls and the panels that they produce.
type Figure struct {
	ID, Title string
	// Controls with one ID share their value across a lesson's figures, and
	// must then have the same default and range.
	Controls []Control
	Run      func(in *Input) Result
	Tries    []Try

	// Columns is the width of the panel grid on a laptop; 0 fits the panels.
	Columns int
	// Aspect is the width of a grid cell over its height; 0 means square.
	Aspect float64
	// View is where the pictures start zoomed to; the zero value shows them whole.
	View View
	// Probe is the pixel explained at first; nil takes the middle of the main panel.
	Probe *Probe
	// Numbered lists the panels' IDs in the order in which older links count them.
	// It is needed only where a released figure's panels have moved.
	Numbered []string
}

// Settings are control values as a link spells them, by control ID.
//
// In a [Try] or a [Preset], "image" names the figure's picture, "view" is a
// [View] as "zoom,x,y" and "probe" is a [Probe] as "panel,x,y".
type Settings map[string]string

// Result is what a figure shows for one set of values.
type Result struct {
	Panels   []Panel
	Readouts []Readout
	// Steps are the operations that turn the figure's picture into its main
	// panel. With them the figure offers "Show as code".
	Steps []ops.Step
	// From is the image that Steps start from, if that is not the picture.
	From *raster.Image
	// Score is set by a figure that is a challenge, and goes into the student's progress.
	Score *Score
	// Sheet offers to save all the images as one labelled contact sheet.
	Sheet bool
	// Typed is set by a figure that runs the text of a [Source].
	Typed *Typed
}

// Score is how well a restoration challenge has been met.
type Score struct {
	Challenge string
	// PSNR is in decibels.
	PSNR   float64
	Passed bool
}

// Readout is a computed value shown beside the controls. Prose quotes it as
// {{figure.ID}}; one without a Label appears only there. One without a Value is a remark.
type Readout struct {
	ID, Label, Value string
}

// View is the zoom that a figure's pictures share. X and Y locate its centre,
// as fractions of the height and of the width.
type View struct {
	Zoom, X, Y float64
}

// Probe points at one pixel, bin or cell, in the coordinates of the panel whose
// ID is Name. Without a Name, Panel is the panel's number.
type Probe struct {
	Panel, X, Y int
	Name        string
}

// Pixel is the sample that an explanation is asked for. X and Y are in the
// panel's own coordinates: row and column, or signed u and v if it is centred.
type Pixel struct {
	X, Y, Channel int
}

// Explanation writes out the arithmetic behind one sample.
type Explanation struct {
	// Parts stand side by side under the figure, in a strip five lines high.
	Parts []Panel
	// Result is where that arithmetic ends. It is worked out from the inputs,
	// never read from the output, since a test holds the two against each other.
	Result float64
	// Marks trace the sample through other panels, by panel ID.
	Marks map[string][]Mark
}
