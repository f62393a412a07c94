// Package transform is the chapter on the 2-D discrete Fourier transform.
package transform

import "pixelwave/lessons/figure"

// Chapter lists the lessons in teaching order.
var Chapter = figure.Chapter{Folder: "transform", Title: "The Fourier transform", Lessons: []*figure.Lesson{
	wavesLesson, samplingLesson, dft4x4Lesson, centeringLesson, propertiesLesson, theoremLesson, filteringStepsLesson, fftLesson,
}}
