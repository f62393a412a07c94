//go:build js && wasm && !part

package main

import (
	"fmt"
	"runtime/debug"
	"syscall/js"

	"pixelwave/engine/check"
)

func init() { imageCalls["checkOutput"] = checkOutput }

// checkOutput judges the file {output} as the result of {steps} on the file {input}.
func checkOutput(message js.Value) (any, error) {
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(decodingMemory))
	steps, err := stepsFromJS(message.Get("steps"))
	if err != nil {
		return nil, err
	}
	input, err := fileFromJS(message.Get("input"))
	if err != nil {
		return nil, fmt.Errorf("the input: %w", err)
	}
	output, err := fileFromJS(message.Get("output"))
	if err != nil {
		return nil, fmt.Errorf("the output: %w", err)
	}
	report, err := check.Chain(steps, check.File(input), check.File(output), nil)
	if err != nil {
		return nil, err
	}
	return map[string]any{"verdict": string(report.Verdict), "causes": listToJS(report.Causes()), "text": report.Text()}, nil
}
