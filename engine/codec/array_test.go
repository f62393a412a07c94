package codec_test

import (
	"encoding/binary"
	"fmt"
	"math"
	"runtime"
	"slices"
	"strings"
	"testing"

	"pixelwave/engine/codec"
	"pixelwave/engine/raster"
)

var little, big = binary.LittleEndian, binary.BigEndian

func npyOf(kind, shape string, numbers []byte) []byte {
	header := fmt.Sprintf("{'descr': '%s', 'fortran_order': False, 'shape': (%s), }\n", kind, shape)
	return slices.Concat([]byte("\x93NUMPY\x01\x00"), pack(little, uint16(len(header))), []byte(header), numbers)
}

func TestNPY(t *testing.T) { check(t, npyFixtures()) }

func npyFixtures() []fixture {
	return []fixture{
		{name: "bytes", data: npyOf("|u1", "2, 3", sixBytes), want: planes(2, 3, 255, 1, 2, 3, 40, 50, 255)},
		{name: "colour", data: npyOf("|u1", "1, 2, 3", sixBytes), want: twoColors, notice: "OpenCV has blue first"},
		{name: "whole doubles", data: npyOf(">f8", "1, 2", pack(big, []float64{7, 200})), want: planes(1, 2, 255, 7, 200)},
		{name: "deep integers", data: npyOf("<i4", "1, 2", pack(little, []int32{7, 60000})), want: planes(1, 2, 65535, 7, 60000)},
		{name: "fractions", data: npyOf("<f4", "1, 3", pack(little, []float32{-0.5, 1.5, float32(math.NaN())})), want: planes(1, 3, 65535, 0, 65535, 0), notice: "from -0.5 to 1.5"},
		{name: "opacity", data: npyOf("<f4", "1, 1, 4", pack(little, []float32{0, 0, 0, 0.2})), want: flat(1, 1, 204), notice: "over white"},
		{name: "a stack", data: npyOf("|u1", "5, 6, 7", make([]byte, 210)), notice: "shape (5, 6, 7)"},
		{name: "complex", data: npyOf("<c8", "1, 1", make([]byte, 8)), notice: "complex"},
		{name: "objects", data: npyOf("|O", "1, 1", nil), notice: "objects"},
		{name: "too many pixels", data: npyOf("|u1", "50000, 50000", nil), notice: "100 megapixels"},
	}
}

// The classes and element types of a MAT-file that the tests use.
const (
	classStruct, classDouble, classUint8 = 2, 6, 9
	typeUint8, typeDouble                = 2, 9
)

func matElement(order binary.ByteOrder, code int, data []byte) []byte {
	return slices.Concat(pack(order, []uint32{uint32(code), uint32(len(data))}), data, make([]byte, -len(data)&7))
}

func matVariable(order binary.ByteOrder, name string, class uint32, shape []int32, values []byte) []byte {
	return matElement(order, 14, slices.Concat(matElement(order, 6, pack(order, []uint32{class, 0})),
		matElement(order, 5, pack(order, shape)), matElement(order, 1, []byte(name)), values))
}

func matCompressed(variable []byte) []byte {
	data := deflated(variable)
	return append(pack(little, []uint32{15, uint32(len(data))}), data...)
}

func matOf(order binary.ByteOrder, variables ...[]byte) []byte {
	return slices.Concat(fmt.Appendf(nil, "%-124s", "MATLAB 5.0 MAT-file"), pack(order, []uint16{0x100, 'M'<<8 | 'I'}), slices.Concat(variables...))
}

func matBytes(name string, class uint32, shape ...int32) []byte {
	return matVariable(little, name, class, shape, matElement(little, typeUint8, sixBytes))
}

func TestMAT(t *testing.T) { check(t, matFixtures()) }

func matFixtures() []fixture {
	byColumns, packed := planes(2, 3, 255, 1, 3, 50, 2, 40, 255), matCompressed(matBytes("f", classUint8, 2, 3))
	spoilt := slices.Clone(packed)
	spoilt[len(spoilt)-1]++
	return []fixture{
		{name: "doubles stored as bytes", data: matOf(little, matBytes("f", classDouble, 2, 3)), want: byColumns},
		{name: "compressed", data: matOf(little, packed), want: byColumns},
		{name: "big-endian", want: planes(1, 2, 255, 7, 200),
			data: matOf(big, matVariable(big, "f", classDouble, []int32{1, 2}, matElement(big, typeDouble, pack(big, []float64{7, 200}))))},
		{name: "several", data: matOf(little, matBytes("t", classUint8, 1, 6), packed), want: byColumns, notice: "“f” was opened, and these were left out: t"},
		{name: "a stack", data: matOf(little, matBytes("f", classUint8, 1, 3, 2)), want: planes(1, 3, 255, 1, 2, 3), notice: "1 more slice"},
		{name: "a struct", data: matOf(little, matBytes("s", classStruct, 1, 1)), notice: "its variables: s"},
		{name: "too few values", data: matOf(little, matBytes("f", classUint8, 3, 3)), notice: "damaged"},
		{name: "bad checksum", data: matOf(little, spoilt), notice: "damaged"},
		{name: "cut off", data: matOf(little, packed[:20]), notice: "cut off"},
		{name: "version 7.3", data: []byte("MATLAB 7.3 MAT-file"), notice: "version 7.3"},
		{name: "Octave's text", data: []byte("# Created by Octave 9\n# rows: 1\n1 2\n"), notice: "-v7"},
	}
}

func TestAVariableIsChosenByName(t *testing.T) {
	got := decode(t, matOf(little, matBytes("f", classUint8, 2, 3), matBytes("t", classUint8, 1, 6)), codec.Options{Variable: "t"})
	if got.Rows != 1 || got.Variable != "t" || !slices.Equal(got.Variables, []string{"f", "t"}) {
		t.Errorf("got %+v", got)
	}
}

