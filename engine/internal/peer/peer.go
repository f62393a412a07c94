// Package peer runs SciPy, scikit-image and OpenCV for the engine's tests.
package peer

import (
	"bytes"
	_ "embed" // for the runner
	"encoding/json"
	"os"
	"os/exec"
	"runtime"
	"testing"

	"pixelwave/engine/raster"
)

//go:embed run.py
var runner string

// Call is Python code on an image. Its last line is an expression, whose value
// is the result. It sees f (float64, rows × columns, or rows × columns ×
// channels), top, np, and the packages scipy, ndimage, skimage and cv2.
type Call struct {
	F    *raster.Image
	Code string
}

// Run returns the result of each call, as an image with its input's Max. A
// number is an image of 1×1, and a list one of a single row. All the calls run
// in one process, which takes a second to start.
func Run(t *testing.T, calls ...Call) []*raster.Image {
	t.Helper()
	request, err := json.Marshal(calls)
	if err != nil {
		t.Fatal(err)
	}
	var messages bytes.Buffer
	cmd := exec.CommandContext(t.Context(), Python(t, "scipy", "skimage", "cv2"), "-c", runner)
	cmd.Stdin, cmd.Stderr, cmd.Env = bytes.NewReader(request), &messages, append(os.Environ(), "OPENBLAS_NUM_THREADS=1")
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("the peer failed: %v\n%s", err, &messages)
	}
	var results []*raster.Image
	if err := json.Unmarshal(output, &results); err != nil {
		t.Fatal(err)
	}
	return results
}

// Python returns an interpreter that has the modules.
func Python(t *testing.T, modules ...string) string {
	t.Helper()
	if runtime.GOOS == "js" {
		t.Skip("wasm cannot start a process")
	}
	skipIfShort(t)
	const found = "import sys, importlib.util as u; sys.exit(not all(map(u.find_spec, sys.argv[1:])))"
	for _, python := range []string{"/usr/bin/python3", "python3"} {
		if exec.CommandContext(t.Context(), python, append([]string{"-c", found}, modules...)...).Run() == nil {
			return python
		}
	}
	Missing(t, "python3 with", modules)
	return ""
}

// Missing skips a test for want of a tool, or fails it where CI is set.
func Missing(t *testing.T, tool ...any) {
	t.Helper()
	message := append(tool, "is not installed")
	if os.Getenv("CI") != "" {
		t.Fatal(message...)
	}
	t.Skip(message...)
}

// skipIfShort keeps "make check" quick: a peer takes seconds to start.
func skipIfShort(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("-short runs no peers")
	}
}
