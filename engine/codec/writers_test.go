//go:build !js

package codec_test

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"pixelwave/engine/codec"
	"pixelwave/engine/internal/peer"
	"pixelwave/engine/raster"
)

// TestRealWriters opens files from NumPy, SciPy, Octave and Pillow, which in
// turn open the lab's.
func TestRealWriters(t *testing.T) {
	python, folder := peer.Python(t, "scipy", "PIL"), t.TempDir()
	if _, err := exec.LookPath("octave"); err != nil {
		peer.Missing(t, "octave")
	}
	for name, f := range map[string]*raster.Image{"saved-gray": scene(4, 5, 1, 255), "saved-color": scene(4, 5, 3, 255)} {
		must(0, os.WriteFile(filepath.Join(folder, name+".npy"), codec.EncodeNPY(f), 0o600))
		must(0, os.WriteFile(filepath.Join(folder, name+".bmp"), must(codec.EncodeBMP(f)), 0o600))
	}
	var messages bytes.Buffer
	cmd := exec.CommandContext(t.Context(), python, must(filepath.Abs("testdata/writers.py")))
	cmd.Dir, cmd.Stderr = folder, &messages
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("%v\n%s", err, &messages)
	}
	var written struct {
		Cases []struct {
			Name      string
			Want      *raster.Image
			Tolerance float64
		}
		Twins [][2]string
	}
	if must(0, json.Unmarshal(output, &written)); len(written.Cases) < 100 || len(written.Twins) == 0 {
		t.Fatalf("only %d files were written", len(written.Cases))
	}
	open := func(t *testing.T, name string) *raster.Image {
		return decode(t, must(os.ReadFile(filepath.Join(folder, name))), codec.Options{KeepValues: true}).Image
	}
	for _, c := range written.Cases {
		t.Run(c.Name, func(t *testing.T) {
			got := open(t, c.Name)
			c.Want.Max = got.Max
			checkImage(t, got, c.Want, c.Tolerance)
		})
	}
	for _, twins := range written.Twins {
		t.Run(twins[1], func(t *testing.T) { checkImage(t, open(t, twins[1]), open(t, twins[0]), 0) })
	}
}
