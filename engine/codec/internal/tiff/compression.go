package tiff

import (
	"bytes"
	oldlzw "compress/lzw"
	"compress/zlib"
	"errors"
	"io"
	"math/bits"

	"golang.org/x/image/tiff/lzw"

	"pixelwave/engine/codec/internal/fax"
	"pixelwave/engine/codec/internal/picture"
)

// Compression codes.
const (
	compressionNone       = 1
	compressionHuffman    = 2
	compressionGroup3     = 3
	compressionGroup4     = 4
	compressionLZW        = 5
	compressionJPEG       = 7
	compressionDeflate    = 8
	compressionPackBits   = 32773
	compressionOldDeflate = 32946
)

var unreadCompressions = map[int]string{
	6: "old-style JPEG", 32809: "ThunderScan", 32909: "PixarLog", 34661: "JBIG", 34676: "LogLuv", 34677: "LogLuv",
	34712: "JPEG 2000", 34887: "LERC", 34925: "LZMA", 50000: "Zstandard", 50001: "WebP", 50002: "JPEG XL",
}

// rowReader fills row with a chunk's next row. Samples come out big-endian.
type rowReader func(row []byte) error

func (l *layout) isFax() bool {
	return compressionHuffman <= l.compression && l.compression <= compressionGroup4
}

func (l *layout) checkCompression() error {
	switch l.compression {
	case compressionNone, compressionPackBits, compressionLZW, compressionDeflate, compressionOldDeflate:
		return l.checkPredictor()
	case compressionHuffman, compressionGroup3, compressionGroup4:
		if l.bits != 1 || l.samples != 1 {
			return errors.New("it uses CCITT compression, but is not black and white")
		}
		return nil
	case compressionJPEG:
		if l.bits != 8 || l.step() == 2 || l.step() > 4 {
			return picture.Unread("a JPEG-compressed TIFF with %d samples of %d bits", l.samples, l.bits)
		}
		return nil
	}
	if name, known := unreadCompressions[l.compression]; known {
		return picture.Unread("a TIFF with %s compression", name)
	}
	return picture.Unread("a TIFF with compression %d", l.compression)
}

func (l *layout) openChunk(index int) (rowReader, error) {
	offset, size := l.offsets.at(index, 0), l.sizes.at(index, 0)
	if offset == 0 { // a sparse file leaves out its empty chunks
		return func(row []byte) error { clear(row); return nil }, nil
	}
	data := l.data[offset:]
	// Some programs miscount a lone uncompressed strip, whose size follows from the image's.
	lone := l.compression == compressionNone && l.offsets.count == 1
	if 0 < size && size < len(data) && !lone {
		data = data[:size]
	}
	if l.compression == compressionJPEG {
		return l.openJPEG(data)
	}
	if l.value(tagFillOrder, 1) == 2 {
		data = bytes.Clone(data)
		for i, b := range data {
			data[i] = bits.Reverse8(b)
		}
	}
	if l.isFax() {
		return fax.NewDecoder(data, l.faxCoding(), l.chunkCols).ReadRow, nil
	}
	stream, err := l.decompress(data)
	if err != nil {
		return nil, err
	}
	if l.isSubsampled() {
		return l.upsample(stream), nil
	}
	restore := l.restorer()
	return func(row []byte) error {
		if _, err := io.ReadFull(stream, row); err != nil {
			return err
		}
		restore(row)
		return nil
	}, nil
}

func (l *layout) faxCoding() fax.Coding {
	switch {
	case l.compression == compressionHuffman:
		return fax.Huffman
	case l.compression == compressionGroup4:
		return fax.Group4
	case l.value(tagGroup3Options, 0)&1 != 0:
		return fax.Group3TwoD
	default:
		return fax.Group3
	}
}

// decompress expands no more than is read, so a bomb costs nothing.
func (l *layout) decompress(data []byte) (io.Reader, error) {
	source := bytes.NewReader(data)
	switch l.compression {
	case compressionPackBits:
		return &packBits{data: data}, nil
	case compressionLZW:
		// Before TIFF 5 the codes were packed as in GIF, which the first one shows.
		if len(data) >= 2 && data[0] == 0 && data[1]&1 == 1 {
			return oldlzw.NewReader(source, oldlzw.LSB, 8), nil
		}
		return lzw.NewReader(source, lzw.MSB, 8), nil
	case compressionDeflate, compressionOldDeflate:
		return zlib.NewReader(source)
	default:
		return source, nil
	}
}

// packBits expands PackBits run-length coding.
type packBits struct {
	data    []byte
	pending []byte
	repeats [128]byte
}

func (p *packBits) Read(dst []byte) (int, error) {
	for len(p.pending) == 0 {
		if len(p.data) < 2 {
			return 0, io.EOF
		}
		count, rest := int(int8(p.data[0])), p.data[1:]
		switch {
		case count >= 0:
			size := min(count+1, len(rest))
			p.pending, p.data = rest[:size], rest[size:]
		case count == -128: // padding
			p.data = rest
		default:
			p.pending, p.data = p.repeats[:1-count], rest[1:]
			for i := range p.pending {
				p.pending[i] = rest[0]
			}
		}
	}
	n := copy(dst, p.pending)
	p.pending = p.pending[n:]
	return n, nil
}
