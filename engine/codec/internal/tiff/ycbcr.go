package tiff

import (
	"io"

	"pixelwave/engine/codec/internal/picture"
)

// subsampling returns how many columns and rows share one chroma sample.
func (l *layout) subsampling() (across, down int) {
	factors := l.field(tagSubsampling)
	return factors.at(0, 2), factors.at(1, 2)
}

func (l *layout) isSubsampled() bool {
	across, down := l.subsampling()
	return l.photometric == photometricYCbCr && across*down != 1
}

func (l *layout) checkYCbCr() error {
	across, down := l.subsampling()
	if l.bits != 8 || l.samples != 3 || across < 1 || across > 4 || down < 1 || down > 4 ||
		l.isSubsampled() && (l.planes > 1 || l.compression != compressionJPEG && l.predictor() != predictorNone) {
		return picture.Unread("this kind of YCbCr TIFF")
	}
	return nil
}

// upsample reads units, each a block of luma followed by one Cb and one Cr, and
// gives every pixel all three.
func (l *layout) upsample(stream io.Reader) rowReader {
	across, down := l.subsampling()
	unitSize := across*down + 2
	units, x := make([]byte, ceilDiv(l.chunkCols, across)*unitSize), 0
	return func(row []byte) error {
		if x%down == 0 {
			if _, err := io.ReadFull(stream, units); err != nil {
				return err
			}
		}
		for y := range l.chunkCols {
			unit := units[y/across*unitSize:][:unitSize]
			row[3*y], row[3*y+1], row[3*y+2] = unit[x%down*across+y%across], unit[unitSize-2], unit[unitSize-1]
		}
		x++
		return nil
	}
}

// ycbcr returns the conversion for the file's levels of black and white.
func (l *layout) ycbcr() *picture.YCbCr {
	levels := l.field(tagBlackAndWhite)
	black, white, chroma := levels.at(0, 0), levels.at(1, 255), 2*(levels.at(3, 255)-levels.at(2, 128))
	if white == 255 && black == 0 || white > 255 || white-black < 16 || chroma < 16 {
		black, white, chroma = 0, 255, 255
	}
	return picture.NewYCbCr(l.lumaShares(), float64(black), float64(white), float64(chroma))
}

func (l *layout) lumaShares() (shares [3]float64) {
	for i := range shares {
		// A green share near 0 would be divided by.
		if shares[i] = l.field(tagLumaShares).fraction(i); !(0.01 < shares[i] && shares[i] < 1) {
			return picture.BT601
		}
	}
	return shares
}
