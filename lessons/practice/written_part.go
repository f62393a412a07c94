//go:build part

package practice

import (
	"pixelwave/lessons/internal/course"
	"pixelwave/lessons/practice/internal/problem"
)

// markWritten would link every operation, so the page asks the whole engine instead.
func markWritten(problem.Generator, problem.Problem, string) (problem.Verdict, error) {
	return problem.Verdict{}, course.Absent("this part of the engine cannot run a formula")
}
