package check

import (
	"fmt"
	"slices"

	"pixelwave/engine/ops"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
)

// mistakes returns the moves that make the method wrong, apart from the numbers
// that have to be fitted.
func (s *search) mistakes(c candidate) []move {
	m, _ := c.build(s.base)
	moves := s.misplacings(c)
	active := m.active()
	var stores [][]move
	for n, i := range active {
		moves = slices.Concat(moves, kernelMoves(i, s.base[i]), innerMoves(i, m[i]), s.choiceMoves(i, m[i]))
		if n < len(active)-1 && s.overflows[i] {
			stores = append(stores, storeMoves(i))
		}
	}
	moves = slices.Concat(moves, inEveryStep(stores), slices.Concat(stores...))
	if len(active) > 0 && s.runner.input.Channels == 3 && slices.ContainsFunc(active, func(i int) bool { return m[i].op.Channels != nil }) {
		n := mistake("channel-order", orderAsRGB, "Your program takes blue for red and red for blue. OpenCV reads the channels in the order B, G, R.")
		swap := inStage(active[0], "input", "swapped", n, func(s *stage) { s.swapsInput = true })
		n.cost = 0
		moves = append(moves, move{swap}, move{swap, inLayout("channels", "back", n, func(l *layout) { l.swapped = true })})
	}
	return moves
}

func kernelMoves(i int, st stage) (moves []move) {
	w := st.kernel()
	if w == nil {
		return nil
	}
	how := fix{"ndimage.correlate and cv2.filter2D correlate. ndimage.convolve and signal.convolve2d convolve.", "imfilter and filter2 correlate. conv2 convolves."}
	flipped := mistake("flipped-kernel", how, "Your kernel is turned by 180°. Convolution flips the kernel, and correlation does not.")
	halfFlipped := mistake("flipped-kernel", fix{"w = np.flip(w)  # both axes, or neither", "w = rot90(w, 2);  % both axes, or neither"},
		"Your kernel is flipped along one axis only.")
	upsideDown := slices.Clone(w)
	slices.Reverse(upsideDown)
	tried := []spatial.Kernel{w}
	for _, way := range []struct {
		kernel spatial.Kernel
		note   note
	}{
		{w.Flipped(), flipped},
		{transposedKernel(w), mistake("transposed", fix{"w = w.T", "w = w.';"}, "The rows and columns of your kernel are exchanged.")},
		{upsideDown, halfFlipped}, {upsideDown.Flipped(), halfFlipped},
	} {
		if !slices.ContainsFunc(tried, func(k spatial.Kernel) bool { return slices.EqualFunc(k, way.kernel, slices.Equal) }) {
			// Where both fit, as for Sobel's kernel, a flip is likelier than a gain of −1.
			n := way.note.costing(mistakeCost - 1)
			tried, moves = append(tried, way.kernel), append(moves, move{setting(i, "kernel", [][]float64(way.kernel), n)})
		}
	}
	return moves
}

// innerMoves spoil the part that an operation computes first.
func innerMoves(i int, st stage) (moves []move) {
	add := func(n note, casts ...cast) {
		for _, c := range casts {
			moves = append(moves, move{inStage(i, "inner", c, n, func(s *stage) { s.inner = c })})
		}
	}
	switch st.Op {
	case "laplacian-sharpen":
		add(mistake("clipped-early", useFloats, "The Laplacian was clipped to the range of the levels before it was used, so half of it is lost."), clipped, clippedNegated)
		add(mistake("wrapped", useFloats, "The Laplacian was stored in unsigned integers, so its negative values wrapped round."), wrapped, wrappedNegated)
		add(mistake("absolute", keepSign, "The Laplacian lost its sign before it was used."), absolute)
		add(mistake("gain", fix{"g = f - laplacian  # for a kernel with a negative centre", "g = f - laplacian;  % for a kernel with a negative centre"},
			"The Laplacian is used with the opposite sign, which blurs the picture."), negated)
	case "unsharp":
		add(mistake("clipped-early", useFloats, "The mask f − blur was clipped at 0 before it was added, so its negative half is lost."), clipped)
		add(mistake("wrapped", useFloats, "The mask f − blur was computed in unsigned integers, so its negative values wrapped round."), wrapped)
		add(mistake("absolute", keepSign, "The mask f − blur lost its sign before it was added."), absolute)
	case "highboost":
		add(mistake("clipped-early", useFloats, "A·f was clipped at white before the blur was subtracted."), clipped)
		add(mistake("wrapped", useFloats, "A·f was stored in unsigned integers, so its large values wrapped round."), wrapped)
	case "gradient":
		add(mistake("clipped-early", useFloats, "The derivatives gx and gy were clipped before they were combined, so half of the edges are lost."), clipped, clippedNegated)
		add(mistake("wrapped", useFloats, "The derivatives gx and gy were stored in unsigned integers, so their negative values wrapped round."), wrapped, wrappedNegated)
	}
	return moves
}

