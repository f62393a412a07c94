package codec_test

import (
	"bytes"
	"compress/lzw"
	"encoding/binary"
	"fmt"
	"math"
	"slices"
	"testing"

	"pixelwave/engine/raster"
)

var (
	sixBytes  = []byte{1, 2, 3, 40, 50, 255}
	sixLevels = planes(2, 3, 255, 1, 2, 3, 40, 50, 255)
	// twoColors is the same six bytes as two RGB pixels in a row.
	twoColors = planes(1, 2, 255, 1, 40, 2, 50, 3, 255)
)

func TestTIFFLayouts(t *testing.T)      { check(t, tiffLayouts()) }
func TestTIFFSamples(t *testing.T)      { check(t, tiffSamples()) }
func TestTIFFColors(t *testing.T)       { check(t, tiffColors()) }
func TestTIFFCompressions(t *testing.T) { check(t, tiffCompressions()) }
func TestTIFFRefusals(t *testing.T)     { check(t, tiffRefusals()) }

func tiffLayouts() []fixture {
	all := []fixture{
		{name: "strips", data: tiffOf(tags{rowsPerStrip: {1}}, sixBytes[:3], sixBytes[3:]), want: sixLevels},
		{name: "no byte count", data: tiffOf(tags{stripSizes: {0}}, sixBytes), want: sixLevels},
		{name: "tiles", notice: "span only", want: planes(3, 3, 255, 1, 2, 3, 4, 5, 6, 7, 8, 9), data: tiffOf(tags{height: {3}, tileWidth: {2}, tileHeight: {2}},
			[]byte{1, 2, 4, 5}, []byte{3, 0, 6, 0}, []byte{7, 8, 0, 0}, []byte{9, 0, 0, 0})},
		{name: "one wide tile", data: tiffOf(tags{tileWidth: {4}, tileHeight: {4}}, []byte{1, 2, 3, 0, 40, 50, 255, 0}), want: sixLevels},
		{name: "chunky", data: tiffOf(rgbPair(nil), sixBytes), want: twoColors},
		{name: "planar", data: tiffOf(rgbPair(tags{planar: {2}}), []byte{1, 40}, []byte{2, 50}, []byte{3, 255}), want: twoColors},
		{name: "planar tiles", want: twoColors, data: tiffOf(rgbPair(tags{planar: {2}, tileWidth: {1}, tileHeight: {1}}),
			[]byte{1}, []byte{40}, []byte{2}, []byte{50}, []byte{3}, []byte{255})},
		{name: "two pages", data: tiffFile{chunks: [][]byte{sixBytes}, second: tags{width: {9}}}.bytes(), want: sixLevels, notice: "several pages"},
		{name: "a thumbnail is no page", data: tiffFile{chunks: [][]byte{sixBytes}, second: tags{subfileType: {1}}}.bytes(), want: sixLevels},
		{name: "preview first", data: tiffOf(tags{subfileType: {1}}, sixBytes), want: sixLevels, notice: "only a preview"},
	}
	for _, f := range []tiffFile{{}, {bigEndian: true}, {bigTIFF: true}, {bigEndian: true, bigTIFF: true}} {
		name, want := fmt.Sprintf("big-endian %v, BigTIFF %v", f.bigEndian, f.bigTIFF), planes(2, 3, 65535, 255, 256, 0, 65535, 1, 2)
		f.tags, f.chunks = tags{depth: {16}}, [][]byte{pack(f.order(), []uint16{255, 256, 0, 65535, 1, 2})}
		all = append(all, fixture{name: name, data: f.bytes(), want: want})
		f.tags = tags{depth: {16}, compression: {8}, predictor: {2}}
		f.chunks = [][]byte{deflated(pack(f.order(), []int16{255, 1, -256, -1, 2, 1}))}
		all = append(all, fixture{name: name + ", predictor", data: f.bytes(), want: want})
	}
	for i, want := range []*raster.Image{
		planes(2, 3, 255, 3, 2, 1, 6, 5, 4), planes(2, 3, 255, 6, 5, 4, 3, 2, 1), planes(2, 3, 255, 4, 5, 6, 1, 2, 3),
		planes(3, 2, 255, 1, 4, 2, 5, 3, 6), planes(3, 2, 255, 4, 1, 5, 2, 6, 3), planes(3, 2, 255, 6, 3, 5, 2, 4, 1),
		planes(3, 2, 255, 3, 6, 2, 5, 1, 4),
	} {
		data := tiffOf(tags{orientation: {i + 2}}, []byte{1, 2, 3, 4, 5, 6})
		all = append(all, fixture{name: fmt.Sprint("orientation ", i+2), data: data, want: want, notice: "orientation"})
	}
	return all
}

