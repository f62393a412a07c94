package standard

import (
	"bytes"
	"encoding/binary"
	"errors"
	"image"
	"math/bits"
	"slices"

	"pixelwave/engine/codec/internal/picture"
)

// In a scan of one component, a restart interval counts single blocks (T.81,
// A.2.2). Go's decoder counts whole units, which is wrong for the luma of a
// subsampled image. It is right for a grey image, so such a file is decoded as
// two: its luma alone, and the rest.

// miscountsRestarts reports whether the file has such a scan.
func (f frame) miscountsRestarts(segments []segment) bool {
	interval := 0
	for _, s := range segments {
		interval = s.interval(interval)
		if ids := s.scan().ids; interval > 0 && len(ids) == 1 && len(f.components) > 1 && f.blocks(ids[0]) > 1 {
			return true
		}
	}
	return false
}

// interval returns the restart interval that holds after s.
func (s segment) interval(before int) int {
	if s.marker == markerInterval && len(s.body) == 2 {
		return int(binary.BigEndian.Uint16(s.body))
	}
	return before
}

func (f frame) blocks(id byte) int {
	for _, c := range f.components {
		if c.id == id {
			return c.across * c.down
		}
	}
	return 0
}

func (f frame) decodeApart(d decoder, segments []segment, progress func(done float64)) (image.Image, error) {
	if len(f.components) != 3 || f.blocks(f.components[1].id) != 1 || f.blocks(f.components[2].id) != 1 {
		return nil, picture.ErrForBrowser
	}
	lumaFile, restFile, err := f.split(segments)
	if err != nil {
		return nil, err
	}
	luma, _, err := d.image(lumaFile, func(done float64) { progress(0.7 * done) })
	if err != nil {
		return nil, err
	}
	rest, _, err := d.image(restFile, func(done float64) { progress(0.7 + 0.3*done) })
	if err != nil {
		return nil, err
	}
	gray, isGray := luma.(*image.Gray)
	whole, isYCbCr := rest.(*image.YCbCr)
	if !isGray || !isYCbCr {
		return nil, picture.ErrForBrowser
	}
	whole.Y, whole.YStride = gray.Pix, gray.Stride
	return whole, nil
}

func (f frame) split(segments []segment) (luma, rest []byte, err error) {
	id := f.components[0].id
	luma, rest = []byte{0xff, markerStart}, []byte{0xff, markerStart}
	var tables [4][]byte
	interval := 0
	for _, s := range segments {
		interval = s.interval(interval)
		h := s.scan()
		if len(h.ids) == 1 && h.ids[0] == id {
			luma = s.appendTo(luma)
			continue
		}
		rest = s.appendTo(rest)
		switch {
		case s.marker == f.marker:
			luma = segment{marker: s.marker, body: slices.Concat(f.body[:5], []byte{1, id, 0x11, f.body[8]})}.appendTo(luma)
		case s.marker == markerHuffman:
			keepDCTables(&tables, s.body)
			luma = s.appendTo(luma)
		case s.marker == markerQuantization || s.marker == markerInterval:
			luma = s.appendTo(luma)
		case slices.Contains(h.ids, id):
			values, err := f.lumaDC(s, tables, interval)
			if err != nil {
				return nil, nil, err
			}
			luma = appendDCScan(luma, id, s, values)
			// That scan set a table and an interval of its own.
			luma = segment{marker: markerHuffman, body: tables[0]}.appendTo(luma)
			luma = segment{marker: markerInterval, body: []byte{byte(interval >> 8), byte(interval)}}.appendTo(luma)
		}
	}
	return append(luma, 0xff, markerEnd), append(rest, 0xff, markerEnd), nil
}

// A Huffman table is its class and number, how many codes have each length from
// 1 to 16, and then their symbols.
const tableHead = 17

func keepDCTables(tables *[4][]byte, body []byte) {
	for len(body) >= tableHead {
		size := tableHead
		for _, count := range body[1:tableHead] {
			size += int(count)
		}
		if size > len(body) {
			return
		}
		if int(body[0]) < len(tables) {
			tables[body[0]] = body[:size]
		}
		body = body[size:]
	}
}

