package codec

import (
	"bytes"
	"image"
	"image/jpeg"
	"slices"
	"testing"
)

func jpegOfQuality50(t testing.TB) []byte {
	var file bytes.Buffer
	if err := jpeg.Encode(&file, image.NewRGBA(image.Rect(0, 0, 8, 8)), &jpeg.Options{Quality: 50}); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestQuantizationIsTheStandardTableAtQuality50(t *testing.T) {
	steps := Quantization(jpegOfQuality50(t))
	if len(steps) != 64 || !slices.Equal(steps[:9], []int{16, 11, 10, 16, 24, 40, 51, 61, 12}) ||
		!slices.Equal(steps[56:], []int{72, 92, 95, 98, 112, 100, 103, 99}) {
		t.Errorf("the steps are %v", steps)
	}
}

func FuzzQuantization(f *testing.F) {
	file := jpegOfQuality50(f)
	f.Add(file)
	f.Add(file[:40])
	f.Fuzz(func(t *testing.T, data []byte) {
		if steps := Quantization(data); steps != nil && len(steps) != 64 {
			t.Errorf("there are %d steps", len(steps))
		}
	})
}
