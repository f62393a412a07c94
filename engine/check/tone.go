package check

import (
	"fmt"
	"math"
	"slices"

	"pixelwave/engine/internal/vec"
)

// A tone turns a method's values into the file's: end(scale·first(v) + offset).
type tone struct {
	first, end    cast
	scale, offset float64
	notes         []note
	// stretched is set where the scale depends on the result's extremes.
	stretched bool
	// strict is set where so little is left that only an exact fit means anything.
	strict bool
}

func (t tone) and(n note) tone {
	t.notes = append(slices.Clip(t.notes), n)
	return t
}

// apply fills dst. It leaves wrapping to [tone.difference], which keeps the fraction.
func (t tone) apply(dst, src []float32, top float32) {
	copy(dst, src)
	t.first.change(dst, top)
	if scale, offset := float32(t.scale), float32(t.offset); scale != 1 || offset != 0 {
		for i, v := range dst {
			dst[i] = scale*v + offset
		}
	}
	if t.end == clipped {
		clipped.change(dst, top)
	}
}

// difference fills dst with got minus the tone of src.
func (t tone) difference(dst, src, got []float32, top float32) {
	t.apply(dst, src, top)
	got = got[:len(dst)]
	if t.end != wrapped {
		for i, v := range dst {
			dst[i] = got[i] - v
		}
		return
	}
	for i, v := range dst {
		d := got[i] - v
		d -= (top + 1) * float32(math.Floor(float64(d/(top+1))+0.5))
		// Cutting off a negative number's fraction raises it.
		if v < 0 && d > 0 {
			d = -d
		}
		dst[i] = d
	}
}

// tones lists the ways from a method's result, whose values span low..high, to a
// reading. The samples of both are given for fitting a gain.
func (s *search) tones(m method, low, high float64, r reading, want, got []float32) (tones []tone) {
	top := r.image.Top()
	bases := []tone{{scale: 1}}
	if low < -r.unit/2 {
		n := mistake("absolute", keepSign, "Negative values have lost their sign: your image holds the absolute value of the result.")
		bases = append(bases, tone{first: absolute, scale: 1}.and(n))
	}
	for _, base := range bases {
		low, high := low, high
		if base.first == absolute {
			low, high = 0, max(high, -low)
		}
		scales := []tone{base}
		for _, factor := range normalizations(m, s.result.Rows*s.result.Cols) {
			t := base.and(convention("normalization", "Your values are the chain’s times %s. That is a library’s own scale for this operation.", factor))
			if factor == -1 {
				t = base.and(convention("normalization", "Your values have the opposite sign. Some libraries, such as scikit-image, give the Laplacian a positive centre."))
			}
			if t.scale = factor; factor > 0 || base.first == kept {
				scales = append(scales, t)
			}
		}
		for _, t := range scales {
			least, most := min(t.scale*low, t.scale*high), max(t.scale*low, t.scale*high)
			tones = append(tones, endings(t, least, most, r)...)
			if math.Abs(t.scale) == 1 && high > low {
				tones = append(tones, rescalings(t, least, most, r)...)
			}
		}
		if r.likeliest && r.low < r.high {
			tones = append(tones, gains(base, m, low, high, r, want, got)...)
		}
	}
	return append(tones, wrongRanges(low, high, top, r)...)
}

// endings are what a file can do with values in least..most.
func endings(t tone, least, most float64, r reading) []tone {
	top := r.image.Top()
	if least >= 0 && most <= top {
		return []tone{t}
	}
	var tones []tone
	if !r.bounded {
		tones = append(tones, t)
	}
	if r.low >= 0 && r.high <= top+r.unit {
		t.end = clipped
		tones = append(tones, t)
		t.end = wrapped
		tones = append(tones, t.and(mistake("wrapped", useFloats,
			"Values outside the range have wrapped round, so that −1 became %s and %s became 0. Compute in floating point, and clip before you convert to integers.", top, top+1)))
	}
	return tones
}

// rescalings are the usual ways to fit values in least..most into the levels.
func rescalings(t tone, least, most float64, r reading) (tones []tone) {
	top, sign := r.image.Top(), t.scale
	add := func(first cast, scale, offset float64, stretched bool, format string, values ...any) {
		reachesAnEnd := r.high <= top+r.unit && (r.high >= 0.9*top || r.low <= 0 && least < 0)
		if stretched && (!reachesAnEnd || scale == 1 && offset == 0) {
			return
		}
		u := t.and(convention("rescaled", format, values...))
		u.first, u.scale, u.offset, u.end, u.stretched = first, sign*scale, offset, clipped, stretched
		tones = append(tones, u)
	}
	const spread = "Your image was rescaled, so that %s became black and %s became white. plt.imsave, cv2.normalize and mat2gray do this."
	add(t.first, top/(most-least), -least*top/(most-least), true, spread, least, most)
	if most > 0 && least != 0 {
		add(t.first, top/most, 0, true, "Your image was divided by its largest value, so that %s became white.", most)
	}
	if low, high := max(least, 0), min(most, top); t.first == kept && sign == 1 && low < high && high-low < min(top, most-least) {
		add(clipped, top/(high-low), -low*top/(high-low), true, spread, low, high)
	}
	if least < 0 && t.first == kept {
		const signed = "Your image shows zero as mid-grey, with the values multiplied by %s."
		peak := max(most, -least)
		add(kept, top/2/peak, top/2, true, signed, top/2/peak)
		for _, scale := range []float64{1, 0.5} {
			add(kept, scale, (top+1)/2, false, signed, scale)
		}
	}
	return tones
}