// rgbPair returns the tags for two RGB pixels in a row, with changes.
func rgbPair(changes tags) tags {
	t := tags{width: {2}, height: {1}, samples: {3}, photometric: {2}}
	for tag, values := range changes {
		t[tag] = values
	}
	return t
}

func tiffSamples() []fixture {
	row := func(bits, format int, values any) []byte {
		return tiffOf(tags{height: {1}, depth: {bits}, sampleFormat: {format}}, pack(binary.LittleEndian, values))
	}
	stretched := planes(1, 3, 65535, 0, 13107, 65535)
	return []fixture{
		{name: "1 bit", data: tiffOf(tags{depth: {1}}, bitString("10100000 011")), want: planes(2, 3, 255, 255, 0, 255, 0, 255, 255), notice: "1-bit"},
		{name: "2 bits", data: row(2, 1, bitString("01 10 11")), want: planes(1, 3, 255, 85, 170, 255), notice: "widened"},
		{name: "3 bits", data: row(3, 1, bitString("001 100 111")), want: planes(1, 3, 7, 1, 4, 7)},
		{name: "4 bits", data: row(4, 1, []byte{0x1a, 0xf0}), want: planes(1, 3, 255, 17, 170, 255), notice: "widened"},
		{name: "12 bits", data: row(12, 1, []byte{0x00, 0x1a, 0xbc, 0xff, 0xf0}), want: planes(1, 3, 4095, 1, 0xabc, 4095)},
		{name: "a sliver of 16 bits", data: row(16, 1, []uint16{291, 400, 694}), want: planes(1, 3, 65535, 291, 400, 694), notice: "only 291..694"},
		{name: "int8", data: row(8, 2, []int8{-10, 0, 40}), want: stretched, notice: "from -10 to 40"},
		{name: "int16", data: row(16, 2, []int16{-1000, 0, 4000}), want: stretched, notice: "signed"},
		{name: "uint32", data: row(32, 1, []uint32{4e9, 4e9 + 1, 4e9 + 5}), want: stretched, notice: "to 4000000005"},
		{name: "float16", data: row(16, 3, []uint16{0xbc00, 0, 0x4400}), want: stretched, notice: "from -1 to 4"},
		{name: "float32", data: row(32, 3, []float32{-0.25, 0, 1}), want: stretched, notice: "floating-point"},
		{name: "float64", data: row(64, 3, []float64{-1e308, -0.6e308, 1e308}), want: stretched, notice: "stretched"},
		{name: "NaN", data: row(32, 3, []float32{1, float32(math.NaN()), 2}), want: planes(1, 3, 65535, 0, 0, 65535), notice: "not finite"},
		{name: "constant float", data: row(32, 3, []float32{2, 2, 2}), want: planes(1, 3, 65535, 0, 0, 0), notice: "is 2, which became 0"},
		{name: "float predictor", want: stretched, notice: "from -1 to 4", data: tiffOf(
			tags{height: {1}, depth: {32}, sampleFormat: {3}, compression: {8}, predictor: {3}},
			deflated([]byte{0xbf, 0x41, 0x40, 0x40, 0x80, 0x80, 0x80, 0, 0, 0, 0, 0}))},
	}
}

