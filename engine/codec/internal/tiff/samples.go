package tiff

import (
	"encoding/binary"
	"fmt"
	"math"

	"pixelwave/engine/codec/internal/picture"
)

// Sample formats.
const (
	formatUnsigned = 1
	formatSigned   = 2
	formatFloat    = 3
	formatUnknown  = 4 // read as unsigned
)

// unpacker fills dst with every step-th sample of row, from sample first on.
type unpacker func(dst []float32, row []byte, first, step int)

// levels unpacks unsigned samples of up to 16 bits, and multiplies by gain.
func levels(bits int, gain uint32) unpacker {
	return func(dst []float32, row []byte, first, step int) {
		switch {
		case bits == 8 && gain == 1:
			picture.SpreadBytes(dst, row[first:], step)
		case bits == 16:
			picture.SpreadWords(dst, row[2*first:], 2*step)
		default:
			for y := range dst {
				dst[y] = float32(gain * picture.Bits(row, first+y*step, bits))
			}
		}
	}
}

// numbers describes signed, floating-point or very deep samples.
type numbers struct {
	format, bits int
}

func (n numbers) check() error {
	if n.format < formatUnsigned || n.format > formatUnknown {
		return picture.Unread("a TIFF with complex or unknown samples")
	}
	if n.format == formatFloat && n.bits != 16 && n.bits != 32 && n.bits != 64 {
		return picture.Unread("a TIFF with %d-bit floating-point samples", n.bits)
	}
	return nil
}

func (n numbers) needStretching() bool {
	return n.format == formatSigned || n.format == formatFloat || n.bits > 16
}

func (n numbers) name() string {
	switch n.format {
	case formatFloat:
		return "floating-point"
	case formatSigned:
		return "signed"
	default:
		return "unsigned"
	}
}

// opaque is the value of full opacity.
func (n numbers) opaque() float64 {
	switch n.format {
	case formatFloat:
		return 1
	case formatSigned:
		return math.Ldexp(1, n.bits-1) - 1
	default:
		return math.Ldexp(1, n.bits) - 1
	}
}

// at returns sample i of a row.
func (n numbers) at(row []byte, i int) float64 {
	var raw uint64
	if n.bits == 64 {
		raw = binary.BigEndian.Uint64(row[8*i:])
	} else {
		raw = uint64(picture.Bits(row, i, n.bits))
	}
	switch {
	case n.format == formatSigned:
		return float64(int64(raw<<(64-n.bits)) >> (64 - n.bits))
	case n.format != formatFloat:
		return float64(raw)
	case n.bits == 64:
		return math.Float64frombits(raw)
	case n.bits == 32:
		return float64(math.Float32frombits(uint32(raw)))
	default:
		return picture.HalfFloat(uint16(raw))
	}
}

func (n numbers) stretch(s *picture.Stretch) unpacker {
	return func(dst []float32, row []byte, first, step int) {
		for y := range dst {
			dst[y] = s.Level(n.at(row, first+y*step))
		}
	}
}

// measure reads the whole image to find the stretch for its first few samples.
func (l *layout) measure(n numbers, samples int) (*picture.Stretch, error) {
	s := picture.NewStretch(fmt.Sprintf("%d-bit %s", n.bits, n.name()))
	include := func(dst []float32, row []byte, first, step int) {
		for y := range dst {
			s.Include(n.at(row, first+y*step))
		}
	}
	c, scratch := l.newCursor(), make([]float32, l.cols)
	for x := range l.rows {
		if err := c.moveTo(x); err != nil {
			return nil, err
		}
		for sample := range samples {
			c.read(scratch, sample, include)
		}
	}
	return s, nil
}
