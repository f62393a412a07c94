package frequency

import (
	"cmp"
	"math"
	"slices"

	"pixelwave/engine/raster"
)

// A spike is a bin that towers over a circle drawn around it. Being well above
// the circle's median rules out noise, and being above all of it rules out the
// streaks that a picture's straight edges make.
const (
	circleRadius = 10 // bins of the padded grid: clear of a spike's own skirt
	circlePoints = 48
	overMedian   = 6
	overHighest  = 1.8
	// faintestWave is the least amplitude worth a notch, as a share of white.
	faintestWave = 0.001
)

type peak struct {
	at     [2]float64
	height float64
}

// Spikes finds periodic interference in a grey image. It returns (u, v) for one of
// each pair of spikes on the zero-padded grid, highest first, and at most limit of them.
func Spikes(f *raster.Image, limit int) [][2]float64 {
	spectrum := Prepare(tapered(f), Zero).Magnitude()
	u0, v0 := spectrum.Rows/2, spectrum.Cols/2
	// A wave of amplitude a has |F| = a·MN/2, and the taper keeps a quarter of that.
	floor := float32(faintestWave * f.Top() * float64(f.Rows*f.Cols) / 8)
	circle := circleSteps()
	var peaks []peak
	for x := range u0 + 1 {
		for y, height := range spectrum.Row(x) {
			u, v := u0-x, v0-y // the mirror, so that u is never negative
			if height > floor && (u > 0 || v > 0) && u*u+v*v > 4*circleRadius*circleRadius && isSpike(spectrum, x, y, &circle) {
				peaks = append(peaks, peak{[2]float64{float64(u), float64(v)}, float64(height)})
			}
		}
	}
	slices.SortStableFunc(peaks, func(a, b peak) int { return cmp.Compare(b.height, a.height) })
	var points [][2]float64
	for _, p := range peaks {
		isNear := func(q [2]float64) bool {
			return min(math.Hypot(p.at[0]-q[0], p.at[1]-q[1]), math.Hypot(p.at[0]+q[0], p.at[1]+q[1])) < circleRadius
		}
		if len(points) < limit && !slices.ContainsFunc(points, isNear) {
			points = append(points, p.at)
		}
	}
	return points
}

func isSpike(spectrum *raster.Image, x, y int, circle *[circlePoints][2]int) bool {
	height := spectrum.At(x, y)
	for _, step := range [4][2]int{{0, 1}, {0, -1}, {1, 0}, {-1, 0}} {
		if spectrum.Sample(x+step[0], y+step[1], raster.Wrap) > height {
			return false
		}
	}
	var around [circlePoints]float64
	for i, step := range circle {
		if around[i] = spectrum.Sample(x+step[0], y+step[1], raster.Wrap); overHighest*around[i] > height {
			return false
		}
	}
	slices.Sort(around[:])
	return height > overMedian*around[circlePoints/2]
}

// circleSteps returns the offsets of the circle's points from its centre.
func circleSteps() (steps [circlePoints][2]int) {
	for i := range steps {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / circlePoints)
		steps[i] = [2]int{int(math.Round(circleRadius * sin)), int(math.Round(circleRadius * cos))}
	}
	return steps
}

// tapered fades f to its mean at the border, with a Hann window, and takes the
// mean away. The border would otherwise draw a bright cross on the spectrum.
func tapered(f *raster.Image) *raster.Image {
	hann := func(n int) []float64 {
		w := make([]float64, n)
		for i := range w {
			w[i] = (1 - math.Cos(2*math.Pi*(float64(i)+0.5)/float64(n))) / 2
		}
		return w
	}
	down, across, mean := hann(f.Rows), hann(f.Cols), f.Mean()
	return raster.FromFunc(f.Rows, f.Cols, f.Max, func(x, y int) float64 { return (f.At(x, y) - mean) * down[x] * across[y] })
}
