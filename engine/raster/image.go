// Package raster holds the image type that the whole engine works on, with its
// borders, arithmetic and resampling.
//
// As in the textbook, f(x, y) is the sample in row x and column y, both
// counted from 0.
package raster

// Image is a stack of equally sized planes of float32 samples.
//
// Samples are in units of 0..Max but are neither rounded nor clipped, so a
// result may be negative or exceed Max. Engine functions leave their inputs
// untouched.
type Image struct {
	Rows, Cols int
	// Channels is 1 for grey, 3 for RGB or HSB and 4 for CMYK.
	Channels int
	// Max is L − 1, the level of white: 255 at 8 bits.
	Max int
	// Pix holds channel c of row x and column y at (c*Rows+x)*Cols + y.
	Pix []float32
}

// New returns a black image whose white is the level top.
func New(rows, cols, channels, top int) *Image {
	return &Image{Rows: rows, Cols: cols, Channels: channels, Max: top, Pix: make([]float32, rows*cols*channels)}
}

// FromFunc returns the grey image with f(x, y) = value(x, y).
func FromFunc(rows, cols, top int, value func(x, y int) float64) *Image {
	f := New(rows, cols, 1, top)
	for x := range rows {
		row := f.Row(x)
		for y := range row {
			row[y] = float32(value(x, y))
		}
	}
	return f
}

// FromRows returns the grey image with the given rows, which must be equally
// long and at least one.
func FromRows(rows [][]float64, top int) *Image {
	return FromFunc(len(rows), len(rows[0]), top, func(x, y int) float64 { return rows[x][y] })
}

// Stack returns one image with the planes of all the given ones, which must be
// equally sized.
func Stack(planes ...*Image) *Image {
	f := &Image{Rows: planes[0].Rows, Cols: planes[0].Cols, Max: planes[0].Max}
	for _, p := range planes {
		f.Channels += p.Channels
	}
	f.Pix = make([]float32, 0, f.Rows*f.Cols*f.Channels)
	for _, p := range planes {
		f.Pix = append(f.Pix, p.Pix...)
	}
	return f
}

// Blank returns a black image of the same size, channels and Max.
func (f *Image) Blank() *Image { return New(f.Rows, f.Cols, f.Channels, f.Max) }

// Clone returns a copy that shares nothing with f.
func (f *Image) Clone() *Image { return Stack(f) }

// Plane returns channel c as a grey image that shares f's samples.
func (f *Image) Plane(c int) *Image {
	n := f.Rows * f.Cols
	return &Image{Rows: f.Rows, Cols: f.Cols, Channels: 1, Max: f.Max, Pix: f.Pix[c*n : (c+1)*n : (c+1)*n]}
}

// Row returns row x of the first plane, sharing f's samples.
func (f *Image) Row(x int) []float32 { return f.Pix[x*f.Cols : (x+1)*f.Cols] }

// At returns f(x, y) of the first plane.
func (f *Image) At(x, y int) float64 { return float64(f.Pix[x*f.Cols+y]) }

// Set stores f(x, y) in the first plane.
func (f *Image) Set(x, y int, value float64) { f.Pix[x*f.Cols+y] = float32(value) }

// Top returns Max as a float, for formulas.
func (f *Image) Top() float64 { return float64(f.Max) }

// Map returns the image with t applied to every sample.
func (f *Image) Map(t func(r float64) float64) *Image {
	g := f.Blank()
	for i, r := range f.Pix {
		g.Pix[i] = float32(t(float64(r)))
	}
	return g
}

// Level returns the whole level in 0..top nearest to a sample, halves up.
func Level(sample float64, top int) int {
	switch { // the built-in min and max are slow in wasm
	case sample >= float64(top):
		return top
	case sample > 0:
		return int(sample + 0.5)
	}
	return 0
}
