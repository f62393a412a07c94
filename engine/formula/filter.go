package formula

import (
	"math"

	"pixelwave/engine/fourier"
	"pixelwave/engine/frequency"
	"pixelwave/engine/raster"
)

const (
	// An H that amplifies detail amplifies float32's rounding too. Beyond this
	// gain, a grid of up to mostPreciseBins takes the slower route in float64.
	mostQuickGain   = 32
	mostPreciseBins = 2048 * 2048
	// quickFilterWork is the work per bin of the padded grid.
	quickFilterWork = 30
)

// filter is g = real(IDFT(H·DFT(padded f))), cropped, for an H that is centred.
func (r *run) filter(c call) *term {
	f := r.real(c.args[0], r.input(c.args[0]))
	pad := frequency.Zero
	if c.args[2] != nil {
		pad = frequency.Padding(c.args[2].Text)
	}
	r.checkBins(f.shape)
	grid := shape{channels: 1, top: f.shape.top}
	grid.rows, grid.cols = pad.Size(f.shape.rows, f.shape.cols)
	H := r.evaluate(c.args[1])
	all := r.whole(H)
	if own := all.shape; !all.floats() && (own.rows != grid.rows || own.cols != grid.cols) && !r.estimating {
		r.source.Fail(c.args[1].Span, "The sizes differ: %s is %d×%d, and the grid of this filter is %d×%d (rows × columns). Write H with u, v or D alone, so that it takes the size of the grid.",
			r.quote(c.args[1]), own.rows, own.cols, grid.rows, grid.cols)
	}
	r.checkChannels(c.args[0], c.args[1], f.shape, all.shape)
	result := f.shape
	result.channels = max(result.channels, all.shape.channels)
	bins := grid.samples() * float64(result.channels)
	k := key{code: produced, args: [3]*term{f, H.re, H.im}, detail: "filter " + string(pad)}
	r.gains[H.re], r.gains[H.im] = true, true

	if H.isComplex() || all.shape.channels > 1 {
		r.checkBins(grid)
		H = r.keep(H, grid).both(r.finite)
		return r.produce(k, result, 1, 2*transformWork*bins, func(t *term) { t.image = filterPrecisely(f.image, H, pad, result) })
	}
	// An H of distance alone is the same in all four quadrants, so one is enough.
	p, area := r.compile(grid, H.re), raster.Rect{Rows: grid.rows, Cols: grid.cols}
	isRadial := H.re.uses&^(usesDistance|usesSize) == 0
	if isRadial {
		area = raster.Rect{X: grid.rows / 2, Y: grid.cols / 2, Rows: grid.rows/2 + 1, Cols: grid.cols/2 + 1}
	}
	r.checkRows(p)
	return r.produce(k, result, 1, p.work*float64(area.Rows)*float64(area.Cols)+quickFilterWork*bins, func(t *term) {
		gains := p.render(area)
		if gains.FirstNonFinite() >= 0 {
			r.finite(r.store(H.re, grid))
		}
		switch low, high := gains.Range(); {
		case math.Max(-low, high) > mostQuickGain && grid.samples() <= mostPreciseBins:
			whole := &term{image: r.compile(grid, H.re).render(raster.Rect{Rows: grid.rows, Cols: grid.cols})}
			t.image = filterPrecisely(f.image, realValue(whole), pad, result)
		case isRadial:
			t.image = frequency.Filter(f.image, frequency.FromQuadrant(gains), pad)
		default:
			t.image = frequency.Filter(f.image, frequency.FromPicture(gains), pad)
		}
	})
}

// filterPrecisely holds the whole spectrum, and takes any stored H.
func filterPrecisely(f *raster.Image, H value, pad frequency.Padding, result shape) *raster.Image {
	g := raster.New(result.rows, result.cols, result.channels, result.top)
	for c := range g.Channels {
		uncentred := func(part *term) *raster.Image {
			h := part.image.Plane(min(c, part.image.Channels-1))
			return h.Region(h.Rows/2, h.Cols/2, h.Rows, h.Cols, raster.Wrap)
		}
		F := fourier.Transform(pad.Pad(f.Plane(min(c, f.Channels-1))))
		re := uncentred(H.re)
		G := fourier.Spectrum{Re: raster.Multiply(nil, F.Re, re), Im: raster.Multiply(re, F.Im, re)}
		if H.isComplex() {
			im := uncentred(H.im)
			G.Re = raster.Mix(1, G.Re, -1, raster.Multiply(F.Im, F.Im, im))
			G.Im = raster.Mix(1, G.Im, 1, raster.Multiply(F.Re, F.Re, im))
		}
		copy(g.Plane(c).Pix, G.Inverse().Re.Region(0, 0, g.Rows, g.Cols, raster.Zero).Pix)
	}
	return g
}
