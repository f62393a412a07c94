package windows

import (
	"math/bits"

	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/engine/synth"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/adapt"
	"pixelwave/lessons/internal/kit/explain"
)

// Noise is the damage done to a picture.
type Noise struct {
	// Sigma is the standard deviation of Gaussian noise, in levels of 0..255 at any depth.
	Sigma float64
	// Density is the share of pixels then turned to salt or pepper.
	Density float64
}

const gaussianSeed, impulseSeed = 1, 2

// Noisy is a picture with noise, stored as a camera would store it: rounded and
// clipped. Whole levels also keep the median quick.
type Noisy struct {
	Noise
	Clean, Image *raster.Image
	// exact is the picture before it was rounded.
	exact *raster.Image
}

// AddNoise returns f with the noise, and makes it again only when either changes.
// The name tells a figure's noisy pictures apart.
func AddNoise(in *figure.Input, name string, f *raster.Image, noise Noise) *Noisy {
	return figure.Memo(in, "noisy "+name, func() *Noisy {
		n := &Noisy{Noise: noise, Clean: f, Image: f, exact: f}
		if noise.Sigma > 0 {
			n.exact = synth.GaussianNoise(f, n.levels(), gaussianSeed)
			n.Image = adapt.Stored(n.exact)
		}
		if noise.Density > 0 {
			n.Image = synth.SaltAndPepper(n.Image, noise.Density, impulseSeed)
		}
		return n
	}, f, noise)
}

func (n *Noisy) levels() float64 { return n.Sigma * n.Clean.Top() / 255 }

// Panel shows the noisy picture as the one that a window slides over.
func (n *Noisy) Panel(title string) figure.Panel {
	if n.Image == n.Clean {
		return Input(title, n.Image)
	}
	return figure.Panel{ID: InputID, Title: title, Content: figure.Image{Data: n.Image}, Explain: n.explain}
}

func (n *Noisy) explain(at figure.Pixel) figure.Explanation {
	level := explain.Sample(n.Clean, at)
	lines := []string{figure.Textf("The clean picture has %v here.", level)}
	if n.Sigma > 0 {
		exact := explain.Sample(n.exact, at)
		sum := explain.Sum(level, exact-level)
		level = float64(raster.Level(exact, n.Clean.Max))
		lines = append(lines, figure.Textf("With its noise, %s = %v, which is stored as **%v**.", sum, exact, level))
	}
	// Whether a pixel was struck is chance, not arithmetic, so it has to be looked up.
	switch struck := explain.Sample(n.Image, at); {
	case n.Density > 0 && struck != level && struck == 0:
		level, lines = 0, append(lines, "This pixel became pepper: **0**.")
	case n.Density > 0 && struck != level:
		level, lines = n.Clean.Top(), append(lines, figure.Textf("This pixel became salt: **%d**.", n.Clean.Max))
	case n.Density > 0:
		lines = append(lines, figure.Textf("It is neither salt nor pepper, so it stays **%v**.", level))
	}
	e := explain.Worked(level, lines...)
	around := spatial.Window(n.Image.Plane(at.Channel), at.X, at.Y, 3, 3, raster.Replicate)
	e.Parts = append([]figure.Panel{WindowPart("Around it", around, n.Clean.Max)}, e.Parts...)
	return e
}

// Steps returns the operations that add the noise, followed by the given ones.
// It returns none if no operation rounds to the picture's levels.
func (n *Noisy) Steps(then ...ops.Step) []ops.Step {
	var steps []ops.Step
	if n.Sigma > 0 {
		depth := bits.Len(uint(n.Clean.Max))
		if n.Clean.Max != 1<<depth-1 {
			return nil
		}
		steps = append(steps,
			ops.Step{Op: "noise-gaussian", Params: map[string]any{"sigma": n.levels(), "seed": float64(gaussianSeed)}},
			ops.Step{Op: "quantize", Params: map[string]any{"bits": float64(depth)}})
	}
	if n.Density > 0 {
		steps = append(steps, ops.Step{
			Op: "noise-salt-pepper", Params: map[string]any{"density": n.Density, "seed": float64(impulseSeed)},
		})
	}
	return append(steps, then...)
}
