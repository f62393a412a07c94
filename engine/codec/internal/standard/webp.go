package standard

import (
	"encoding/binary"
	"image"

	"golang.org/x/image/webp"

	"pixelwave/engine/codec/internal/picture"
	"pixelwave/engine/codec/internal/tiff"
)

// WebP opens a still WebP file.
func WebP(data []byte, progress func(done float64)) (*picture.Picture, error) {
	if len(data) < 12 || 8+int(binary.LittleEndian.Uint32(data[4:])) > len(data)+1 { // a padding byte may be missing
		return nil, picture.ErrCutOff
	}
	img, _, err := decoder{webp.DecodeConfig, webp.Decode}.image(data, progress)
	if err != nil {
		return nil, err
	}
	var p *picture.Picture
	switch img := img.(type) {
	case *image.YCbCr:
		p = lossy(img, nil, 0)
	case *image.NYCbCrA:
		p = lossy(&img.YCbCr, img.A, img.AStride)
	default:
		p = picture.FromImage(img)
	}
	p.Orientation = tiff.Orientation(webpChunk(data, "EXIF"))
	return p, nil
}

// IsAnimatedWebP reports whether a WebP file is an animation.
func IsAnimatedWebP(data []byte) bool { return webpChunk(data, "ANIM") != nil }

// lossy reads VP8's samples, in which black is 16 and white 235. Go's own colour
// type would take them for JPEG's 0 and 255.
func lossy(img *image.YCbCr, alpha []byte, alphaStride int) *picture.Picture {
	p, readColors := picture.FromImage(img), picture.NewYCbCr(picture.BT601, 16, 235, 224).Reader(img)
	if alpha != nil {
		p.Alpha = picture.Straight
	}
	p.ReadRow = func(x int, planes [][]float32) error {
		if alpha != nil {
			picture.SpreadBytes(planes[3], alpha[x*alphaStride:], 1)
		}
		return readColors(x, planes)
	}
	return p
}

// webpChunk returns the content of the first chunk with that name, or nil.
func webpChunk(data []byte, name string) []byte {
	const fileHeader, chunkHeader = 12, 8
	for at := fileHeader; at+chunkHeader <= len(data); {
		start, size := at+chunkHeader, int(binary.LittleEndian.Uint32(data[at+4:]))
		if size > len(data)-start {
			break
		}
		if string(data[at:at+4]) == name {
			return data[start : start+size]
		}
		at = start + size + size%2
	}
	return nil
}
