// Package together is the chapter on choosing and chaining operations.
package together

import "pixelwave/lessons/figure"

// Chapter lists the lessons in teaching order.
var Chapter = figure.Chapter{Folder: "together", Title: "Putting it together", Lessons: []*figure.Lesson{
	choosingLesson,
	workbenchLesson,
	formulaLesson,
}}
