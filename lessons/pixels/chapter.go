// Package pixels is the chapter on images as matrices of levels.
package pixels

import "pixelwave/lessons/figure"

// Chapter lists the lessons in teaching order.
var Chapter = figure.Chapter{Folder: "pixels", Title: "Pixels", Lessons: []*figure.Lesson{
	pixelsLesson, bitDepthLesson, resamplingLesson, geometryLesson, arithmeticLesson,
}}