func tiffColors() []fixture {
	palette := func(scale int) []int {
		return []int{1 * scale, 40 * scale, 2 * scale, 50 * scale, 3 * scale, 255 * scale}
	}
	indexed := func(entries []int) []byte {
		return tiffOf(tags{width: {2}, height: {1}, depth: {1}, photometric: {3}, colorMap: entries}, bitString("01"))
	}
	withExtra := func(kind int) []byte {
		return tiffOf(tags{height: {1}, samples: {2}, extraSamples: {kind}}, []byte{10, 255, 50, 51, 0, 0})
	}
	return []fixture{
		{name: "white is zero", data: tiffOf(tags{photometric: {0}}, sixBytes), want: planes(2, 3, 255, 254, 253, 252, 215, 205, 0), notice: "inverted"},
		{name: "palette", data: indexed(palette(257)), want: twoColors, notice: "palette was applied"},
		{name: "palette times 256", data: indexed(palette(256)), want: twoColors, notice: "palette was applied"},
		{name: "8-bit palette", data: indexed(palette(1)), want: twoColors, notice: "palette was applied"},
		{name: "16-bit palette", data: indexed(palette(100)), want: planes(1, 2, 65535, 100, 4000, 200, 5000, 300, 25500), notice: "palette was applied"},
		{name: "palette and an extra sample", want: twoColors, notice: "extra channel", data: tiffOf(
			rgbPair(tags{depth: {1}, samples: {2}, photometric: {3}, colorMap: palette(257), extraSamples: {999}}), bitString("01 10"))},
		{name: "alpha", data: withExtra(2), want: planes(1, 3, 255, 10, 214, 255), notice: "over white"},
		{name: "premultiplied alpha", data: withExtra(1), want: planes(1, 3, 255, 10, 254, 255), notice: "over white"},
		{name: "unspecified extra", data: withExtra(0), want: planes(1, 3, 255, 10, 50, 0), notice: "extra channel"},
		{name: "opaque alpha", data: tiffOf(rgbPair(tags{samples: {4}}), []byte{1, 2, 3, 255, 40, 50, 255, 255}), want: twoColors},
		{name: "equal channels", data: tiffOf(rgbPair(nil), []byte{1, 1, 1, 9, 9, 9}), want: planes(1, 2, 255, 1, 9), notice: "treated as grey"},
		{name: "colour only in the last row", notice: "span only", data: tiffOf(rgbPair(tags{width: {1}, height: {2}}), []byte{7, 7, 7, 1, 2, 3}), want: planes(2, 1, 255, 7, 1, 7, 2, 7, 3)},
		{name: "CMYK", want: planes(1, 2, 255, 0, 204, 255, 204, 204, 0), notice: "CMYK", data: tiffOf(
			rgbPair(tags{samples: {4}, photometric: {5}}), []byte{255, 0, 51, 0, 0, 0, 255, 51})},
		{name: "subsampled YCbCr", want: planes(2, 2, 255, 114, 124, 134, 144, 93, 103, 113, 123, 100, 110, 120, 130), data: tiffOf(
			rgbPair(tags{height: {2}, photometric: {6}}), []byte{100, 110, 120, 130, 128, 138})},
		{name: "Rec. 709 YCbCr", want: flat(1, 2, 48, 201, 40), tolerance: 1, data: rec709()},
		{name: "video-range YCbCr", want: planes(1, 2, 255, 0, 255), notice: "grey", data: tiffOf(
			rgbPair(tags{photometric: {6}, subsampling: {1, 1}, blackAndWhite: {16, 235, 128, 240, 128, 240}}), []byte{16, 128, 128, 235, 128, 128})},
	}
}

func tiffCompressions() []fixture {
	// Two rows of 8: white 2, black 3, white 3, and then white 3, black 2, white 3.
	const eol, firstRow, secondRow, againstFirst = "000000000001", "0111 10 1000", "1000 11 1000", "011 1 1"
	fax := func(name string, t tags, data []byte) fixture {
		t[width], t[depth], t[photometric] = []int{8}, []int{1}, []int{0}
		const w = 255
		return fixture{name: name, data: tiffOf(t, data), want: planes(2, 8, 255, w, w, 0, 0, 0, w, w, w, w, w, w, 0, 0, w, w, w), notice: "1-bit"}
	}
	orange := jpegOf(flat(16, 16, 200, 100, 50))
	jpegTags := rgbPair(tags{width: {16}, height: {20}, rowsPerStrip: {16}, compression: {7}, photometric: {6}})
	return []fixture{
		{name: "PackBits", notice: "span only", data: tiffOf(tags{compression: {32773}}, []byte{1, 1, 2, 128, 253, 9}), want: planes(2, 3, 255, 1, 2, 9, 9, 9, 9)},
		{name: "LZW", data: tiffOf(tags{compression: {5}}, lzwOf(lzw.MSB, sixBytes)), want: sixLevels},
		{name: "old LZW", data: tiffOf(tags{compression: {5}}, lzwOf(lzw.LSB, sixBytes)), want: sixLevels},
		{name: "LZW with predictor", data: tiffOf(rgbPair(tags{compression: {5}, predictor: {2}}), lzwOf(lzw.MSB, []byte{1, 2, 3, 39, 48, 252})), want: twoColors},
		{name: "old Deflate", data: tiffOf(tags{compression: {32946}}, deflated(sixBytes)), want: sixLevels},
		{name: "surplus data", data: tiffOf(tags{compression: {8}}, deflated(append(slices.Clone(sixBytes), make([]byte, 1<<16)...))), want: sixLevels},
		fax("CCITT 2", tags{compression: {2}}, slices.Concat(bitString(firstRow), bitString(secondRow))),
		fax("CCITT 2, bits reversed", tags{compression: {2}, fillOrder: {2}}, bitString("01011110 00000000 01110001 00000000")),
		fax("CCITT 3", tags{compression: {3}}, bitString(eol+firstRow+"000"+eol+secondRow)),
		fax("CCITT 3, 2-D", tags{compression: {3}, group3Options: {1}}, bitString(eol+"1"+firstRow+eol+"0"+againstFirst)),
		fax("CCITT 4", tags{compression: {4}}, bitString("001 0111 10 1"+againstFirst)),
		{name: "CCITT 4, long run and pass", notice: "1-bit",
			data: tiffOf(tags{width: {66}, depth: {1}, compression: {4}}, bitString("001 11011 00110101 010 1  0001 1")),
			want: raster.FromFunc(2, 66, 255, func(x, y int) float64 { return map[bool]float64{true: 255}[x == 0 && y == 64] })},
		{name: "JPEG, YCbCr", data: tiffOf(jpegTags, orange, orange), want: flat(20, 16, 200, 100, 50), tolerance: 2},
		{name: "JPEG, grey", data: tiffOf(tags{compression: {7}}, jpegOf(flat(2, 3, 90))), want: flat(2, 3, 90), tolerance: 1},
	}
}

