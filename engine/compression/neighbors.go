package compression

import (
	"pixelwave/engine/histogram"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
)

// Run is a stretch of equal samples in a row.
type Run struct {
	Level  float64
	Length int
}

// Runs returns the runs of a row, from left to right.
func Runs(row []float32) []Run {
	var runs []Run
	for y, r := range row {
		if y == 0 || r != row[y-1] {
			runs = append(runs, Run{Level: float64(r)})
		}
		runs[len(runs)-1].Length++
	}
	return runs
}

// RunStarts returns a picture that is white where a run of a grey f starts, and the number of runs.
func RunStarts(f *raster.Image) (starts *raster.Image, count int) {
	starts = f.Blank()
	white := float32(f.Max)
	for x := range f.Rows {
		row, dst := f.Row(x), starts.Row(x)
		previous := row[0] - 1
		for y, r := range row {
			if r != previous {
				dst[y], previous = white, r
				count++
			}
		}
	}
	return starts, count
}

// Predictor weighs three pixels that a decoder already has, as lossless JPEG's
// predictors 1, 2 and 4 do (ITU-T T.81, H.1.2.1). Outside the picture they are 0.
type Predictor struct{ Left, Above, AboveLeft float64 }

// Predict returns the prediction of f(x, y).
func (p Predictor) Predict(f *raster.Image, x, y int) float64 {
	return p.Left*f.Sample(x, y-1, raster.Zero) + p.Above*f.Sample(x-1, y, raster.Zero) + p.AboveLeft*f.Sample(x-1, y-1, raster.Zero)
}

// Kernel returns the weights whose correlation with a picture is its prediction error.
func (p Predictor) Kernel() spatial.Kernel {
	return spatial.Kernel{{0 - p.AboveLeft, 0 - p.Above, 0}, {0 - p.Left, 1, 0}, {0, 0, 0}}
}

// Errors returns e = f − prediction.
func (p Predictor) Errors(f *raster.Image) *raster.Image {
	return spatial.Correlate(f, p.Kernel(), raster.Zero)
}

// Decode undoes [Predictor.Errors] for a grey picture.
func (p Predictor) Decode(e *raster.Image) *raster.Image {
	f, above := e.Blank(), make([]float32, e.Cols)
	for x := range f.Rows {
		row := f.Row(x)
		var left, aboveLeft float64
		for y, r := range e.Row(x) {
			up := float64(above[y])
			row[y] = float32(float64(r) + p.Left*left + p.Above*up + p.AboveLeft*aboveLeft)
			left, aboveLeft = float64(row[y]), up
		}
		above = row
	}
	return f
}

// ErrorCounts returns how many samples have each whole value from −2·Max to 2·Max.
func ErrorCounts(e *raster.Image) []int {
	shifted := e.Affine(2*e.Top(), 1)
	shifted.Max = 4 * e.Max
	return histogram.Counts(shifted)
}
