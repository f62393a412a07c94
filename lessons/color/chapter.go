// Package color is the chapter on colour images.
package color

import (
	"pixelwave/engine/colorspace"
	"pixelwave/lessons/figure"
)

// Chapter lists the lessons in teaching order.
var Chapter = figure.Chapter{Folder: "color", Title: "Colour", Lessons: []*figure.Lesson{
	spacesLesson,
	processingLesson,
	pseudocolorLesson,
}}

func colorPicture(sample string) figure.Picture {
	return figure.Picture{Default: sample, Channels: figure.Color, MaxSide: 1024}
}

// asHSB takes a pixel's three numbers as they are, under other names.
func asHSB(p colorspace.RGB) colorspace.HSB { return colorspace.HSB{H: p.R, S: p.G, B: p.B} }
