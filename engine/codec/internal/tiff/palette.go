package tiff

import (
	"errors"

	"pixelwave/engine/codec/internal/picture"
)

func (r *reader) usePalette() error {
	entries, colorMap := 1<<r.bits, r.field(tagColorMap)
	if colorMap.count < 3*entries {
		return errors.New("its palette is missing or too short")
	}
	var palette [3][]float32
	for c := range palette {
		palette[c] = make([]float32, entries)
		for i := range entries {
			palette[c][i] = float32(uint16(colorMap.at(c*(colorMap.count/3)+i, 0)))
		}
	}
	r.p.Max = narrowPalette(palette)
	for i := range entries {
		if level := float32(i); palette[0][i] != level || palette[1][i] != level || palette[2][i] != level {
			r.p.Notice("The file’s palette was applied, so the values are its colours, not the stored numbers that ImageJ or MATLAB would give.")
			break
		}
	}
	r.convert = func(planes [][]float32) {
		for y, index := range planes[0] {
			i := int(index)
			planes[0][y], planes[1][y], planes[2][y] = palette[0][i], palette[1][i], palette[2][i]
		}
	}
	indices, gain := r.unpack, float32(r.p.Max)/float32(entries-1)
	r.unpackAlpha = func(dst []float32, row []byte, first, step int) {
		indices(dst, row, first, step)
		for y, opacity := range dst {
			dst[y] = picture.Round(opacity * gain)
		}
	}
	return nil
}

// narrowPalette returns the palette's level of white. Its entries have 16 bits,
// but most are 8-bit values times 257, times 256 or, against the standard,
// times 1; those are brought back to 0..255.
func narrowPalette(palette [3][]float32) int {
	small, widened := true, true
	for _, channel := range palette {
		for _, entry := range channel {
			high, low := int(entry)>>8, int(entry)&255
			small = small && high == 0
			widened = widened && (low == high || low == 0 || low == 255)
		}
	}
	switch {
	case small:
	case widened:
		for _, channel := range palette {
			for i, entry := range channel {
				channel[i] = float32(int(entry) >> 8)
			}
		}
	default:
		return 65535
	}
	return 255
}
