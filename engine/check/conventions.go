package check

import (
	"fmt"
	"math"
	"slices"

	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
)

// conventions returns groups of moves that leave the method right. The moves of
// a group are alternatives to one another.
func (s *search) conventions(c candidate) [][]move {
	m, _ := c.build(s.base)
	groups := [][]move{s.grayMoves(m), s.placings(m)}
	for _, kind := range []func(i int, st stage) []move{
		borderMoves, func(i int, st stage) []move { return s.paddingMoves(c, i, st) },
		blurMoves, operationMoves, resamplingMoves, roundingMoves,
	} {
		var ofSteps [][]move
		for _, i := range m.active() {
			if moves := kind(i, m[i]); len(moves) > 0 {
				ofSteps = append(ofSteps, moves)
			}
		}
		groups = append(append(groups, inEveryStep(ofSteps)), ofSteps...)
	}
	return append(groups, s.tiesAfterRounding(m))
}

// tiesAfterRounding pair a threshold's tie with the rounding of the step before,
// since only rounded values can equal k.
func (s *search) tiesAfterRounding(m method) (moves []move) {
	steps := m.active()
	for n, i := range steps {
		if n == 0 || m[i].Op != "threshold" {
			continue
		}
		before := steps[n-1]
		for _, tie := range operationMoves(i, s.base[i]) {
			for _, rounding := range slices.Concat(blurMoves(before, m[before]), roundingMoves(before, m[before])) {
				moves = append(moves, slices.Concat(tie, rounding))
			}
		}
	}
	return moves
}

// inEveryStep joins the like moves of several steps, since a program keeps its habits.
func inEveryStep(ofSteps [][]move) (joined []move) {
	if len(ofSteps) < 2 {
		return nil
	}
	for _, first := range ofSteps[0] {
		all := slices.Clone(first)
		for _, moves := range ofSteps[1:] {
			like := func(m move) bool { return m[0].slot == first[0].slot && m[0].value == first[0].value }
			if i := slices.IndexFunc(moves, like); i >= 0 {
				all = append(all, moves[i]...)
			}
		}
		if len(all) > len(first) {
			joined = append(joined, all)
		}
	}
	return joined
}

func (st stage) choices(name string) []string {
	for _, p := range st.op.Params {
		if p.Name == name && p.Kind == ops.Choice {
			return p.Choices
		}
	}
	return nil
}

func borderMoves(i int, st stage) (moves []move) {
	for _, border := range st.choices("border") {
		moves = append(moves, move{borderChange(i, raster.Border(border))})
	}
	if st.has("border") {
		copies := convention("border", "Your program leaves the pixels near the edge as they were, like Pillow’s kernel filters. The chain filters them too, with a border.")
		blank := convention("border", "Your program leaves the pixels near the edge black. To filter them too, pad the picture first.")
		moves = append(moves,
			move{inStage(i, "border", "copied", copies, func(s *stage) { s.rim = copied })},
			move{inStage(i, "border", "black", blank, func(s *stage) { s.rim = black })})
	}
	return moves
}

func borderChange(i int, border raster.Border) change {
	text := "Your program continues the picture from the opposite edge: the border “wrap”."
	switch border {
	case raster.Zero:
		text = "Your program takes zeros beyond the edge: the border “zero”, which is the default of MATLAB’s imfilter and conv2."
	case raster.Replicate:
		text = "Your program repeats the last pixel beyond the edge: the border “replicate”, which SciPy calls “nearest”."
	case raster.Mirror:
		text = "Your program mirrors the picture at its edge: the border “mirror”. It is SciPy’s default, where it is called “reflect”."
	case raster.Reflect:
		text = "Your program mirrors the picture without repeating the last pixel: the border “reflect”, which is OpenCV’s default."
	}
	return setting(i, "border", string(border), convention("border", text).setBy("Set Border to %s", border))
}

