package restoration

import (
	"pixelwave/engine/raster"
	"pixelwave/engine/restoration"
	"pixelwave/engine/synth"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/adapt"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/tones"
	"pixelwave/lessons/internal/kit/windows"
)

const (
	additiveSeed, impulseSeed = 1, 2
	// erlangStages is the b of every Erlang density in the chapter.
	erlangStages = 3
	// largestSide keeps the slower filters to a moment on the student's own picture.
	largestSide = 1024
)

// damage is the noise that a picture gets: first additive noise, and then impulses.
type damage struct {
	kind restoration.Kind
	// sigma is in levels of 0..255 at any depth; 0 adds nothing.
	sigma        float64
	salt, pepper float64
	// exact leaves the sum as it is. Otherwise it is rounded and clipped, as in a file.
	exact bool
}

// noisy is a picture f with noise, g.
type noisy struct {
	damage
	noise     restoration.Noise
	f, sum, g *raster.Image
}

// on returns f with the damage, and makes it again only when either changes.
func (d damage) on(in *figure.Input, f *raster.Image) *noisy {
	return figure.Memo(in, "noisy", func() *noisy { return d.apply(f) }, f, d)
}

func (d damage) apply(f *raster.Image) *noisy {
	n := &noisy{damage: d, f: f, sum: f, g: f}
	if d.sigma > 0 {
		n.noise = restoration.WithDeviation(d.kind, d.sigma*tones.LevelScale(f), erlangStages)
		n.sum = n.noise.Add(f, additiveSeed)
		if n.g = n.sum; !d.exact {
			n.g = adapt.Stored(n.sum)
		}
	}
	if d.salt+d.pepper > 0 {
		n.g = synth.Impulses(n.g, d.salt, d.pepper, impulseSeed)
	}
	return n
}

func (n *noisy) panel() figure.Panel {
	return figure.Panel{ID: windows.InputID, Title: "Noisy image g", Content: figure.Image{Data: n.g}, Explain: n.explain}
}

func (n *noisy) explain(at figure.Pixel) figure.Explanation {
	i, level := at.X*n.f.Cols+at.Y, n.f.At(at.X, at.Y)
	lines := []string{figure.Textf("The clean image has f = **%v** here.", level)}
	if n.sigma > 0 {
		eta := n.eta(i)
		lines = append(lines, figure.Textf("The noise drawn for this pixel is η = %v.", eta),
			figure.Textf("f + η = %s = **%v**", explain.Sum(level, eta), level+eta))
		if level += eta; !n.exact {
			level = float64(raster.Level(n.sum.At(at.X, at.Y), n.f.Max))
			lines[2] = figure.Textf("f + η = %v, which is stored as **%v**.", n.sum.At(at.X, at.Y), level)
		}
	}
	if n.salt+n.pepper == 0 {
		return explain.Worked(level, lines...)
	}
	switch chance := synth.Uniform(impulseSeed, i); {
	case chance < n.pepper:
		return explain.Worked(0, append(lines,
			figure.Textf("Its random number, %v, is below P_{p} = %v, so it is pepper: **0**.", chance, n.pepper))...)
	case chance > 1-n.salt:
		return explain.Worked(n.f.Top(), append(lines,
			figure.Textf("Its random number, %v, is above 1 − P_{s} = %v, so it is salt: **%v**.", chance, 1-n.salt, n.f.Top()))...)
	default:
		return explain.Worked(level, append(lines,
			figure.Textf("Its random number, %v, lies from %v to %v, so it stays **%v**.", chance, n.pepper, 1-n.salt, level))...)
	}
}

// eta works out the additive noise of sample i from its random numbers.
func (n *noisy) eta(i int) (sum float64) {
	for draw := range n.noise.Draws() {
		sum += n.noise.Draw(synth.Uniform(additiveSeed, i+draw*len(n.f.Pix)))
	}
	return sum
}

func sigmaSlider(id string, start, least, most float64) figure.Slider {
	return figure.Slider{ID: id, Label: "Noise σ", Unit: "levels", Min: least, Max: most, Step: 1, Default: start}
}

func probabilitySlider(id, label string, start, most float64) figure.Slider {
	return figure.Slider{ID: id, Label: label, Max: most, Step: 0.01, Default: start}
}

// enlarged returns an image panel that was made from a draft at the whole picture's size.
func enlarged(d figure.Draft, p figure.Panel) figure.Panel {
	im := p.Content.(figure.Image)
	im.Data = d.Whole(im.Data)
	p.Content = im
	return p
}
