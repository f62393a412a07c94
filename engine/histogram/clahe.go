package histogram

import (
	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
)

// CLAHE is contrast-limited adaptive histogram equalization (Zuiderveld,
// Graphics Gems IV, 1994), with OpenCV's choices of tiles and of clipping.
//
// Each of tiles × tiles tiles has the curve T(r) = Max·CDF(r) of its histogram
// after [Clip]. A pixel's result is the bilinear blend of the four curves whose
// tiles' centres surround it. Neither the curves nor the result are rounded.
func CLAHE(f *raster.Image, tiles int, limit float64) *raster.Image {
	g, tiling := f.Blank(), NewTiling(f, tiles)
	for c := range f.Channels {
		tiling.equalize(g.Plane(c), f.Plane(c), limit)
	}
	return g
}

// Tiling is Tiles × Tiles tiles of Rows × Cols pixels. Where they pass the
// image's edge, they hold its [raster.Reflect] border.
type Tiling struct{ Tiles, Rows, Cols int }

// NewTiling covers f. Unless tiles divides both of its sides, a tile has one
// row and one column more than the quotients, as in OpenCV.
func NewTiling(f *raster.Image, tiles int) Tiling {
	if f.Rows%tiles == 0 && f.Cols%tiles == 0 {
		return Tiling{tiles, f.Rows / tiles, f.Cols / tiles}
	}
	return Tiling{tiles, f.Rows/tiles + 1, f.Cols/tiles + 1}
}

// Tile returns the area of the tile in row i and column j.
func (t Tiling) Tile(i, j int) raster.Rect {
	return raster.Rect{X: i * t.Rows, Y: j * t.Cols, Rows: t.Rows, Cols: t.Cols}
}

// Between returns the two tiles, of a side such as t.Rows, whose centres lie on
// either side of a position, and the weight of the second. Beyond the outermost
// centres the two are the same.
func (t Tiling) Between(position, side int) (first, second int, weight float64) {
	halves := 2*position + side // from the centre of a tile before the first
	next := halves / (2 * side)
	return max(next-1, 0), min(next, t.Tiles-1), float64(halves%(2*side)) / float64(2*side)
}

// Clip cuts the counts of a tile of so many pixels at limit times their mean,
// rounded down but at least 1, and gives what it cut off evenly to all levels.
// It returns that ceiling and that excess. A limit of 0 cuts nothing.
func Clip(counts []int, pixels int, limit float64) (ceiling, excess int) {
	if limit == 0 {
		return pixels, 0
	}
	ceiling = max(int(min(limit*float64(pixels)/float64(len(counts)), float64(pixels))), 1)
	for r, n := range counts {
		if n > ceiling {
			counts[r], excess = ceiling, excess+n-ceiling
		}
	}
	if each := excess / len(counts); each > 0 {
		for r := range counts {
			counts[r] += each
		}
	}
	if rest := excess % len(counts); rest > 0 {
		step := len(counts) / rest
		for i := range rest {
			counts[i*step]++
		}
	}
	return ceiling, excess
}

// equalize keeps the curves of two rows of tiles at a time, since at 16 bits each is large.
func (t Tiling) equalize(g, f *raster.Image, limit float64) {
	across, levels := make([]float32, f.Cols), make([]int32, f.Cols)
	for y := range across {
		_, _, weight := t.Between(y, t.Cols)
		across[y] = float32(weight)
	}
	count := f.Max + 1
	curves := [2][]float32{make([]float32, t.Tiles*count), make([]float32, t.Tiles*count)}
	counts, ready := make([]int, t.Tiles*count), 0
	for x := range f.Rows {
		above, below, down := t.Between(x, t.Rows)
		for ; ready <= below; ready++ {
			t.countRow(counts, f, ready)
			for j := range t.Tiles {
				t.curve(curves[ready%2][j*count:][:count], counts[j*count:][:count], limit)
			}
		}
		vec.Levels(levels, f.Row(x), f.Max)
		upper, lower, dst := curves[above%2], curves[below%2], g.Row(x)
		for j, start := 0, 0; start < f.Cols; j++ {
			end := min(j*t.Cols+(t.Cols+1)/2, f.Cols)
			left, right := max(j-1, 0)*count, min(j, t.Tiles-1)*count
			vec.BlendTables(dst[start:end], levels[start:], across[start:], float32(down),
				upper[left:][:count], upper[right:], lower[left:], lower[right:])
			start = end
		}
	}
}

// countRow sets counts to the histograms of row i of the tiles, one after another.
func (t Tiling) countRow(counts []int, f *raster.Image, i int) {
	clear(counts)
	samples, levels := make([]float32, t.Tiles*t.Cols), make([]int32, t.Tiles*t.Cols)
	for x := range t.Rows {
		f.ReadRow(samples, i*t.Rows+x, 0, raster.Reflect)
		vec.Levels(levels, samples, f.Max)
		for j := range t.Tiles {
			vec.Histogram(counts[j*(f.Max+1):][:f.Max+1], levels[j*t.Cols:][:t.Cols])
		}
	}
}

func (t Tiling) curve(dst []float32, counts []int, limit float64) {
	Clip(counts, t.Rows*t.Cols, limit)
	scale, total := float64(len(counts)-1)/float64(t.Rows*t.Cols), 0
	for r, n := range counts {
		total += n
		dst[r] = float32(scale * float64(total))
	}
}
