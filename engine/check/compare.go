package check

import (
	"math"

	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
)

// A comparison lays a result, in a tone, over a reading.
type comparison struct {
	view    view
	tone    tone
	reading reading
}

func (c comparison) channels() int { return max(c.view.image.Channels, c.reading.image.Channels) }

func (c comparison) top() float32 { return float32(c.reading.image.Max) }

func (c comparison) got(channel, x int) []float32 {
	return rowOf(c.reading.image, channel, x)[c.view.area.Y:][:c.view.area.Cols]
}

// eachRow visits the differences of every row, until visit returns false.
func (c comparison) eachRow(visit func(channel, x int, differences []float32) bool) bool {
	area := c.view.area
	differences := make([]float32, area.Cols)
	for channel := range c.channels() {
		for x := area.X; x < area.X+area.Rows; x++ {
			c.tone.difference(differences, c.view.row(channel, x), c.got(channel, x), c.top())
			if !visit(channel, x, differences) {
				return false
			}
		}
	}
	return true
}

// holds reports whether every sample is within a tolerance.
func (c comparison) holds(tol tolerance) bool {
	var all moments
	largest := math.Inf(-1)
	inBounds := c.eachRow(func(channel, x int, differences []float32) bool {
		low, high := vec.Range(differences)
		largest = max(largest, float64(high))
		if tol.spread > 0 {
			all.add(differences)
		}
		return tol.low <= float64(low) && float64(high) <= tol.high && (!tol.viaTable || c.inTable(c.got(channel, x), differences))
	})
	return inBounds && largest > tol.reaches && (tol.spread == 0 || all.deviation() <= tol.spread && math.Abs(all.mean()) <= tol.bias)
}

// inTable reports whether each sample is the table's entry ⌊256·v/top⌋ for its expected value v.
func (c comparison) inTable(got, differences []float32) bool {
	toByte, table := 255/c.top(), c.reading.table
	for i, d := range differences {
		place, read := (got[i]-d)*toByte*256/255, got[i]*toByte
		if read < table[min(max(int(place-slack), 0), 255)]-slack || read > table[min(max(int(place+slack), 0), 255)]+slack {
			return false
		}
	}
	return true
}

// expected fills dst with a whole row as the comparison expects it. Outside its area that is the student's.
func (c comparison) expected(dst []float32, channel, x int) {
	copy(dst, rowOf(c.reading.image, channel, x))
	if area := c.view.area; area.X <= x && x < area.X+area.Rows {
		inside := dst[area.Y:][:area.Cols]
		c.tone.apply(inside, c.view.row(channel, x), c.top())
		if c.tone.end == wrapped {
			wrapped.change(inside, c.top())
		}
	}
}

// images returns what is expected and what the student has, in one shape.
func (c comparison) images() (expected, actual *raster.Image) {
	actual = c.reading.image
	expected = raster.New(actual.Rows, actual.Cols, c.channels(), actual.Max)
	for channel := range expected.Channels {
		for x := range expected.Rows {
			c.expected(rowOf(expected, channel, x), channel, x)
		}
	}
	if actual.Channels < expected.Channels {
		actual = raster.Stack(actual, actual, actual)
	}
	return expected, actual
}

// A place is a sample of the student's image.
type place struct{ channel, x, y int }

// The numbers of places on which candidates are scored.
const (
	evenPlaces = 1200
	edgePlaces = 300
	// morePlaces are added where the best candidate so far is wrong, so that a
	// difference in a few pixels guides the search too.
	morePlaces = 200
)

// firstPlaces are spread over the image, with more along its edge, and some
// where it is neither black nor white.
func firstPlaces(f *raster.Image) (places []place) {
	var random generator
	anywhere := func() place { return place{random.below(3), random.below(f.Rows), random.below(f.Cols)} }
	for range evenPlaces {
		places = append(places, anywhere())
	}
	for i := range edgePlaces {
		p, depth := anywhere(), random.below(2)*random.below(4)
		x, y := min(depth, f.Rows-1), min(depth, f.Cols-1)
		places = append(places, [4]place{{p.channel, x, p.y}, {p.channel, f.Rows - 1 - x, p.y}, {p.channel, p.x, y}, {p.channel, p.x, f.Cols - 1 - y}}[i%4])
	}
	for tries, wanted := 0, len(places)+32; tries < 20000 && len(places) < wanted; tries++ {
		p := anywhere()
		if r := rowOf(f, p.channel, p.x)[p.y]; r != 0 && r != float32(f.Max) {
			places = append(places, p)
		}
	}
	return places
}

// failures draws places evenly from those that differ by more than rounding.
func (c comparison) failures() (places []place) {
	var random generator
	seen, low, high := 0, float32(-(1+slack)*c.reading.unit), float32((0.5+slack)*c.reading.unit)
	c.eachRow(func(channel, x int, differences []float32) bool {
		for y, d := range differences {
			if low <= d && d <= high {
				continue
			}
			if seen++; len(places) < morePlaces {
				places = append(places, place{channel, x, c.view.area.Y + y})
			} else if i := random.below(seen); i < morePlaces {
				places[i] = place{channel, x, c.view.area.Y + y}
			}
		}
		return true
	})
	return places
}
