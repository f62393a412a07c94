package check

import (
	"math"
	"slices"

	"pixelwave/engine/raster"
)

// slack is float32's error, as a share of the unit.
const slack = 0.02

// A tolerance bounds the differences, got minus expected, that one way of rounding leaves.
type tolerance struct {
	notes     []note
	low, high float64
	// reaches is a value that the largest difference must pass: truncation leaves
	// some samples nearly as they were, and a constant error does not.
	reaches float64
	// spread, unless it is 0, bounds their standard deviation, and then bias their mean.
	spread, bias float64
	// graded makes larger differences cost more, so that a mistake that fits far better wins.
	graded bool
	// viaTable asks for the values that the reading's colour map gives.
	viaTable bool
	// viaJPEG asks for an image that the file's compression turns into the student's.
	viaJPEG bool
}

// noise is how much a result changes when its input is disturbed.
type noise struct{ rms, peak float64 }

// tolerances lists the ways of rounding that can apply, the strictest first.
func (s *search) tolerances(m method, r reading, t tone) []tolerance {
	within := func(low, high float64, notes ...note) tolerance {
		return tolerance{notes: notes, low: (low - slack) * r.unit, high: (high + slack) * r.unit, reaches: math.Inf(-1)}
	}
	noisy := func(n noise, why note) tolerance {
		scale := math.Abs(t.scale)
		peak := 1.5*n.peak*scale + 1.5*r.unit
		tol := tolerance{notes: []note{why}, low: -peak, high: peak, reaches: math.Inf(-1)}
		tol.spread, tol.bias = math.Hypot(n.rms*scale, 0.55*r.unit), 0.75*r.unit+0.25*n.rms*scale
		if t.stretched {
			tol.bias += min(n.peak*scale/2, 2*r.level)
		}
		return tol
	}
	if s.output.Quantization != nil && !t.strict {
		n := saving("jpeg", saveSamples, "Your image was saved as JPEG, which changes the values. The differences are no larger than this file’s compression causes; a PNG allows an exact comparison.")
		return []tolerance{{notes: []note{n}, low: math.Inf(-1), high: math.Inf(1), viaJPEG: true}}
	}
	list := []tolerance{within(-0.5, 0.5)}
	if r.unit >= 1 {
		cut := within(-1, 0, convention("rounding", "Your program cuts off the fraction, as astype(np.uint8) does, where the lab rounds. No pixel is more than one level off.").costing(truncationCost))
		if !t.strict {
			cut.reaches = -0.4 * r.unit
		}
		list = append(list, cut)
	}
	if t.strict {
		return list
	}
	steps := m.active()
	if len(steps) > 0 && r.unit >= 1 && t.scale == 1 {
		if last := m[steps[len(steps)-1]]; (last.Op == "box" || last.Op == "gaussian") && last.blur == exactBlur && last.round == kept {
			twice := within(-2, 0, convention("rounding", "Your program cuts off the fraction after each of the blur’s two passes, as SciPy does for whole numbers. No pixel is more than two levels off.").costing(truncationCost+1))
			twice.reaches = -0.4 * r.unit
			list = append(list, twice)
		}
	}
	if r.unit == r.image.Top()/255 {
		table := within(-4, 1, convention("rounding", "Matplotlib passes the values through a table of 256 shades, which moves them by up to two levels.").costing(truncationCost+1))
		if table.viaTable = true; r.notes != nil {
			table.notes, table.low = nil, -32*r.unit
		}
		list = append(list, table)
	}
	if s.input.Format == "JPEG" {
		n := saving("jpeg", fix{}, "The input is a JPEG, and libraries decode those with differences of a few levels. Your image differs by no more than that explains.")
		decoded := noisy(s.decodingNoise(), n)
		decoded.graded = true
		list = append(list, decoded)
	}
	loose := convention("rounding", "Your program rounds in its own way. The differences are no larger than rounding to whole levels explains.").costing(looseCost)
	switch {
	case len(steps) > 1:
		return append(list, noisy(s.roundingNoise(m), loose))
	case r.unit >= 1:
		return append(list, noisy(noise{}, loose))
	case len(steps) > 0 && isWhole(s.result):
		// The operation rounds to whole levels, and the program did not.
		return append(list, tolerance{notes: []note{loose}, low: -0.52, high: 0.52, reaches: math.Inf(-1)})
	}
	return list
}

// decodingNoise disturbs the input as much as JPEG decoders differ: by a level
// now and then in grey, and more often and by up to three in colour.
func (s *search) decodingNoise() noise {
	if s.decoding == nil {
		f := s.runner.input.Clone()
		steps := []float32{-1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}
		if s.input.Image.Channels == 3 {
			steps = []float32{-3, 3, -1, -1, -1, 1, 1, 1, 23: 0}
		}
		var random generator
		for i := range f.Pix {
			f.Pix[i] += steps[random.below(len(steps))]
		}
		s.decoding = s.noiseOf(f, s.base, s.base)
	}
	return *s.decoding
}

// roundingNoise disturbs the result of every step but the last.
func (s *search) roundingNoise(m method) noise {
	if s.rounding == nil {
		plain := slices.Clone(s.base)
		for i := range plain {
			plain[i].off = m[i].off
		}
		disturbed, steps := slices.Clone(plain), m.active()
		for _, i := range steps[:len(steps)-1] {
			disturbed[i].round = dithered
		}
		s.rounding = s.noiseOf(s.runner.input, plain, disturbed)
	}
	return *s.rounding
}

func (s *search) noiseOf(input *raster.Image, plain, disturbed method) *noise {
	f, errF := (&runner{input: s.runner.input}).run(plain)
	g, errG := (&runner{input: input}).run(disturbed)
	if errF != nil || errG != nil || len(f.Pix) != len(g.Pix) {
		return &noise{}
	}
	low, high := raster.Mix(1, f, -1, g).Range()
	return &noise{math.Sqrt(raster.MSE(f, g)), max(high, -low)}
}

// moments adds up differences.
type moments struct{ count, sum, squares float64 }

func (m *moments) add(differences []float32) {
	var sum, squares float64
	for _, d := range differences {
		sum, squares = sum+float64(d), squares+float64(d)*float64(d)
	}
	*m = moments{m.count + float64(len(differences)), m.sum + sum, m.squares + squares}
}

func (m moments) mean() float64 { return m.sum / m.count }
func (m moments) rms() float64  { return math.Sqrt(m.squares / m.count) }

func (m moments) deviation() float64 { return math.Sqrt(max(m.squares/m.count-m.mean()*m.mean(), 0)) }
