package codec_test

import (
	"bytes"
	"errors"
	"runtime"
	"slices"
	"strings"
	"testing"

	"pixelwave/engine/codec"
	"pixelwave/engine/raster"
)

func TestFilesThatAreNoImage(t *testing.T) {
	check(t, []fixture{
		{name: "empty", notice: "empty"},
		{name: "text", data: []byte("BMW parts, P2 and P3"), notice: "not an image"},
		{name: "PDF", data: []byte("%PDF-1.7"), notice: "PDF document"},
		{name: "web page", data: []byte("\n<!DOCTYPE html><svg></svg>"), notice: "web page"},
		{name: "video", data: []byte("\x00\x00\x00\x10ftypqt  \x00\x00\x00\x00"), notice: "video"},
		{name: "too long", data: make([]byte, 200_000_001), notice: "200 MB"},
	})
}

func TestFormatsForTheBrowser(t *testing.T) {
	for data, want := range map[string][2]string{
		"\x00\x00\x00\x14ftypmif1\x00\x00\x00\x00avif":                 {"AVIF", "image/avif"},
		"\x00\x00\x00\x14ftypheic\x00\x00\x00\x00mif1":                 {"HEIC", "image/heic"},
		"RIFF\x0c\x00\x00\x00WEBPANIM\x00\x00\x00\x00":                 {"animated WebP", "image/webp"},
		"\ufeff<?xml version='1.0'?>\n<!-- a drawing -->\n<svg/>":      {"SVG", "image/svg+xml"},
		"\xff\xd8\xff\xc9\x00\x0b\x08\x00\x01\x00\x01\x01\x01\x11\x00": {"JPEG", "image/jpeg"}, // arithmetic coding
	} {
		_, err := codec.Decode([]byte(data), codec.Options{})
		got, ok := errors.AsType[*codec.UnsupportedError](err)
		if !ok || [2]string{got.Format, got.MIME} != want || !strings.Contains(err.Error(), "open that") {
			t.Errorf("%s: got %#v", want[0], err)
		}
	}
}

// A file may lose what follows its pixels, but never a pixel without an error.
func TestCutOffFilesAreRefused(t *testing.T) {
	for _, f := range slices.Concat(tiffFixtures(), bmpFixtures(), pnmFixtures(), standardFixtures(), npyFixtures()) {
		if f.want == nil || f.name == "plain PPM" || f.name == "comments after the maximum" { // which are sound files when shortened
			continue
		}
		t.Run(f.name, func(t *testing.T) {
			for size := 18; size < len(f.data); size++ {
				got, err := codec.Decode(f.data[:size], codec.Options{})
				switch {
				case err != nil && !strings.Contains(err.Error(), "cut off"):
					t.Fatalf("at %d of %d bytes: %v", size, len(f.data), err)
				case err == nil && f.name != "raw PGM from Windows": // which becomes a sound Unix file
					checkImage(t, got.Image, f.want, f.tolerance)
				}
			}
		})
	}
}

func tiffFixtures() []fixture {
	return slices.Concat(tiffLayouts(), tiffSamples(), tiffColors(), tiffCompressions(), tiffRefusals())
}

func TestReductionIsResizeRounded(t *testing.T) {
	pixels := make([]byte, 90*40*3)
	for i := range pixels {
		pixels[i] = byte(i * i / 7)
	}
	data := tiffOf(rgbPair(tags{width: {90}, height: {40}, orientation: {8}}), pixels)
	full, small := decode(t, data, codec.Options{}), decode(t, data, codec.Options{MaxSide: 25})
	checkImage(t, small.Image, raster.Resize(full.Image, 25, 11), 0.501)
	checkImage(t, small.Image, small.Image.Map(func(r float64) float64 { return float64(int(r)) }), 0)
	if small.Rows != 90 || small.Cols != 40 || !slices.Contains(small.Notices, "Reduced from 40×90 to 11×25 pixels.") {
		t.Errorf("file size %d×%d, notices %q", small.Cols, small.Rows, small.Notices)
	}
	checkImage(t, decode(t, data, codec.Options{MaxSide: 90}).Image, full.Image, 0)
}

func TestReductionHoldsNoFullSizeFloats(t *testing.T) {
	const side = 1000
	data := jpegOf(flat(side, side, 200, 100, 50))
	var progress []float64
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	decode(t, data, codec.Options{MaxSide: 100, Progress: func(done float64) { progress = append(progress, done) }})
	runtime.ReadMemStats(&after)
	if taken := after.TotalAlloc - before.TotalAlloc; taken > 3*side*side {
		t.Errorf("took %d bytes, and one plane of floats is %d", taken, 4*side*side)
	}
	if len(progress) < 50 || !slices.IsSorted(progress) || progress[0] > 0.2 || progress[len(progress)-1] != 1 {
		t.Errorf("progress %v", progress)
	}
}

func TestDecodeRGBA(t *testing.T) {
	pix := bytes.Repeat([]byte{0, 0, 0, 51}, 8)
	got := must(codec.DecodeRGBA(pix, 2, 4, "AVIF", codec.Options{MaxSide: 2}))
	checkImage(t, got.Image, flat(1, 2, 204), 0)
	if len(got.Notices) != 4 || !strings.Contains(got.Notices[0], "AVIF file was decoded by the browser") {
		t.Errorf("notices %q, want the browser, transparency, reduction and grey", got.Notices)
	}
	if _, err := codec.DecodeRGBA(pix, 3, 4, "AVIF", codec.Options{}); err == nil {
		t.Error("too few bytes were accepted")
	}
}

func BenchmarkReduceJPEG(b *testing.B) {
	ramp := raster.FromFunc(3000, 4000, 255, func(x, y int) float64 { return float64((x + y) / 28) })
	data := jpegOf(raster.Stack(ramp, flat(3000, 4000, 100, 50)))
	for b.Loop() {
		must(codec.Decode(data, codec.Options{MaxSide: 1024}))
	}
}
