// Package connect finds the connected components of a binary image, 64 pixels
// at a time. It is the two-pass algorithm (Rosenfeld and Pfaltz, "Sequential
// operations in digital picture processing", 1966) with a provisional label for
// each run of pixels along a row. No pixel is visited again, so a winding shape
// costs no more than a simple one.
package connect

import (
	"math/bits"

	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
)

// Set is a set of the pixels of an image, a bit to each.
type Set struct {
	rows, cols int
	// stride is the number of words in a row. A row ends with at least one clear
	// bit, so that no run goes on into the next.
	stride int
	words  []uint64
}

// Empty returns the empty set of f's size.
func Empty(f *raster.Image) Set {
	stride := f.Cols/64 + 1
	return Set{f.Rows, f.Cols, stride, make([]uint64, f.Rows*stride)}
}

// Above returns the pixels of a grey image that exceed t.
func Above(f *raster.Image, t float32) Set {
	s := Empty(f)
	for x := range f.Rows {
		vec.Above(s.words[x*s.stride:], f.Row(x), t)
	}
	return s
}

// Add puts the pixel in row x and column y into the set.
func (s Set) Add(x, y int) { s.words[x*s.stride+y/64] |= 1 << (y % 64) }

// Invert turns the set into its complement.
func (s Set) Invert() {
	for i := range s.words {
		s.words[i] = ^s.words[i]
	}
	for x := range s.rows {
		s.words[(x+1)*s.stride-1] &= 1<<(s.cols%64) - 1
	}
}

// Components is a set divided into its connected components.
type Components struct {
	// Count is the number of components.
	Count int

	set    Set
	starts []vec.Starts
	// labels holds each run's component. Both count from 1.
	labels []int32
}

// Find divides a set by 4- or 8-connectivity. The components are numbered in
// the order in which a scan along the rows first meets them.
func Find(s Set, connectivity int) Components {
	c := Components{set: s, starts: make([]vec.Starts, len(s.words))}
	runs, carry := 0, uint64(0)
	for i, word := range s.words {
		first := word &^ (word<<1 | carry)
		c.starts[i] = vec.Starts{First: first, Before: runs}
		runs, carry = runs+bits.OnesCount64(first), word>>63
	}
	c.labels = make([]int32, runs+1)
	vec.Count(c.labels)
	c.join(connectivity == 8)
	c.Count = vec.NumberSets(c.labels) - 1
	return c
}

// join merges the runs that touch. Two runs touch if the later one starts
// where the other is, or with diagonals one pixel after the other ends.
func (c Components) join(diagonals bool) {
	words, stride := c.set.words, c.set.stride
	var upperCarry, lowerCarry uint64
	for i := stride; i < len(words); i++ {
		upper, lower := words[i-stride], words[i]
		if diagonals {
			upper, upperCarry = upper|upper<<1|upperCarry, upper>>63
			lower, lowerCarry = lower|lower<<1|lowerCarry, lower>>63
		}
		if contacts := c.starts[i].First&upper | c.starts[i-stride].First&lower; contacts != 0 {
			vec.Join(c.labels, contacts, c.starts[i-stride], c.starts[i])
		}
	}
}

// Paint writes each pixel's component into g, and leaves the pixels outside the
// set as they are.
func (c Components) Paint(g *raster.Image) { c.paint(g, c.labels) }

// PaintSeeded writes one value for the components that hold a seed and another
// for the rest. It leaves the pixels outside the set as they are.
func (c Components) PaintSeeded(g *raster.Image, seeds Set, seeded, rest int) {
	held := make([]bool, c.Count+1)
	for i, word := range seeds.words {
		word &= c.set.words[i]
		// The first of each stretch of seeds stands for all of it.
		for word &^= word << 1; word != 0; word &= word - 1 {
			held[c.labels[c.starts[i].At(word)]] = true
		}
	}
	values := make([]int32, len(c.labels))
	for run, label := range c.labels {
		values[run] = int32(rest)
		if held[label] {
			values[run] = int32(seeded)
		}
	}
	c.paint(g, values)
}

func (c Components) paint(g *raster.Image, values []int32) {
	for x := range g.Rows {
		row, first := g.Row(x), x*c.set.stride
		for i, word := range c.set.words[first:][:c.set.stride] {
			if word != 0 {
				vec.PaintRuns(row[64*i:], word, c.starts[first+i], values)
			}
		}
	}
}
