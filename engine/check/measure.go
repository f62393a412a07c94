package check

import (
	"fmt"
	"math"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
)

// measurements describe the differences of a comparison.
type measurements struct {
	moments
	// off counts the samples that differ by more than a level.
	off     int
	largest float64
	at      place
	// depth is how far from the edge the innermost of those samples lies, or MaxInt if there is none.
	depth int
}

func measure(c comparison) measurements {
	var m measurements
	f, limit := c.reading.image, (1+slack)*c.reading.level
	c.eachRow(func(channel, x int, differences []float32) bool {
		m.add(differences)
		for i, d := range differences {
			size, y := math.Abs(float64(d)), c.view.area.Y+i
			if size > m.largest {
				m.largest, m.at = size, place{channel, x, y}
			}
			if size > limit {
				m.off, m.depth = m.off+1, max(m.depth, min(x, y, f.Rows-1-x, f.Cols-1-y))
			}
		}
		return true
	})
	if m.off == 0 {
		m.depth = math.MaxInt
	}
	return m
}

func (m measurements) remarks() []string {
	return []string{
		fmt.Sprintf("Of the %.0f samples, %d (%.3g%%) differ by more than one level.", m.count, m.off, 100*float64(m.off)/m.count),
		fmt.Sprintf("The largest difference is %s, at row %d, column %d. The mean difference is %s, and the root mean square is %s.",
			number(m.largest), m.at.x, m.at.y, number(math.Round(100*m.mean())/100), number(m.rms())),
	}
}

// describe says what stands out about the student's image, and how it was compared.
func (s *search) describe(c comparison) (remarks []string) {
	got, want, f := c.reading.image, s.result, s.runner.input
	switch {
	case got.Channels > want.Channels:
		remarks = append(remarks, "Your image is in colour, and the chain’s result is grey.")
	case got.Channels < want.Channels:
		remarks = append(remarks, "Your image is grey, and the chain’s result is in colour.")
	}
	if len(s.base.active()) > 0 && len(f.Pix) == len(got.Pix) && f.Rows == got.Rows && raster.MSE(f, got) == 0 {
		remarks = append(remarks, "Your image is the same as the input.")
	}
	low, high := want.Range()
	remarks = append(remarks, fmt.Sprintf("Your values span %s..%s, and the chain’s span %s..%s.", number(c.reading.low), number(c.reading.high), number(low), number(high)))
	if c.tone.scale != 1 || c.tone.offset != 0 {
		remarks = append(remarks, fmt.Sprintf("For these measurements the chain’s result was multiplied by %s and raised by %s, which brings it nearer to yours.", number(c.tone.scale), number(c.tone.offset)))
	}
	return remarks
}

// sharesEdges reports whether most white pixels of each image lie within one pixel of the other's.
func sharesEdges(a, b *raster.Image) bool {
	covers := func(f, g *raster.Image) bool {
		return raster.Multiply(nil, spatial.Maximum(f, 3, raster.Zero), g).Mean() > 0.7*f.Top()*g.Mean()
	}
	return covers(a, b) && covers(b, a)
}
