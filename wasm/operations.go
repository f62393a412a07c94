//go:build js && wasm && !part

package main

import (
	"errors"
	"fmt"
	"reflect"
	"syscall/js"

	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
)

func init() {
	imageCalls["run"] = run
	imageCalls["operations"] = operations
	imageCalls["script"] = script
}

// lastInput is overwritten by the next image, which halves the garbage of a series of calls.
var lastInput *raster.Image

const mostKeptSamples = 1024 * 1024

// run applies {op, params} to {image}.
func run(message js.Value) (any, error) {
	step, err := stepFromJS(message)
	if err != nil {
		return nil, err
	}
	f, err := imageFromJSIn(lastInput, message.Get("image"))
	if err != nil {
		return nil, err
	}
	if lastInput = f; len(f.Pix) > mostKeptSamples {
		lastInput = nil
	}
	g, err := ops.Run(step, f)
	if err != nil {
		return nil, err
	}
	return resultIn(message.Get("image").Get("data"), g), nil
}

// resultIn puts g in the courier, the worker's own copy of the message's samples,
// since filling new memory takes longer than many an operation. If g has another
// size, the courier goes back beside it.
func resultIn(courier js.Value, g *raster.Image) map[string]any {
	if courier.Length() == len(g.Pix) {
		return imageInto(courier, g)
	}
	result := imageToJS(g)
	result["courier"] = courier
	return result
}

// script writes {steps} in {language}.
func script(message js.Value) (any, error) {
	steps, err := stepsFromJS(message.Get("steps"))
	if err != nil {
		return nil, err
	}
	return ops.Script(steps, message.Get("language").String())
}

func stepsFromJS(list js.Value) ([]ops.Step, error) {
	if !jsArray.Call("isArray", list).Bool() {
		return nil, errors.New("the steps must be an array of {op, params}")
	}
	steps := make([]ops.Step, list.Length())
	for i := range steps {
		var err error
		if steps[i], err = stepFromJS(list.Index(i)); err != nil {
			return nil, fmt.Errorf("step %d: %w", i+1, err)
		}
	}
	return steps, nil
}

func stepFromJS(v js.Value) (ops.Step, error) {
	if v.Type() != js.TypeObject || v.Get("op").Type() != js.TypeString {
		return ops.Step{}, errors.New(`the operation must be a name, such as "lowpass"`)
	}
	given := fromJS(v.Get("params"), 0)
	params, ok := given.(map[string]any)
	if !ok && given != nil {
		return ops.Step{}, errors.New("the parameters must be an object, such as {d0: 30}")
	}
	return ops.Step{Op: v.Get("op").String(), Params: params}, nil
}

// operations lists the table, with each parameter's range and default.
func operations(js.Value) (any, error) {
	var table []any
	for _, op := range ops.All() {
		params := make([]any, len(op.Params))
		for i, p := range op.Params {
			params[i] = describeParam(p)
		}
		table = append(table, map[string]any{"id": op.ID, "title": op.Title, "group": op.Group, "summary": op.Summary, "params": params})
	}
	return table, nil
}

func describeParam(p ops.Param) map[string]any {
	described := map[string]any{"name": p.Name, "label": p.Label, "kind": string(p.Kind), "required": p.Required, "default": valueToJS(p.Default)}
	switch p.Kind {
	case ops.Choice:
		described["choices"] = listToJS(p.Choices)
	case ops.Integer:
		described["min"], described["max"], described["step"] = p.Min, p.Max, p.Step
	case ops.Number, ops.List, ops.Matrix:
		described["min"], described["max"] = p.Min, p.Max
	}
	return described
}

// valueToJS turns a parameter's list or matrix into the []any that syscall/js takes.
func valueToJS(value any) any {
	items := reflect.ValueOf(value)
	if items.Kind() != reflect.Slice {
		return value
	}
	list := make([]any, items.Len())
	for i := range list {
		list[i] = valueToJS(items.Index(i).Interface())
	}
	return list
}