func TestMATBombsAreRefusedUnexpanded(t *testing.T) {
	claim := func(size uint32, shape ...int32) []byte {
		values := append(pack(little, []uint32{typeDouble, size}), make([]byte, 1<<21)...)
		return matOf(little, matCompressed(matVariable(little, "f", classDouble, shape, values)))
	}
	for want, data := range map[string][]byte{
		"100 megapixels": claim(1<<31, 20000, 20000),
		"200 MB":         claim(8*9000*9000, 9000, 9000),
		"is expanded":    claim(1<<31, 100, 100, 1<<30, 1<<30),
		"damaged":        claim(1<<27, 2, 2),
		"cut off":        claim(8*4000*4000, 4000, 4000),
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		checkRefused(t, data, want)
		runtime.ReadMemStats(&after)
		if taken := after.TotalAlloc - before.TotalAlloc; taken > 1<<20 {
			t.Errorf("%s: took %d bytes", want, taken)
		}
	}
}

func TestTrueValuesAreSavedAndKept(t *testing.T) {
	gray := planes(2, 2, 255, -3.25, 0, 2295, 1e-9)
	for _, f := range []*raster.Image{gray, planes(2, 1, 255, 1, 2, 3.5, 4, 5, -6)} {
		for _, data := range [][]byte{codec.EncodeNPY(f), codec.EncodeCSV(f)} {
			got := decode(t, data, codec.Options{KeepValues: true})
			checkImage(t, got.Image, f, 0)
			if !got.Unbounded || strings.Contains(strings.Join(got.Notices, ""), "stretched") {
				t.Errorf("got %+v", got)
			}
		}
	}
	floats := tiffOf(tags{width: {2}, depth: {32}, sampleFormat: {3}}, pack(little, gray.Pix))
	checkImage(t, decode(t, floats, codec.Options{KeepValues: true}).Image, gray, 0)
}

// scene is smooth like a photograph, with unlike channels.
func scene(rows, cols, channels, top int) *raster.Image {
	var all []*raster.Image
	for c := range channels {
		all = append(all, raster.FromFunc(rows, cols, top, func(x, y int) float64 {
			return math.Round(float64(top) * (0.5 + 0.25*math.Sin(float64(x+9*c)/7) + 0.2*math.Cos(float64(y*y+40*c*y)/500)))
		}))
	}
	return raster.Stack(all...)
}

func rawOf(f *raster.Image, samples string) (data []byte) {
	pixels := f.Rows * f.Cols
	for i := range f.Pix {
		if samples != "rgb8-planar" {
			i = i%f.Channels*pixels + i/f.Channels
		}
		switch level := uint16(f.Pix[i]); {
		case strings.HasSuffix(samples, "le"):
			data = little.AppendUint16(data, level)
		case strings.HasSuffix(samples, "be"):
			data = big.AppendUint16(data, level)
		default:
			data = append(data, byte(level))
		}
	}
	return data
}

func TestRawLayoutsAreGuessedAndStated(t *testing.T) {
	ids, labels := codec.RawSamples()
	for i, samples := range ids {
		channels, top := 1, 255
		if strings.HasPrefix(samples, "rgb") {
			channels = 3
		}
		if strings.Contains(samples, "16") {
			top = 65535
		}
		for name, size := range map[string][2]int{"square.raw": {64, 64}, "": {80, 80}, "wide.RAW": {60, 80}, "a_50x70.raw": {70, 50}, "rows first 70×50.raw": {70, 50}} {
			f := scene(size[0], size[1], channels, top)
			got := decode(t, rawOf(f, samples), codec.Options{Name: name})
			if want := (codec.RawLayout{Rows: f.Rows, Cols: f.Cols, Samples: samples}); got.Raw != want {
				t.Errorf("%q: got %v, want %v", name, got.Raw, want)
				continue
			}
			checkImage(t, got.Image, f, 0)
			if stated := fmt.Sprintf("%d×%d pixels (%s)", f.Cols, f.Rows, labels[i]); !strings.Contains(got.Notices[0], stated) {
				t.Errorf("%q lacks %q", got.Notices, stated)
			}
		}
	}
}

func TestRawLengthsThatFitSeveralKinds(t *testing.T) {
	gray := scene(60, 80, 1, 255)
	for samples, f := range map[string]*raster.Image{"gray8": scene(64, 128, 1, 255), "rgb8": raster.Stack(gray, gray, gray)} {
		got := decode(t, rawOf(f, samples), codec.Options{Name: "a.raw"}).Raw
		if want := (codec.RawLayout{Rows: f.Rows, Cols: f.Cols, Samples: samples}); got != want {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

func TestRawLayoutsAreChosenOrRefused(t *testing.T) {
	got := decode(t, sixBytes, codec.Options{Raw: codec.RawLayout{Cols: 4}})
	checkImage(t, got.Image, planes(1, 4, 255, 1, 2, 3, 40), 0)
	if !strings.Contains(got.Notices[1], "2 of its 6 bytes were left out") {
		t.Errorf("notices %q", got.Notices)
	}
	checkImage(t, decode(t, []byte("\xff\x0aBM"), codec.Options{Name: "like JPEG XL 2x2.raw"}).Image, planes(2, 2, 255, 255, 10, 66, 77), 0)
	for want, options := range map[string]codec.Options{
		"the name says 99×99": {Name: "a-99x99.raw"},
		"holds 4096 pixels":   {Raw: codec.RawLayout{Cols: 5000}},
		"not an image":        {Name: "a.png"},
	} {
		if _, err := codec.Decode(make([]byte, 4096), options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
