package figure

import (
	"fmt"
	"math"

	"pixelwave/engine/raster"
)

// maxStrokeReach bounds a stroke's coordinates and radius, in pixels.
const maxStrokeReach = 8192

// Strokes is a drawing made with a round brush; see [Paint]. A link spells each
// stroke as its radius and then its points: "6,10,10,40,10;3,0,5".
type Strokes struct {
	ID, Label string
	// Default is spelled as in a link.
	Default string
	When    Condition
}

// Mask returns an image of the same size as the one that is painted on: 1
// under the strokes and 0 elsewhere. centered is that image's Centered.
func (s Strokes) Mask(in *Input, rows, cols int, centered bool) *raster.Image {
	mask := raster.New(rows, cols, 1, 1)
	var origin Point
	if centered {
		origin = Point{float64(rows / 2), float64(cols / 2)}
	}
	for _, stroke := range valueOf[[][]float64](in, s) {
		radius, path := stroke[0], stroke[1:]
		from := Point{origin.X + path[0], origin.Y + path[1]}
		for i := 0; i < len(path); i += 2 {
			to := Point{origin.X + path[i], origin.Y + path[i+1]}
			fillCapsule(mask, from, to, radius)
			from = to
		}
	}
	return mask
}

// fillCapsule sets every pixel within radius of the segment from a to b.
func fillCapsule(mask *raster.Image, a, b Point, radius float64) {
	dx, dy := b.X-a.X, b.Y-a.Y
	length2 := math.Max(dx*dx+dy*dy, 1e-9)
	lastRow, lastCol := min(int(max(a.X, b.X)+radius), mask.Rows-1), min(int(max(a.Y, b.Y)+radius), mask.Cols-1)
	for x := max(int(min(a.X, b.X)-radius), 0); x <= lastRow; x++ {
		for y := max(int(min(a.Y, b.Y)-radius), 0); y <= lastCol; y++ {
			px, py := float64(x)-a.X, float64(y)-a.Y
			along := min(max((px*dx+py*dy)/length2, 0), 1)
			if ex, ey := px-along*dx, py-along*dy; ex*ex+ey*ey <= radius*radius {
				mask.Set(x, y, 1)
			}
		}
	}
}

func (s Strokes) control()        {}
func (s Strokes) key() string     { return s.ID }
func (s Strokes) initial() string { return s.Default }

func (s Strokes) parse(text string) (any, string, error) {
	rows, err := parseRows(text, -maxStrokeReach, maxStrokeReach)
	if err != nil {
		return nil, "", err
	}
	for i, row := range rows {
		if len(row) < 3 || len(row)%2 == 0 || row[0] <= 0 {
			return nil, "", fmt.Errorf("stroke %d needs a radius and then pairs of coordinates", i+1)
		}
	}
	return rows, SpellMatrix(rows), nil
}
