package raster

import (
	"math"

	"pixelwave/engine/internal/resample"
)

// Resize returns f at rows × cols, both at least 1. It interpolates bilinearly
// when enlarging. When reducing it widens that filter with the scale, so that
// fine detail is averaged instead of aliased.
func Resize(f *Image, rows, cols int) *Image {
	g := New(rows, cols, f.Channels, f.Max)
	scaler := resample.New(f.Rows, f.Cols, rows, cols)
	for c := range f.Channels {
		scaler.Plane(g.Plane(c).Pix, f.Plane(c).Pix)
	}
	return g
}

// Rotate returns f turned anticlockwise about its centre, at the same size. It
// interpolates bilinearly, and the border supplies the corners.
func Rotate(f *Image, degrees float64, border Border) *Image {
	g := f.Blank()
	sin, cos := sincosDegrees(degrees)
	centerX, centerY := float64(f.Rows-1)/2, float64(f.Cols-1)/2
	for c := range f.Channels {
		src, dst := f.Plane(c), g.Plane(c)
		for x := range f.Rows {
			row := dst.Row(x)
			for y := range row {
				dx, dy := float64(x)-centerX, float64(y)-centerY
				row[y] = src.bilinear(centerX+dx*cos+dy*sin, centerY-dx*sin+dy*cos, border)
			}
		}
	}
	return g
}

// sincosDegrees is exact at quarter turns, which then move samples unchanged.
func sincosDegrees(degrees float64) (sin, cos float64) {
	sin, cos = math.Sincos(degrees * math.Pi / 180)
	if math.Mod(degrees, 90) == 0 {
		return math.Round(sin), math.Round(cos)
	}
	return sin, cos
}

// bilinear interpolates the first plane between the four samples around (x, y).
func (f *Image) bilinear(x, y float64, border Border) float32 {
	i, j := floor(x), floor(y)
	var a, b, c, d float32
	if 0 <= i && i < f.Rows-1 && 0 <= j && j < f.Cols-1 {
		k := i*f.Cols + j
		a, b, c, d = f.Pix[k], f.Pix[k+1], f.Pix[k+f.Cols], f.Pix[k+f.Cols+1]
	} else {
		a, b = float32(f.Sample(i, j, border)), float32(f.Sample(i, j+1, border))
		c, d = float32(f.Sample(i+1, j, border)), float32(f.Sample(i+1, j+1, border))
	}
	down, across := float32(x-float64(i)), float32(y-float64(j))
	above, below := a+(b-a)*across, c+(d-c)*across
	return above + (below-above)*down
}

func floor(x float64) int {
	i := int(x)
	if float64(i) > x {
		return i - 1
	}
	return i
}