func tiffRefusals() []fixture {
	return []fixture{
		{name: "too many pixels", data: tiffOf(tags{width: {10001}, height: {10000}}, sixBytes), notice: "100 megapixels"},
		{name: "too wide", data: tiffOf(tags{width: {2e6}}, sixBytes), notice: "pixels a side"},
		{name: "no width", data: tiffOf(tags{width: {0}}, sixBytes), notice: "size is given as 0×2"},
		{name: "huge tile", data: tiffOf(tags{tileWidth: {1 << 30}, tileHeight: {1 << 30}}, sixBytes), notice: "tiles are said to be"},
		{name: "huge band", notice: "pieces as large", data: tiffOf(
			tags{width: {9000}, height: {9000}, samples: {64}, tileWidth: {4500}, tileHeight: {9000}}, sixBytes, sixBytes)},
		{name: "huge JPEG in a small strip", data: tiffOf(tags{compression: {7}}, jpegOf(flat(200, 200, 0))), notice: "a JPEG of 200×200"},
		{name: "strip past the end", data: tiffOf(tags{stripOffsets: {9999}}, sixBytes), notice: "cut off"},
		{name: "short strip", data: tiffOf(tags{compression: {8}}, deflated(sixBytes[:5])), notice: "cut off"},
		{name: "missing strip", data: tiffOf(tags{rowsPerStrip: {1}}, sixBytes), notice: "fewer strips"},
		{name: "CCITT run too long", data: tiffOf(tags{depth: {1}, compression: {2}}, bitString("1111")), notice: "does not fit"},
		{name: "no palette", data: tiffOf(tags{photometric: {3}}, sixBytes), notice: "palette is missing"},
		{name: "LogLuv", data: tiffOf(tags{compression: {34676}}, sixBytes), notice: "LogLuv compression"},
		{name: "Zstandard", data: tiffOf(tags{compression: {50000}}, sixBytes), notice: "Zstandard compression cannot be opened; save"},
		{name: "Lab", data: tiffOf(rgbPair(tags{photometric: {8}}), sixBytes), notice: "Lab colour"},
	}
}

// retyped changes the type and the count of a tag that tiffOf wrote as longs.
func retyped(data []byte, tag, longs, kind, count int) []byte {
	entry := func(kind, count int) []byte {
		return pack(binary.LittleEndian, []uint16{uint16(tag), uint16(kind), uint16(count), 0})
	}
	return bytes.Replace(data, entry(4, longs), entry(kind, count), 1)
}

func rec709() []byte {
	const lumaShares, rational = 529, 5
	data := tiffOf(rgbPair(tags{photometric: {6}, subsampling: {1, 1}, lumaShares: {2126, 10000, 7152, 10000, 722, 10000}}), []byte{157, 65, 59, 157, 65, 59})
	return retyped(data, lumaShares, 6, rational, 3)
}

func TestTIFFsFromCarelessWriters(t *testing.T) {
	const description, ascii = 270, 2
	var text []int
	for word := range slices.Chunk([]byte("ImageJ=1.54f\nimages=5\n\x00\x00"), 4) {
		text = append(text, int(binary.LittleEndian.Uint32(word)))
	}
	want := planes(2, 3, 255, 1, 2, 3, 40, 50, 255)
	check(t, []fixture{
		{name: "a lone strip miscounted", data: tiffOf(tags{stripSizes: {3}}, sixBytes), want: want},
		{name: "a stack in one directory", data: retyped(tiffOf(tags{description: text}, sixBytes), description, 6, ascii, 24), want: want, notice: "4 more slices"},
	})
}
