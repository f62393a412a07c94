package codec_test

import "testing"

func TestPNM(t *testing.T) { check(t, pnmFixtures()) }

func pnmFixtures() []fixture {
	bilevel := planes(2, 3, 255, 0, 255, 0, 255, 0, 0)
	return []fixture{
		{name: "plain PBM", data: []byte("P1 3 2\n101\n0 1 1"), want: bilevel, notice: "widened"},
		{name: "raw PBM", data: []byte("P4 3 2\n\xa0\x60"), want: bilevel, notice: "widened"},
		{name: "plain PGM from Notepad", data: []byte("\ufeffP2\r\n# 3 bits\r\n3 1#wide\r\n7\r\n0 3 7\r\n"), want: planes(1, 3, 7, 0, 3, 7)},
		{name: "raw PGM that starts with white space", data: []byte("P5 3 1 255\n\n #"), want: planes(1, 3, 255, 10, 32, 35)},
		{name: "raw PGM from Windows", data: []byte("P5\r\n2 1\r\n255\r\nAB"), want: planes(1, 2, 255, 65, 66), notice: "span only 65..66"},
		{name: "raw PGM of maximum 256", data: []byte("P5 2 1 256\n\x01\x00\x00\x02"), want: planes(1, 2, 256, 256, 2)},
		{name: "comment on the maximum", data: []byte("P5 2 1 255#made here\n\x00\xff"), want: planes(1, 2, 255, 0, 255)},
		{name: "comments after the maximum", data: []byte("P5 2 1 255 # one\n# two\n\x00\xff"), want: planes(1, 2, 255, 0, 255)},
		{name: "pixels like a comment", data: []byte("P5 3 1 255\n#\nz"), want: planes(1, 3, 255, 35, 10, 122)},
		{name: "plain PPM", data: []byte("P3 2 1 255 1 2 3 40 50 255"), want: twoColors},
		{name: "raw PPM", data: append([]byte("P6 2 1 255\n"), sixBytes...), want: twoColors},
		{name: "16-bit PPM", data: []byte("P6 1 1 65535\n\x00\x01\x01\x00\xff\xff"), want: planes(1, 1, 65535, 1, 256, 65535)},
		{name: "two images", data: []byte("P5 1 1 255\nAP5 1 1 255\nB"), want: planes(1, 1, 255, 65), notice: "left out"},
		{name: "above the maximum", data: []byte("P2 1 2 7 7 8"), notice: "row 1 holds 8, above its stated maximum of 7"},
		{name: "maximum 0", data: []byte("P2 1 1 0 0"), notice: "maximum is 0"},
		{name: "not whole", data: []byte("P2 2 1 255 1.5 2"), notice: "whole number"},
		{name: "too few values", data: []byte("P2 2 2 255 100 200 100"), notice: "cut off"},
		{name: "too many pixels", data: []byte("P5 50000 50000 255\n"), notice: "100 megapixels"},
	}
}
