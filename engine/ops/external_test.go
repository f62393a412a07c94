//go:build !js

package ops

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"pixelwave/engine/internal/peer"
	"pixelwave/engine/raster"
	"pixelwave/engine/synth"
)

var seedFlag = flag.Uint64("seed", 1, "seed of the random jobs that are compared with NumPy and Octave")

func TestVectorsOfOtherSeedsAndSizes(t *testing.T) {
	python := peer.Python(t, "numpy")
	for _, arguments := range []string{"2 16 32", "3 37 23"} {
		checkVectors(t, execute(t, "../../testdata", python, strings.Fields("vectors.py "+arguments)...))
	}
}

func TestAgreesWithTheDefinition(t *testing.T) {
	jobs := randomJobs(*seedFlag, table, 3)
	// An image of several tiles and strips, smooth and bright, so that rounding adds up.
	large := raster.Mix(0.1, synth.ColorWheel(151), 0.9, raster.New(151, 151, 3, 255).Map(func(float64) float64 { return 255 }))
	for _, op := range table {
		jobs = append(jobs, job{[]Step{op.Start()}, large})
	}
	jobs = append(jobs, job{[]Step{{"bandpass", params{"shape": "ideal", "d0": 0, "width": 0}}}, large})
	jobs = append(jobs, amplifyingJobs()...)
	compare(t, append(jobs, spectrumJobs()...), "python", func(j job) (string, error) {
		step, err := json.Marshal(j.steps[0])
		return fmt.Sprintf(callDefinition, absolute(t, "../../testdata"), step), err
	})
}

// callDefinition is operations.py in the form of a script. Where rounding alone
// picks its phase, the engine's convention stands in: 0 for an empty bin, and
// π for a negative one.
const callDefinition = `import json, sys, numpy as np
sys.path.append(%q)
import operations
def process(f, top):
    op, params = json.loads(%q).values()
    f, top = np.atleast_3d(f).transpose(2, 0, 1), int(top)
    g = operations.run(op, params, f, top).astype(float)
    if params.get("part") == "phase":
        g[g < 1e-9 - np.pi] = np.pi
        g[operations.run(op, {**params, "part": "magnitude"}, f, top) < 1e-7] = 0
    return g[0] if len(g) == 1 else g.transpose(1, 2, 0)
`

// amplifyingJobs multiply the faint detail of bright images, and any rounding with it.
func amplifyingJobs() (jobs []job) {
	for _, slope := range []float64{0, 0.013} {
		f := raster.FromFunc(37, 45, 255, func(x, y int) float64 { return 243.7 + slope*float64(x+y) })
		for _, k := range []float64{31, -300, 5000} {
			for _, step := range []Step{
				{"unsharp", params{"k": k, "blur": "gaussian", "sigma": 2.5, "border": "mirror"}},
				{"unsharp", params{"k": k, "size": 7}},
				{"unsharp", params{"k": k, "border": "zero"}},
				{"frequency-unsharp", params{"k": k, "shape": "gaussian", "d0": 9, "pad": "mirror"}},
				{"emphasis", params{"k1": 0.5, "k2": k, "shape": "butterworth", "d0": 9, "pad": "replicate"}},
			} {
				jobs = append(jobs, job{[]Step{step}, f})
			}
		}
	}
	return jobs
}

// spectrumJobs use patterns whose spectra have exact zeros, which show any
// rounding.
func spectrumJobs() (jobs []job) {
	for _, f := range []*raster.Image{synth.Rectangle(150, 210, 150, 210), synth.Rectangle(128, 202, 32, 101), synth.Sphere(100)} {
		for _, part := range []string{"log", "phase"} {
			jobs = append(jobs, job{[]Step{{"spectrum", params{"part": part}}}, f})
		}
	}
	return jobs
}

func TestPythonScripts(t *testing.T) {
	compare(t, scriptJobs(), "python", func(j job) (string, error) { return Script(j.steps, "python") })
}

func TestMatlabScripts(t *testing.T) {
	compare(t, scriptJobs(), "matlab", func(j job) (string, error) { return Script(j.steps, "matlab") })
}

// scriptJobs has every operation alone, and some chains.
func scriptJobs() []job {
	jobs := slices.Concat(randomJobs(*seedFlag, table, 1), spectrumJobs(), formulaScriptJobs())
	for _, chain := range []string{
		"",
		"noise-salt-pepper median noise-gaussian gaussian unsharp clip",
		"gray threshold minimum maximum",
		"box threshold",
		"gray equalize",
		"to-hsb balance from-hsb to-cmyk negative",
		"noise-periodic notch noise-ring bandreject lowpass rescale",
		"gamma gray stretch laplacian-sharpen gradient spectrum",
	} {
		j := job{f: synth.ColorWheel(48)}
		for _, id := range strings.Fields(chain) {
			op, _ := Find(id)
			j.steps = append(j.steps, op.Start())
		}
		jobs = append(jobs, j)
	}
	return jobs
}

// compare runs a program for each job, all in one process of the interpreter,
// and holds the engine to their results.
func compare(t *testing.T, jobs []job, language string, program func(job) (string, error)) {
	t.Parallel()
	calls := make([]peer.Call, len(jobs))
	for i, j := range jobs {
		source, err := program(j)
		check(t, err)
		calls[i] = peer.Call{F: j.f, Code: source}
	}
	for i, g := range peer.Process(t, language, calls...) {
		want := expected{rows: g.Rows, cols: g.Cols}
		for _, r := range g.Pix {
			want.samples = append(want.samples, float64(r))
		}
		if err := jobs[i].agrees(want); err != nil {
			t.Error(err)
		}
	}
	t.Logf("compared %d jobs", len(jobs))
}

func execute(t *testing.T, dir, program string, arguments ...string) []byte {
	t.Helper()
	var messages bytes.Buffer
	cmd := exec.CommandContext(t.Context(), program, arguments...)
	cmd.Dir, cmd.Stderr, cmd.Env = dir, &messages, append(os.Environ(), "PYTHONDONTWRITEBYTECODE=1", "OPENBLAS_NUM_THREADS=1")
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s", program, err, &messages)
	}
	return output
}

func absolute(t *testing.T, path string) string {
	t.Helper()
	path, err := filepath.Abs(path)
	check(t, err)
	return path
}
