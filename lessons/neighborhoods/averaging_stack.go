package neighborhoods

import (
	"pixelwave/engine/raster"
	"pixelwave/engine/synth"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/tones"
)

const (
	mostFrames = 64
	// keptEvery trades memory for time: any sum is at most three frames from a kept one.
	keptEvery = 4
)

// unitNoise is the noise of each frame at σ = 1, with its running sums. It is
// drawn only as far as it is asked for, and serves every σ.
type unitNoise struct {
	// kept[i] is the sum of the first i·keptEvery frames.
	kept []*raster.Image
	// variances[k−1] is measured on the mean of the first k frames.
	variances []float64
}

func seedOf(frame int) uint32 { return uint32(frame + 1) }

// frame returns the noise of one frame, counted from 0.
func (u *unitNoise) frame(i int) *raster.Image { return synth.GaussianNoise(u.kept[0], 1, seedOf(i)) }

// at returns one pixel of that noise.
func (u *unitNoise) at(p figure.Pixel, frame int) float64 {
	return synth.Normal(seedOf(frame), p.X*u.kept[0].Cols+p.Y)
}

// sum returns the noise of the first k frames, added up.
func (u *unitNoise) sum(k int) *raster.Image {
	start := min(k/keptEvery, len(u.kept)-1)
	sum := u.kept[start]
	for n := start*keptEvery + 1; n <= k; n++ {
		sum = synth.GaussianNoise(sum, 1, seedOf(n-1))
		if n > len(u.variances) {
			// The true mean is zero, so the variance is the mean square.
			u.variances = append(u.variances, raster.MSE(sum, u.kept[0])/float64(n*n))
		}
		if n == len(u.kept)*keptEvery {
			u.kept = append(u.kept, sum)
		}
	}
	return sum
}

// stack is a series of exposures, each with noise of its own.
type stack struct {
	// seen is what one frame would hold without that noise, and scene its mean over the frames.
	seen  func(at figure.Pixel, frame int) float64
	scene *raster.Image
	sigma float64
	noise *unitNoise
}

func newStack(in *figure.Input, f *raster.Image) stack {
	return stack{
		seen:  func(at figure.Pixel, _ int) float64 { return explain.Sample(f, at) },
		scene: f,
		sigma: frameNoise.Get(in) * tones.LevelScale(f),
		noise: figure.Memo(in, "noise", func() *unitNoise { return &unitNoise{kept: []*raster.Image{f.Blank()}} }, f),
	}
}

// variance returns that of the noise left in the mean of k frames, as measured over all pixels.
func (s stack) variance(k int) float64 {
	if k > len(s.noise.variances) {
		s.noise.sum(k)
	}
	return s.sigma * s.sigma * s.noise.variances[k-1]
}

// panel shows the mean of the first k frames.
func (s stack) panel(title string, k int) figure.Panel {
	mean := raster.Mix(1, s.scene, s.sigma/float64(k), s.noise.sum(k))
	return computed(title, mean, func(at figure.Pixel) figure.Explanation { return s.explain(at, k) })
}

func (s stack) explain(at figure.Pixel, k int) figure.Explanation {
	if k == 1 {
		r, noise := s.seen(at, 0), s.sigma*s.noise.at(at, 0)
		return explain.Worked(r+noise,
			figure.Textf("g = f + η = %s = **%v**%s", explain.Sum(r, noise), r+noise, shownAs(r+noise, s.scene)))
	}
	readings := figure.Series{Style: figure.Dots, Ink: figure.Second}
	var running figure.Series
	sum := 0.0
	for i := range k {
		reading := s.seen(at, i) + s.sigma*s.noise.at(at, i)
		sum += reading
		readings.X, readings.Y = append(readings.X, float64(i+1)), append(readings.Y, reading)
		running.Y = append(running.Y, sum/float64(i+1))
	}
	running.X = readings.X
	mean := sum / float64(k)
	return figure.Explanation{Result: mean, Parts: []figure.Panel{
		spanning(2, show.Plot("This pixel in each frame (dots), and the mean so far (line)", "frame", "level", readings, running)),
		explain.Lines(
			figure.Textf("Add its %d readings: %s", k, explain.AbridgedSum(readings.Y)),
			figure.Textf("mean = %v / %d = **%v**", sum, k, mean),
			figure.Textf("Without the changing noise it would be %v.", explain.Sample(s.scene, at)),
		),
	}}
}
