//go:build js && wasm

package main

import (
	"errors"
	"fmt"
	"math"
	"syscall/js"
	"unsafe"

	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
)

var (
	jsObject       = js.Global().Get("Object")
	jsArray        = js.Global().Get("Array")
	jsArrayBuffer  = js.Global().Get("ArrayBuffer")
	jsUint8Array   = js.Global().Get("Uint8Array")
	jsFloat32Array = js.Global().Get("Float32Array")
)

// deepestMessage stops the walk of an object that contains itself.
const deepestMessage = 8

// typeOf is v.Type(), which panics on a BigInt; that counts as undefined.
func typeOf(v js.Value) js.Type {
	defer func() { _ = recover() }()
	return v.Type()
}

// fromJS copies a message into nil, bool, float64, string, []any and map[string]any.
func fromJS(v js.Value, depth int) any {
	switch typeOf(v) {
	case js.TypeBoolean:
		return v.Bool()
	case js.TypeNumber:
		return v.Float()
	case js.TypeString:
		return v.String()
	case js.TypeObject:
		if depth > deepestMessage {
			return nil
		}
		if jsArray.Call("isArray", v).Bool() || jsArrayBuffer.Call("isView", v).Bool() {
			list := make([]any, v.Length())
			for i := range list {
				list[i] = fromJS(v.Index(i), depth+1)
			}
			return list
		}
		keys, object := jsObject.Call("keys", v), map[string]any{}
		for i := range keys.Length() {
			key := keys.Index(i).String()
			if field := v.Get(key); !field.IsUndefined() {
				object[key] = fromJS(field, depth+1)
			}
		}
		return object
	default:
		return nil
	}
}

func listToJS(texts []string) []any {
	list := make([]any, len(texts))
	for i, text := range texts {
		list[i] = text
	}
	return list
}

func freshBytes(length int) js.Value { return jsUint8Array.New(length) }

func bytesToJS(data []byte, newBytes func(length int) js.Value) js.Value {
	array := newBytes(len(data))
	js.CopyBytesToJS(array, data)
	return array
}

func bytesFromJS(array js.Value) []byte {
	data := make([]byte, array.Length())
	js.CopyBytesToGo(data, array)
	return data
}

// sampleBytes views samples as bytes, the only type that syscall/js copies in bulk.
func sampleBytes(pix []float32) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(pix))), 4*len(pix))
}

// bytesOf views a typed array as bytes.
func bytesOf(array js.Value) js.Value {
	return jsUint8Array.New(array.Get("buffer"), array.Get("byteOffset"), array.Get("byteLength"))
}

func imageToJS(f *raster.Image) map[string]any {
	return imageInto(jsFloat32Array.New(len(f.Pix)), f)
}

// imageInto is imageToJS with a Float32Array of the right length to fill.
func imageInto(data js.Value, f *raster.Image) map[string]any {
	js.CopyBytesToJS(bytesOf(data), sampleBytes(f.Pix))
	return map[string]any{"width": f.Cols, "height": f.Rows, "channels": f.Channels, "max": f.Max, "data": data}
}

// imageFromJS checks an image's shape before it copies any of its data.
func imageFromJS(image js.Value) (*raster.Image, error) { return imageFromJSIn(nil, image) }

// imageFromJSIn is imageFromJS into the samples of used, if it has the same shape.
func imageFromJSIn(used *raster.Image, image js.Value) (*raster.Image, error) {
	if image.Type() != js.TypeObject {
		return nil, errors.New("the image must be an object with width, height, channels, max and data")
	}
	var shape [4]int
	for i, name := range []string{"height", "width", "channels", "max"} {
		field := image.Get(name)
		if typeOf(field) != js.TypeNumber || field.Float() != math.Trunc(field.Float()) || math.Abs(field.Float()) > math.MaxInt32 {
			return nil, fmt.Errorf("the image's %s must be a whole number within the limits", name)
		}
		shape[i] = field.Int()
	}
	rows, cols, channels, top := shape[0], shape[1], shape[2], shape[3]
	if err := ops.CheckShape(rows, cols, channels, top); err != nil {
		return nil, err
	}
	data := image.Get("data")
	if !data.InstanceOf(jsFloat32Array) {
		return nil, errors.New("the image's data must be a Float32Array")
	}
	if want := rows * cols * channels; data.Length() != want {
		return nil, fmt.Errorf("the image's data has %d samples, but width %d × height %d × %d channels is %d", data.Length(), cols, rows, channels, want)
	}
	f := used
	if f == nil || f.Rows != rows || f.Cols != cols || f.Channels != channels || f.Max != top {
		f = raster.New(rows, cols, channels, top)
	}
	js.CopyBytesToGo(sampleBytes(f.Pix), bytesOf(data))
	return f, nil
}
