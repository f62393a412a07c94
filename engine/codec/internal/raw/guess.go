package raw

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"pixelwave/engine/codec/internal/picture"
)

// IsNamed reports whether a file's name says that it has no header.
func IsNamed(name string) bool {
	ending := strings.ToLower(name[max(strings.LastIndex(name, "."), 0):])
	return slices.Contains([]string{".raw", ".gray", ".grey", ".rgb"}, ending)
}

// IsSquare reports whether a file is as long as a square image of a fair size.
func IsSquare(data []byte) bool {
	const shortestSide = 64
	return slices.ContainsFunc(fitting(len(data), Kinds), func(r reading) bool { return r.rows == r.cols && r.rows >= shortestSide })
}

// guess takes the size in the name, or else a square, or else any size that fits
// the length. The pixels decide between the readings that remain, and overrule
// the name's order or a square only if another reading is far smoother.
func guess(data []byte, name string, kinds []Kind) (r reading, notice string, err error) {
	var likely, others []reading
	cols, rows := sizeIn(name)
	for _, k := range kinds {
		if rows*cols*k.pixelBytes() == len(data) {
			likely, others = append(likely, reading{k, rows, cols}), append(others, reading{k, cols, rows})
		}
	}
	notice = "The file has no header. It was read as %d×%d pixels (%s), with the size taken from its name."
	if likely == nil {
		const shortestSide = 16 // 2x2 in a name is more likely a filter
		if min(rows, cols) >= shortestSide {
			return r, "", picture.Refusal(fmt.Sprintf(
				"the name says %d×%d, but the file’s %d bytes are not that many pixels of 8 or 16 bits, grey or RGB; it may be cut off or have a header, or the name may be wrong",
				cols, rows, len(data)))
		}
		others = fitting(len(data), kinds)
		likely = slices.DeleteFunc(slices.Clone(others), func(r reading) bool { return r.rows != r.cols })
		notice = "The file has no header. It was read as %d×%d pixels (%s), which is a guess from its length and its values."
	}
	if others == nil {
		return r, "", picture.Refusal(fmt.Sprintf(
			"the file has no header, and its %d bytes fit no usual size; put the width and height in its name, as in photo-640x480.raw", len(data)))
	}
	r, roughness := smoothest(data, likely, 0.85)
	if other, less := smoothest(data, others, 0.97); less < roughness/2 {
		r = other
	}
	return r, notice, nil
}

// sizeIn finds the last width and height, such as 640x480, in a name.
func sizeIn(name string) (cols, rows int) {
	isDigit := func(r rune) bool { return '0' <= r && r <= '9' }
	name = strings.NewReplacer(" x ", "x", "×", "x", "X", "x", "*", "x", "by", "x").Replace(name)
	for word := range strings.FieldsFuncSeq(name, func(r rune) bool { return !isDigit(r) && r != 'x' }) {
		if sides := strings.Split(strings.Trim(word, "x"), "x"); len(sides) >= 2 && len(sides[0]) < 8 && len(sides[1]) < 8 {
			cols, _ = strconv.Atoi(sides[0])
			rows, _ = strconv.Atoi(sides[1])
		}
	}
	return cols, rows
}

// fitting lists the readings that use every byte and are not very long and thin,
// with the squarest of each kind first.
func fitting(length int, kinds []Kind) (readings []reading) {
	const thinnest = 8
	for _, k := range kinds {
		pixels := length / k.pixelBytes()
		for short := int(math.Sqrt(float64(pixels))); short > 0 && short*short*thinnest >= pixels; short-- {
			if long := pixels / short; short*long*k.pixelBytes() == length {
				readings = append(readings, reading{k, short, long}, reading{k, long, short})
			}
		}
	}
	return readings
}

// smoothest passes over an earlier reading only for one with less than that share
// of its roughness. A long, thin shape counts against a reading.
func smoothest(data []byte, readings []reading, share float64) (best reading, least float64) {
	least = math.Inf(1)
	for _, r := range readings {
		thinness := float64(max(r.rows, r.cols)) / float64(min(r.rows, r.cols))
		if roughness := r.roughness(data) * math.Pow(thinness, 0.3); roughness < share*least {
			best, least = r, roughness
		}
	}
	return best, least
}

// roughness is how much neighbours differ, as a share of how much any two pixels
// do. It is about 1 for noise, and far less for a picture that is read rightly.
func (r reading) roughness(data []byte) float64 {
	const samples = 3000
	if r.rows < 2 || r.cols < 2 {
		return 1
	}
	a := r.array(data)
	var down, apart, previous, betweenBytes float64
	// Grey that is stored as RGB differs from the next sample at only one place in three.
	var across [3]float64
	for n := range samples {
		// Steps of irrational size spread the samples evenly.
		_, u := math.Modf(float64(n) * 0.7548776662)
		_, v := math.Modf(float64(n) * 0.5698402910)
		y := int(v * float64(r.cols-1))
		i := int(u*float64(r.rows-1))*a.Rows.Step + y*a.Cols.Step + n%r.channels*a.Channels.Step
		value := a.At(i)
		down += math.Abs(value - a.At(i+a.Rows.Step))
		across[y%3] += math.Abs(value - a.At(i+a.Cols.Step))
		apart += math.Abs(value - previous)
		betweenBytes += math.Abs(math.Floor(value/256) - math.Mod(value, 256))
		previous = value
	}
	// Two bytes that are alike but not equal are two 8-bit samples.
	if r.size == 2 && betweenBytes > 0 && betweenBytes < apart/256/2 {
		return 1
	}
	return (down + 3*slices.Max(across[:]) + 1) / (2*apart + 1)
}
