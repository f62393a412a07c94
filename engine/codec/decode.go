// Package codec turns files into images, images into files, and pasted text
// into matrices.
//
// It reads PNG, JPEG, GIF, WebP, TIFF, BMP, PBM, PGM, PPM, NumPy and MATLAB
// arrays and CSV, told apart by their content, and headerless files. Samples keep
// their depth and are never colour-managed, and every change made to them comes
// with a notice for the user.
package codec

import (
	"errors"
	"fmt"
	"image"
	"io"

	"pixelwave/engine/codec/internal/picture"
	"pixelwave/engine/raster"
)

// Options adjust decoding. The zero value decodes at full size.
type Options struct {
	// MaxSide, unless it is 0, is the longest side that the result may have.
	// A larger image is filtered down to it while it is read.
	MaxSide int
	// Progress, unless it is nil, is called with values that rise from 0 to 1.
	Progress func(done float64)
	// KeepValues leaves samples that have no white of their own as the file has
	// them, NaN included, in an image whose Max is 255. Their opacity is ignored.
	KeepValues bool
	// Name is the file's name, which marks a headerless file and may give its size.
	Name string
	// Raw, unless it is zero, says that the file is headerless, and how to read it.
	Raw RawLayout
	// Variable names the image to open in a MATLAB file, in place of the largest.
	Variable string
}

// part returns the options for a stage that makes up from..to of the work.
func (o Options) part(from, to float64) Options {
	whole := o.Progress
	o.Progress = func(done float64) {
		if whole != nil {
			whole(from + done*(to-from))
		}
	}
	return o
}

// Decoded is an opened file.
type Decoded struct {
	// Image is upright and opaque, has 1 or 3 channels, and holds whole levels
	// unless [Options.KeepValues] applies.
	Image *raster.Image
	// Format is the file's format as people write it, such as "TIFF".
	Format string
	// Rows and Cols are the file's upright size, before any reduction.
	Rows, Cols int
	// Notices are sentences that tell the user what was changed or left out.
	Notices []string
	// Unbounded says that the file's samples have no white of their own: they are
	// floating-point, signed, deeper than 16 bits, or text.
	Unbounded bool
	// Raw is how a headerless file was read, and zero for any other.
	Raw RawLayout
	// Variables are the images in a MATLAB file, and Variable is the one opened.
	Variables []string
	Variable  string
}

// UnsupportedError reports a format that this package recognises but does not
// read. A browser may read it; [DecodeRGBA] then takes its pixels.
type UnsupportedError struct {
	// Format is the format as people write it, such as "HEIC".
	Format string
	// MIME is the media type under which to offer the file to a browser.
	MIME string
	// Advice is a sentence that says what to do if the browser fails too.
	Advice string
}

func (e *UnsupportedError) Error() string {
	return fmt.Sprintf("this %s file cannot be read here. %s", e.Format, e.Advice)
}

// Decode opens an image file of at most 200 MB and 100 megapixels. Its errors are
// written for the user.
func Decode(data []byte, options Options) (*Decoded, error) {
	if len(data) == 0 {
		return nil, errors.New("the file is empty")
	}
	if len(data) > picture.MaxBytes {
		return nil, fmt.Errorf("the file is over the limit of %d MB; save a smaller copy", picture.MaxBytes/1_000_000)
	}
	if options.Raw != (RawLayout{}) {
		return decodeRaw(data, options)
	}
	decoded, err := decodeByContent(data, options)
	// Bare samples can start like any format, so the name counts if that leads nowhere.
	if err != nil && isHeaderless(data, options.Name, err) {
		return decodeRaw(data, options)
	}
	return decoded, err
}

func decodeByContent(data []byte, options Options) (*Decoded, error) {
	format, err := identify(data, options)
	if err != nil {
		return nil, err
	}
	p, err := format.read(data, options.part(0, format.upFront).Progress)
	if errors.Is(err, picture.ErrForBrowser) {
		return nil, &UnsupportedError{format.name, format.mime, "It is of a rare kind, or damaged. " + adviceSaveAsPNG}
	} else if err != nil {
		return nil, explain(err, format.name)
	}
	return finish(p, format.name, options.part(format.upFront, 1))
}

// DecodeRGBA finishes pixels that a browser decoded from a file of the named
// format, as [Decode] would have. They are laid out as in a canvas's ImageData:
// row by row, four bytes each, with colours not multiplied by the opacity.
func DecodeRGBA(pix []byte, rows, cols int, format string, options Options) (*Decoded, error) {
	if err := picture.CheckSize(rows, cols); err != nil {
		return nil, explain(err, format)
	}
	if len(pix) != 4*rows*cols {
		return nil, fmt.Errorf("%d×%d RGBA pixels take %d bytes, not %d", cols, rows, 4*rows*cols, len(pix))
	}
	p := picture.FromImage(&image.NRGBA{Pix: pix, Stride: 4 * cols, Rect: image.Rect(0, 0, cols, rows)})
	p.Notice("This %s file was decoded by the browser, at 8 bits, so its values may differ slightly from those in the file.", format)
	if format == animatedWebP {
		p.Notice(picture.NoticeAnimated)
	}
	return finish(p, format, options.part(0, 1))
}

// explain words a reader's error for the user.
func explain(err error, format string) error {
	if _, whole := errors.AsType[picture.Refusal](err); whole {
		return err
	}
	if errors.Is(err, picture.ErrCutOff) || errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) {
		return fmt.Errorf("this %s file is cut off: %w; download or copy it again", format, picture.ErrCutOff)
	}
	return fmt.Errorf("this %s file is damaged: %w", format, err)
}
