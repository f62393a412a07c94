package codec_test

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/color"
	"image/gif"
	"image/jpeg"
	"image/png"
	"slices"
	"testing"

	"pixelwave/engine/codec"
	"pixelwave/engine/raster"
)

// Go has no WebP encoder. These are 4×2 images of one colour, made by cwebp.
const (
	lossyBlack      = "UklGRiQAAABXRUJQVlA4IBgAAAAwAQCdASoEAAIAAgA0JaQAA3AA/vv9UAA="
	lossyFaintBlack = "UklGRkgAAABXRUJQVlA4WAoAAAAQAAAAAwAAAQAAQUxQSAkAAAAAMzMzMzMzMzMAVlA4IBgAAAAwAQCdASoEAAIAAgA0JaQAA3AA/vv9UAA="
	losslessPink    = "UklGRh4AAABXRUJQVlA4TBEAAAAvA0AAAAdQlCJXq/+BiOh/AAA="
)

// Nor does Go write progressive JPEGs. This is 24×17 of one colour, from cjpeg -progressive -restart 1B.
const progressiveOrange = "/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQH/" +
	"2wBDAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQH/wgARCAARABgDASIAAhEBAxEB/8QA" +
	"FQABAQAAAAAAAAAAAAAAAAAAAAX/xAAUAQEAAAAAAAAAAAAAAAAAAAAI/90ABAAB/9oADAMBAAIQAxAAAAGeCu2P/9CeCu2P/9GeCu2P/9KeCu2P/8QAFBAB" +
	"AAAAAAAAAAAAAAAAAAAAAP/aAAgBAQABBQJ//9B//9F//9J//9N//9R//9V//9Z//9d//8QAFBEBAAAAAAAAAAAAAAAAAAAAAP/aAAgBAwEBPwF//9B//9F/" +
	"/9J//8QAFBEBAAAAAAAAAAAAAAAAAAAAAP/aAAgBAgEBPwF//9B//9F//9J//8QAFBABAAAAAAAAAAAAAAAAAAAAAP/aAAgBAQAGPwJ//9B//9F//9J//9N/" +
	"/9R//9V//9Z//9d//8QAFBABAAAAAAAAAAAAAAAAAAAAAP/aAAgBAQABPyF//9B//9F//9J//9N//9R//9V//9Z//9d//9oADAMBAAIAAwAAABAD/9AD/9ED" +
	"/9ID/8QAFBEBAAAAAAAAAAAAAAAAAAAAAP/aAAgBAwEBPxB//9B//9F//9J//8QAFBEBAAAAAAAAAAAAAAAAAAAAAP/aAAgBAgEBPxB//9B//9F//9J//8QA" +
	"FBABAAAAAAAAAAAAAAAAAAAAAP/aAAgBAQABPxB//9B//9F//9J//9N//9R//9V//9Z//9d//9k="

func fromBase64(text string) []byte { return must(base64.StdEncoding.DecodeString(text)) }

func jpegOf(f *raster.Image) []byte {
	var file bytes.Buffer
	img := must(png.Decode(bytes.NewReader(must(codec.EncodePNG(f, 8)))))
	must(0, jpeg.Encode(&file, img, &jpeg.Options{Quality: 100}))
	return file.Bytes()
}

func pngChunk(name string, content []byte) []byte {
	body, be := append([]byte(name), content...), binary.BigEndian
	return slices.Concat(pack(be, uint32(len(content))), body, pack(be, crc32.ChecksumIEEE(body)))
}

// pngOf returns a PNG whose rows are given with their filter bytes.
func pngOf(rows, cols uint32, bits, colorType byte, pixels []byte, chunks ...[]byte) []byte {
	header := append(pack(binary.BigEndian, []uint32{cols, rows}), bits, colorType, 0, 0, 0)
	return slices.Concat([]byte("\x89PNG\r\n\x1a\n"), pngChunk("IHDR", header), slices.Concat(chunks...),
		pngChunk("IDAT", deflated(pixels)), pngChunk("IEND", nil))
}

// gifOf returns a 3×1 GIF with a frame of one grey for each rectangle.
func gifOf(frames ...image.Rectangle) []byte {
	all := &gif.GIF{Config: image.Config{Width: 3, Height: 1}, Delay: make([]int, len(frames))}
	for i, frame := range frames {
		all.Image = append(all.Image, image.NewPaletted(frame, color.Palette{color.Gray{Y: uint8(9 + i)}}))
		all.Delay[i] = 1
	}
	var file bytes.Buffer
	must(0, gif.EncodeAll(&file, all))
	return file.Bytes()
}

func TestStandardFormats(t *testing.T) { check(t, standardFixtures()) }

