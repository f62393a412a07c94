//go:build js && wasm && !part

package main

import (
	"errors"
	"fmt"
	"syscall/js"

	"pixelwave/engine/formula"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
)

func init() { imageCalls["evaluate"] = evaluate }

// evaluate returns the last line of {source}, whose free names have the values in {names}.
func evaluate(message js.Value) (any, error) {
	source, names := message.Get("source"), message.Get("names")
	if typeOf(source) != js.TypeString {
		return nil, errors.New(`the source must be text, such as "g = top - f"`)
	}
	if typeOf(names) != js.TypeObject {
		return nil, errors.New("the names must be an object, such as {f: image, k: 2}")
	}
	in := formula.Inputs{Images: map[string]*raster.Image{}, Numbers: map[string]float64{}}
	var courier js.Value // the samples of the first image
	keys := jsObject.Call("keys", names)
	for i := range keys.Length() {
		name := keys.Index(i).String()
		switch value := names.Get(name); typeOf(value) {
		case js.TypeNumber:
			in.Numbers[name] = value.Float()
		case js.TypeObject:
			f, err := imageFromJS(value)
			if err != nil {
				return nil, fmt.Errorf("%.40s: %w", name, err)
			}
			if in.Images[name] = f; courier.IsUndefined() {
				courier = value.Get("data")
			}
		default:
			return nil, fmt.Errorf("%.40s must be an image or a number", name)
		}
	}
	g, err := ops.Evaluate(source.String(), in)
	if err != nil {
		return nil, err
	}
	if courier.IsUndefined() {
		return imageToJS(g), nil
	}
	return resultIn(courier, g), nil
}
