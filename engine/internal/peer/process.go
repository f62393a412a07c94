package peer

import (
	"bytes"
	"embed"
	"encoding/binary"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"testing"

	"pixelwave/engine/raster"
)

//go:embed drivers
var drivers embed.FS

// Process runs programs that each define process(f, top), in "python" or in
// "matlab" by Octave, and returns their results. All run in one process.
func Process(t *testing.T, language string, calls ...Call) []*raster.Image {
	t.Helper()
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	skipIfShort(t)
	interpreter, extension := interpreterOf(t, language)
	dir := t.TempDir()
	driver, err := drivers.ReadFile("drivers/run_all" + extension)
	must(err)
	must(os.WriteFile(filepath.Join(dir, "run_all"+extension), driver, 0o600))
	for i, call := range calls {
		data := []float64{float64(call.F.Rows), float64(call.F.Cols), float64(call.F.Channels), call.F.Top()}
		for _, r := range call.F.Pix {
			data = append(data, float64(r))
		}
		input, err := binary.Append(nil, binary.NativeEndian, data)
		must(err)
		folder := filepath.Join(dir, strconv.Itoa(i))
		must(os.Mkdir(folder, 0o700))
		must(os.WriteFile(filepath.Join(folder, "process"+extension), []byte(call.Code), 0o600))
		must(os.WriteFile(filepath.Join(folder, "input.bin"), input, 0o600))
	}
	cmd := exec.CommandContext(t.Context(), interpreter, "run_all"+extension, strconv.Itoa(len(calls)))
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "PYTHONDONTWRITEBYTECODE=1", "OPENBLAS_NUM_THREADS=1")
	messages, failure := cmd.CombinedOutput()

	results := make([]*raster.Image, len(calls))
	for i, call := range calls {
		output, err := os.ReadFile(filepath.Join(dir, strconv.Itoa(i), "output.bin"))
		if err != nil {
			t.Fatalf("%s: %v\n%s\nin\n%s", interpreter, failure, messages, call.Code)
		}
		data := make([]float64, len(output)/8)
		must(binary.Read(bytes.NewReader(output), binary.NativeEndian, data))
		results[i] = raster.New(int(data[0]), int(data[1]), int(data[2]), call.F.Max)
		for k, r := range data[4:] {
			results[i].Pix[k] = float32(r)
		}
	}
	return results
}

func interpreterOf(t *testing.T, language string) (path, extension string) {
	t.Helper()
	if language == "python" {
		return Python(t, "scipy"), ".py"
	}
	if runtime.GOOS == "js" {
		t.Skip("wasm cannot start a process")
	}
	octave, err := exec.LookPath("octave-cli")
	if err != nil {
		Missing(t, "octave-cli")
	}
	return octave, ".m"
}
