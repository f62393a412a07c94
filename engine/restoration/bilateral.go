package restoration

import (
	"math"

	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
)

// Bilateral returns the mean over a disc of diameter size, with the weights
//
//	w = e^(−(s² + t²)/2σ²) · e^(−Δ²/2σr²)
//
// for the neighbour at the offset (s, t) that differs from the pixel by Δ levels.
// In colour Δ = |ΔR| + |ΔG| + |ΔB|, as in OpenCV, so that the channels share
// their weights and an edge gets no coloured fringe.
//
// Source: Tomasi and Manduchi, "Bilateral filtering for gray and color images" (1998).
func Bilateral(g *raster.Image, size int, sigma, sigmaRange float64, border raster.Border) *raster.Image {
	radius, width := size/2, g.Cols+size-1
	var offsets [][2]int
	var neighbors []vec.Term
	for s := -radius; s <= radius; s++ {
		for t := -radius; t <= radius; t++ {
			if d2 := s*s + t*t; d2 > 0 && d2 <= radius*radius {
				offsets = append(offsets, [2]int{s, t})
				neighbors = append(neighbors, vec.Term{Weight: max(-math.Log2E*float64(d2)/(2*sigma*sigma), -math.MaxFloat32)})
			}
		}
	}
	// The band holds the last size rows with their borders, each channel after the other.
	band := make([]float32, size*g.Channels*width)
	row := func(x int) []float32 { return band[(x+size)%size*g.Channels*width:] }
	result, scale := g.Blank(), float32(math.Sqrt(math.Log2E/2)/sigmaRange)
	planes := vec.Planes{Channels: g.Channels, DstStride: g.Rows * g.Cols, SrcStride: width}
	for x := -2 * radius; x < g.Rows; x++ {
		for c := range g.Channels {
			g.Plane(c).ReadRow(row(x + radius)[c*width:][:width], x+radius, -radius, border)
		}
		if x < 0 {
			continue
		}
		for i, offset := range offsets {
			neighbors[i].Samples = row(x + offset[0])[radius+offset[1]:]
		}
		vec.Bilateral(result.Pix[x*g.Cols:], row(x)[radius:], neighbors, g.Cols, scale, planes)
	}
	return result
}

// BilateralWeights returns the two factors of a neighbour's weight in [Bilateral].
func BilateralWeights(size, s, t int, difference, sigma, sigmaRange float64) (byDistance, byLevel float64) {
	if d2 := s*s + t*t; d2 <= (size/2)*(size/2) {
		byDistance = math.Exp(-float64(d2) / (2 * sigma * sigma))
	}
	return byDistance, math.Exp(-difference * difference / (2 * sigmaRange * sigmaRange))
}
