package compression

import (
	"bytes"
	"fmt"
	"image"
	"image/jpeg"
	"math"
	"strconv"
	"strings"
	"testing"

	"pixelwave/engine/internal/imagetest"
	"pixelwave/engine/internal/peer"
	"pixelwave/engine/raster"
)

// scene has shading, an edge and texture, and its sides cut blocks short.
func scene() *raster.Image {
	noise := imagetest.EightBit.Image(93, 123, 1)
	return raster.FromFunc(93, 123, 255, func(x, y int) float64 {
		return 60 + 40*math.Sin(float64(x*y)/300) + 90*float64(min(y/(x+20), 1)) + noise.At(x, y)*float64(x)/500
	}).Rounded()
}

func farthest(f, g *raster.Image) float64 {
	low, high := raster.Mix(1, f, -1, g).Range()
	return max(-low, high)
}

func TestInverseDCTUndoesDCT(t *testing.T) {
	f := imagetest.EightBit.Image(75, 37, 3)
	for _, block := range []int{1, 3, 8, 70, 512} {
		if off := farthest(InverseDCT(DCT(f, block), block), f); off > 0.01 {
			t.Errorf("blocks of %d come back %v off", block, off)
		}
	}
}

func TestLowestFrequencies(t *testing.T) {
	f := imagetest.EightBit.Image(11, 13, 1)
	for _, weights := range []Weights{LowestCosines(8), LowestSinusoids(9)} {
		if off := farthest(InBlocks(f, 8, weights), f); off > 0.01 {
			t.Errorf("all the coefficients give a picture %v off", off)
		}
	}
	wave := func(cycles float64) *raster.Image {
		return raster.FromFunc(8, 8, 255, func(_, y int) float64 { return math.Sin(cycles * math.Pi * float64(y) / 4) })
	}
	if farthest(InBlocks(wave(1), 8, LowestSinusoids(3)), wave(1)) > 1e-5 || farthest(InBlocks(wave(2), 8, LowestSinusoids(3)), wave(0)) > 1e-5 {
		t.Error("three DFT coefficients must keep one cycle, and remove two")
	}
}

func TestQuantizedIsExactAtHalves(t *testing.T) {
	b, cosines := NewBlocks(imagetest.EightBit.Image(96, 96, 1)), mixer{weights: Cosine, matrices: map[int][]float64{}}.matrix(Side)
	for _, quality := range []int{1, 50, 97, 100} {
		steps := StepsAt(quality)
		want := raster.FromFunc(96, 96, 255, func(x, y int) float64 { return Quantize(b.precise(x, y, cosines), steps.At(x, y)) })
		if farthest(b.Quantized(steps), want) != 0 {
			t.Errorf("at quality %d a coefficient is rounded the wrong way", quality)
		}
	}
}

// The words, put behind the standard library's header, must be a file that it decodes to the same picture.
func TestWordsMakeARealFile(t *testing.T) {
	for _, f := range []*raster.Image{scene(), imagetest.EightBit.Image(40, 40, 1), raster.New(1, 1, 1, 255)} {
		for _, quality := range []int{1, 20, 75, 100} {
			b, steps := NewBlocks(f), StepsAt(quality)
			quantized := b.Quantized(steps)
			var stream strings.Builder
			EachBlock(quantized, func(words []Word) {
				for _, w := range words {
					stream.WriteString(w.Code() + w.Digits())
				}
			})
			if got := CodedBits(quantized); got != stream.Len() {
				t.Errorf("%d bits are counted, and %d written", got, stream.Len())
			}
			if off := farthest(decodeScan(t, f, quality, stream.String()), b.Decode(quantized, steps).Rounded()); off > 1 {
				t.Errorf("at quality %d the file decodes %v levels off", quality, off)
			}
		}
	}
}

func decodeScan(t *testing.T, f *raster.Image, quality int, stream string) *raster.Image {
	var blank bytes.Buffer
	if err := jpeg.Encode(&blank, image.NewGray(image.Rect(0, 0, f.Cols, f.Rows)), &jpeg.Options{Quality: quality}); err != nil {
		t.Fatal(err)
	}
	file := blank.Bytes()[:bytes.LastIndex(blank.Bytes(), []byte{0xff, 0xda})+10]
	for stream += "1111111"; len(stream) >= 8; stream = stream[8:] {
		value, _ := strconv.ParseUint(stream[:8], 2, 8)
		if file = append(file, byte(value)); value == 0xff {
			file = append(file, 0)
		}
	}
	decoded, err := jpeg.Decode(bytes.NewReader(append(file, 0xff, 0xd9)))
	if err != nil {
		t.Fatal(err)
	}
	return raster.FromFunc(f.Rows, f.Cols, 255, func(x, y int) float64 { return float64(decoded.(*image.Gray).GrayAt(y, x).Y) })
}

func TestSizeAndPSNRAgreeWithPillow(t *testing.T) {
	const code = `import io, PIL.Image
file = io.BytesIO()
PIL.Image.fromarray(np.uint8(f)).save(file, "JPEG", quality=%d)
scan = file.getvalue().split(b"\xff\xda")[-1][8:-2].replace(b"\xff\x00", b"\xff")
[8 * len(scan), 10 * np.log10(255**2 / np.mean((np.asarray(PIL.Image.open(file)) - f) ** 2)), len(file.getvalue().split(b"\xff\xda")[0]) + 12]`
	f, qualities := scene(), []int{1, 10, 30, 50, 75, 90}
	var calls []peer.Call
	for _, quality := range qualities {
		calls = append(calls, peer.Call{F: f, Code: fmt.Sprintf(code, quality)})
	}
	for i, want := range peer.Run(t, calls...) {
		bits := float64(CodedBits(NewBlocks(f).Quantized(StepsAt(qualities[i]))))
		psnr := raster.PSNR(f, JPEG(f, qualities[i]).Rounded())
		t.Logf("quality %d: %v bits and %.3f dB; Pillow %v", qualities[i], bits, psnr, want.Pix)
		// Pillow's DCT is in integers, to an eighth of a level.
		if math.Abs(bits/want.At(0, 0)-1) > 0.01 || math.Abs(psnr-want.At(0, 1)) > 0.05 || want.At(0, 2) != 330 {
			t.Errorf("quality %d differs from Pillow's", qualities[i])
		}
	}
}
