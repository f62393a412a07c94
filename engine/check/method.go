package check

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
)

// A method is a way to compute the result. Its stages are the chain's steps,
// between two conversions to grey that are off unless a change turns one on.
type method []stage

// A stage is a step, and the ways in which a program may carry it out differently.
type stage struct {
	ops.Step
	op  ops.Operation
	off bool
	// key tells stages apart that compute different things.
	key string

	swapsInput bool
	// instead replaces the operation.
	instead func(f *raster.Image) *raster.Image
	// cut gives the size of a Gaussian's window, and blur the arithmetic of a blur.
	cut  func(sigma float64) int
	blur blurStyle
	// inner acts on the part that the operation computes first, such as its Laplacian.
	inner cast
	rim   rim
	// round and then store act on the result.
	round, store cast
}

func newMethod(steps []ops.Step) (method, error) {
	gray := []ops.Step{{Op: "gray"}}
	var m method
	for i, step := range slices.Concat(gray, steps, gray) {
		step, err := step.Complete()
		if err != nil {
			return nil, fmt.Errorf("step %d: %w", i, err)
		}
		op, _ := ops.Find(step.Op)
		m = append(m, stage{Step: step, op: op, off: i == 0 || i > len(steps)})
	}
	return m, nil
}

// active lists the stages that run.
func (m method) active() (indices []int) {
	for i, s := range m {
		if !s.off {
			indices = append(indices, i)
		}
	}
	return indices
}

func (m method) steps() (steps []ops.Step) {
	for _, i := range m.active() {
		steps = append(steps, m[i].Step)
	}
	return steps
}

// reach is how far from the edge the choice of a border can be felt.
func (m method) reach() (pixels int) {
	for _, s := range m {
		pixels += max(s.radii())
	}
	return pixels
}

func (s *stage) set(name string, value any) {
	s.Params = maps.Clone(s.Params)
	s.Params[name] = value
}

func (s stage) has(name string) bool {
	_, ok := s.Params[name]
	return ok
}

func (s stage) number(name string) float64 {
	value, _ := s.Params[name].(float64)
	return value
}

func (s stage) choice(name string) string {
	value, _ := s.Params[name].(string)
	return value
}

func (s stage) kernel() spatial.Kernel {
	w, _ := s.Params["kernel"].([][]float64)
	return w
}

func (s stage) border() raster.Border { return raster.Border(s.choice("border")) }

// uses reports whether a parameter has any effect.
func (s stage) uses(p ops.Param) bool {
	return p.When.Param == "" || s.choice(p.When.Param) == p.When.Is
}

// radii are how far the stage's window reaches down and across; 0 if it has none.
func (s stage) radii() (down, across int) {
	switch w := s.kernel(); {
	case !s.has("border"):
		return 0, 0
	case w != nil:
		return w.Rows() / 2, w.Cols() / 2
	case s.blurs() || s.has("size"):
		return s.window() / 2, s.window() / 2
	}
	return 1, 1
}

func (s stage) run(f *raster.Image) (*raster.Image, error) {
	if s.swapsInput {
		f = swapRedAndBlue(f)
	}
	g, err := s.compute(f)
	if err != nil {
		return nil, err
	}
	if s.rim != filtered && g.Rows == f.Rows && g.Cols == f.Cols && g.Channels == f.Channels {
		down, across := s.radii()
		s.rim.leave(g, f, down, across)
	}
	return s.store.apply(s.round.apply(g)), nil
}

// compute takes apart the operations that programs build from smaller ones.
func (s stage) compute(f *raster.Image) (*raster.Image, error) {
	switch {
	case s.instead != nil:
		return s.instead(f), nil
	case s.inner == kept && s.blur == exactBlur && s.cut == nil:
	case s.Op == "box", s.Op == "gaussian":
		return s.blurred(f), nil
	case s.Op == "unsharp":
		return raster.Mix(1, f, s.number("k"), s.inner.apply(raster.Mix(1, f, -1, s.blurred(f)))), nil
	case s.Op == "highboost":
		return raster.Mix(1, s.inner.apply(scaled(f, s.number("a"), f.Max)), -1, s.blurred(f)), nil
	case s.Op == "laplacian-sharpen":
		return raster.Mix(1, f, -1, s.inner.apply(spatial.Laplacian(f, int(s.number("neighbors")), s.border()))), nil
	case s.Op == "gradient":
		wx, wy := spatial.Operator(s.choice("operator")).Kernels()
		gx, gy := spatial.Correlate(f, wx, s.border()), spatial.Correlate(f, wy, s.border())
		return spatial.Magnitude(s.inner.apply(gx), s.inner.apply(gy), spatial.Norm(s.choice("norm"))), nil
	}
	return ops.Run(s.Step, f)
}

func swapRedAndBlue(f *raster.Image) *raster.Image {
	if f.Channels != 3 {
		return f
	}
	return raster.Stack(f.Plane(2), f.Plane(1), f.Plane(0))
}

// A rim is what a program does with the pixels whose window passes the edge.
type rim int

const (
	filtered rim = iota
	copied
	black
)

func (r rim) leave(g, f *raster.Image, down, across int) {
	for line := range g.Channels * g.Rows {
		dst, src := g.Pix[line*g.Cols:][:g.Cols], f.Pix[line*g.Cols:][:g.Cols]
		width := min(across, g.Cols)
		if x := line % g.Rows; x < down || x >= g.Rows-down {
			width = g.Cols
		}
		for _, from := range [2]int{0, g.Cols - width} {
			clear(dst[from : from+width])
			if r == copied {
				copy(dst[from:from+width], src[from:])
			}
		}
	}
}

// A runner runs methods, and keeps the stages of the last for the next.
type runner struct {
	input    *raster.Image
	progress func(done float64)
	runs     int
	keys     []string
	results  []*raster.Image
}

// usualRuns is the number of stages after which the progress shows one half.
const usualRuns = 25

func (r *runner) run(m method) (*raster.Image, error) {
	f := r.input
	for i, s := range m {
		if i < len(r.keys) && r.keys[i] == s.key {
			f = r.results[i]
			continue
		}
		clear(r.results[i:])
		r.keys, r.results = r.keys[:i], r.results[:i]
		if !s.off {
			var err error
			if f, err = s.run(f); err != nil {
				return nil, fmt.Errorf("step %d: %w", i, err)
			}
			if r.runs++; r.progress != nil {
				r.progress(1 - math.Exp2(-float64(r.runs)/usualRuns))
			}
		}
		r.keys, r.results = append(r.keys, s.key), append(r.results, f)
	}
	return f, nil
}
