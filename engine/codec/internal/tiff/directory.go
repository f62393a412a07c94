package tiff

import (
	"bytes"
	"encoding/binary"
	"errors"
	"math"
	"strconv"
	"strings"

	"pixelwave/engine/codec/internal/picture"
)

// The tags that are read.
const (
	tagSubfileType     = 254
	tagWidth           = 256
	tagHeight          = 257
	tagBitsPerSample   = 258
	tagCompression     = 259
	tagPhotometric     = 262
	tagFillOrder       = 266
	tagDescription     = 270
	tagStripOffsets    = 273
	tagOrientation     = 274
	tagSamplesPerPixel = 277
	tagRowsPerStrip    = 278
	tagStripByteCounts = 279
	tagPlanar          = 284
	tagGroup3Options   = 292
	tagPredictor       = 317
	tagColorMap        = 320
	tagTileWidth       = 322
	tagTileHeight      = 323
	tagTileOffsets     = 324
	tagTileByteCounts  = 325
	tagInkSet          = 332
	tagExtraSamples    = 338
	tagSampleFormat    = 339
	tagJPEGTables      = 347
	tagLumaShares      = 529
	tagSubsampling     = 530
	tagBlackAndWhite   = 532
)

const typeRational = 5

// typeSizes gives the bytes in one value of each field type that is read.
var typeSizes = [...]int{1: 1, 2: 1, 3: 2, 4: 4, typeRational: 8, 6: 1, 7: 1, 8: 2, 9: 4, 13: 4, 16: 8, 17: 8, 18: 8}

// file is a TIFF or BigTIFF file.
type file struct {
	data      []byte
	bigEndian bool
	// offsetSize is 4, or 8 in a BigTIFF; countSize is 2 or 8.
	offsetSize, countSize int
}

// directory is the list of tags that describes one image.
type directory struct {
	*file
	entries []byte
	next    int
	// cutOff records that a tag's values were asked for and lay past the end.
	cutOff bool
}

// field holds the values of one tag.
type field struct {
	*file
	values     []byte
	kind, size int
	count      int
}

// Is reports whether data starts as a TIFF or BigTIFF file does.
func Is(data []byte) bool {
	for _, magic := range []string{"II*\x00", "MM\x00*", "II+\x00", "MM\x00+"} {
		if bytes.HasPrefix(data, []byte(magic)) {
			return true
		}
	}
	return false
}

// Orientation returns the orientation in Exif data, or 0 if it has none.
func Orientation(exif []byte) int {
	d, err := firstDirectory(bytes.TrimPrefix(exif, []byte("Exif\x00\x00")))
	if err != nil {
		return 0
	}
	return d.orientation()
}

func (d *directory) orientation() int {
	if code := d.value(tagOrientation, 0); code <= 8 {
		return code
	}
	return 0
}

func firstDirectory(data []byte) (*directory, error) {
	if !Is(data) {
		return nil, errors.New("it does not start with II or MM")
	}
	f := &file{data: data, bigEndian: data[0] == 'M', offsetSize: 4, countSize: 2}
	if f.number(data[2:4]) == '+' {
		f.offsetSize, f.countSize = 8, 8
	}
	if len(data) < 2*f.offsetSize {
		return nil, picture.ErrCutOff
	}
	return f.directory(f.number(data[f.offsetSize : 2*f.offsetSize]))
}

// number reads an unsigned integer. It saturates far above any size that is
// accepted, so that a product of two such numbers cannot overflow.
func (f *file) number(b []byte) int {
	var padded [8]byte
	if f.bigEndian {
		copy(padded[8-len(b):], b)
		return int(min(binary.BigEndian.Uint64(padded[:]), math.MaxInt32))
	}
	copy(padded[:], b)
	return int(min(binary.LittleEndian.Uint64(padded[:]), math.MaxInt32))
}

func (f *file) entrySize() int { return 4 + 2*f.offsetSize }

func (f *file) directory(offset int) (*directory, error) {
	start := offset + f.countSize
	if offset == 0 || start > len(f.data) {
		return nil, picture.ErrCutOff
	}
	end := start + min(f.number(f.data[offset:start]), math.MaxUint16)*f.entrySize()
	if end > len(f.data) {
		return nil, picture.ErrCutOff
	}
	d := &directory{file: f, entries: f.data[start:end]}
	if end+f.offsetSize <= len(f.data) {
		d.next = f.number(f.data[end : end+f.offsetSize])
	}
	return d, nil
}

// field returns a tag's values, of which there are none if it is absent.
func (d *directory) field(tag int) field {
	for entry := d.entries; len(entry) > 0; entry = entry[d.entrySize():] {
		if d.number(entry[:2]) != tag {
			continue
		}
		kind := d.number(entry[2:4])
		if kind >= len(typeSizes) || typeSizes[kind] == 0 {
			break
		}
		f := field{file: d.file, kind: kind, size: typeSizes[kind], count: d.number(entry[4:][:d.offsetSize])}
		f.values = entry[4+d.offsetSize:][:d.offsetSize]
		if f.count*f.size > d.offsetSize {
			offset := d.number(f.values)
			if offset+f.count*f.size > len(d.data) {
				d.cutOff = true
				break
			}
			f.values = d.data[offset:]
		}
		f.values = f.values[:f.count*f.size]
		return f
	}
	return field{}
}

// value returns a tag's first value.
func (d *directory) value(tag, fallback int) int { return d.field(tag).at(0, fallback) }

// at returns value i, with a fraction rounded down.
func (f field) at(i, fallback int) int {
	if i >= f.count {
		return fallback
	}
	value := f.values[i*f.size:][:f.size]
	if f.kind == typeRational {
		return f.number(value[:4]) / max(f.number(value[4:]), 1)
	}
	return f.number(value)
}

// fraction returns value i of a rational field, or else 0.
func (f field) fraction(i int) float64 {
	if i >= f.count || f.kind != typeRational {
		return 0
	}
	var order binary.ByteOrder = binary.LittleEndian
	if f.bigEndian {
		order = binary.BigEndian
	}
	return float64(order.Uint32(f.values[8*i:])) / float64(order.Uint32(f.values[8*i+4:]))
}

// imageJSlices returns the size of the stack that ImageJ describes, or 0. A large
// stack has one directory only. d is a copy, as a lost description loses no pixels.
func (d directory) imageJSlices() int {
	description := string(d.field(tagDescription).values)
	_, rest, found := strings.Cut(description, "\nimages=")
	if !found || !strings.HasPrefix(description, "ImageJ=") {
		return 0
	}
	count, _, _ := strings.Cut(rest, "\n")
	slices, _ := strconv.Atoi(strings.TrimRight(count, "\x00"))
	return slices
}

// isPreview reports whether d describes a reduced copy of another image.
func (d *directory) isPreview() bool { return d.value(tagSubfileType, 0)&1 != 0 }

// hasMorePages reports whether anything but previews follows d.
func (d *directory) hasMorePages() bool {
	first := d
	for range 16 { // which also ends a chain that loops
		next, err := d.directory(d.next)
		if err != nil || next.next == first.next {
			return false
		}
		if d = next; !d.isPreview() {
			return true
		}
	}
	return false
}