// storeMoves put a step's result into a variable that cannot hold it.
func storeMoves(i int) []move {
	how := func(c cast, n note) move { return move{inStage(i, "store", c, n, func(s *stage) { s.store = c })} }
	return []move{
		how(clipped, mistake("clipped-early", useFloats, "The result of step %d was clipped before the next step, so its values outside the range are lost.", i)),
		how(wrapped, mistake("wrapped", useFloats, "The result of step %d was stored in unsigned integers, so its values outside the range wrapped round.", i)),
		how(absolute, mistake("absolute", keepSign, "The result of step %d lost its sign before the next step.", i)),
	}
}

// choiceMoves try the other values of each parameter that has only a few, and
// the size of the student's image for a step that is told its size.
func (s *search) choiceMoves(i int, st stage) (moves []move) {
	var resized move
	for _, p := range st.op.Params {
		var values []any
		switch {
		case !st.uses(p), p.Name == "border", p.Name == "pad":
		case p.Name == "rows" && s.output.Image.Rows != s.result.Rows:
			resized = append(resized, s.parameterChange(i, p, float64(s.output.Image.Rows)))
		case p.Name == "columns" && s.output.Image.Cols != s.result.Cols:
			resized = append(resized, s.parameterChange(i, p, float64(s.output.Image.Cols)))
		case p.Name == "degrees":
			values = []any{-s.base[i].number(p.Name)} // the other way round, which a fit can miss
		case p.Kind == ops.Boolean:
			values = []any{false, true}
		case p.Kind == ops.Choice:
			for _, choice := range p.Choices {
				values = append(values, choice)
			}
		}
		for _, value := range values {
			if value != s.base[i].Params[p.Name] {
				moves = append(moves, move{s.parameterChange(i, p, value)})
			}
		}
	}
	if resized != nil {
		moves = append(moves, resized)
	}
	return moves
}

func (s *search) parameterChange(i int, p ops.Param, value any) change {
	st := s.base[i]
	spell := func(value any) string {
		if v, ok := value.(float64); ok {
			return number(v)
		}
		return fmt.Sprint(value)
	}
	given := st.Params[p.Name]
	if spell(value) == spell(given) {
		return change{step: i, slot: p.Name}
	}
	code := fmt.Sprint(given)
	if p.Kind == ops.Choice {
		code = "'" + code + "'"
	}
	how := fix{p.Name + " = " + code, p.Name + " = " + code + ";"}
	switch list, isList := given.([]float64); {
	case isList:
		how.python = fmt.Sprintf("%s = [%v, %v, %v]", p.Name, list[0], list[1], list[2])
	case given == true:
		how.python = p.Name + " = True"
	case given == false:
		how.python = p.Name + " = False"
	}
	n := mistake("parameter", how, "Your image fits “%s” with %s = %s, but the chain has %s.", st.op.Title, p.Label, spell(value), spell(given))
	if k, ok := value.(float64); ok && st.Op == "threshold" {
		n = mistake("parameter", how, "Your image fits the test r ≥ %s, or r > %s, but the chain has k = %s.", k, k-1, spell(given))
	}
	return setting(i, p.Name, value, n.setBy("Set %s to %s", p.Label, spell(value)))
}

// overflowing reports for each stage whether its result leaves the range of the levels.
func overflowing(results []*raster.Image) []bool {
	overflows := make([]bool, len(results))
	for i, f := range results {
		low, high := f.Range()
		overflows[i] = low < -0.5 || high > f.Top()+0.5
	}
	return overflows
}
