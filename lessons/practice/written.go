//go:build !part

package practice

import (
	"pixelwave/lessons/practice/internal/problem"
	"pixelwave/lessons/practice/internal/writing"
)

func markWritten(g problem.Generator, p problem.Problem, source string) (problem.Verdict, error) {
	return writing.Mark(p.Written, g.See, source), nil
}
