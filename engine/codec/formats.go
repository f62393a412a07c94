package codec

import (
	"bytes"
	"errors"
	"fmt"
	"strings"

	"pixelwave/engine/codec/internal/bmp"
	"pixelwave/engine/codec/internal/mat"
	"pixelwave/engine/codec/internal/npy"
	"pixelwave/engine/codec/internal/picture"
	"pixelwave/engine/codec/internal/pnm"
	"pixelwave/engine/codec/internal/standard"
	"pixelwave/engine/codec/internal/table"
	"pixelwave/engine/codec/internal/tiff"
)

// format is a kind of file that this package reads.
type format struct {
	name, mime string
	read       func(data []byte, progress func(done float64)) (*picture.Picture, error)
	// upFront is the share of the work that is done before the first row.
	upFront float64
}

const animatedWebP = "animated WebP"

// streamed describes a format whose reader works as its rows are asked for.
func streamed(name, mime string, read func([]byte) (*picture.Picture, error)) format {
	return format{name, mime, func(data []byte, _ func(float64)) (*picture.Picture, error) { return read(data) }, 0}
}

// identify tells a file's format by its content.
func identify(data []byte, options Options) (format, error) {
	switch {
	case hasAt(data, 0, "\x89PNG\r\n\x1a\n"):
		return format{"PNG", "image/png", standard.PNG, 0.75}, nil
	case hasAt(data, 0, "\xff\xd8\xff"):
		return format{"JPEG", "image/jpeg", standard.JPEG, 0.7}, nil
	}
	if photographsOnly {
		return format{}, fmt.Errorf("this build reads only PNG and JPEG: %w", errors.ErrUnsupported)
	}
	switch {
	case hasAt(data, 0, "GIF87a", "GIF89a"):
		return format{"GIF", "image/gif", standard.GIF, 0.5}, nil
	case hasAt(data, 0, "RIFF") && hasAt(data, 8, "WEBP"):
		if standard.IsAnimatedWebP(data) {
			return format{}, &UnsupportedError{animatedWebP, "image/webp", "Save one frame as PNG and open that."}
		}
		return format{"WebP", "image/webp", standard.WebP, 0.5}, nil
	case tiff.Is(data):
		return streamed("TIFF", "image/tiff", tiff.Read), nil
	case bmp.Is(data):
		return streamed("BMP", "image/bmp", bmp.Read), nil
	case pnm.Name(data) != "":
		return streamed(pnm.Name(data), "image/x-portable-anymap", pnm.Read), nil
	case hasAt(data, 0, npy.Magic):
		return streamed("NumPy", "", npy.Read), nil
	case hasAt(data, 0, "MATLAB 5.0") || hasAt(data, 124, "\x00\x01IM", "\x01\x00MI"):
		return streamed("MATLAB", "", func(data []byte) (*picture.Picture, error) { return mat.Read(data, options.Variable) }), nil
	}
	if unsupported := identifyForBrowser(data); unsupported != nil {
		return format{}, unsupported
	}
	err := describeOther(data, options.Name)
	if errors.Is(err, errUnknown) && table.Is(data) {
		return streamed("CSV", "", table.Read), nil
	}
	return format{}, err
}

const adviceSaveAsPNG = "Save it as PNG or JPEG in an image editor, and open that."

func identifyForBrowser(data []byte) *UnsupportedError {
	switch {
	case hasBrand(data, "avif", "avis"):
		return &UnsupportedError{"AVIF", "image/avif", adviceSaveAsPNG}
	case hasBrand(data, "heic", "heix", "hevc", "hevx", "mif1", "msf1"):
		return &UnsupportedError{"HEIC", "image/heic", "Save it as JPEG and open that: export it from Photos or Preview, or on an iPhone choose Settings › Camera › Formats › Most Compatible."}
	case hasAt(data, 0, "\xff\x0a", "\x00\x00\x00\x0cJXL "):
		return &UnsupportedError{"JPEG XL", "image/jxl", adviceSaveAsPNG}
	case hasAt(data, 0, "\xff\x4f\xff\x51", "\x00\x00\x00\x0cjP  "):
		return &UnsupportedError{"JPEG 2000", "image/jp2", adviceSaveAsPNG}
	case hasAt(data, 0, "\x00\x00\x01\x00") && !hasAt(data, 4, "\x00\x00", "ftyp"):
		return &UnsupportedError{"ICO", "image/x-icon", adviceSaveAsPNG}
	case bytes.Contains(markup(data), []byte("<svg")) && !isWebPage(data):
		return &UnsupportedError{"SVG", "image/svg+xml", "Export it as PNG and open that."}
	}
	return nil
}

