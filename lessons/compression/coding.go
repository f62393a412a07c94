package compression

import (
	"math"
	"math/bits"

	"pixelwave/engine/compression"
	"pixelwave/engine/histogram"
	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/engine/synth"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/tones"
)

var codingLesson = &figure.Lesson{
	ID:    "coding",
	Title: "Entropy and lossless coding",
	Goal:  "Measure the information in a picture, build a Huffman code, and save bits with runs and prediction.",
	Topic: "Image compression: fundamentals, Huffman, run-length and predictive coding",
	Terms: []string{
		"compression ratio", "redundancy", "information", "Shannon", "Huffman tree", "source reduction", "variable-length code",
		"prefix code", "RLE", "run length", "DPCM", "residual", "PNG", "bits per pixel", "efficiency",
	},
	Figures: []*figure.Figure{codingEntropy(), codingHuffman(), codingRuns(), codingPrediction()},
	Cover:   figure.Cover{Figure: "prediction", Name: "errors"},
}

// depthOf returns the bits in which a pixel of f is stored.
func depthOf(f *raster.Image) int { return bits.Len(uint(f.Max)) }

// perPixel formats a number of bits for each pixel.
func perPixel(bits float64) string { return figure.Rounded(bits, 2) + " bits/pixel" }

// arranged returns f in whole levels, with its pixels in a random order if the switch is on.
func arranged(in *figure.Input, f *raster.Image, shuffle figure.Switch) *raster.Image {
	return figure.Memo(in, "arranged", func() *raster.Image {
		g := f.Rounded()
		if shuffle.Get(in) {
			for i := range g.Pix {
				j := min(int(synth.Uniform(1, i)*float64(i+1)), i)
				g.Pix[i], g.Pix[j] = g.Pix[j], g.Pix[i]
			}
		}
		return g
	}, f, shuffle.Get(in))
}

// huffmanLength returns the average length of a Huffman code for the values that occur.
func huffmanLength(counts []int) float64 {
	var weights []float64
	for _, n := range counts {
		if n > 0 {
			weights = append(weights, float64(n))
		}
	}
	// A lone value still needs a code word.
	return max(compression.Huffman(weights, compression.MergedFirst).AverageLength(), 1)
}

func codingEntropy() *figure.Figure {
	picture := figure.Picture{Default: "camera"}
	shuffle := figure.Switch{ID: "shuffle", Label: "Put the pixels in a random order"}
	return &figure.Figure{
		ID:       "entropy",
		Title:    "How many bits does each pixel tell us?",
		Controls: []figure.Control{picture, shuffle},
		Columns:  3,
		Probe:    &figure.Probe{Name: "information", X: 60, Y: 400},
		Tries:    []figure.Try{codingShuffled},
		Run: func(in *figure.Input) figure.Result {
			f := arranged(in, picture.Get(in), shuffle)
			counts, total := histogram.Counts(f), len(f.Pix)
			information := point.Curve(func(r float64) float64 { return math.Log2(float64(total) / float64(max(counts[int(r)], 1))) })
			entropy, depth := histogram.Entropy(counts), float64(depthOf(f))
			return figure.Result{
				Panels: []figure.Panel{
					show.Original("Image f", f).Named("input"),
					tones.Histogram("histogram", "Normalized histogram", "r", f),
					{
						ID: "information", Title: "Information I in bits", Main: true, Note: "Rare levels are bright.",
						Content: figure.Image{Data: information.Apply(f), Low: max(math.Round(entropy)-2, 0), High: math.Round(entropy) + 3},
						Explain: func(at figure.Pixel) figure.Explanation { return explainInformation(counts, f.At(at.X, at.Y)) },
					},
				},
				Readouts: []figure.Readout{
					{ID: "stored", Label: "Fixed-length code", Value: perPixel(depth)},
					{ID: "entropy", Label: "Entropy H", Value: perPixel(entropy)},
					{ID: "huffman", Value: perPixel(huffmanLength(counts))},
					{ID: "ratio", Value: figure.Number(depth / huffmanLength(counts))},
				},
			}
		},
	}
}

