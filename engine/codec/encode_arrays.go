package codec

import (
	"encoding/binary"
	"fmt"
	"math"
	"strings"

	"pixelwave/engine/raster"
)

// EncodeNPY returns the samples, neither rounded nor clipped, as a NumPy file of
// float32. Its shape is (rows, columns), or (rows, columns, channels).
func EncodeNPY(f *raster.Image) []byte {
	shape := fmt.Sprintf("%d, %d", f.Rows, f.Cols)
	if f.Channels > 1 {
		shape += fmt.Sprintf(", %d", f.Channels)
	}
	const start, headerSize = "\x93NUMPY\x01\x00\x76\x00", 128 // version 1.0, then the length of the text
	header := start + "{'descr': '<f4', 'fortran_order': False, 'shape': (" + shape + "), }"
	file := append(make([]byte, 0, headerSize+4*len(f.Pix)), header+strings.Repeat(" ", headerSize-1-len(header))+"\n"...)
	pixels := f.Rows * f.Cols
	for i := range pixels {
		for c := range f.Channels {
			file = binary.LittleEndian.AppendUint32(file, math.Float32bits(f.Pix[c*pixels+i]))
		}
	}
	return file
}

// EncodeBMP returns an image as an uncompressed Windows bitmap: 8 bits with a
// palette for grey, or 24 for RGB. 0..Max is scaled to 0..255, rounded and clipped.
func EncodeBMP(f *raster.Image) ([]byte, error) {
	if f.Channels != 1 && f.Channels != 3 {
		return nil, fmt.Errorf("a BMP holds 1 or 3 channels, not %d; save the values as CSV instead", f.Channels)
	}
	const fileHeader, infoHeader, pixelsPerMetre = 14, 40, 2835
	colors, stride := 0, (f.Cols*f.Channels+3)&^3
	if f.Channels == 1 {
		colors = 256
	}
	start, size := fileHeader+infoHeader+4*colors, f.Rows*stride
	planesAndBits := 1 | 8*f.Channels<<16
	file := append(make([]byte, 0, start+size), "BM"...)
	for _, field := range []int{start + size, 0, start, infoHeader, f.Cols, f.Rows, planesAndBits, 0, size, pixelsPerMetre, pixelsPerMetre, colors, 0} {
		file = binary.LittleEndian.AppendUint32(file, uint32(field))
	}
	for level := range colors {
		file = append(file, byte(level), byte(level), byte(level), 0)
	}
	file = file[:start+size]
	for c := range f.Channels {
		for x := range f.Rows {
			row := file[start+(f.Rows-1-x)*stride+f.Channels-1-c:] // bottom row first, and blue first
			for y, sample := range f.Plane(c).Row(x) {
				row[y*f.Channels] = byte(raster.Level(float64(sample)*255/f.Top(), 255))
			}
		}
	}
	return file, nil
}
