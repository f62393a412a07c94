//go:build !js

package ops

import (
	"hash/crc32"
	"math"
	"math/rand/v2"
	"slices"

	"pixelwave/engine/raster"
)

// awkwardImages are of every depth and number of channels, thin, tiny, constant,
// full of ties, and with samples between the levels and beyond their range.
func awkwardImages(rng *rand.Rand) []*raster.Image {
	draw := func(rows, cols, channels, top int, sample func(top float64) float64) *raster.Image {
		return raster.New(rows, cols, channels, top).Map(func(float64) float64 { return sample(float64(top)) })
	}
	whole := func(top float64) float64 { return math.Floor(rng.Float64() * (top + 1)) }
	wild := func(top float64) float64 { return top * (1.6*rng.Float64() - 0.3) }
	halves := func(float64) float64 { return float64(rng.IntN(20)-2) / 2 }
	corners := func(top float64) float64 { return top * float64(rng.IntN(2)) }
	return []*raster.Image{
		draw(19+rng.IntN(20), 19+rng.IntN(20), 1, 255, whole),
		draw(2+rng.IntN(15), 2+rng.IntN(15), 3, 255, wild),
		draw(2+rng.IntN(15), 2+rng.IntN(15), 3, 65535, whole),
		draw(9, 17, 1, 1000, wild),
		draw(6, 5, 3, 7, halves),
		draw(4, 6, 4, 1, whole),
		draw(5, 4, 3, 255, corners),
		draw(1, 13, 3, 255, whole),
		draw(11, 1, 1, 4095, whole),
		draw(1, 1, 3, 255, whole),
		draw(7, 10, 3, 255, func(float64) float64 { return 77 }),
	}
}

// randomJobs tries each operation on each awkward image that it takes, several
// times. Over the jobs of an operation, each choice takes all its values.
func randomJobs(seed uint64, ops []Operation, times int) []job {
	images := awkwardImages(rand.New(rand.NewPCG(seed, 0)))
	var jobs []job
	for _, op := range ops {
		// Its own stream keeps an operation's jobs the same when others are added.
		rng, turn := rand.New(rand.NewPCG(seed, uint64(crc32.ChecksumIEEE([]byte(op.ID))))), 0
		for _, f := range images {
			if op.Channels != nil && !slices.Contains(op.Channels, f.Channels) {
				continue
			}
			for range min(times, 1+times*len(op.Params)) {
				jobs = append(jobs, job{[]Step{randomStep(rng, op.For(f.Max), f, turn)}, f})
				turn++
			}
		}
	}
	return jobs
}

func randomStep(rng *rand.Rand, op Operation, f *raster.Image, turn int) Step {
	for {
		step := Step{Op: op.ID, Params: map[string]any{}}
		choices := 0
		for _, p := range op.Params {
			switch {
			case p.Kind == Choice && choices == 0 && turn < 2*len(p.Choices):
				step.Params[p.Name] = p.Choices[turn%len(p.Choices)]
				choices++
			case p.Required || rng.IntN(5) > 0:
				if draw, ok := drawers[op.ID+"."+p.Name]; ok {
					step.Params[p.Name] = draw(rng, f)
				} else {
					step.Params[p.Name] = randomValue(rng, p, f)
				}
			}
		}
		if _, _, err := step.resolve(); err == nil {
			return step
		}
	}
}

// drawers replace randomValue for one parameter of one operation, under the key
// "operation.parameter". A chapter's test file adds its own.
var drawers = map[string]func(rng *rand.Rand, f *raster.Image) any{}

func randomValue(rng *rand.Rand, p Param, f *raster.Image) any {
	side := float64(max(f.Rows, f.Cols))
	numbers := func(n int, one func() float64) []float64 {
		list := make([]float64, n)
		for i := range list {
			list[i] = one()
		}
		return list
	}
	rows := func(m, n int, scale float64) [][]float64 {
		matrix := make([][]float64, m)
		for i := range matrix {
			matrix[i] = numbers(n, func() float64 { return randomNumber(rng, -scale, scale) })
		}
		return matrix
	}
	switch p.Name {
	case "size":
		return pick(rng, 1, 3, 3, 5, 7, 9, 17, 29)
	case "kernel":
		return rows(pick(rng, 1, 2, 3, 4, 7), pick(rng, 1, 2, 3, 5, 18), 3)
	case "centers":
		return rows(rng.IntN(4), 2, side)
	case "target":
		return numbers(f.Max+1, func() float64 { return pick(rng, 0, 0, 1, 5, rng.Float64()) })
	case "width":
		return pick(rng, randomNumber(rng, 0, side), randomNumber(rng, 0, side), pick(rng, 0, 1e-6, huge))
	case "d0":
		return pick(rng, randomNumber(rng, 0, side), randomNumber(rng, 0, side), pick(rng, 0, tiny, 1e-6, math.Sqrt(5), 1e6, huge))
	case "order":
		return pick(rng, 0.01, 0.3, 1, 1.5, 2, 7, 200, 1e6)
	case "sigma":
		return pick(rng, tiny, 0.01, 0.5, 1, randomNumber(rng, 0, 6))
	case "radius":
		return pick(rng, randomNumber(rng, 0, 1), randomNumber(rng, 0, 4))
	}
	// Numbers reach a fifth of the slider's range beyond either end.
	beyond := (p.Slider.Max - p.Slider.Min) / 5
	number := func() float64 {
		return pick(rng, randomNumber(rng, p.Slider.Min-beyond, p.Slider.Max+beyond),
			randomNumber(rng, p.Slider.Min, p.Slider.Max), pick(rng, p.Slider.Min, p.Slider.Max))
	}
	switch p.Kind {
	case Choice:
		return pick(rng, p.Choices...)
	case Boolean:
		return pick(rng, true, false)
	case Integer:
		return pick(rng, math.Round(number()), math.Round(number()), p.Max)
	case List:
		return numbers(p.Length, number)
	default:
		return number()
	}
}

// randomNumber is whole half of the time, which makes for ties.
func randomNumber(rng *rand.Rand, low, high float64) float64 {
	n := low + (high-low)*rng.Float64()
	return pick(rng, n, math.Round(n))
}

func pick[T any](rng *rand.Rand, options ...T) T { return options[rng.IntN(len(options))] }
