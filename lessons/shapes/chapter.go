// Package shapes is the chapter on morphology and segmentation.
package shapes

import "pixelwave/lessons/figure"

// Chapter lists the lessons in teaching order.
var Chapter = figure.Chapter{Folder: "shapes", Title: "Shapes", Lessons: []*figure.Lesson{
	morphologyLesson,
	componentsLesson,
	thresholdingLesson,
	edgesLesson,
}}
