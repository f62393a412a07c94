package pixels

import (
	"math"
	"math/bits"
	"strconv"

	"pixelwave/engine/ops"
	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/tones"
)

var bitDepthLesson = &figure.Lesson{
	ID:    "bit-depth",
	Title: "Bit depth",
	Goal:  "Count the levels and colours that some number of bits can hold, and recognize a picture that has too few.",
	Topic: "Image sampling and quantization; bit-plane slicing",
	Terms: []string{
		"quantization", "quantisation", "intensity resolution", "false contours",
		"banding", "posterize", "colour depth", "color depth",
		"true colour", "24-bit", "bpp", "bit planes", "bit-plane slicing", "MSB", "LSB",
	},
	Figures: []*figure.Figure{bitDepthLevels(), bitDepthColor(), bitDepthPlanes()},
	Cover:   figure.Cover{Figure: "levels", Name: "result"},
}

func depthSlider(id, label string, depth float64) figure.Slider {
	return figure.Slider{ID: id, Label: label, Min: 1, Max: 8, Step: 1, Default: depth}
}

// withCommas writes a count as 16,777,216.
func withCommas(n int) string {
	text := strconv.Itoa(n)
	for i := len(text) - 3; i > 0; i -= 3 {
		text = text[:i] + "," + text[i:]
	}
	return text
}

func sizeReadout(f *raster.Image, bitsPerPixel int) figure.Readout {
	return figure.Readout{ID: "bytes", Label: "Bytes, uncompressed", Value: withCommas((f.Rows*f.Cols*bitsPerPixel + 7) / 8)}
}

func bitDepthLevels() *figure.Figure {
	picture, depth := figure.Picture{Default: "sphere"}, depthSlider("bits", "Bits per pixel k", 3)
	return &figure.Figure{
		ID:       "levels",
		Title:    "Fewer bits give fewer grey levels",
		Controls: []figure.Control{picture, depth},
		Columns:  tones.MappingColumns,
		Aspect:   tones.MappingAspect,
		Tries:    []figure.Try{bitDepthContours},
		Run: func(in *figure.Input) figure.Result {
			f, k := picture.Get(in), depth.Int(in)
			return figure.Result{
				Panels: tones.NewMapping(f, tones.Quantizing(f.Max, k)).Panels(in),
				Readouts: []figure.Readout{
					{ID: "levels", Label: "Levels, 2^{k}", Value: withCommas(1 << k)},
					{ID: "step", Label: "Step between levels", Value: figure.Number(f.Top() / float64(int(1)<<k-1))},
					sizeReadout(f, k),
				},
				Steps: []ops.Step{{Op: "quantize", Params: map[string]any{"bits": float64(k)}}},
			}
		},
	}
}

func bitDepthColor() *figure.Figure {
	picture := figure.Picture{Default: "rocket", Channels: figure.Color}
	depths := []figure.Slider{
		depthSlider("red", "Red bits", 3), depthSlider("green", "Green bits", 3), depthSlider("blue", "Blue bits", 3),
	}
	preset := func(red, green, blue string) figure.Preset {
		return figure.Preset{
			Label: red + "+" + green + "+" + blue, Set: figure.Settings{"red": red, "green": green, "blue": blue},
		}
	}
	presets := figure.Presets{
		Label: "Usual depths", Options: []figure.Preset{preset("3", "3", "3"), preset("5", "6", "5"), preset("8", "8", "8")},
	}
	return &figure.Figure{
		ID:       "color",
		Title:    "Bits for red, green and blue",
		Controls: []figure.Control{picture, depths[0], depths[1], depths[2], presets},
		Aspect:   1.5,
		Probe:    &figure.Probe{Name: "result", X: 200, Y: 220},
		Tries:    []figure.Try{bitDepthColors},
		Run: func(in *figure.Input) figure.Result {
			f, total := picture.Get(in), 0
			var curves []tones.Curve
			for _, depth := range depths {
				curves, total = append(curves, tones.Quantizing(f.Max, depth.Int(in))), total+depth.Int(in)
			}
			result := tones.NewMapping(f, curves...).After(figure.Textf("With %d + %d + %d bits",
				depths[0].Int(in), depths[1].Int(in), depths[2].Int(in)))
			result.Main = true
			return figure.Result{Panels: []figure.Panel{show.Original("Image f", f).Named("input"), result}, Readouts: []figure.Readout{
				{ID: "bits", Label: "Bits per pixel", Value: withCommas(total)},
				{ID: "colors", Label: "Possible colours", Value: withCommas(1 << total)},
				sizeReadout(f, total),
			}}
		},
	}
}

// mostPlanes is how many planes fit the figure; a deeper picture shows its highest.
const mostPlanes = 8

func bitDepthPlanes() *figure.Figure {
	picture, keep := figure.Picture{Default: "coins"}, depthSlider("planes", "Highest planes kept", 3)
	return &figure.Figure{
		ID:       "planes",
		Title:    "One binary image for each bit",
		Controls: []figure.Control{picture, keep},
		Columns:  5,
		Aspect:   1.2,
		Probe:    &figure.Probe{Name: "rebuilt", X: 125, Y: 205},
		Tries:    []figure.Try{bitDepthError},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			depth := bits.Len(uint(f.Max))
			lowest := max(depth-keep.Int(in), 0)
			rebuilt := point.Curve(func(r float64) float64 { return float64(raster.Level(r, f.Max) >> lowest << lowest) })
			panels := []figure.Panel{show.Original("Image f", f).Named("input"), {
				ID: "rebuilt", Title: figure.Textf("Rebuilt from bits %d to %d", depth-1, lowest),
				Main: true, Content: figure.Image{Data: rebuilt.Apply(f)},
				Explain: func(at figure.Pixel) figure.Explanation { return explainRebuilt(f, at, lowest) },
			}}
			planes := figure.Memo(in, "planes", func() []figure.Panel { return planePanels(f, depth) }, f)
			return figure.Result{Panels: append(panels, planes...), Readouts: []figure.Readout{
				{ID: "error", Label: "Largest possible error", Value: withCommas(1<<lowest - 1)},
				sizeReadout(f, depth-lowest),
			}}
		},
	}
}

func planePanels(f *raster.Image, depth int) []figure.Panel {
	var panels []figure.Panel
	for bit := depth - 1; bit >= max(depth-mostPlanes, 0); bit-- {
		plane := point.Bitplane(f.Max, bit).Apply(f)
		plane = raster.Mix(1/f.Top(), plane, 0, plane)
		plane.Max = 1
		panels = append(panels, figure.Panel{
			ID: figure.Textf("bit-%d", bit), Title: figure.Textf("Bit %d, weight %d", bit, 1<<bit),
			Content: figure.Image{Data: plane},
			Explain: func(at figure.Pixel) figure.Explanation {
				return tones.ExplainBit(raster.Level(f.At(at.X, at.Y), f.Max), depth, bit)
			},
		})
	}
	return panels
}

func explainRebuilt(f *raster.Image, at figure.Pixel, lowest int) figure.Explanation {
	level, depth := raster.Level(f.At(at.X, at.Y), f.Max), bits.Len(uint(f.Max))
	var terms []float64
	total := 0.0
	for bit := depth - 1; bit >= lowest; bit-- {
		term := math.Ldexp(float64(level>>bit&1), bit)
		terms, total = append(terms, term), total+term
	}
	return figure.Explanation{Result: total, Parts: []figure.Panel{
		tones.BinaryDigits(level, depth, depth-1, lowest),
		explain.Lines("Add up the bits that are kept:", figure.Textf("%s = **%v**", explain.Sum(terms...), total)),
	}}
}
