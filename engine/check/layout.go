package check

import (
	"math"

	"pixelwave/engine/raster"
)

// A layout places a method's result on the student's image.
type layout struct {
	transposed, swapped bool
	// The result's top left sample lies at (down, across) of the image.
	down, across int
	// circular brings what leaves at one edge back in at the other.
	circular bool
	// anySize lets the two differ in size. Only their overlap is compared.
	anySize bool
	// margin is the width along the overlap's edge that is not compared.
	margin int
}

// A view is a result as it lies on the student's image.
type view struct {
	image        *raster.Image
	down, across int
	// area is the part of the student's image that it is compared with.
	area raster.Rect
}

// place reports false if the sizes differ, or if too little is left to compare.
func (l layout) place(g, got *raster.Image) (view, bool) {
	if l.transposed {
		g = transpose(g)
	}
	if l.swapped {
		g = swapRedAndBlue(g)
	}
	if l.circular {
		g, l.down, l.across = g.Region(-l.down, -l.across, g.Rows, g.Cols, raster.Wrap), 0, 0
	}
	x, y := max(l.down, 0)+l.margin, max(l.across, 0)+l.margin
	rows, cols := min(g.Rows+l.down, got.Rows)-l.margin-x, min(g.Cols+l.across, got.Cols)-l.margin-y
	fits := (l.anySize || g.Rows == got.Rows && g.Cols == got.Cols) && rows > 0 && 4*rows*cols >= g.Rows*g.Cols
	return view{g, l.down, l.across, raster.Rect{X: x, Y: y, Rows: rows, Cols: cols}}, fits
}

// row returns the part of the image's row x that lies in the area. A grey result serves every channel.
func (v view) row(channel, x int) []float32 {
	return rowOf(v.image, channel, x-v.down)[v.area.Y-v.across:][:v.area.Cols]
}

func rowOf(f *raster.Image, channel, x int) []float32 {
	return f.Pix[(channel%f.Channels*f.Rows+x)*f.Cols:][:f.Cols]
}

func (v view) holds(p place) bool {
	return uint(p.x-v.area.X) < uint(v.area.Rows) && uint(p.y-v.area.Y) < uint(v.area.Cols)
}

func transpose(f *raster.Image) *raster.Image {
	g := raster.New(f.Cols, f.Rows, f.Channels, f.Max)
	for c := range f.Channels {
		dst := g.Plane(c).Pix
		for x := range f.Rows {
			for y, r := range rowOf(f, c, x) {
				dst[y*f.Rows+x] = r
			}
		}
	}
	return g
}

// placings are the layouts that leave the method right.
func (s *search) placings(m method) (moves []move) {
	got := s.output.Image
	if s.result.Channels == 3 && got.Channels == 3 {
		n := saving("channel-order", orderAsRGB, "Red and blue are swapped in your file. OpenCV keeps the channels in the order B, G, R, and other libraries keep R, G, B.")
		moves = append(moves, move{inLayout("channels", "swapped", n, func(l *layout) { l.swapped = true })})
	}
	rows, cols := s.result.Rows-got.Rows, s.result.Cols-got.Cols
	if min(rows, cols) >= 0 && rows+cols > 0 && max(rows, cols) <= 3*m.reach() {
		n := convention("border", "Your program leaves out the pixels whose window passes the edge, which is called a “valid” convolution. To keep the picture’s size, pad it first.")
		moves = append(moves, move{inLayout("place", "valid", n, func(l *layout) { l.down, l.across, l.anySize = -rows/2, -cols/2, true })})
	}
	return moves
}