// paddingMoves try each padding. Padding doubles the grid, so the same filter
// has radii of twice as many bins; a program may or may not have allowed for that.
func (s *search) paddingMoves(c candidate, i int, st stage) (moves []move) {
	for _, pad := range st.choices("pad") {
		n := convention("padding", "Your program pads the picture in another way before the transform: the padding “%s”.", pad)
		if pad == "none" {
			n = convention("padding", "Your program does not pad the picture before the transform: the padding “none”. D0 counts bins of the padded grid, so without padding the same D0 is twice as high a frequency.")
		}
		padded := setting(i, "pad", pad, n.setBy("Set Padding to %s", pad))
		moves = append(moves, move{padded})
		if (pad == "none") == (st.choice("pad") == "none") || !st.has("d0") {
			continue
		}
		factor, rescaled := 2.0, move{padded}
		if pad == "none" {
			factor = 0.5
		}
		for _, p := range st.op.Params {
			if p.Name != "d0" && p.Name != "width" && p.Name != "centers" {
				continue
			}
			value := times(st.Params[p.Name], factor)
			n := convention("padding", "Your program’s radii are %s times the chain’s, which is the same filter on its grid.", factor)
			bins := setting(i, p.Name, value, n.costing(1).setBy("Set Padding to %s", pad))
			if slices.ContainsFunc(c, func(old change) bool { return old.step == i && old.slot == p.Name && old.note.kind == Mistake }) {
				bins = s.parameterChange(i, p, value)
			}
			rescaled = append(rescaled, bins)
		}
		moves = append(moves, rescaled)
	}
	return moves
}

// times scales a number or a matrix.
func times(value any, factor float64) any {
	if w, ok := value.([][]float64); ok && len(w) > 0 {
		return [][]float64(spatial.Kernel(w).Scaled(factor))
	} else if v, ok := value.(float64); ok {
		return v * factor
	}
	return value
}

// blurMoves try each library's window and arithmetic, which go together.
func blurMoves(i int, st stage) (moves []move) {
	if !st.blurs() {
		return nil
	}
	style := func(blur blurStyle, cause, text string) change {
		return inStage(i, "arithmetic", blur, convention(cause, text), func(s *stage) { s.blur = blur })
	}
	exact, uncut := change{step: i, slot: "arithmetic"}, change{step: i, slot: "window"}
	sciPy := style(sciPyBlur, "rounding", "Your program cuts off the fraction after each of the blur’s two passes, as SciPy does for whole numbers.")
	styles := []change{exact, style(roundedBlur, "rounding", roundsEarly), style(truncatedBlur, "rounding", truncatesEarly)}
	if !st.isGaussian() {
		for _, one := range append(styles, sciPy, style(pillowBlur, "rounding", "Your program rounds after each of the blur’s two passes, as Pillow does.")) {
			moves = append(moves, move{one})
		}
		return moves
	}
	openCV := style(openCVBlur, "rounding", "Your program rounds the Gaussian’s weights to 256ths, as OpenCV does for 8-bit pictures.")
	moves = []move{
		{openCV, cutChange(i, st, "opencv", openCVCut)}, {sciPy, cutChange(i, st, "scipy", sciPyCut)}, {openCV}, {sciPy},
		{style(pillowBlur, "kernel-size", "Your program builds the Gaussian from three box blurs, as Pillow does."), uncut},
		{exact, uncut}, {exact, cutChange(i, st, "scipy", sciPyCut)}, {exact, cutChange(i, st, "float", openCVFloatCut)},
		{exact, cutChange(i, st, "matlab", matlabCut)}, {exact, cutChange(i, st, "textbook", textbookCut)},
	}
	for _, one := range styles {
		moves = append(moves, move{one})
	}
	if binomialWeights(st.number("sigma")) != nil {
		moves = append(moves, move{style(binomialBlur, "kernel-size", "Your program uses OpenCV’s fixed weights for a small window, which it takes when σ is given as 0."), uncut})
	}
	return moves
}

// cutChange cuts a Gaussian by a rule. Its note is written for the stage's present σ.
func cutChange(i int, st stage, name any, cut func(sigma float64) int) change {
	size := cut(st.number("sigma"))
	n := convention("kernel-size", "Your program cuts the Gaussian off at a window of %d × %d pixels. Each library has its own rule for this.", size, size)
	if st.Op == "gaussian" {
		n = n.setBy("Set Window size to %d", size)
	}
	return inStage(i, "window", name, n, func(s *stage) {
		s.cut = cut
		if s.Op == "gaussian" {
			s.set("size", float64(cut(s.number("sigma"))))
		}
	})
}

