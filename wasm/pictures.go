//go:build js && wasm

package main

import (
	"errors"
	"runtime/debug"
	"syscall/js"

	"pixelwave/engine/codec"
	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
)

// decodingMemory makes the collector work harder as a big file nears the 4 GB
// that wasm can address. It would otherwise let the heap double first.
const decodingMemory = 3 << 30

// decode reads the file in {bytes}, reduced to {maxSide} unless that is 0. Its
// {name}, {variable} and {raw: {width, height, samples}} say what the content leaves open.
func decode(message js.Value) (any, error) {
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(decodingMemory))
	return decodedToJS(codec.Decode(bytesFromJS(message.Get("bytes")), decodeOptions(message)))
}

// decodePixels finishes the RGBA {bytes, width, height} that the browser got
// from a file of some {format}, or from a camera.
func decodePixels(message js.Value) (any, error) {
	rows, cols, format := message.Get("height").Int(), message.Get("width").Int(), message.Get("format").String()
	return decodedToJS(codec.DecodeRGBA(bytesFromJS(message.Get("bytes")), rows, cols, format, decodeOptions(message)))
}

func decodeOptions(message js.Value) codec.Options {
	options := codec.Options{Progress: reportProgress}
	if side := message.Get("maxSide"); side.Truthy() {
		options.MaxSide = side.Int()
	}
	options.Name, options.Variable = textIn(message, "name"), textIn(message, "variable")
	if raw := message.Get("raw"); raw.Truthy() {
		options.Raw = codec.RawLayout{Rows: raw.Get("height").Int(), Cols: raw.Get("width").Int(), Samples: textIn(raw, "samples")}
	}
	return options
}

func reportProgress(done float64) {
	if report := js.Global().Get("pixelwaveProgress"); report.Truthy() {
		report.Invoke(done)
	}
}

func textIn(message js.Value, key string) string {
	if value := message.Get(key); value.Truthy() {
		return value.String()
	}
	return ""
}

func decodedToJS(decoded *codec.Decoded, err error) (any, error) {
	if err != nil {
		return nil, err
	}
	image := imageToJS(decoded.Image)
	image["notices"] = listToJS(decoded.Notices)
	image["original"] = map[string]any{"width": decoded.Cols, "height": decoded.Rows}
	if decoded.Variable != "" {
		image["variable"], image["variables"] = decoded.Variable, listToJS(decoded.Variables)
	}
	if raw := decoded.Raw; raw.Samples != "" {
		var kinds []any
		ids, labels := codec.RawSamples()
		for i, id := range ids {
			kinds = append(kinds, map[string]any{"id": id, "label": labels[i]})
		}
		image["raw"] = map[string]any{"width": raw.Cols, "height": raw.Rows, "samples": raw.Samples, "kinds": kinds}
	}
	return image, nil
}

// setPicture hands {name, image} to the lessons. Without an image they forget the name.
func setPicture(message js.Value) (_ any, err error) {
	var f *raster.Image
	if image := message.Get("image"); image.Truthy() {
		if f, err = imageFromJS(image); err != nil {
			return nil, err
		}
	}
	lab.SetPicture(message.Get("name").String(), f)
	return nil, nil
}

// setFile hands the lessons a whole {file} under a {name}.
func setFile(message js.Value) (any, error) {
	// The limit stays, since the figure goes on to work at this size.
	debug.SetMemoryLimit(decodingMemory)
	file, err := fileFromJS(message.Get("file"))
	if err == nil {
		lab.SetFile(message.Get("name").String(), file)
	}
	return nil, err
}

// fileFromJS reads the message of decode at full size, with its true values. Its
// {image} stands in for {bytes} that are absent, or that only a browser reads.
func fileFromJS(message js.Value) (file figure.File, err error) {
	if bytes := message.Get("bytes"); bytes.Truthy() {
		data, options := bytesFromJS(bytes), decodeOptions(message)
		options.KeepValues, file.Quantization = true, codec.Quantization(data)
		decoded, err := codec.Decode(data, options)
		if err == nil {
			f := decoded.Image
			file.Image, file.Unscaled, file.Format = f, decoded.Unbounded, decoded.Format
			return file, ops.CheckShape(f.Rows, f.Cols, f.Channels, f.Max)
		}
		unsupported, ok := errors.AsType[*codec.UnsupportedError](err)
		if !ok || !message.Get("image").Truthy() {
			return file, err
		}
		file.Format = unsupported.Format
	}
	file.Image, err = imageFromJS(message.Get("image"))
	return file, err
}