// misplacings are the layouts that are mistakes.
func (s *search) misplacings(c candidate) (moves []move) {
	got, want := s.output.Image, s.result
	if got.Rows == want.Cols && got.Cols == want.Rows {
		n := mistake("transposed", keepUpright, "The rows and columns of your image are exchanged.")
		moves = append(moves, move{inLayout("place", "transposed", n, func(l *layout) { l.transposed = true })})
	}
	rows, cols := got.Rows-want.Rows, got.Cols-want.Cols
	if rows == 0 && cols == 0 {
		return append(moves, s.shifts(c)...)
	}
	if min(rows, cols) < 0 {
		return moves
	}
	for _, at := range [][2]int{{0, 0}, {rows / 2, cols / 2}, {(rows + 1) / 2, (cols + 1) / 2}} {
		how := cropping(at[0], at[1], want.Rows, want.Cols)
		n := mistake("uncropped", how, "Your image has not been cropped. It has %d rows and %d columns, and the result is the part of %d by %d that starts at row %d, column %d.",
			got.Rows, got.Cols, want.Rows, want.Cols, at[0], at[1])
		moves = append(moves, move{inLayout("place", at, n, func(l *layout) { l.down, l.across, l.anySize = at[0], at[1], true })})
	}
	return moves
}

func (s *search) shifts(c candidate) (moves []move) {
	m, _ := c.build(s.base)
	reach := m.reach()
	if len(m.active()) > 0 {
		reach = max(reach, 1)
	}
	offsets := [][2]int{{reach, reach}, {-reach, -reach}}
	for i := range 9 {
		offsets = append(offsets, [2]int{i/3 - 1, i%3 - 1})
	}
	if g, err := s.runner.run(m); err == nil && g.Rows == s.result.Rows && g.Cols == s.result.Cols {
		offsets = append(offsets, likeliestShift(g, s.readings[0].image))
	}
	for _, by := range offsets {
		if by != [2]int{} {
			n := mistake("shifted", centreWindow, "Your image is shifted by %s down and %s across. Check where the window’s centre is, and where your indices start.", float64(by[0]), float64(by[1]))
			moves = append(moves, move{inLayout("place", by, n, func(l *layout) { l.down, l.across, l.margin = by[0], by[1], reach })})
		}
	}
	n := mistake("shifted", fix{"Each np.fft.fftshift needs one np.fft.ifftshift.", "Each fftshift needs one ifftshift."},
		"Your image is shifted by half of its size, so that its quarters have changed places.")
	for _, half := range [][2]int{{s.result.Rows / 2, s.result.Cols / 2}, {(s.result.Rows + 1) / 2, (s.result.Cols + 1) / 2}} {
		moves = append(moves, move{inLayout("place", half, n, func(l *layout) { l.down, l.across, l.circular = half[0], half[1], true })})
	}
	return moves
}

// likeliestShift returns the shift of g that correlates best with got, among
// the small ones and the larger ones along the axes and the main diagonal.
func likeliestShift(g, got *raster.Image) (best [2]int) {
	const samples, near, far = 300, 8, 64
	farthest := min(far, g.Rows/4, g.Cols/4)
	var random generator
	at, a, b := make([]int, samples), make([]float32, samples), make([]float32, samples)
	for i := range at {
		at[i] = (farthest+random.below(g.Rows-2*farthest))*g.Cols + farthest + random.below(g.Cols-2*farthest)
		b[i] = got.Pix[at[i]]
	}
	most := 0.0
	for down := -farthest; down <= farthest; down++ {
		for across := -farthest; across <= farthest; across++ {
			if max(down, -down, across, -across) > near && down != across && down*across != 0 {
				continue
			}
			for i, index := range at {
				a[i] = g.Pix[index-down*g.Cols-across]
			}
			if r := correlation(a, b); r > most {
				best, most = [2]int{down, across}, r
			}
		}
	}
	return best
}

// correlation is Pearson's r, or NaN if either list is constant.
func correlation(a, b []float32) float64 {
	var x, y, xx, yy, xy float64
	for i := range a {
		p, q := float64(a[i]), float64(b[i])
		x, y, xx, yy, xy = x+p, y+q, xx+p*p, yy+q*q, xy+p*q
	}
	n := float64(len(a))
	return (n*xy - x*y) / math.Sqrt((n*xx-x*x)*(n*yy-y*y))
}