// normalizations are the factors by which libraries' results differ from the last step's.
func normalizations(m method, pixels int) []float64 {
	steps := m.active()
	if len(steps) == 0 {
		return nil
	}
	switch last := m[steps[len(steps)-1]]; last.Op {
	case "laplacian":
		return []float64{-1, 0.25}
	case "frequency-laplacian":
		return []float64{-1}
	case "spectrum":
		if part := last.choice("part"); part != "log" && part != "phase" {
			return []float64{1 / float64(pixels), 1 / math.Sqrt(float64(pixels))}
		}
	case "gradient":
		// A library may divide by the weights on one side or on both, and average the two directions.
		side := map[string]float64{"sobel": 4, "prewitt": 3, "roberts": 1, "difference": 1}[last.choice("operator")]
		factors := []float64{1 / (side * math.Sqrt2), 1 / side, 1 / (2 * side)}
		if last.choice("norm") == "l1" {
			factors[0] = 0.5
		}
		return slices.DeleteFunc(factors, func(f float64) bool { return f == 1 })
	case "correlate", "convolve":
		if sum, positive := sums(last); math.Abs(sum) < 1e-9 && positive > 1 {
			return []float64{1 / positive, 1 / (2 * positive)}
		}
	}
	return nil
}

// sums adds a kernel's weights, and its positive ones.
func sums(s stage) (all, positive float64) {
	for _, weight := range slices.Concat(s.kernel()...) {
		all, positive = all+weight, positive+max(weight, 0)
	}
	return all, positive
}

// gains multiply by a fitted factor, and by those that a forgotten division leaves.
func gains(base tone, m method, low, high float64, r reading, want, got []float32) (tones []tone) {
	factors := fittedGains(base, r, want, got)
	for _, s := range m {
		if side := float64(s.window()); s.Op == "box" {
			factors = append(factors, side*side)
		} else if w := slices.Concat(s.kernel()...); len(w) > 0 && slices.Min(w) > 0 {
			factors = append(factors, 1/slices.Min(w))
		}
	}
	for i, factor := range factors {
		if factor == 0 || math.Abs(factor-1) < leastError || slices.Contains(factors[:i], factor) {
			continue
		}
		how := fix{fmt.Sprintf("g = g / %.4g  # a blur’s weights need w / w.sum()", factor), fmt.Sprintf("g = g / %.4g;  %% a blur’s weights need w / sum(w(:))", factor)}
		t := base.and(mistake("gain", how, "Your values are %s times what they should be. Look for a division or a factor that is missing or wrong.", factor))
		t.scale = factor
		tones = append(tones, endings(t, min(factor*low, factor*high), max(factor*low, factor*high), r)...)
	}
	return tones
}

// fittedGains returns the least-squares gain over the samples that were not
// clipped, for rounded and for truncated values, after the round numbers near it.
func fittedGains(base tone, r reading, want, got []float32) []float64 {
	top := float32(r.image.Max)
	values := make([]float32, len(want))
	base.apply(values, want, top)
	var xx, xy, x, count float64
	for i, v := range values {
		if g := got[i]; g != 0 && g != top {
			xx, xy, x, count = xx+float64(v)*float64(v), xy+float64(v)*float64(g), x+float64(v), count+1
		}
	}
	if count < 4 || xx == 0 || xy == 0 {
		return nil
	}
	exact, ifTruncated := xy/xx, (xy+x*r.unit/2)/xx
	middle := (exact + ifTruncated) / 2
	scale := math.Pow(10, 1-math.Floor(math.Log10(math.Abs(middle))))
	round := math.Round(middle*scale) / scale
	if inverse := 1 / math.Round(1/middle); math.Abs(inverse-middle) < math.Abs(round-middle) {
		round = inverse
	}
	if math.Abs(exact-1) < leastError || math.Abs(ifTruncated-1) < leastError {
		return nil
	}
	return []float64{round, exact, ifTruncated}
}

// wrongRanges confuse 0..1 with 0..top in a file of whole levels.
func wrongRanges(low, high, top float64, r reading) (tones []tone) {
	if !r.bounded || top == 1 {
		return nil
	}
	if r.high <= max(math.Ceil(high/top), 1) {
		n := saving("range", fix{`cv2.imwrite("out.png", np.clip(np.round(255 * g), 0, 255).astype(np.uint8))`, `imwrite(uint8(255 * g), 'out.png')`},
			"Values on a scale of 0..1 were saved as if they were on 0..%s, so your file is black or nearly black.", top)
		// Nothing is lost of a result that has only black and white.
		n.hides = !(low == 0 && high == top && r.high == 1)
		tones = append(tones, tone{scale: 1 / top, end: clipped, strict: true}.and(n))
	}
	if r.high == top {
		n := saving("range", fix{`io.imsave("out.png", np.clip(np.round(g), 0, 255).astype(np.uint8))`, saveSamples.matlab},
			"Values on a scale of 0..%s were saved as if they were on 0..1, so everything from 1 upwards became white.", top)
		n.hides = true
		tones = append(tones, tone{scale: top, end: clipped, strict: true}.and(n))
	}
	return tones
}

// misfit scores differences, in units. It grows slowly, so that a few large
// ones do not hide a good fit elsewhere, and it forgives the bias of truncation.
func misfit(differences []float32, unit float64) (score, least, most float64) {
	var sum, count float32
	near := float32(2.5 * unit)
	for _, d := range differences {
		if -near < d && d < near {
			sum, count = sum+d, count+1
		}
	}
	centre := min(max(math.Round(2*float64(sum/max(count, 1))/unit)/2, -1), 0) * unit
	for _, d := range differences {
		if excess := math.Abs(float64(d)-centre) - (0.5+slack)*unit; excess > 0 {
			score += math.Sqrt(excess)
		}
	}
	low, high := vec.Range(differences)
	return score / float64(len(differences)), float64(low), float64(high)
}
