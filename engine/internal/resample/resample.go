// Package resample changes the size of a plane of samples. It may arrive one row
// at a time, so that a large source never has to be held whole.
//
// The filter is a triangle. It is one source sample wide on each side when
// enlarging, which is bilinear interpolation, and widens with the scale when
// reducing, so that detail too fine for the result is averaged away instead of
// aliased. Having no negative lobes, it adds no ringing.
package resample

import "math"

// span is the run of source samples that make one result sample.
type span struct {
	first   int
	weights []float32 // they sum to 1
}

// spans returns the filter for each of the to samples made from a line of from.
func spans(from, to int) []span {
	scale := float64(from) / float64(to)
	radius := max(scale, 1)
	all := make([]span, to)
	for i := range all {
		center := (float64(i)+0.5)*scale - 0.5
		first := max(int(math.Floor(center-radius))+1, 0)
		last := min(int(math.Ceil(center+radius))-1, from-1)
		triangle := func(j int) float64 { return 1 - math.Abs(float64(j)-center)/radius }
		sum := 0.0
		for j := first; j <= last; j++ {
			sum += triangle(j)
		}
		weights := make([]float32, last-first+1)
		for k := range weights {
			weights[k] = float32(triangle(first+k) / sum)
		}
		all[i] = span{first, weights}
	}
	return all
}

// Scaler holds the filter from one size to another.
type Scaler struct {
	down, across []span
	// firstTarget[x] is the first result row that source row x contributes to.
	firstTarget []int
	line        []float32
}

// New returns a Scaler from rows × cols to toRows × toCols.
func New(rows, cols, toRows, toCols int) *Scaler {
	s := &Scaler{
		down:        spans(rows, toRows),
		across:      spans(cols, toCols),
		firstTarget: make([]int, rows),
		line:        make([]float32, toCols),
	}
	i := 0
	for x := range rows {
		for i < toRows && s.down[i].first+len(s.down[i].weights) <= x {
			i++
		}
		s.firstTarget[x] = i
	}
	return s
}

// Add adds the share of source row x to the result plane dst, which starts as
// zeros and is complete once every row has been added.
func (s *Scaler) Add(dst []float32, x int, row []float32) {
	line := s.line
	for y, span := range s.across {
		weights := span.weights
		samples := row[span.first:][:len(weights)]
		var sum float32
		for k, weight := range weights {
			sum += weight * samples[k]
		}
		line[y] = sum
	}
	for i := s.firstTarget[x]; i < len(s.down) && s.down[i].first <= x; i++ {
		weight := s.down[i].weights[x-s.down[i].first]
		target := dst[i*len(line):][:len(line)]
		for y, sample := range line {
			target[y] += weight * sample
		}
	}
}