func standardFixtures() []fixture {
	exif := tiffFile{bigEndian: true, tags: tags{orientation: {6}}}.bytes()
	segment := slices.Concat([]byte{0xff, 0xe1}, pack(binary.BigEndian, uint16(8+len(exif))), []byte("Exif\x00\x00"), exif)
	leftDark := jpegOf(raster.FromFunc(8, 16, 255, func(_, y int) float64 { return float64(y / 8 * 200) }))
	topDark := raster.FromFunc(16, 8, 255, func(x, _ int) float64 { return float64(x / 8 * 200) })
	whole := image.Rect(0, 0, 3, 1)
	twoGrays := func(chunks ...[]byte) []byte { return pngOf(1, 2, 8, 0, []byte{0, 1, 200}, chunks...) }
	spoilt := func(data []byte, fromEnd int) []byte { data[len(data)-fromEnd]++; return data }
	less := func(data []byte, count int) []byte { return data[:len(data)-count] }
	return []fixture{
		{name: "PNG, no end", data: less(twoGrays(), 12), want: planes(1, 2, 255, 1, 200), notice: "end marker"},
		{name: "PNG, bad checksum in a profile", data: twoGrays(spoilt(pngChunk("iCCP", sixBytes), 1)), want: planes(1, 2, 255, 1, 200), notice: "iCCP"},
		{name: "PNG, bad checksum in the end", data: spoilt(twoGrays(), 1), want: planes(1, 2, 255, 1, 200)},
		{name: "PNG, bad checksum in the pixels", data: spoilt(twoGrays(), 13), notice: "damaged"},
		{name: "JPEG, no end", data: less(jpegOf(flat(5, 7, 90)), 2), want: flat(5, 7, 90), tolerance: 1, notice: "end marker"},
		{name: "JPEG, progressive with restarts", data: fromBase64(progressiveOrange), want: flat(17, 24, 200, 100, 50), tolerance: 2},
		{name: "PNG, 16 bits", data: pngOf(1, 1, 16, 2, []byte{0, 0, 1, 1, 0, 255, 255}), want: planes(1, 1, 65535, 1, 256, 65535)},
		{name: "PNG, 2 bits", data: pngOf(1, 2, 2, 0, []byte{0, 0x70}), want: planes(1, 2, 255, 85, 255), notice: "2-bit"},
		{name: "PNG, 16-bit alpha", data: pngOf(1, 1, 16, 4, []byte{0, 0, 0, 0x33, 0x33}), want: planes(1, 1, 65535, 52428), notice: "over white"},
		{name: "PNG, transparent palette", want: planes(1, 2, 255, 255, 40, 255, 50, 255, 255), notice: "over white",
			data: pngOf(1, 2, 8, 3, []byte{0, 0, 1}, pngChunk("PLTE", sixBytes), pngChunk("tRNS", []byte{0}))},
		{name: "PNG, turned", data: pngOf(1, 2, 8, 0, []byte{0, 1, 2}, pngChunk("eXIf", exif)), want: planes(2, 1, 255, 1, 2), notice: "clockwise"},
		{name: "PNG, animated", data: pngOf(1, 1, 8, 0, []byte{0, 1}, pngChunk("acTL", make([]byte, 8))), want: flat(1, 1, 1), notice: "first frame"},
		{name: "PNG, too many pixels", data: pngOf(30000, 30000, 8, 0, nil), notice: "30000×30000, which is over the limit"},
		{name: "PNG, bad filter", data: pngOf(1, 1, 8, 0, []byte{9, 1}), notice: "PNG file is damaged"},
		{name: "JPEG", data: jpegOf(flat(5, 7, 200, 100, 50)), want: flat(5, 7, 200, 100, 50), tolerance: 2},
		{name: "JPEG, turned", data: slices.Concat(leftDark[:2], segment, leftDark[2:]), want: topDark, tolerance: 1, notice: "90° clockwise"},
		{name: "GIF, animated", data: gifOf(whole, whole), want: flat(1, 3, 9), notice: "first frame"},
		{name: "GIF, small frame", data: gifOf(image.Rect(1, 0, 2, 1)), want: planes(1, 3, 255, 255, 9, 255), notice: "over white"},
		{name: "WebP, lossy black is 0", data: fromBase64(lossyBlack), want: flat(2, 4, 0), notice: "grey"},
		{name: "WebP, lossy with alpha", data: fromBase64(lossyFaintBlack), want: flat(2, 4, 204), notice: "over white"},
		{name: "WebP, lossless", data: fromBase64(losslessPink), want: flat(2, 4, 200, 40, 90)},
	}
}

func TestChromaIsInterpolated(t *testing.T) {
	// Red beside blue, meeting where two chroma samples meet.
	red := raster.FromFunc(16, 32, 255, func(_, y int) float64 { return float64(200 - y/16*100) })
	blue := red.Map(func(r float64) float64 { return 300 - r })
	got := decode(t, jpegOf(raster.Stack(red, flat(16, 32, 100), blue)), codec.Options{}).Image
	redOverBlue := raster.Mix(1, got.Plane(0), -1, got.Plane(2)).Region(8, 14, 1, 4, raster.Zero)
	checkImage(t, redOverBlue, planes(1, 4, 255, 100, 50, -50, -100), 3)
}
