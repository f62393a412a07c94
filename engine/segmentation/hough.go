package segmentation

import (
	"cmp"
	"math"
	"slices"

	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
)

// Angles is the number of columns of a [Hough] accumulator, one for each whole
// degree from −90° to 89°.
const Angles = 180

// Reach returns the largest |ρ| in an image of this size: its diagonal, rounded up.
func Reach(rows, cols int) int { return int(math.Ceil(math.Hypot(float64(rows-1), float64(cols-1)))) }

// Line is the line x·cos θ + y·sin θ = ρ, for row x and column y, with θ in
// degrees. So θ = 0 is a row, and θ = −90° a column.
type Line struct {
	Rho, Theta int
	Votes      int
}

// Rho returns x·cos θ + y·sin θ, for θ in degrees.
func Rho(x, y int, theta float64) float64 {
	sin, cos := math.Sincos(theta * math.Pi / 180)
	return float64(x)*cos + float64(y)*sin
}

// halfUp rounds halves up when it is added before truncating, even where the
// sine's own rounding has left them a little short, as at 30°.
const halfUp = 0.5 + 1e-7

// Holds reports whether the pixel (x, y) votes for the line.
func (l Line) Holds(x, y int) bool {
	return int(math.Floor(Rho(x, y, float64(l.Theta))+halfUp)) == l.Rho
}

// Hough returns the accumulator of the Hough transform. Each sample above half
// of Max votes once in each column θ, in the row of its ρ rounded to a whole
// number (Duda and Hart, "Use of the Hough transformation to detect lines and
// curves in pictures", 1972). The rows run from −[Reach] to Reach, so that
// ρ = θ = 0 is the middle cell.
func Hough(f *raster.Image) *raster.Image {
	reach := Reach(f.Rows, f.Cols)
	g := raster.New(2*reach+1, Angles, f.Channels, f.Max)
	// One angle at a time keeps its votes in the cache.
	turned, voters := raster.New(Angles, g.Rows, 1, f.Max), [][2]uint16{}
	for c := range f.Channels {
		voters = voters[:0]
		for i, r := range f.Plane(c).Pix {
			if r > float32(f.Max)/2 {
				voters = append(voters, [2]uint16{uint16(i / f.Cols), uint16(i % f.Cols)})
			}
		}
		clear(turned.Pix)
		for column := range Angles {
			theta, votes := float64(column-Angles/2), turned.Row(column)
			cos, sin, origin := Rho(1, 0, theta), Rho(0, 1, theta), float64(reach)+halfUp
			for _, p := range voters {
				votes[int(float64(p[0])*cos+float64(p[1])*sin+origin)]++
			}
		}
		vec.Transpose(g.Plane(c).Pix, Angles, turned.Pix, g.Rows, Angles, g.Rows)
	}
	return g
}

// Peaks returns up to n lines from a grey accumulator, those with the most votes
// first. It passes over a cell within apart pixels and apart degrees of a line
// that it has taken.
func Peaks(votes *raster.Image, n, apart int) []Line {
	var cells, peaks []Line
	_, most := votes.Range()
	for i, count := range votes.Pix {
		// The weakest cells are most of the accumulator, and are no lines.
		if count > 1 && float64(count) >= most/5 {
			cells = append(cells, Line{i/Angles - votes.Rows/2, i%Angles - Angles/2, int(count)})
		}
	}
	slices.SortFunc(cells, func(a, b Line) int { return cmp.Or(b.Votes-a.Votes, a.Rho-b.Rho, a.Theta-b.Theta) })
	for _, cell := range cells {
		if len(peaks) == n {
			break
		}
		if !slices.ContainsFunc(peaks, func(peak Line) bool { return peak.near(cell, apart) }) {
			peaks = append(peaks, cell)
		}
	}
	return peaks
}

// near also compares across the accumulator's sides: (ρ, θ) is (−ρ, θ ± 180°).
func (l Line) near(other Line, apart int) bool {
	turn := max(l.Theta-other.Theta, other.Theta-l.Theta)
	if turn > Angles/2 {
		turn, other.Rho = Angles-turn, -other.Rho
	}
	return turn <= apart && max(l.Rho-other.Rho, other.Rho-l.Rho) <= apart
}
