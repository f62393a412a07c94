// Package pnm reads PBM, PGM and PPM files, plain and raw, with any maximum.
package pnm

import (
	"bytes"
	"errors"
	"fmt"

	"pixelwave/engine/codec/internal/picture"
)

// byteOrderMark is what a text editor may put before a plain file.
const byteOrderMark = "\ufeff"

// Name returns "PBM", "PGM" or "PPM" for such a file, and "" for any other.
func Name(data []byte) string {
	data = bytes.TrimPrefix(data, []byte(byteOrderMark))
	if len(data) < 3 || data[0] != 'P' || data[1] < '1' || data[1] > '6' || !isSpace(data[2]) && data[2] != '#' {
		return ""
	}
	return [3]string{"PBM", "PGM", "PPM"}[(data[1]-'1')%3]
}

// Read opens the first image of a file. It keeps the file's own maximum.
func Read(data []byte) (*picture.Picture, error) {
	name := Name(data)
	if name == "" {
		return nil, errors.New("it does not start with P1 to P6")
	}
	data = bytes.TrimPrefix(data, []byte(byteOrderMark))
	s := &scanner{data: data, at: 2}
	p, err := readHeader(s, name)
	if err != nil {
		return nil, err
	}
	bilevel := name == "PBM"
	if plain := data[1] <= '3'; plain {
		err = readPlain(p, s, bilevel)
	} else {
		err = readRaw(p, s.data[s.at:], bilevel)
	}
	if err != nil {
		return nil, err
	}
	return p, nil
}

func readHeader(s *scanner, name string) (p *picture.Picture, err error) {
	p = &picture.Picture{Colors: 1, Max: 255}
	fields := []*int{&p.Cols, &p.Rows, &p.Max}
	switch name {
	case "PBM":
		fields = fields[:2]
		p.NoticeWidened(1)
	case "PPM":
		p.Colors = 3
	}
	for _, field := range fields {
		if *field, err = s.number(); err != nil {
			return nil, err
		}
	}
	if p.Max < 1 || p.Max > 65535 {
		return nil, fmt.Errorf("its maximum is %d, outside 1..65535", p.Max)
	}
	return p, picture.CheckSize(p.Rows, p.Cols)
}

func readPlain(p *picture.Picture, s *scanner, bilevel bool) error {
	if len(s.data)-s.at < p.Rows*p.Cols*p.Colors {
		return picture.ErrCutOff
	}
	next := s.number
	if bilevel {
		next = s.bit
	}
	rows, cols := p.Rows, p.Cols
	p.ReadRow = func(x int, planes [][]float32) error {
		for y := range cols {
			for _, plane := range planes {
				level, err := next()
				if err != nil {
					return err
				}
				plane[y] = float32(level)
			}
		}
		if x == rows-1 && s.skipSpace() {
			noticeMore(p)
		}
		return checkLevels(planes, x, p.Max)
	}
	return nil
}

func readRaw(p *picture.Picture, data []byte, bilevel bool) error {
	sampleBytes := 1
	if p.Max > 255 {
		sampleBytes = 2
	}
	stride := p.Cols * p.Colors * sampleBytes
	if bilevel {
		stride = (p.Cols + 7) / 8
	}
	size := p.Rows * stride
	data = pastComments(data, size)
	// One white-space byte ends the header, but Windows programs write two.
	if len(data) == size+2 && data[0] == '\r' && data[1] == '\n' {
		data = data[1:]
	}
	if len(data) < 1+size || data[0] == '#' {
		return picture.ErrCutOff
	}
	data = data[1:]
	if Name(bytes.TrimSpace(data[size:])) != "" {
		noticeMore(p)
	}
	p.ReadRow = func(x int, planes [][]float32) error {
		row := data[x*stride:]
		for c, plane := range planes {
			switch {
			case bilevel:
				for y := range plane {
					plane[y] = float32(255 - 255*picture.Bits(row, y, 1))
				}
			case sampleBytes == 1:
				picture.SpreadBytes(plane, row[c:], len(planes))
			default:
				picture.SpreadWords(plane, row[2*c:], 2*len(planes))
			}
		}
		return checkLevels(planes, x, p.Max)
	}
	return nil
}

// pastComments skips comments between the header's last number and the white
// space that ends the header. After white space, # is also the level 35, so there
// it starts a comment only if exactly the pixels are left.
func pastComments(data []byte, size int) []byte {
	rest := data
	for {
		comment := bytes.TrimLeft(rest, " \t\r\n")
		end := bytes.IndexAny(comment, "\r\n")
		if end < 0 || comment[0] != '#' {
			return data
		}
		touches := len(comment) == len(data)
		rest = comment[end:]
		if len(rest) == size+2 && isSpace(rest[1]) {
			return rest[1:]
		}
		if len(rest) == size+1 {
			return rest
		}
		if touches {
			data = rest
		}
	}
}

func noticeMore(p *picture.Picture) {
	p.Notice("The file holds more data after its first image, which was left out.")
}

func checkLevels(planes [][]float32, x, top int) error {
	for _, plane := range planes {
		for _, level := range plane {
			if level > float32(top) {
				return fmt.Errorf("row %d holds %.0f, above its stated maximum of %d", x, level, top)
			}
		}
	}
	return nil
}
