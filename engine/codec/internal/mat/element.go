package mat

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"fmt"
	"io"

	"pixelwave/engine/codec/internal/array"
	"pixelwave/engine/codec/internal/picture"
)

// The types of element that hold a variable.
const (
	typeMatrix     = 14
	typeCompressed = 15
)

// A variable's flags hold its class in the lowest byte.
const (
	classOpaque = 17
	flagLogical = 1 << 9
	flagComplex = 1 << 11
)

// storedType returns the numbers in an element of some type, and classType those
// of a class. They can differ: MATLAB stores whole doubles in fewer bytes.
func storedType(code int) array.Type { return typeAt("  i1u1i2u2i4u4f4  f8    i8u8", code) }
func classType(class int) array.Type { return typeAt("f8f4i1u1i2u2i4u4i8u8", class-6) }

func typeAt(codes string, i int) array.Type {
	if i < 0 || 2*i >= len(codes) || codes[2*i] == ' ' {
		return array.Type{}
	}
	return array.Type{Kind: codes[2*i], Size: int(codes[2*i+1] - '0')}
}

var errVariable = errors.New("a variable’s description cannot be read")

// element is a variable as the file holds it.
type element struct {
	order      binary.ByteOrder
	compressed bool
	data       []byte
}

// stream reads the parts of one variable in order, expanding no more than is
// asked for. After an error it gives nothing.
type stream struct {
	element
	from io.Reader
	err  error
}

func (e element) open() *stream {
	s := &stream{element: e, from: bytes.NewReader(e.data)}
	if e.compressed {
		s.from, s.err = zlib.NewReader(s.from)
		s.read(8) // the tag of the matrix inside
	}
	return s
}

func (s *stream) read(size int) []byte {
	const deflateRatio = 1032 // the most that one byte expands to
	if s.err == nil && (!s.compressed && size > len(s.data) || size > deflateRatio*len(s.data)) {
		s.err = picture.ErrCutOff
	}
	if s.err != nil {
		return nil
	}
	data := make([]byte, size)
	if _, s.err = io.ReadFull(s.from, data); s.err != nil {
		return nil
	}
	return data
}

// part reads a tag and the data after it, of at most limit bytes.
func (s *stream) part(limit int) (code int, data []byte) {
	tag := s.read(8)
	if tag == nil {
		return 0, nil
	}
	code, size := int(s.order.Uint32(tag)), int(s.order.Uint32(tag[4:]))
	if small := code >> 16; 0 < small && small <= 4 { // packed into the tag
		return code & 0xffff, tag[4:][:small]
	}
	if size > limit {
		s.err = errVariable
	}
	data = s.read(size)
	if s.err == nil {
		_, _ = io.CopyN(io.Discard, s.from, int64(-size&7)) // padding, which the last part may lack
	}
	return code, data
}

// variable is what the start of an element says.
type variable struct {
	element
	name  string
	flags int
	shape []int
}

func (s *stream) variable() (variable, error) {
	const longest = 256
	v := variable{element: s.element}
	if _, flags := s.part(8); len(flags) >= 4 {
		v.flags = int(s.order.Uint32(flags))
	}
	if v.flags&0xff != classOpaque {
		for _, shape := s.part(longest); len(shape) >= 4; shape = shape[4:] {
			v.shape = append(v.shape, int(s.order.Uint32(shape)))
		}
	}
	_, name := s.part(longest)
	v.name = string(bytes.ToValidUTF8(name, []byte("?")))
	return v, s.err
}

// numbers reads a numeric variable's values.
func (v variable) numbers() (func(i int) float64, error) {
	kind, count := classType(v.flags&0xff), 1.0
	for _, length := range v.shape {
		count *= float64(length)
	}
	tooLarge := picture.Refusal(fmt.Sprintf("the variable “%s” is over the limit of %d MB once it is expanded; save a smaller copy",
		v.name, picture.MaxBytes/1_000_000))
	if count > picture.MaxBytes {
		return nil, tooLarge
	}
	s := v.open()
	if _, err := s.variable(); err != nil {
		return nil, err
	}
	code, data := s.part(min(8*int(count), picture.MaxBytes))
	if errors.Is(s.err, errVariable) && int(count)*kind.Size > picture.MaxBytes {
		return nil, tooLarge
	} else if s.err != nil {
		return nil, s.err
	}
	stored := storedType(code)
	if stored.Size == 0 || len(data) != int(count)*stored.Size {
		return nil, errors.New("a variable’s size and its values disagree")
	}
	// The checksum of a compressed variable is tested at its end.
	if _, err := io.CopyN(io.Discard, s.from, 8); err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	at := stored.Values(data, v.order == binary.BigEndian)
	// The picture trusts the class for the range of its levels.
	if stored != kind && (stored.Size >= kind.Size || kind.Kind == array.Unsigned && stored.Kind != array.Unsigned) && kind.Kind != array.Float {
		return nil, errors.New("a variable’s class and its values disagree")
	}
	return at, nil
}
