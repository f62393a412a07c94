package lessons

import (
	"pixelwave/lessons/color"
	"pixelwave/lessons/compression"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/filters"
	"pixelwave/lessons/histograms"
	"pixelwave/lessons/intensity"
	"pixelwave/lessons/internal/course"
	"pixelwave/lessons/internal/home"
	"pixelwave/lessons/neighborhoods"
	"pixelwave/lessons/pixels"
	"pixelwave/lessons/restoration"
	"pixelwave/lessons/shapes"
	"pixelwave/lessons/together"
	"pixelwave/lessons/transform"
)

// taught is the course. A new chapter is one line here.
//
// A part of the engine is built with a shorter list in place of this file (see
// catalogue/parts.go), so the file holds nothing else.
var taught = course.Course{Home: home.Page, Chapters: []figure.Chapter{
	pixels.Chapter,
	intensity.Chapter,
	histograms.Chapter,
	neighborhoods.Chapter,
	transform.Chapter,
	filters.Chapter,
	restoration.Chapter,
	color.Chapter,
	compression.Chapter,
	shapes.Chapter,
	together.Chapter,
}}