// lumaDC decodes an interleaved DC scan, and returns the luma's coefficients, or
// the bits that refine them, block by block in rows.
func (f frame) lumaDC(s segment, tables [4][]byte, interval int) ([]int32, error) {
	h, luma := s.scan(), f.components[0]
	rows, cols := (f.rows+7)/8, (f.cols+7)/8
	unitsDown, unitsAcross := (rows+luma.down-1)/luma.down, (cols+luma.across-1)/luma.across
	values, previous := make([]int32, rows*cols), make([]int32, len(h.ids))
	r := &bitReader{data: s.coded}
	for unit := 0; unit < unitsDown*unitsAcross && !r.failed; unit++ {
		if interval > 0 && unit > 0 && unit%interval == 0 {
			r.restart()
			clear(previous)
		}
		for c, id := range h.ids {
			for block := range f.blocks(id) {
				if h.refines {
					previous[c] = r.bits(1)
				} else {
					previous[c] += r.difference(tables[h.tables[c]])
				}
				x, y := unit/unitsAcross*luma.down+block/luma.across, unit%unitsAcross*luma.across+block%luma.across
				if id == luma.id && x < rows && y < cols {
					values[x*cols+y] = previous[c]
				}
			}
		}
	}
	if r.failed || f.marker != markerProgressive {
		return nil, errors.New("one of its scans cannot be read")
	}
	return values, nil
}

// appendDCScan writes the values as a scan of one component, with no restarts.
// In its table, the code for a size is that size in five bits.
func appendDCScan(file []byte, id byte, from segment, values []int32) []byte {
	const codeLength, sizes = 5, 17
	table := make([]byte, tableHead)
	table[codeLength] = sizes
	for size := range byte(sizes) {
		table = append(table, size)
	}
	var coded []byte
	var pending uint64
	count := 0
	put := func(value int32, length int) {
		pending, count = pending<<length|uint64(value)&(1<<length-1), count+length
		for ; count >= 8; count -= 8 {
			coded = append(coded, byte(pending>>(count-8)))
		}
	}
	refines, previous := from.scan().refines, int32(0)
	for _, value := range values {
		if refines {
			put(value, 1)
			continue
		}
		difference := value - previous
		size := bits.Len32(uint32(max(difference, -difference)))
		put(int32(size), codeLength)
		put(difference+difference>>31, size) // a negative one is stored less 1
		previous = value
	}
	put(-1, -count&7)
	file = segment{marker: markerHuffman, body: table}.appendTo(file)
	file = segment{marker: markerInterval, body: []byte{0, 0}}.appendTo(file)
	header := append([]byte{1, id, 0}, from.body[len(from.body)-3:]...)
	return segment{markerScan, header, bytes.ReplaceAll(coded, []byte{0xff}, []byte{0xff, 0})}.appendTo(file)
}

// bitReader reads coded data, in which a zero follows every 0xff.
type bitReader struct {
	data       []byte
	byte, left byte
	failed     bool
}

func (r *bitReader) bits(count int) (value int32) {
	for range count {
		if r.left == 0 {
			if len(r.data) == 0 || r.data[0] == 0xff && (len(r.data) < 2 || r.data[1] != 0) {
				r.failed = true
				return 0
			}
			if r.byte, r.left, r.data = r.data[0], 8, r.data[1:]; r.byte == 0xff {
				r.data = r.data[1:]
			}
		}
		r.left--
		value = value<<1 | int32(r.byte>>r.left&1)
	}
	return value
}

func (r *bitReader) restart() {
	for r.left = 0; len(r.data) >= 2; r.data = r.data[1:] {
		if r.data[0] == 0xff && isRestart(r.data[1]) {
			r.data = r.data[2:]
			return
		}
	}
	r.failed = true
}

// difference reads a size by its Huffman code, then a number of that size (F.2.2.1).
func (r *bitReader) difference(table []byte) int32 {
	code, symbol := 0, tableHead
	for length := 1; length < tableHead && table != nil; length++ {
		code = code<<1 | int(r.bits(1))
		count := int(table[length])
		if code >= count {
			code, symbol = code-count, symbol+count
			continue
		}
		size := int(table[symbol+code])
		if size > 16 {
			break
		}
		value := r.bits(size)
		if size > 0 && value < 1<<(size-1) {
			value -= 1<<size - 1
		}
		return value
	}
	r.failed = true
	return 0
}
