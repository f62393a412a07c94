package order

import (
	"pixelwave/engine/internal/band"
	"pixelwave/engine/internal/vec"
	"pixelwave/engine/internal/vec64"
	"pixelwave/engine/raster"
)

// TrimmedMeans sets the plane g to the mean of each window of the plane f,
// without its trim lowest and its trim highest samples. It sorts every window,
// so it suits only small ones.
func TrimmedMeans(g, f *raster.Image, size, trim int, border raster.Border) {
	n := &network{comparators: oddEvenMergeSort(size * size), wires: make([][networkWidth]float32, size*size)}
	var kept []vec.Term
	for i := trim; i < len(n.wires)-trim; i++ {
		kept = append(kept, vec.Term{Samples: n.wires[i][:], Weight: 1 / float64(len(n.wires)-2*trim)})
	}
	means := make([]float64, networkWidth)
	band.Each(g, f, band.Square(size), border, func(dst []float32, rows [][]float32) {
		for y := 0; y < len(dst); y += networkWidth {
			width := min(networkWidth, len(dst)-y)
			n.sort(rows, y, width)
			vec.WideSum(means[:width], kept)
			vec64.Narrow(dst[y:], means[:width])
		}
	})
}
