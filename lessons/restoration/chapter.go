// Package restoration is the chapter on removing noise and blur by a model of how they arose.
package restoration

import "pixelwave/lessons/figure"

// Chapter lists the lessons in teaching order.
var Chapter = figure.Chapter{Folder: "restoration", Title: "Restoration", Lessons: []*figure.Lesson{
	noiseLesson,
	denoisingLesson,
	deblurringLesson,
}}
