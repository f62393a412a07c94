package frequency

import (
	"math"

	"pixelwave/engine/internal/vec64"
	"pixelwave/engine/raster"
)

// FromPicture makes a transfer function of a grey picture of H with DC at its
// centre. It holds at whole offsets, on a grid of the picture's size only.
func FromPicture(H *raster.Image) Transfer { return Transfer{centredTable{H}, asymmetric} }

// FromQuadrant is [FromPicture] for an H that is the same in all four quadrants.
// The picture has P/2 + 1 rows and Q/2 + 1 columns, with DC at (0, 0).
func FromQuadrant(H *raster.Image) Transfer { return Transfer{quadrantTable{H}, aboutBothAxes} }

type centredTable struct{ *raster.Image }

func (H centredTable) at(u, v, _, _ float64) float64 { return H.At(H.Rows/2+int(u), H.Cols/2+int(v)) }

func (H centredTable) row(h []float64, u float64, l *line) {
	gains, middle := H.Row(H.Rows/2+int(u)), H.Cols/2
	for i, v := range l.v {
		h[i] = float64(gains[middle+int(v)])
	}
}

type quadrantTable struct{ *raster.Image }

func (H quadrantTable) at(u, v, _, _ float64) float64 {
	return H.At(int(math.Abs(u)), int(math.Abs(v)))
}

func (H quadrantTable) row(h []float64, u float64, l *line) {
	gains := H.Row(int(math.Abs(u)))
	// A filter asks for the columns 0, 1, 2, … first.
	inOrder := min(len(gains), len(l.v)) - 1
	if inOrder < 1 || l.v[0] != 0 || l.v[inOrder-1] != float64(inOrder-1) {
		inOrder = 0
	}
	vec64.Widen(h[:inOrder], gains)
	for i := inOrder; i < len(l.v); i++ {
		h[i] = float64(gains[int(math.Abs(l.v[i]))])
	}
}
