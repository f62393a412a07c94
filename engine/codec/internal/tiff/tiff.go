// Package tiff reads the first page of a TIFF or BigTIFF file, a row at a time.
//
// The samples pass through three stages: a chunk (a strip or tile) is expanded
// into rows of bytes, the bytes are unpacked into levels, and the levels are
// converted to grey or RGB as the photometric tag says.
package tiff

import (
	"errors"

	"pixelwave/engine/codec/internal/picture"
)

// Photometric interpretations.
const (
	photometricWhiteIsZero = 0
	photometricBlackIsZero = 1
	photometricRGB         = 2
	photometricPalette     = 3
	photometricCMYK        = 5
	photometricYCbCr       = 6
	photometricLab         = 8
	photometricICCLab      = 9
)

// reader gathers what is needed to deliver a picture's rows.
type reader struct {
	*layout
	p *picture.Picture
	// inks is the number of samples that make up the colour.
	inks int
	// alpha is the sample that holds opacity, if the picture has it.
	alpha               int
	unpack, unpackAlpha unpacker
	// convert turns the unpacked samples into the picture's colours, in place.
	convert func(planes [][]float32)
}

// Read opens a TIFF file.
func Read(data []byte) (*picture.Picture, error) {
	d, err := firstDirectory(data)
	if err != nil {
		return nil, err
	}
	l, err := readLayout(d)
	if d.cutOff { // which explains any other error
		return nil, picture.ErrCutOff
	} else if err != nil {
		return nil, err
	}
	r := &reader{layout: l, p: &picture.Picture{Rows: l.rows, Cols: l.cols, Orientation: d.orientation()}}
	if d.isPreview() {
		r.p.Notice("The file's first image, which was opened, is only a preview. If this is a camera's raw file, export it as TIFF or JPEG.")
	} else if slices := d.imageJSlices(); slices > 1 {
		r.p.NoticeSlices(slices - 1)
	} else if d.hasMorePages() {
		r.p.Notice("The file has several pages; the first was opened.")
	}
	for _, stage := range []func() error{r.countInks, r.findAlpha, r.chooseUnpackers, r.chooseConversion} {
		if err := stage(); d.cutOff {
			return nil, picture.ErrCutOff
		} else if err != nil {
			return nil, err
		}
	}
	r.p.ReadRow = r.rowReader()
	return r.p, nil
}

func (r *reader) rowReader() func(x int, planes [][]float32) error {
	c := r.newCursor()
	// The colour planes, then room for black ink.
	work := [][]float32{3: make([]float32, r.cols)}
	return func(x int, planes [][]float32) error {
		if err := c.moveTo(x); err != nil {
			return err
		}
		copy(work, planes[:r.p.Colors])
		for sample := range r.inks {
			c.read(work[sample], sample, r.unpack)
		}
		r.convert(work)
		if len(planes) > r.p.Colors {
			c.read(planes[r.p.Colors], r.alpha, r.unpackAlpha)
		}
		return nil
	}
}

func (r *reader) countInks() error {
	r.p.Colors = 3
	switch r.photometric {
	case photometricWhiteIsZero, photometricBlackIsZero:
		r.inks, r.p.Colors = 1, 1
	case photometricPalette:
		r.inks = 1
	case photometricRGB:
		r.inks = 3
	case photometricYCbCr:
		r.inks = 3
		return r.checkYCbCr()
	case photometricCMYK:
		if r.inks = 4; r.value(tagInkSet, 1) != 1 {
			return picture.Unread("a TIFF with inks other than CMYK")
		}
	case photometricLab, photometricICCLab:
		return picture.Unread("a TIFF in Lab colour")
	default:
		return picture.Unread("a TIFF with photometric interpretation %d", r.photometric)
	}
	if r.samples < r.inks {
		return errors.New("it has fewer samples a pixel than its colours need")
	}
	return nil
}

func (r *reader) findAlpha() error {
	const premultiplied, straight = 1, 2
	kinds, ignored := r.field(tagExtraSamples), r.samples-r.inks
	undeclared := 0
	if r.photometric == photometricRGB && r.samples == 4 {
		undeclared = straight
	}
	for i := range ignored {
		if kind := kinds.at(i, undeclared); kind == premultiplied || kind == straight {
			r.alpha, r.p.Alpha = r.inks+i, picture.Straight
			if kind == premultiplied && (r.photometric == photometricBlackIsZero || r.photometric == photometricRGB) {
				r.p.Alpha = picture.Premultiplied
			}
			ignored--
			break
		}
	}
	if ignored == 1 {
		r.p.Notice("An extra channel was left out.")
	} else if ignored > 1 {
		r.p.Notice("%d extra channels were left out.", ignored)
	}
	return nil
}

func (r *reader) chooseUnpackers() error {
	n := numbers{format: r.value(tagSampleFormat, formatUnsigned), bits: r.bits}
	if err := n.check(); err != nil {
		return err
	}
	if n.needStretching() {
		return r.stretch(n)
	}
	r.p.Max, r.unpack = 1<<r.bits-1, levels(r.bits, 1)
	if r.photometric != photometricPalette && (r.bits == 1 || r.bits == 2 || r.bits == 4) {
		r.p.Max, r.unpack = 255, levels(r.bits, uint32(255/r.p.Max))
		r.p.NoticeWidened(r.bits)
	}
	r.unpackAlpha = r.unpack
	return nil
}

func (r *reader) stretch(n numbers) error {
	if r.photometric == photometricPalette || r.photometric == photometricYCbCr {
		return picture.Unread("a palette or YCbCr TIFF with %d-bit %s samples", n.bits, n.name())
	}
	s, err := r.measure(n, r.inks)
	if err != nil {
		return err
	}
	r.p.Max, r.unpack, r.unpackAlpha = picture.StretchedTop, n.stretch(s), n.stretch(&picture.Stretch{High: n.opaque()})
	if r.photometric == photometricBlackIsZero || r.photometric == photometricRGB {
		r.p.Stretch = s
	} else { // the conversion that follows needs levels
		r.p.Notices = append(r.p.Notices, s.Notices()...)
	}
	return nil
}

func (r *reader) chooseConversion() error {
	top := float32(r.p.Max)
	r.convert = func([][]float32) {}
	switch r.photometric {
	case photometricWhiteIsZero:
		r.p.Notice("The file stores white as 0, so its values were inverted to make 0 black.")
		r.convert = func(planes [][]float32) {
			for y, level := range planes[0] {
				planes[0][y] = top - level
			}
		}
	case photometricCMYK:
		r.p.Notice(picture.NoticeCMYK)
		r.convert = func(planes [][]float32) {
			for _, ink := range planes[:3] {
				picture.InkToLight(ink, planes[3], top)
			}
		}
	case photometricYCbCr:
		if r.compression != compressionJPEG || r.planes > 1 {
			r.convert = r.ycbcr().Planes
		}
	case photometricPalette:
		return r.usePalette()
	}
	return nil
}
