package figure

// Mark is drawn over a panel, in the panel's own coordinates: X is the row (or
// u) of an image or grid and the horizontal axis of a plot.
type Mark struct {
	Shape        Shape
	X, Y, X2, Y2 float64
	Radius       float64
	Label        string
	Ink          Ink
}

// Shape is the form of a mark or a handle.
type Shape string

// The shapes.
const (
	Dot     Shape = "dot"     // at (X, Y)
	Ring    Shape = "ring"    // of Radius about (X, Y)
	AtX     Shape = "atX"     // the line where the first coordinate is X
	AtY     Shape = "atY"     // the line where the second coordinate is Y
	Box     Shape = "box"     // from (X, Y) to (X2, Y2), whole pixels or cells included
	Segment Shape = "segment" // from (X, Y) to (X2, Y2)
	Arrow   Shape = "arrow"   // a segment with a head at (X2, Y2)
	Caption Shape = "caption" // the Label alone, at (X, Y)

	dots  Shape = "dots"
	brush Shape = "brush"
	cells Shape = "cells"
)

// Handle is a mark that can be dragged, and moved with the keyboard, to change
// the controls it is bound to. Make one with a Drag function or with [Paint].
type Handle struct {
	Shape Shape
	// X, Y and Radius are the IDs of sliders; List is that of a [Points], [Strokes] or [Matrix].
	X, Y, Radius, List string
	// ScaleX and ScaleY are panel units per unit of the control. A radius uses ScaleX.
	ScaleX, ScaleY float64
	// Margin draws a ring this far outside its radius, to leave in sight what lies on it.
	Margin float64
}

// DragRing is a ring about the origin whose radius is the slider's value.
func DragRing(radius Slider) Handle {
	return Handle{Shape: Ring, Radius: radius.ID, ScaleX: 1, ScaleY: 1}
}

// DragX is the line at the slider's value: an image's row, or a plot's vertical.
func DragX(x Slider) Handle { return Handle{Shape: AtX, X: x.ID, ScaleX: 1, ScaleY: 1} }

// DragPoint is the point at two sliders' values.
func DragPoint(x, y Slider) Handle {
	return Handle{Shape: Dot, X: x.ID, Y: y.ID, ScaleX: 1, ScaleY: 1}
}

// DragPoints shows each of the points; a click on the panel adds one.
func DragPoints(points Points) Handle {
	return Handle{Shape: dots, List: points.ID, ScaleX: 1, ScaleY: 1}
}

// Paint makes dragging on an image add strokes of the slider's radius.
func Paint(strokes Strokes, radius Slider) Handle {
	return Handle{Shape: brush, List: strokes.ID, Radius: radius.ID, ScaleX: 1, ScaleY: 1}
}

// Toggle makes the cells of a [Grid] the editor of a matrix of its size, whose
// values are Whole. A click or the space bar moves a cell to its next value, and
// a drag gives that value to the cells that it crosses.
func Toggle(matrix Matrix) Handle { return Handle{Shape: cells, List: matrix.ID} }

// Scaled returns the handle for controls in other units than the panel's, such
// as a percentage of the image's height.
func (h Handle) Scaled(x, y float64) Handle {
	h.ScaleX, h.ScaleY = x, y
	return h
}
