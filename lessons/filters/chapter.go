// Package filters is the chapter on filtering in the frequency domain.
package filters

import "pixelwave/lessons/figure"

// Chapter lists the lessons in teaching order.
var Chapter = figure.Chapter{Folder: "filters", Title: "Frequency filters", Lessons: []*figure.Lesson{
	lowpassLesson,
	highpassLesson,
	sharpeningLesson,
	bandLesson,
	notchLesson,
	homomorphicLesson,
}}
