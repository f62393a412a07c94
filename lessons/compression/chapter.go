// Package compression is the chapter on storing a picture in fewer bits.
package compression

import "pixelwave/lessons/figure"

// Chapter lists the lessons in teaching order.
var Chapter = figure.Chapter{Folder: "compression", Title: "Compression", Lessons: []*figure.Lesson{
	codingLesson,
	jpegLesson,
}}
