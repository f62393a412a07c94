package spectra

import (
	"fmt"

	"pixelwave/engine/frequency"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
)

const (
	// A picture with at most this many pixels is filtered quickly enough as it is.
	mostUndrafted = 256 * 256
	// Beyond this zoom, a draft's blocks would hide what the student is looking at.
	mostDraftZoom = 2
)

// Exact returns s, and keeps its filters from drafting. A figure needs it if the
// picture's highest frequencies are its subject.
func (s *Spectrum) Exact() *Spectrum {
	s.isExact = true
	return s
}

// FilterInBins is [Spectrum.Filter] for a low-pass, high-pass, band or notch H, or
// an emphasis of one, whose last edge lies farthest bins from DC. It filters again
// only when H changes, so the caller must leave Result as it is.
//
// In a hurry it filters the means of 2 × 2 blocks. A bin counts cycles per
// picture, so H stays as it is, but its edges must lie well inside the smaller grid.
func (s *Spectrum) FilterInBins(H frequency.Transfer, radius, farthest float64) *Filtering {
	f := s.Picture
	canDraft := !s.isExact && f.Rows*f.Cols > mostUndrafted && farthest <= float64(min(s.P, s.Q))/6
	k := figure.MemoInto(s.in, f, func(g *raster.Image) Filtering {
		k := Filtering{Spectrum: s, H: H, Result: g, Draft: canDraft && s.in.HurriedUpTo(mostDraftZoom)}
		if k.Draft {
			k.Effect = s.draft(g, H)
		} else {
			_, k.Effect = s.Apply(g, H)
		}
		return k
	}, s, fmt.Sprint(H)) // a notch's list of centres cannot be compared as it is
	k.Radius = radius
	k.Derived(k.Result)
	return &k
}

// half is the spectrum of a picture at half its size, and the memory for its results.
type half struct {
	*frequency.Prepared
	result *raster.Image
}

func (s *Spectrum) draft(g *raster.Image, H frequency.Transfer) (effect frequency.Effect) {
	if f := s.Picture; s.half == nil {
		s.half = &half{Prepared: frequency.Prepare(f.Pool(nil, f.Bounds(), 2, raster.PoolMean), s.pad)}
	}
	s.half.result, effect = s.half.Apply(s.half.result, H)
	g.Replicate(s.half.result, g.Bounds(), 2)
	// |F| is a sum over the pixels, of which a quarter are left.
	effect.LeastProduct, effect.MostProduct = 4*effect.LeastProduct, 4*effect.MostProduct
	return effect
}

// Derived returns g, which is made from Result pixel by pixel, and in a draft
// has it shown as coarsely as Result is.
func (k *Filtering) Derived(g *raster.Image) *raster.Image {
	if k.Draft {
		k.in.Coarse(g, 2)
	}
	return g
}

// Reduced returns an image of the picture's size as the filter saw it: halved in a draft.
func (k *Filtering) Reduced(f *raster.Image) *raster.Image {
	if !k.Draft {
		return f
	}
	return f.Pool(nil, f.Bounds(), 2, raster.PoolMean)
}

// Enlarged undoes [Filtering.Reduced]. Its result must not be kept in a [figure.Memo].
func (k *Filtering) Enlarged(g *raster.Image) *raster.Image {
	if !k.Draft {
		return g
	}
	whole := k.in.Scratch(k.Picture.Rows, k.Picture.Cols, g.Channels, g.Max)
	whole.Replicate(g, whole.Bounds(), 2)
	return k.Derived(whole)
}

// Measured returns a number's text for a panel, or dots if a draft would get it wrong.
func (k *Filtering) Measured(text string) string {
	if k.Draft {
		return figure.Unknown
	}
	return text
}
