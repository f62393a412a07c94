package standard

import (
	"bytes"
	"errors"
	"image"
	"image/color"
	"image/jpeg"
	"slices"

	"pixelwave/engine/codec/internal/picture"
	"pixelwave/engine/codec/internal/tiff"
)

// maxCMYKPixels keeps a four-channel JPEG within WebAssembly's 4 GB: decoding a
// progressive one takes 24 bytes a pixel, before any floats.
const maxCMYKPixels = 64_000_000

// JPEG opens a JPEG file.
func JPEG(data []byte, progress func(done float64)) (*picture.Picture, error) {
	d := decoder{jpeg.DecodeConfig, jpeg.Decode}
	config, err := d.size(data)
	if err != nil {
		return nil, offerToBrowser(err)
	}
	if config.ColorModel == color.CMYKModel && config.Width*config.Height > maxCMYKPixels {
		return nil, picture.Unread("a CMYK JPEG of over %d megapixels", maxCMYKPixels/1_000_000)
	}
	segments, ended := jpegSegments(data)
	f := frameOf(segments)
	var img image.Image
	switch {
	case !ended && !f.hasEveryScan(segments):
		err = picture.ErrCutOff
	case f.miscountsRestarts(segments):
		img, err = f.decodeApart(d, segments, progress)
	case !ended:
		img, _, err = d.image(slices.Concat(data, []byte{0xff, markerEnd}), progress)
	default:
		img, _, err = d.image(data, progress)
	}
	if err = offerToBrowser(err); err != nil && !ended && !errors.Is(err, picture.ErrForBrowser) {
		return nil, picture.ErrCutOff
	} else if err != nil {
		return nil, err
	}
	p := picture.FromImage(img)
	if !ended {
		p.Notice(picture.NoticeNoEnd)
	}
	p.Orientation = tiff.Orientation(jpegExif(segments))
	return p, nil
}

// offerToBrowser picks out the sound files that Go does not read. Among them
// are webcams' frames, which leave out the standard Huffman tables.
func offerToBrowser(err error) error {
	_, rare := errors.AsType[jpeg.UnsupportedError](err)
	if rare || errors.Is(err, jpeg.FormatError("uninitialized Huffman table")) {
		return picture.ErrForBrowser
	}
	return err
}

// jpegExif returns the Exif segment, or nil.
func jpegExif(segments []segment) []byte {
	for _, s := range segments {
		if s.marker == markerExif && bytes.HasPrefix(s.body, []byte("Exif\x00\x00")) {
			return s.body
		}
	}
	return nil
}
