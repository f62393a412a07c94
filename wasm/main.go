//go:build js && wasm

// Command wasm is the engine as it runs in the page's worker. It turns
// messages into calls, and holds no mathematics of its own.
package main

import (
	"errors"
	"fmt"
	"syscall/js"

	"pixelwave/engine/codec"
	"pixelwave/lessons"
)

func main() {
	lab.Progress = reportProgress
	js.Global().Set("pixelwaveCall", js.FuncOf(func(_ js.Value, args []js.Value) any {
		newBytes := freshBytes
		if len(args) > 2 {
			newBytes = func(length int) js.Value { return args[2].Invoke(length) }
		}
		return answer(args[0].String(), args[1], newBytes)
	}))
	js.Global().Set("pixelwaveCollect", js.FuncOf(func(js.Value, []js.Value) any {
		collect()
		return nil
	}))
	select {}
}

var lab lessons.Lab

// imageCalls are the methods that carry whole images or need no lab, which answers the rest.
// Files with the build tag !part add those that only the whole engine has.
var imageCalls = map[string]func(message js.Value) (any, error){
	"checkArithmetic": checkArithmetic,
	"decode":          decode,
	"decodePixels":    decodePixels,
	"setPicture":      setPicture,
	"setFile":         setFile,
}

// answer returns {value}, {json, buffers} or {error}. A panic becomes an
// error, so that one faulty figure does not stop the others. The buffers come
// from newBytes, which may hand out used memory.
func answer(method string, message js.Value, newBytes func(length int) js.Value) (reply map[string]any) {
	defer func() {
		if cause := recover(); cause != nil {
			reply = failure(fmt.Errorf("internal error in %s: %v", method, cause))
		}
	}()
	if call, ok := imageCalls[method]; ok {
		value, err := call(message)
		if err != nil {
			return failure(err)
		}
		return map[string]any{"value": value}
	}
	json, buffers, err := lab.Call(method, fromJS(message, 0))
	if err != nil {
		return failure(err)
	}
	copies := make([]any, len(buffers))
	for i, buffer := range buffers {
		copies[i] = bytesToJS(buffer, newBytes)
	}
	return map[string]any{"json": bytesToJS(json, freshBytes), "buffers": copies}
}

func failure(err error) map[string]any {
	details := map[string]any{"message": err.Error()}
	if errors.Is(err, errors.ErrUnsupported) {
		details["absent"] = true
	}
	if unsupported, ok := errors.AsType[*codec.UnsupportedError](err); ok {
		details["unsupported"] = map[string]any{"format": unsupported.Format, "mime": unsupported.MIME, "advice": unsupported.Advice}
	}
	return map[string]any{"error": details}
}
