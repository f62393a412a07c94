package fourier

import (
	"math"

	"pixelwave/engine/internal/fft"
	"pixelwave/engine/raster"
)

type quad = fft.Quad[float64]

// relativeNoise bounds the rounding error of a bin, as a share of the largest
// value that any bin could have.
const relativeNoise = 1e-14

// transform returns scale times the DFT of re + j·im. A nil im stands for a real
// image, of whose spectrum only the upper half needs computing.
func transform(re, im *raster.Image, scale float64) Spectrum {
	F := Spectrum{re.Blank(), re.Blank()}
	t := planeTransform{rows: re.Rows, cols: re.Cols, computed: re.Rows, scale: scale}
	if im == nil {
		t.computed = re.Rows/2 + 1
	}
	t.bands = make([]quad, (t.computed+fft.Lanes-1)/fft.Lanes*t.cols)
	for c := range re.Channels {
		plane := Spectrum{F.Re.Plane(c), F.Im.Plane(c)}
		if im == nil {
			t.alongRows(plane, t.downColumns(re.Plane(c).Pix, nil))
			plane.completeBySymmetry()
		} else {
			t.alongRows(plane, t.downColumns(re.Plane(c).Pix, im.Plane(c).Pix))
		}
	}
	return F
}

// planeTransform is the two-dimensional transform as two sets of
// one-dimensional ones, four at a time.
type planeTransform struct {
	rows, cols int
	computed   int // rows of the spectrum
	scale      float64
	// bands holds the transformed columns: row u of column y is in lane u%4 of
	// bands[u/4·cols + y].
	bands []quad
}

// downColumns fills the bands, and returns the energy Σ|f|².
func (t *planeTransform) downColumns(re, im []float32) (energy float64) {
	plan := fft.Acquire[float64](t.rows)
	defer plan.Release()
	for y := 0; y < t.cols; y += fft.Lanes {
		width, columns := min(fft.Lanes, t.cols-y), plan.Data()
		clear(columns)
		for x := range columns {
			at := x*t.cols + y
			energy += widen(&columns[x].Re, re[at:at+width])
			if im != nil {
				energy += widen(&columns[x].Im, im[at:at+width])
			}
		}
		columns = plan.Transform()
		for u := range columns[:t.computed] {
			from, to, lane := &columns[u], t.bands[u/fft.Lanes*t.cols+y:][:width], u%fft.Lanes
			if width == fft.Lanes { // unrolled, as loops are slow in wasm
				to, lane := (*[fft.Lanes]quad)(to), lane&(fft.Lanes-1)
				to[0].Re[lane], to[1].Re[lane], to[2].Re[lane], to[3].Re[lane] = from.Re[0], from.Re[1], from.Re[2], from.Re[3]
				to[0].Im[lane], to[1].Im[lane], to[2].Im[lane], to[3].Im[lane] = from.Im[0], from.Im[1], from.Im[2], from.Im[3]
				continue
			}
			for i := range to {
				to[i].Re[lane], to[i].Im[lane] = from.Re[i], from.Im[i]
			}
		}
	}
	return energy
}

func widen(dst *[fft.Lanes]float64, src []float32) (energy float64) {
	if len(src) == fft.Lanes {
		a, b, c, d := float64(src[0]), float64(src[1]), float64(src[2]), float64(src[3])
		dst[0], dst[1], dst[2], dst[3] = a, b, c, d
		return a*a + b*b + c*c + d*d
	}
	for i, sample := range src {
		dst[i] = float64(sample)
		energy += dst[i] * dst[i]
	}
	return energy
}

// alongRows transforms the bands into F. What is only rounding error becomes
// zero, so that an empty bin has no phase and a real one has 0 or π.
func (t *planeTransform) alongRows(F Spectrum, energy float64) {
	plan := fft.Acquire[float64](t.cols)
	defer plan.Release()
	noise := relativeNoise * math.Sqrt(energy*float64(t.rows*t.cols))
	for u := 0; u < t.computed; u += fft.Lanes {
		band := plan.TransformFrom(t.bands[u/fft.Lanes*t.cols:])
		for lane := range min(fft.Lanes, t.computed-u) {
			re, im := F.Re.Row(u+lane), F.Im.Row(u+lane)
			for v := range band {
				re[v], im[v] = narrow(band[v].Re[lane], noise, t.scale), narrow(band[v].Im[lane], noise, t.scale)
			}
		}
	}
}

func narrow(value, noise, scale float64) float32 {
	if math.Abs(value) <= noise {
		return 0
	}
	return float32(value * scale)
}

// completeBySymmetry fills the lower rows of a real plane's spectrum with
// F(u, v) = conj(F(−u, −v)).
func (s Spectrum) completeBySymmetry() {
	M, N := s.Re.Rows, s.Re.Cols
	for u := M/2 + 1; u < M; u++ {
		re, im, mirrorRe, mirrorIm := s.Re.Row(u), s.Im.Row(u), s.Re.Row(M-u), s.Im.Row(M-u)
		// Unlike −x, 0 − x is never a negative zero.
		re[0], im[0] = mirrorRe[0], 0-mirrorIm[0]
		for v := 1; v < N; v++ {
			re[v], im[v] = mirrorRe[N-v], 0-mirrorIm[N-v]
		}
	}
}