// operationMoves are the conventions of single operations.
func operationMoves(i int, st stage) (moves []move) {
	// tie is far less than a level, and more than float32's error.
	tie := func(name string, direction float64, text string) change {
		value := st.number(name) + direction*0.01
		return setting(i, name, value, convention("threshold-tie", text, st.number(name)).setBy("Treat equal pixels as your program does"))
	}
	isWhole := func(name string) bool { return st.number(name) == math.Round(st.number(name)) }
	switch w := st.kernel(); {
	case st.Op == "threshold" && isWhole("k"):
		return []move{{tie("k", 1, "Only the pixels that equal %s differ. Your program tests r > k, as OpenCV and MATLAB do, and the chain tests r ≥ k.")}}
	case st.Op == "slice" && isWhole("low") && isWhole("high"):
		const text = "Your program leaves the pixels that equal %s out of the slice, and the chain includes them."
		low, high := tie("low", 1, text), tie("high", -1, text)
		return []move{{low}, {high}, {low, high}}
	case st.Op == "equalize":
		for j, e := range equalizers() {
			moves = append(moves, move{inStage(i, "variant", j, convention("equalize-variant", e.text), func(s *stage) { s.instead = e.apply })})
		}
	case st.Op == "gray":
		const text = "Your program weighs red, green and blue by %s, %s and %s, as %s does. The chain uses 0.299, 0.587 and 0.114."
		for _, way := range []struct {
			who     string
			r, g, b float64
		}{{"scikit-image", 0.2125, 0.7154, 0.0721}, {"Rec. 709", 0.2126, 0.7152, 0.0722}, {"ImageJ", 1.0 / 3, 1.0 / 3, 1.0 / 3}} {
			n := convention("gray-weights", text, way.r, way.g, way.b, way.who)
			moves = append(moves, move{inStage(i, "weights", way.who, n, func(s *stage) { s.instead = weighing(way.r, way.g, way.b) })})
		}
	case st.has("border") && w != nil && (w.Rows()%2 == 0 || w.Cols()%2 == 0):
		n := convention("shifted", "A kernel of even size has no middle weight. Your program takes the later of the two as its centre, as OpenCV and SciPy do, and the chain takes the earlier.")
		return []move{{inStage(i, "origin", "later", n.setBy("Move the kernel’s centre"), func(s *stage) { s.set("kernel", centredLater(s.kernel())) })}}
	}
	return moves
}

func weighing(r, g, b float64) func(*raster.Image) *raster.Image {
	return func(f *raster.Image) *raster.Image {
		if f.Channels != 3 {
			return f
		}
		return raster.Mix(1, raster.Mix(r, f.Plane(0), g, f.Plane(1)), b, f.Plane(2))
	}
}

// centredLater adds zeros after each even side, which moves the centre on by one.
func centredLater(w spatial.Kernel) [][]float64 {
	odd := make([][]float64, w.Rows()|1)
	for s := range odd {
		odd[s] = make([]float64, w.Cols()|1)
		if s < w.Rows() {
			copy(odd[s], w[s])
		}
	}
	return odd
}

const (
	roundsEarly    = "Your program rounds to whole levels along the way, and the chain keeps the fractions to the end."
	truncatesEarly = "Your program cuts off the fractions along the way, as astype(np.uint8) does. The chain keeps them to the end."
)

// roundingMoves store a step's result in whole numbers.
func roundingMoves(i int, st stage) []move {
	how := func(c cast, text string) move {
		return move{inStage(i, "round", c, convention("rounding", text), func(s *stage) { s.round = c })}
	}
	if st.Op == "box" || st.Op == "gaussian" {
		return nil // their rounding is part of their arithmetic
	}
	moves := []move{how(rounded, roundsEarly), how(truncated, truncatesEarly)}
	if st.has("kernel") || st.has("k") {
		moves = append(moves, how(roundedToEven, roundsEarly))
	}
	return moves
}

// grayMoves convert to grey, before the chain or after it, where the student's image is grey.
func (s *search) grayMoves(m method) (moves []move) {
	if s.result.Channels != 3 || s.readings[0].image.Channels != 1 {
		return nil
	}
	first, last := 0, len(m)-1
	n := saving("gray", fix{}, "Your image is grey and the chain’s result is in colour, so your program works on a grey copy of the picture.").setBy("Add Convert to grey")
	for _, way := range []struct {
		step  int
		round cast
	}{{first, rounded}, {first, kept}, {first, truncated}, {last, kept}} {
		on := inStage(way.step, "on", fmt.Sprint(way), n, func(s *stage) {
			s.off = false
			s.round = way.round
		})
		moves = append(moves, move{on, {step: first + last - way.step, slot: "on"}})
	}
	return moves
}