const adviceSaveAsV7 = "save it with save('image.mat', 'name', '-v7')"

var errUnknown = errors.New("this is not an image in a known format; PNG, JPEG, GIF, WebP, TIFF, BMP, PBM, PGM, PPM, .npy, .mat, CSV and .raw can be opened")

// others are files that people take for images, with what to do about each.
var others = []struct {
	at                  int
	magic, what, advice string
}{
	{0, "%PDF", "a PDF document", "export the page or figure as PNG"},
	{0, "8BPS", "a Photoshop document", "export it as PNG or TIFF"},
	{128, "DICM", "a DICOM file", "export it as 16-bit PNG or TIFF"},
	{0, "SIMPLE  =", "a FITS file", "export it as 16-bit PNG or TIFF"},
	{0, "v/1\x01", "an OpenEXR file", "export it as TIFF"},
	{0, "MATLAB 7.3", "a MATLAB file of version 7.3", adviceSaveAsV7},
	{0, "# Created by Octave", "a file in Octave’s own text format", adviceSaveAsV7},
	{0, "Octave-1-", "a file in Octave’s own binary format", adviceSaveAsV7},
	{0, "\x89HDF", "an HDF5 file", "save the image as .npy or TIFF, or as .mat with the option -v7"},
	{0, "\x1f\x8b\x08", "a gzip archive", "unpack it"},
	{30, "[Content_Types].xml", "an Office document", "save its picture as PNG, or its table as CSV"},
	{0, "PK\x03\x04", "a ZIP archive or an Office document", "take the image out of it"},
	{4, "ftyp", "a video or a camera's raw file", "save one picture as JPEG"},
}

func describeOther(data []byte, name string) error {
	if strings.HasSuffix(name, ".npz") {
		return errors.New("this is a NumPy .npz archive, which cannot be opened; save one array with np.save, and open that")
	}
	for _, other := range others {
		if hasAt(data, other.at, other.magic) {
			return fmt.Errorf("this is %s, which cannot be opened; %s, and open that", other.what, other.advice)
		}
	}
	if isWebPage(data) {
		return errors.New("this is a web page, not an image; save the image itself, and open that")
	}
	if strings.HasSuffix(name, ".mat") && !table.Is(data) {
		return fmt.Errorf("this is not a MATLAB file of version 5 to 7; if it is of version 4, %s, and open that", adviceSaveAsV7)
	}
	return errUnknown
}

// hasAt reports whether one of the texts stands in data at that position.
func hasAt(data []byte, at int, texts ...string) bool {
	for _, text := range texts {
		if at+len(text) <= len(data) && string(data[at:at+len(text)]) == text {
			return true
		}
	}
	return false
}

// hasBrand looks through the type box that starts a HEIF or AVIF file.
func hasBrand(data []byte, brands ...string) bool {
	if !hasAt(data, 4, "ftyp") {
		return false
	}
	for at := 8; at < int(data[3]); at += 4 {
		if hasAt(data, at, brands...) {
			return true
		}
	}
	return false
}

// markup returns the start of an XML or HTML file in lower case, or else nil.
func markup(data []byte) []byte {
	head := bytes.TrimLeft(data[:min(len(data), 4096)], "\ufeff \t\r\n")
	if !hasAt(head, 0, "<") {
		return nil
	}
	return bytes.ToLower(head)
}

func isWebPage(data []byte) bool { return hasAt(markup(data), 0, "<!doctype html", "<html") }
