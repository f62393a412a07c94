package transform

import (
	"math"

	"pixelwave/engine/fourier"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

const fftMostStages = 11

// fftMethod is a way to compute a DFT: some equal sums, or some equal FFTs.
type fftMethod struct {
	name string
	ink  figure.Ink
	// A method has `times` parts, each of which takes so many multiplications and additions.
	times float64
	each  [2]float64
	// how says what the parts are, and hint how to count them.
	how, hint string
}

func (m fftMethod) total(col int) float64 { return m.times * m.each[col] }

// fftMethods lists the ways from the slowest to the FFT, for N samples or for N×N pixels.
func fftMethods(N, butterflies float64, isImage bool) []fftMethod {
	sums := func(name string, ink figure.Ink, times, terms float64, hint string) fftMethod {
		return fftMethod{name, ink, times, [2]float64{terms, terms - 1}, figure.Textf("There are %v sums of %v terms.", times, terms), hint}
	}
	fast := fftMethod{
		"FFT", figure.Accent, butterflies, [2]float64{1, 2},
		figure.Textf("There are %v stages of %v butterflies.", math.Log2(N), N/2),
		"Count the stages, and the butterflies in a stage. A butterfly takes one multiplication and two additions.",
	}
	const adding = "Each coefficient is a sum over all the samples. A sum takes one multiplication for each term, and one addition fewer."
	if !isImage {
		return []fftMethod{sums("Direct sum", figure.Second, N, N, adding), fast}
	}
	fast.times, fast.hint = 2*N*butterflies, "Count the operations of one FFT of N samples. There is one for each row and one for each column."
	fast.how = figure.Textf("There are %v rows and columns, and each takes %v butterflies.", 2*N, butterflies)
	return []fftMethod{
		sums("Direct sum", figure.Second, N*N, N*N, adding),
		sums("Two passes", figure.Third, 2*N*N, N, "Each of the two passes has N × N sums of N terms."), fast,
	}
}

// fftCounted runs an FFT of each length 2^stages, and counts its butterflies.
func fftCounted() (counts [fftMostStages + 1]float64) {
	for stages := range counts {
		fourier.Radix2(make([]complex128, 1<<stages), func(fourier.Butterfly) { counts[stages]++ })
	}
	return counts
}

func fftCount() *figure.Figure {
	power := figure.Slider{ID: "p", Label: "Power p in N = 2^{p}", Min: 1, Max: fftMostStages, Step: 1, Default: 10}
	data := figure.Choice{ID: "data", Label: "Transform", Options: []figure.Option{
		{Value: "signal", Label: "N samples"}, {Value: "image", Label: "N × N pixels"},
	}}
	return &figure.Figure{
		ID:       "count",
		Title:    "Counting the operations",
		Controls: []figure.Control{power, data},
		Tries:    []figure.Try{fftTwiceAsLong},
		Columns:  2,
		Aspect:   1.4,
		Probe:    &figure.Probe{Name: "table", X: 1, Y: 0},
		Run: func(in *figure.Input) figure.Result {
			p, counted := power.Int(in), figure.Memo(in, "counts", fftCounted)
			methodsAt := func(p int) []fftMethod { return fftMethods(math.Exp2(float64(p)), counted[p], data.Get(in) == "image") }
			methods := methodsAt(p)
			plot := figure.Plot{X: figure.Axis{Label: "N", Min: 1, Max: fftMostStages}, Y: figure.Axis{Label: "multiplications (log scale)"}}
			for i, m := range methods {
				plot.Series = append(plot.Series, show.Discrete(m.name, figure.Line, m.ink, 1, fftMostStages+1, func(p int) float64 {
					return math.Log10(methodsAt(p)[i].total(0))
				}))
			}
			for p := 1; p <= fftMostStages; p += 2 {
				plot.X.Ticks = append(plot.X.Ticks, figure.Tick{At: float64(p), Label: figure.Textf("%d", 1<<p)})
			}
			plot.Y.Max = math.Ceil(plot.Series[0].Y[fftMostStages-1])
			for decade := 0.0; decade <= plot.Y.Max; decade += 2 {
				plot.Y.Ticks = append(plot.Y.Ticks, figure.Tick{At: decade, Label: figure.Textf("10^{%v}", decade)})
			}
			return figure.Result{
				Panels: []figure.Panel{
					{ID: "growth", Title: "How the work grows with N", Content: plot, Handles: []figure.Handle{figure.DragX(power)}},
					fftCountTable(1<<p, methods),
				},
				Readouts: []figure.Readout{
					{ID: "n", Label: "N", Value: figure.Textf("%d", 1<<p)},
					{ID: "ratio", Label: "Multiplications, direct ÷ FFT", Value: figure.Rounded(methods[0].total(0)/methods[len(methods)-1].total(0), 1)},
				},
			}
		},
	}
}

func fftCountTable(N int, methods []fftMethod) figure.Panel {
	grid := figure.Grid{Corner: "Method", ColLabels: []string{"Multiplications", "Additions"}}
	for row, m := range methods {
		grid.RowLabels, grid.Values = append(grid.RowLabels, m.name), append(grid.Values, []float64{m.total(0), m.total(1)})
		for col, want := range grid.Values[row] {
			blank := figure.Blank{X: row, Y: col, Want: complex(want, 0), Hint: m.hint}
			if want >= 1e6 { // two significant digits will do
				blank.Within = want / 20
			}
			grid.Blanks = append(grid.Blanks, blank)
		}
	}
	return figure.Panel{
		ID: "table", Title: figure.Textf("Complex operations for N = %d", N), Main: true, Content: grid,
		Explain: func(at figure.Pixel) figure.Explanation {
			m := methods[at.X]
			line := []string{"Multiplications: %v × %v = **%v**", "Additions: %v × %v = **%v**"}[at.Y]
			return explain.Worked(m.total(at.Y), m.how, figure.Textf(line, m.times, m.each[at.Y], m.total(at.Y)))
		},
	}
}
