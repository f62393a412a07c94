package check

import (
	"math"

	"pixelwave/engine/raster"
)

// A reading is one way to take the student's file as values in the result's units.
type reading struct {
	image *raster.Image
	notes []note
	// unit is the step to which its values were rounded. It is a small fraction of
	// a level where they were not.
	unit float64
	// level is the step of an 8-bit file, or of the result if that is coarser.
	level     float64
	low, high float64
	// bounded is set where the file could not hold values outside 0..Max.
	bounded bool
	// table is what each of a colour map's 256 entries is read as.
	table []float32
	// likeliest marks the one reading against which a gain is measured.
	likeliest bool
}

// fineUnit is the precision, in 8-bit levels, to which unrounded values are compared.
const fineUnit = 0.04

func newReading(f *raster.Image, fileUnit float64, notes ...note) reading {
	r := reading{image: f, notes: notes, bounded: fileUnit > 0, level: max(f.Top()/255, 1), table: grayTable()}
	r.low, r.high = f.Range()
	r.unit = max(fileUnit, fineUnit*f.Top()/255, 4e-5*max(r.high, -r.low))
	if r.unit < 1 && isWhole(f) {
		r.unit = 1
	}
	return r
}

func isWhole(f *raster.Image) bool {
	for _, r := range f.Pix {
		if math.Abs(float64(r)-math.Floor(float64(r)+0.5)) > 1e-3 {
			return false
		}
	}
	return true
}

// readingsOf returns the ways to take a file, the plainest first.
func readingsOf(file File, want *raster.Image) []reading {
	f, top := file.Image, want.Top()
	if want.Channels == 1 && f.Channels == 3 {
		if r, ok := readColormap(f, want.Max); ok {
			return []reading{r}
		}
	}
	if !file.Unscaled {
		plain := newReading(scaled(f, top/f.Top(), want.Max), top/f.Top())
		plain.likeliest = true
		if f.Max <= want.Max || plain.high*f.Top()/top > top {
			return []reading{plain}
		}
		n := saving("range", fix{}, "Your file has room for the levels 0..%d, but holds the values 0..%d unscaled, so a viewer shows it nearly black.", f.Max, want.Max)
		return []reading{plain, newReading(scaled(f, 1, want.Max), 1, n)}
	}
	plain := newReading(scaled(f, 1, want.Max), 0)
	low, high := want.Range()
	peak, wantedPeak := max(plain.high, -plain.low), max(high, -low)
	plain.likeliest = peak*math.Sqrt(top) > wantedPeak
	if want.Max == 1 || peak > 1.001 && plain.likeliest {
		plain.likeliest = true
		return []reading{plain}
	}
	// The values 0 and 1 are whole, but were not rounded to a level of 1.
	plain.unit = min(plain.unit, max(fineUnit, peak/255))
	n := saving("range", fix{}, "Your values are on a scale of 0..1 and the chain’s are on 0..%d, so yours were multiplied by %d for the comparison.", want.Max, want.Max)
	fraction := newReading(scaled(f, top, want.Max), 0, n)
	fraction.likeliest = !plain.likeliest
	return []reading{plain, fraction}
}
