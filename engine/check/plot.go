package check

import (
	"math"
	"slices"

	"pixelwave/engine/colorspace"
	"pixelwave/engine/raster"
)

// showsPlot reports whether got holds a drawing of want: within a white page,
// or, if filling is allowed, over the whole file. A drawing has the picture's
// proportions, and its brightness follows the picture's values.
func showsPlot(got, want *raster.Image, filling bool) bool {
	got, want = colorspace.Gray(got), colorspace.Gray(want)
	var areas []raster.Rect
	if filling {
		areas = append(areas, got.Bounds())
	}
	if hasWhiteFrame(got) {
		for _, area := range inkedAreas(got, got.Bounds(), 3) {
			areas = append(areas, area, withoutTicks(got, area))
		}
	}
	return slices.ContainsFunc(areas, func(a raster.Rect) bool {
		if min(a.Rows, a.Cols) < 8 || math.Abs(math.Log(float64(a.Rows*want.Cols)/float64(a.Cols*want.Rows))) > 0.1 {
			return false
		}
		rows, cols := min(a.Rows, want.Rows, 48), min(a.Cols, want.Cols, 48)
		drawn := raster.Resize(got.Region(a.X, a.Y, a.Rows, a.Cols, raster.Zero), rows, cols)
		return math.Abs(correlation(drawn.Pix, raster.Resize(want, rows, cols).Pix)) > 0.75
	})
}

// inkShares returns the share of each row and column of an area that is not white.
func inkShares(f *raster.Image, a raster.Rect) (rows, cols []float64) {
	rows, cols = make([]float64, a.Rows), make([]float64, a.Cols)
	white := float32(0.97 * f.Top())
	for x := range rows {
		for y, r := range f.Row(a.X + x)[a.Y:][:a.Cols] {
			if r < white {
				rows[x] += 1 / float64(a.Cols)
				cols[y] += 1 / float64(a.Rows)
			}
		}
	}
	return rows, cols
}

func hasWhiteFrame(f *raster.Image) bool {
	rows, cols := inkShares(f, f.Bounds())
	return rows[0]+rows[f.Rows-1]+cols[0]+cols[f.Cols-1] == 0 && slices.Max(rows) > 0
}

// inkedAreas cuts an area along its white rows and columns, depth times over.
func inkedAreas(f *raster.Image, a raster.Rect, depth int) (areas []raster.Rect) {
	if depth == 0 {
		return []raster.Rect{a}
	}
	rows, cols := inkShares(f, a)
	for _, down := range runs(rows) {
		for _, across := range runs(cols) {
			areas = append(areas, inkedAreas(f, raster.Rect{X: a.X + down[0], Y: a.Y + across[0], Rows: down[1], Cols: across[1]}, depth-1)...)
		}
	}
	return areas
}

// runs returns the start and length of each stretch with ink that is too long to be a label.
func runs(shares []float64) (found [][2]int) {
	start := 0
	for i, share := range append(shares, 0) {
		if share > 0 {
			continue
		}
		if i-start >= 16 {
			found = append(found, [2]int{start, i - start})
		}
		start = i + 1
	}
	return found
}

// withoutTicks trims an area to the lines of its axes.
func withoutTicks(f *raster.Image, a raster.Rect) raster.Rect {
	span := func(shares []float64) (start, length int) {
		isLine := func(share float64) bool { return share > 0.5 }
		start = max(slices.IndexFunc(shares, isLine), 0)
		slices.Reverse(shares)
		return start, len(shares) - start - max(slices.IndexFunc(shares, isLine), 0)
	}
	rows, cols := inkShares(f, a)
	x, height := span(rows)
	y, width := span(cols)
	return raster.Rect{X: a.X + x, Y: a.Y + y, Rows: height, Cols: width}
}
