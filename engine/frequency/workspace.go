package frequency

import (
	"sync"

	"pixelwave/engine/internal/fft"
	"pixelwave/engine/raster"
)

// A grid is an image's size together with its padding.
//
// The spectrum of a real image has F(−u, −v) = conj(F(u, v)), so only its rows
// 0..P/2 are computed. They are kept in bands of four rows, one per SIMD lane.
type grid struct {
	M, N, P, Q int
	pad        Padding
}

func newGrid(f *raster.Image, pad Padding) grid {
	P, Q := pad.Size(f.Rows, f.Cols)
	return grid{f.Rows, f.Cols, P, Q, pad}
}

func (g grid) bands() int { return g.P/2/fft.Lanes + 1 }

// lanes returns how many rows band b holds: the last may be short.
func (g grid) lanes(b int) int { return min(fft.Lanes, g.P/2+1-b*fft.Lanes) }

// multiplicity returns how many rows of the whole spectrum row u stands for.
func (g grid) multiplicity(u int) float64 {
	if u == 0 || 2*u == g.P {
		return 1
	}
	return 2
}

// A workspace takes one plane to its spectrum and back. It transforms only the
// N columns of the image: the columns of the padding are zeros or copies of
// those, and on the way back they are cropped.
type workspace struct {
	grid
	gains        gains
	down, across *fft.Plan[float32]
	// halfway holds the plane transformed down its columns only, as bands that
	// are pitch apart.
	halfway []fft.Quad32
	pitch   int
	// left and right hold the half spectra of the two halves of a stripe.
	left, right []fft.Quad32
}

// workspaces lets a slider's frames share their buffers, and the garbage
// collector take them back afterwards.
var workspaces = sync.Pool{New: func() any { return new(workspace) }}

func (g grid) acquire() *workspace {
	w := workspaces.Get().(*workspace)
	w.grid = g
	w.down, w.across = fft.Acquire[float32](g.P), fft.Acquire[float32](g.Q)
	// A pitch that is a power of two would put all bands in the same cache sets.
	w.pitch = roundUp(g.N, fft.StripeWidth) + 2
	w.halfway = resize(w.halfway, g.bands()*w.pitch)
	w.left, w.right = resize(w.left, g.bands()*fft.Lanes), resize(w.right, g.bands()*fft.Lanes)
	return w
}

func (w *workspace) release() {
	w.down.Release()
	w.across.Release()
	w.down, w.across, w.gains.H, w.gains.quick.inner = nil, nil, Transfer{}, nil
	workspaces.Put(w)
}

// transformColumns begins the transform of a plane.
func (w *workspace) transformColumns(plane []float32) {
	clear(w.left[w.P/2+1:])
	clear(w.right[w.P/2+1:])
	for y := 0; y < w.N; y += fft.StripeWidth {
		fft.LoadStripe(w.down.Data()[:w.M], plane, w.N, y)
		w.pad.extend(w.down.Data(), w.M)
		fft.Split(w.left, w.right, w.down.Transform())
		fft.Transpose(w.halfway[y:], w.pitch, w.left, fft.Lanes, w.bands())
		fft.Transpose(w.halfway[y+fft.Lanes:], w.pitch, w.right, fft.Lanes, w.bands())
	}
}

// transformBand finishes the transform for band b. The result is valid until
// the workspace's next step.
func (w *workspace) transformBand(b int) []fft.Quad32 {
	copy(w.across.Data()[:w.N], w.halfway[b*w.pitch:])
	w.pad.extend(w.across.Data(), w.N)
	return w.across.Transform()
}

// multiplyBand multiplies a band of the spectrum by the loaded gains. The result is
// valid until the workspace's next step.
func (w *workspace) multiplyBand(F []fft.Quad32) []fft.Quad32 {
	w.gains.apply(w.across.Data(), F)
	return w.across.Data()
}

// invertBand begins the inverse transform of the band that was just multiplied.
func (w *workspace) invertBand(b int) {
	band := w.band(b)
	copy(band, w.across.Transform()[:w.N])
	// Columns are inverted in pairs, so leftovers beyond the last would leak into it.
	clear(band[w.N:])
}

// band returns band b of the plane that is halfway transformed.
func (w *workspace) band(b int) []fft.Quad32 { return w.halfway[b*w.pitch:][:w.pitch] }

// scaleBand filters a halfway band over which H is one gain. The transforms of its
// rows, there and back, would only multiply it by Q.
func (w *workspace) scaleBand(b int, halfway []fft.Quad32, gain float32) {
	w.gains.applyConstant(w.band(b), halfway[:w.N], gain*float32(w.Q))
	clear(w.band(b)[w.N:])
}

// invertColumns finishes the inverse transform once all bands are filtered.
func (w *workspace) invertColumns(plane []float32) {
	for y := 0; y < w.N; y += fft.StripeWidth {
		fft.Transpose(w.left, fft.Lanes, w.halfway[y:], w.pitch, w.bands())
		fft.Transpose(w.right, fft.Lanes, w.halfway[y+fft.Lanes:], w.pitch, w.bands())
		fft.Join(w.down.Data(), w.left, w.right, 1/float32(w.P*w.Q))
		fft.StoreStripe(plane, w.N, y, w.down.Transform()[:w.M])
	}
}

// resize returns a slice of n undefined elements, in the memory of s if it fits.
func resize[E any](s []E, n int) []E {
	if n > cap(s) {
		return make([]E, n)
	}
	return s[:n]
}

// reuse returns dst if it has the given shape, or else a new image.
func reuse(dst *raster.Image, rows, cols, channels, top int) *raster.Image {
	if dst == nil || dst.Rows != rows || dst.Cols != cols || dst.Channels != channels {
		return raster.New(rows, cols, channels, top)
	}
	dst.Max = top
	return dst
}

func roundUp(n, multiple int) int { return (n + multiple - 1) / multiple * multiple }
