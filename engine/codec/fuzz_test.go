package codec_test

import (
	"slices"
	"testing"

	"pixelwave/engine/codec"
	"pixelwave/engine/codec/internal/bmp"
	"pixelwave/engine/codec/internal/fax"
	"pixelwave/engine/codec/internal/mat"
	"pixelwave/engine/codec/internal/npy"
	"pixelwave/engine/codec/internal/picture"
	"pixelwave/engine/codec/internal/pnm"
	"pixelwave/engine/codec/internal/table"
	"pixelwave/engine/codec/internal/tiff"
)

func FuzzTIFF(f *testing.F) { fuzzReader(f, tiff.Read, tiffFixtures()) }
func FuzzBMP(f *testing.F)  { fuzzReader(f, bmp.Read, bmpFixtures()) }
func FuzzPNM(f *testing.F)  { fuzzReader(f, pnm.Read, pnmFixtures()) }
func FuzzNPY(f *testing.F)  { fuzzReader(f, npy.Read, npyFixtures()) }
func FuzzCSV(f *testing.F)  { fuzzReader(f, table.Read, csvFixtures()) }

func FuzzMAT(f *testing.F) {
	fuzzReader(f, func(data []byte) (*picture.Picture, error) { return mat.Read(data, "") }, matFixtures())
}

func FuzzRaw(f *testing.F) {
	f.Add(sixBytes, "a-3x2.raw", 0, 0, "")
	f.Add(sixBytes, "a.raw", 0, 1, "rgb8-planar")
	f.Fuzz(func(t *testing.T, data []byte, name string, rows, cols int, samples string) {
		got, err := codec.Decode(data, codec.Options{Name: name + ".raw", Raw: codec.RawLayout{Rows: rows, Cols: cols, Samples: samples}})
		if err == nil {
			checkLevels(t, got.Image.Pix, got.Image.Max)
		}
	})
}

// fuzzReader holds that a reader gives an error, or else samples within 0..Max.
func fuzzReader(f *testing.F, read func([]byte) (*picture.Picture, error), seeds []fixture) {
	f.Helper()
	for _, seed := range seeds {
		f.Add(seed.data)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		p, err := read(data)
		if err != nil || p.Rows*p.Cols > 1<<16 {
			return
		}
		planes := p.NewPlanes()
		for x := 0; x < p.Rows && p.ReadRow(x, planes) == nil; x++ {
			checkLevels(t, slices.Concat(planes...), p.Max)
		}
	})
}

func checkLevels(t *testing.T, samples []float32, top int) {
	t.Helper()
	for _, sample := range samples {
		if !(0 <= sample && sample <= float32(top)) {
			t.Fatalf("sample %v is outside 0..%d", sample, top)
		}
	}
}

// FuzzDecode covers telling formats apart, and the walks through the chunks of
// PNG, JPEG, GIF and WebP.
func FuzzDecode(f *testing.F) {
	for _, seed := range standardFixtures() {
		f.Add(seed.data)
	}
	f.Add([]byte("\x00\x00\x00\x14ftypmif1\x00\x00\x00\x00avif"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if got, err := codec.Decode(data, codec.Options{MaxSide: 8}); err == nil {
			checkLevels(t, got.Image.Pix, got.Image.Max)
		}
	})
}

func FuzzFax(f *testing.F) {
	f.Add(bitString("001 0111 10 1 011 1 1 0001 1"), uint8(fax.Group4), uint8(7))
	f.Add(bitString("000000000001 1 0111 10 1000"), uint8(fax.Group3TwoD), uint8(7))
	f.Fuzz(func(t *testing.T, data []byte, coding, last uint8) {
		d, row := fax.NewDecoder(data, fax.Coding(coding%4), int(last)+1), make([]byte, last/8+1)
		for rows := 1; d.ReadRow(row) == nil; rows++ {
			if rows > 8*len(data) {
				t.Fatalf("%d rows came from %d bytes", rows, len(data))
			}
		}
	})
}
