// Package render turns a figure's panels into what the page draws: display
// bytes for the part of each image in view, fitted axes and formatted cells.
package render

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
)

// Screen describes where a frame will be shown.
type Screen struct {
	// Sizes are the panels' drawing areas, in order. One that is missing is a square of Side.
	Sizes []Size
	Side  float64
	// Density is the number of device pixels in a CSS pixel.
	Density float64
	// Held are the keys of tiles that the page has, whose bytes need not be sent.
	Held []string
}

// Size is in CSS pixels.
type Size struct{ Width, Height float64 }

func (s Screen) size(panel int) Size {
	if panel < len(s.Sizes) && s.Sizes[panel].Width > 0 && s.Sizes[panel].Height > 0 {
		return s.Sizes[panel]
	}
	return Size{s.Side, s.Side}
}

// Frame is everything that a figure shows at one moment.
type Frame struct {
	Panels   []Panel
	Readouts []figure.Readout
	Notices  []string
	// MinZoom and MaxZoom are where zooming stops changing any panel.
	MinZoom, MaxZoom float64
	// Draft marks an inexact frame, made during a drag.
	Draft          bool
	HasCode, Sheet bool
	Score          *figure.Score
	Typed          *figure.Typed
	// Top is the level of white in the main picture, which sets the range of a chain's sliders.
	Top int
	// Probe is nil until it is asked for.
	Probe *Probe
}

// Panel is a [figure.Panel] ready to draw.
type Panel struct {
	ID, Title, Note  string
	Main, Slip, Tall bool
	Span             int
	Probeable        bool
	Marks            []figure.Mark
	Handles          []figure.Handle
	Content          content
}

type content interface{ drawable() }

type (
	formula figure.Formula
	verdict figure.Verdict
	editor  figure.Editor
)

func (formula) drawable() {}
func (verdict) drawable() {}
func (editor) drawable()  {}

// Renderer draws successive frames of one figure. It remembers the last
// frame's images, so one that is shown again is neither measured nor sent again.
type Renderer struct {
	shown, shownBefore map[*raster.Image]facts
	picture            *raster.Image
	blocks             map[*raster.Image]int
	isDraft            bool

	pooled  *raster.Image
	buffers [][]byte
	lent    int
}

// Frame draws an outcome. Its bytes are valid until the next call.
func (r *Renderer) Frame(out figure.Outcome, screen Screen) Frame {
	r.shown, r.shownBefore = nil, r.shown
	r.picture, r.blocks, r.isDraft, r.lent = out.Picture, out.Blocks, out.Draft, 0

	frame := Frame{Readouts: out.Readouts, Notices: out.Notices, HasCode: len(out.Steps) > 0, MinZoom: 1, MaxZoom: 1}
	frame.Sheet, frame.Score, frame.Top = out.Sheet, out.Score, 255
	frame.Draft, frame.Typed = out.Draft, out.Typed
	frame.HasCode = frame.HasCode || out.Typed != nil
	if out.Picture != nil {
		frame.Top = out.Picture.Max
	}
	for i, p := range out.Panels {
		frame.Panels = append(frame.Panels, r.panel(p, out.View, screen.size(i), screen))
		if im, ok := p.Content.(figure.Image); ok {
			least, most := zoomRange(im)
			frame.MinZoom, frame.MaxZoom = math.Min(frame.MinZoom, least), math.Max(frame.MaxZoom, most)
		}
	}
	r.shownBefore = nil
	return frame
}

// Panels draws panels that belong to no figure, whole and at the given size.
func Panels(panels []figure.Panel, screen Screen) []Panel {
	return new(Renderer).Frame(figure.Outcome{Result: figure.Result{Panels: panels}, View: wholeView}, screen).Panels
}

var wholeView = figure.View{Zoom: 1, X: 0.5, Y: 0.5}

func (r *Renderer) panel(p figure.Panel, view figure.View, size Size, screen Screen) Panel {
	drawn := Panel{
		ID: p.ID, Title: p.Title, Note: p.Note, Main: p.Main, Slip: p.Slip, Tall: p.Tall, Span: cmp.Or(p.Span, 1),
		Probeable: probeable(p), Marks: p.Marks, Handles: p.Handles,
	}
	switch c := p.Content.(type) {
	case figure.Image:
		drawn.Content = r.image(c, view, size, screen)
	case figure.Plot:
		drawn.Content = drawPlot(c, r.isDraft)
	case figure.Grid:
		drawn.Content = drawGrid(c)
	case figure.Table:
		drawn.Content = table(c)
	case figure.Surface:
		drawn.Content = drawSurface(c)
	case figure.Formula:
		drawn.Content = formula(c)
	case figure.Verdict:
		drawn.Content = verdict(c)
	case figure.Editor:
		drawn.Content = editor(c)
	default:
		panic(fmt.Sprintf("the panel %q has no content", p.Title))
	}
	return drawn
}

// Outline returns the frame without its pixels and curves: enough for the page
// to lay a figure out before the engine has loaded.
func (f Frame) Outline() Frame {
	f.Panels = slices.Clone(f.Panels)
	for i, p := range f.Panels {
		switch c := p.Content.(type) {
		case image:
			f.Panels[i].Content = pending{Awaits: "image"}
		case plot:
			f.Panels[i].Content = pending{Awaits: "plot", Square: c.Square}
		case surface:
			f.Panels[i].Content = pending{Awaits: "surface"}
		}
	}
	return f
}

// pending holds the place of a content that is yet to be computed.
type pending struct {
	Awaits string
	Square bool
}

func (pending) drawable() {}