func explainInformation(counts []int, r float64) figure.Explanation {
	n, total := counts[int(r)], tones.Total(counts)
	p := float64(n) / float64(total)
	e := explain.Worked(-math.Log2(p),
		figure.Textf("This pixel has level r = %v. Of the %d pixels, %d have this level.", r, total, n),
		figure.Textf("p(%v) = %d / %d = %v", r, n, total, p),
		figure.Textf("I = −log_{2} %v = **%v** bits", p, -math.Log2(p)))
	e.Marks = map[string][]figure.Mark{"histogram": tones.LevelMark("r", r)}
	return e
}

func codingRuns() *figure.Figure {
	picture := figure.Picture{Default: "camera"}
	kept := figure.Slider{ID: "k", Label: "Bit depth k", Unit: "bits", Min: 1, Max: 8, Step: 1, Default: 1}
	return &figure.Figure{
		ID:       "runs",
		Title:    "Store each run as a level and a length",
		Controls: []figure.Control{picture, kept},
		Columns:  2,
		Aspect:   1.15,
		Probe:    &figure.Probe{Name: "starts", X: 100, Y: 215},
		Tries:    []figure.Try{codingRunsOfPhotograph},
		Run: func(in *figure.Input) figure.Result {
			f := picture.Get(in)
			depth := min(kept.Int(in), depthOf(f))
			curve := tones.Quantizing(f.Max, depth)
			g := curve.T.Apply(f)
			starts, runs := compression.RunStarts(g)
			lengthBits := max(bits.Len(uint(f.Cols-1)), 1)
			plain, coded := len(f.Pix)*depth, runs*(depth+lengthBits)
			explainRun := func(at figure.Pixel) figure.Explanation { return explainRuns(g, depth, lengthBits, at) }
			return figure.Result{
				Panels: []figure.Panel{
					{
						ID: "input", Title: figure.Textf("The picture with %d levels", 1<<depth), Content: figure.Image{Data: g},
						Explain: func(at figure.Pixel) figure.Explanation { return curve.Explain(f.At(at.X, at.Y), f.Max) },
					},
					{ID: "starts", Title: "White where a run starts", Main: true, Content: figure.Image{Data: starts}, Explain: explainRun},
				},
				Readouts: []figure.Readout{
					{ID: "runs", Label: "Runs", Value: figure.Textf("%d", runs)},
					{ID: "mean", Label: "Mean length", Value: figure.Textf("%v pixels", float64(len(f.Pix))/float64(runs))},
					{ID: "plain", Label: "As pixels, b", Value: figure.Textf("%d bits", plain)},
					{ID: "coded", Label: "As runs, b′", Value: figure.Textf("%d bits", coded)},
					{ID: "ratio", Label: "Compression ratio C", Value: figure.Number(float64(plain) / float64(coded))},
					{ID: "length-bits", Value: figure.Textf("%d", lengthBits)},
					{ID: "columns", Value: figure.Textf("%d", f.Cols)},
				},
			}
		},
	}
}

// explainRuns lists the runs of the probed row, around the one that holds the pixel.
func explainRuns(f *raster.Image, depth, lengthBits int, at figure.Pixel) figure.Explanation {
	runs, index, start := compression.Runs(f.Row(at.X)), 0, 0
	for ; start+runs[index].Length <= at.Y; index++ {
		start += runs[index].Length
	}
	first, end, pairs := max(index-3, 0), min(index+4, len(runs)), ""
	if first > 0 {
		pairs = "… "
	}
	for i := first; i < end; i++ {
		pair := figure.Textf("(%v, %d)", math.Round(runs[i].Level*float64(int(1)<<depth-1)/f.Top()), runs[i].Length)
		if i == index {
			pair = "**" + pair + "**"
		}
		pairs += pair + " "
	}
	if end < len(runs) {
		pairs += "…"
	}
	shown, verdict := 0.0, figure.Textf("This pixel continues the run that starts in column %d, so it is black.", start)
	if start == at.Y {
		shown, verdict = f.Top(), "This pixel starts a run, so it is white."
	}
	e := explain.Worked(shown, verdict, figure.Textf("Row %d as (level, length): %s", at.X, pairs),
		figure.Textf("The row takes %d × (%d + %d) = %d bits as runs, and %d × %d = %d bits as pixels.",
			len(runs), depth, lengthBits, len(runs)*(depth+lengthBits), f.Cols, depth, f.Cols*depth))
	box := []figure.Mark{show.Box(raster.Rect{X: at.X, Y: start, Rows: 1, Cols: runs[index].Length}, figure.Second)}
	e.Marks = map[string][]figure.Mark{"input": box, "starts": box}
	return e
}
