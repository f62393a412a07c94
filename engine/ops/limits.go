package ops

import (
	"errors"
	"fmt"
	"slices"

	"pixelwave/engine/raster"
)

// The limits keep any job well within the 4 GB that wasm can address, and
// within about a minute.
const (
	maxDepth   = 16
	maxLevel   = 1<<maxDepth - 1
	maxSide    = 65535
	maxSamples = 1 << 26 // pixels × channels: 256 MB
	// maxTransformPixels is for operations that take a Fourier transform.
	maxTransformPixels = 1 << 24
	maxWindow          = 1023
	maxKernel          = 255
	maxNotches         = 256
	// maxWork bounds samples × work per sample, where a unit of work takes about
	// as long as applying one weight of a kernel: half a nanosecond in wasm.
	maxWork = 1e11
)

// CheckShape reports whether [Run] takes images of this size, number of
// channels and Max, so that a caller can refuse one before allocating it.
func CheckShape(rows, cols, channels, top int) error {
	switch {
	case rows < 1 || cols < 1:
		return fmt.Errorf("the image's width and height must be at least 1, not %d and %d", cols, rows)
	case rows > maxSide || cols > maxSide:
		return fmt.Errorf("the image is too large: its width is %d and its height %d, and the limit is %d", cols, rows, maxSide)
	case channels != 1 && channels != 3 && channels != 4:
		return fmt.Errorf("the image must have 1, 3 or 4 channels, not %d", channels)
	case top < 1 || top > maxLevel:
		return fmt.Errorf("the image's max must be from 1 to %d, not %d", maxLevel, top)
	case rows > maxSamples/(cols*channels):
		return fmt.Errorf("the image is too large: width × height × channels is %d × %d × %d, and the limit is %d samples",
			cols, rows, channels, maxSamples)
	}
	return nil
}

// admit checks that op can be applied to f.
func (op Operation) admit(f *raster.Image, a args) error {
	if f == nil {
		return errors.New("there is no image")
	}
	if err := CheckShape(f.Rows, f.Cols, f.Channels, f.Max); err != nil {
		return err
	}
	if want := f.Rows * f.Cols * f.Channels; len(f.Pix) != want {
		return fmt.Errorf("the image's data has %d samples, but width × height × channels is %d", len(f.Pix), want)
	}
	if op.Channels != nil && !slices.Contains(op.Channels, f.Channels) {
		return fmt.Errorf("it needs a colour image of 3 channels, and this one has %d", f.Channels)
	}
	if op.fits != nil {
		if err := op.fits(f, a); err != nil {
			return err
		}
	}
	if i := f.FirstNonFinite(); i >= 0 {
		return fmt.Errorf("the image's data must be finite, but has %v at %s", f.Pix[i], place(f, i))
	}
	return nil
}

// place names the sample at index i of Pix.
func place(f *raster.Image, i int) string {
	return fmt.Sprintf("row %d, column %d, channel %d", i/f.Cols%f.Rows, i%f.Cols, i/(f.Rows*f.Cols))
}

func fitsTransform(f *raster.Image, _ args) error {
	if pixels := f.Rows * f.Cols; pixels > maxTransformPixels {
		return fmt.Errorf("the image is too large for a Fourier transform: it has %d pixels, and the limit is %d",
			pixels, maxTransformPixels)
	}
	return nil
}

// checkWork refuses a job that would take too long. The cause is what makes the
// work per sample high.
func checkWork(f *raster.Image, perSample int, cause string) error {
	if f.Pix == nil {
		return statedWork(perSample)
	}
	if limit := int(min(maxWork/float64(max(perSample, 1)), maxSamples)); len(f.Pix) > limit {
		return fmt.Errorf("the image is too large for %s: it has %d samples, and the limit is then %d", cause, len(f.Pix), limit)
	}
	return nil
}

// fitsWindow is the check for an operation whose work per sample depends on its
// window's size.
func fitsWindow(perSample func(size int) int) func(*raster.Image, args) error {
	return func(f *raster.Image, a args) error {
		return checkWork(f, perSample(a.integer("size")), fmt.Sprintf("a window of size %d", a.integer("size")))
	}
}
