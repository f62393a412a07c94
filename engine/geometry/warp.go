package geometry

import (
	"math"

	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
)

// Rotate returns f turned anticlockwise about its centre, at the size that [Turn] gives.
func Rotate(f *raster.Image, degrees float64, k Kernel, border raster.Border, expand bool) *raster.Image {
	rows, cols, back := Turn(f, degrees, expand)
	return Warp(f, rows, cols, back, k, border)
}

// Warp maps inversely: pixel (x, y) of its rows × cols result is f at back(x, y).
func Warp(f *raster.Image, rows, cols int, back Transform, k Kernel, border raster.Border) *raster.Image {
	if !back.IsAffine() || back.reach(rows, cols) > Farthest/4 {
		return Remap(f, rows, cols, k, border, back.Apply)
	}
	g, side, cubics := raster.New(rows, cols, f.Channels, f.Max), k.Side(), k.cubics()
	// The path follows the first sample that the kernel reads.
	lead := float64(1 - side/2)
	if k.Method == Nearest {
		lead = 0.5 + tie
	}
	for c := range f.Channels {
		src, dst := f.Plane(c), g.Plane(c)
		for x := range rows {
			row := dst.Row(x)
			p, q := back.Apply(float64(x), 0)
			path := vec.Path{X: fixed(p + lead), Y: fixed(q + lead), DX: fixed(back[0][1]), DY: fixed(back[1][1]), Cols: int64(f.Cols)}
			// The kernel touches f from start to end, and lies wholly inside it from enter to leave.
			start, end := 0, cols
			if border == raster.Zero {
				start, end = within(path, 1-side, f.Rows, f.Cols, 0, cols)
			}
			enter, leave := within(path, 0, f.Rows+1-side, f.Cols+1-side, start, end)
			for _, rim := range [2][2]int{{start, enter}, {leave, end}} {
				for y := rim[0]; y < rim[1]; y++ {
					row[y] = float32(k.At(src, p+float64(y)*back[0][1], q+float64(y)*back[1][1], border))
				}
			}
			path.X, path.Y = path.X+int64(enter)*path.DX, path.Y+int64(enter)*path.DY
			switch k.Method {
			case Nearest:
				vec.Pick(row[enter:leave], src.Pix, path)
			case Bilinear:
				vec.Bilinear(row[enter:leave], src.Pix, path)
			default:
				vec.Bicubic(row[enter:leave], src.Pix, path, &cubics)
			}
		}
	}
	return g
}

// reach bounds the coordinates to which an affine t takes the pixels of rows × cols.
func (t Transform) reach(rows, cols int) (most float64) {
	for _, row := range t[:2] {
		most = math.Max(most, math.Abs(row[0])*float64(rows)+math.Abs(row[1])*float64(cols)+math.Abs(row[2]))
	}
	return most
}

// cubics are the four bicubic weights, as polynomials in the position's fraction.
func (k Kernel) cubics() vec.Cubics {
	a := float32(k.A)
	return vec.Cubics{{a, a + 2, -a - 2, -a}, {-2 * a, -a - 3, 2*a + 3, a}, {a, 0, -a, 0}, {0, 1, 0, 0}}
}

func fixed(position float64) int64 { return int64(math.Floor(position*vec.One + 0.5)) }

// within narrows the points from..to of a path to those at or after row and
// column low, and before row rows and column cols.
func within(p vec.Path, low, rows, cols, from, to int) (int, int) {
	// Each condition is start + i·step ≥ 0.
	for _, c := range [4]struct{ start, step int64 }{
		{p.X - int64(low)*vec.One, p.DX}, {int64(rows)*vec.One - 1 - p.X, -p.DX},
		{p.Y - int64(low)*vec.One, p.DY}, {int64(cols)*vec.One - 1 - p.Y, -p.DY},
	} {
		switch {
		case c.start < 0 && c.step <= 0:
			to = from
		case c.start < 0:
			from = min(max(from, int((c.step-1-c.start)/c.step)), to)
		case c.step < 0:
			to = max(min(to, int(c.start/-c.step)+1), from)
		}
	}
	return from, to
}

// Scatter maps forwards: it writes each pixel of the grey image f, row by row, to
// the pixel nearest to where t takes it. Sources holds, for each pixel of the
// result, the index in f.Pix of the last one written there, or −1 for a hole.
func Scatter(f *raster.Image, t Transform) (g *raster.Image, sources []int32) {
	g, sources = f.Blank(), make([]int32, len(f.Pix))
	for i := range sources {
		sources[i] = -1
	}
	rows, cols := float64(f.Rows), float64(f.Cols)
	for x := range f.Rows {
		for y, r := range f.Row(x) {
			p, q := t.Apply(float64(x), float64(y))
			if p, q = p+0.5+tie, q+0.5+tie; 0 <= p && p < rows && 0 <= q && q < cols {
				at := int(p)*f.Cols + int(q)
				g.Pix[at], sources[at] = r, int32(x*f.Cols+y)
			}
		}
	}
	return g, sources
}
