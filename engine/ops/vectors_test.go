package ops

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"slices"
	"testing"

	"pixelwave/engine/raster"
)

func TestReferenceVectors(t *testing.T) {
	text, err := os.ReadFile("../../testdata/vectors.json")
	check(t, err)
	covered := checkVectors(t, text)
	if len(covered) != 329 {
		t.Errorf("ran %d vectors, want 329", len(covered))
	}
	for _, op := range All() {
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
			Want  []float64
		}
	}
	check(t, json.Unmarshal(text, &vectors))
	for _, c := range vectors.Cases {
		m := vectors.Images[c.Image]
		f := &raster.Image{Rows: m.Height, Cols: m.Width, Channels: m.Channels, Max: m.Max, Pix: m.Data}
		if err := (job{[]Step{c.Step}, f}).agrees(c.Want); err != nil {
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

// agrees holds the engine's result to the documented tolerance.
func (j job) agrees(want []float64) error {
	g, err := j.run()
	if err != nil {
		return err
	}
	if len(g.Pix) != len(want) || g.Rows != j.f.Rows || g.Cols != j.f.Cols || g.Max != j.f.Max {
		return fmt.Errorf("%v: got %d×%d×%d of max %d, want %d samples", j, g.Rows, g.Cols, g.Channels, g.Max, len(want))
	}
	tolerance := 4e-5 * max(g.Top(), slices.Max(want), -slices.Min(want))
	for i, r := range g.Pix {
		if off := math.Abs(float64(r) - want[i]); math.IsNaN(off+tolerance) || off > tolerance {
			return fmt.Errorf("%v: got %v at %s, want %v", j, r, place(g, i), want[i])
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
