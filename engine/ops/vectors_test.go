package ops

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"pixelwave/engine/raster"
)

func TestReferenceVectors(t *testing.T) {
	paths, err := filepath.Glob("../../testdata/vectors*.json")
	check(t, err)
	var covered []string
	for _, path := range paths {
		text, err := os.ReadFile(path)
		check(t, err)
		covered = append(covered, checkVectors(t, text)...)
	}
	for _, op := range table {
		if !slices.Contains(covered, op.ID) {
			t.Errorf("no vector covers %s", op.ID)
		}
	}
}

// checkVectors runs what vectors.py prints, and returns each case's operation.
func checkVectors(t *testing.T, text []byte) (covered []string) {
	t.Helper()
	var vectors struct {
		Images map[string]struct {
			Width, Height, Channels, Max int
			Data                         []float32
		}
		Cases []struct {
			Step
			Image string
			// Width and Height are left out where they are the image's.
			Width, Height int
			Want          []float64
		}
	}
	check(t, json.Unmarshal(text, &vectors))
	for _, c := range vectors.Cases {
		m := vectors.Images[c.Image]
		f := &raster.Image{Rows: m.Height, Cols: m.Width, Channels: m.Channels, Max: m.Max, Pix: m.Data}
		want := expected{rows: cmp.Or(c.Height, f.Rows), cols: cmp.Or(c.Width, f.Cols), samples: c.Want}
		if err := (job{[]Step{c.Step}, f}).agrees(want); err != nil {
			t.Error(err)
		}
		covered = append(covered, c.Op)
	}
	return covered
}

// job is a chain of steps on an image.
type job struct {
	steps []Step
	f     *raster.Image
}

func (j job) String() string {
	return fmt.Sprintf("%.400s on %d×%d×%d of max %d starting %v",
		fmt.Sprint(j.steps), j.f.Rows, j.f.Cols, j.f.Channels, j.f.Max, j.f.Pix[0])
}

func (j job) run() (g *raster.Image, err error) {
	g = j.f.Clone()
	for i, step := range j.steps {
		input := g
		if g, err = Run(step, input); err != nil {
			return nil, fmt.Errorf("%v: %w", j, err)
		}
		if i == 0 && (!slices.Equal(input.Pix, j.f.Pix) || &g.Pix[0] == &input.Pix[0]) {
			return nil, fmt.Errorf("%v: the input was changed or returned", j)
		}
	}
	return g, nil
}

// expected is a result from outside the engine.
type expected struct {
	rows, cols int
	samples    []float64
	// within, unless it is 0, stands in for the documented tolerance.
	within float64
}

// agrees holds the engine's result to the tolerance.
func (j job) agrees(want expected) error {
	g, err := j.run()
	if err != nil {
		return err
	}
	if len(g.Pix) != len(want.samples) || g.Rows != want.rows || g.Cols != want.cols || g.Max != j.f.Max {
		return fmt.Errorf("%v: got %d×%d×%d of max %d, want %d×%d and %d samples",
			j, g.Rows, g.Cols, g.Channels, g.Max, want.rows, want.cols, len(want.samples))
	}
	tolerance := cmp.Or(want.within, 4e-5*max(g.Top(), slices.Max(want.samples), -slices.Min(want.samples)))
	for i, r := range g.Pix {
		if off := math.Abs(float64(r) - want.samples[i]); math.IsNaN(off+tolerance) || off > tolerance {
			return fmt.Errorf("%v: got %v at %s, want %v", j, r, place(g, i), want.samples[i])
		}
	}
	return nil
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
