package standard

import (
	"bytes"
	"encoding/binary"
)

// The markers of ITU-T T.81, table B.1.
const (
	markerBaseline     = 0xc0
	markerProgressive  = 0xc2
	markerHuffman      = 0xc4
	markerFirstRestart = 0xd0
	markerStart        = 0xd8
	markerEnd          = 0xd9
	markerScan         = 0xda
	markerQuantization = 0xdb
	markerInterval     = 0xdd
	markerExif         = 0xe1
)

// segment is a marker with its content and, for a scan, the coded data after it.
type segment struct {
	marker      byte
	body, coded []byte
}

func (s segment) appendTo(file []byte) []byte {
	file = binary.BigEndian.AppendUint16(append(file, 0xff, s.marker), uint16(len(s.body)+2))
	return append(append(file, s.body...), s.coded...)
}

func isRestart(marker byte) bool { return marker&^7 == markerFirstRestart }

// nextMarker returns where the next marker starts, passing over restarts.
func nextMarker(data []byte) int {
	for at := 0; ; at++ {
		step := bytes.IndexByte(data[at:], 0xff)
		if at += step; step < 0 || at+1 == len(data) {
			return len(data)
		}
		if marker := data[at+1]; marker != 0 && marker != 0xff && !isRestart(marker) {
			return at
		}
	}
}

// jpegSegments returns a file's whole segments, and whether its end marker follows them.
func jpegSegments(data []byte) (segments []segment, ended bool) {
	const most = 1 << 16
	for data = data[2:]; len(segments) < most; {
		if data = data[nextMarker(data):]; len(data) < 4 || data[1] == markerEnd {
			return segments, len(data) >= 2 && data[1] == markerEnd
		}
		end := 2 + int(binary.BigEndian.Uint16(data[2:]))
		if end < 4 || end > len(data) {
			return segments, end < 4 // damage is for the decoder to name
		}
		s := segment{marker: data[1], body: data[4:end]}
		if data = data[end:]; s.marker == markerScan {
			s.coded = data[:nextMarker(data)]
			data = data[len(s.coded):]
		}
		segments = append(segments, s)
	}
	return nil, true
}

// frame is the header that gives the image's size and components.
type frame struct {
	segment
	rows, cols int
	components []component
}

// component has across × down blocks in each unit of an interleaved scan.
type component struct {
	id           byte
	across, down int
}

func frameOf(segments []segment) (f frame) {
	for _, s := range segments {
		if markerBaseline <= s.marker && s.marker <= markerProgressive && len(s.body) >= 9 {
			f = frame{segment: s, rows: int(binary.BigEndian.Uint16(s.body[1:])), cols: int(binary.BigEndian.Uint16(s.body[3:]))}
			for c := s.body[6:]; len(c) >= 3; c = c[3:] {
				f.components = append(f.components, component{c[0], int(c[1] >> 4), int(c[1] & 15)})
			}
			break
		}
	}
	return f
}

// scan is what a scan's header says.
type scan struct {
	// ids are its components, and tables the DC Huffman table of each.
	ids, tables []byte
	// It holds the coefficients first..last, down to the bit lowBit.
	first, last, lowBit byte
	refines             bool
}

// scan returns a scan with no components for any other segment.
func (s segment) scan() (h scan) {
	if s.marker != markerScan || len(s.body) < 6 || len(s.body) != 4+2*int(s.body[0]) {
		return h
	}
	rest := s.body[1:]
	for ; len(rest) > 3; rest = rest[2:] {
		h.ids, h.tables = append(h.ids, rest[0]), append(h.tables, rest[1]>>4&3)
	}
	h.first, h.last, h.lowBit, h.refines = rest[0], rest[1], rest[2]&15, rest[2]>>4 != 0
	return h
}

// hasEveryScan reports whether the scans reach the last bit of every coefficient.
func (f frame) hasEveryScan(segments []segment) bool {
	var reached [256]uint64
	for _, s := range segments {
		h := s.scan()
		for _, id := range h.ids {
			if f.marker != markerProgressive {
				reached[id] = 1<<64 - 1
			} else if h.lowBit == 0 {
				reached[id] |= 2<<h.last - 1<<h.first
			}
		}
	}
	for _, c := range f.components {
		if reached[c.id] != 1<<64-1 {
			return false
		}
	}
	return f.components != nil
}
