package codec

import (
	"fmt"
	"slices"

	"pixelwave/engine/codec/internal/picture"
	"pixelwave/engine/internal/resample"
	"pixelwave/engine/raster"
)

// finish takes a picture from any reader through the steps that all share:
// over white, reduced, turned upright, and grey if it holds no colour.
func finish(p *picture.Picture, format string, options Options) (*Decoded, error) {
	decoded := &Decoded{Format: format, Unbounded: p.Stretch != nil, Variables: p.Variables, Variable: p.Variable}
	keepsValues := decoded.Unbounded && options.KeepValues
	if keepsValues {
		p.Stretch.Off, p.Max, p.Alpha = true, 255, picture.Opaque
	} else if decoded.Unbounded {
		p.Notices = append(p.Notices, p.Stretch.Notices()...)
	}
	decoded.Rows, decoded.Cols = uprightSize(p)
	reportRows(p, options.Progress)
	if p.Alpha != picture.Opaque {
		layOverWhite(p)
	}
	reduced := options.MaxSide > 0 && max(p.Rows, p.Cols) > options.MaxSide
	if reduced {
		if err := reduce(p, options.MaxSide, !keepsValues); err != nil {
			return nil, explain(err, format)
		}
	}
	f, err := collect(p)
	if err != nil {
		return nil, explain(err, format)
	}
	options.Progress(1)
	if turn := orientations[p.Orientation].description; turn != "" {
		p.Notice("The image was %s, as its orientation tag asks.", turn)
	}
	if reduced {
		p.Notice("Reduced from %d×%d to %d×%d pixels.", decoded.Cols, decoded.Rows, f.Cols, f.Rows)
	}
	if f.Channels < p.Colors {
		p.Notice("Red, green and blue are equal everywhere, so the image is treated as grey.")
	}
	if !keepsValues {
		p.Notices = append(p.Notices, narrowRangeNotice(f)...)
	}
	decoded.Image, decoded.Notices = f, p.Notices
	return decoded, nil
}

// reportRows makes reading p report its progress about a hundred times.
func reportRows(p *picture.Picture, progress func(done float64)) {
	read, rows := p.ReadRow, p.Rows
	every := max(rows/100, 1)
	p.ReadRow = func(x int, planes [][]float32) error {
		if x%every == 0 {
			progress(float64(x) / float64(rows))
		}
		return read(x, planes)
	}
}

// layOverWhite makes p opaque. The notice is given only if a pixel needs it.
func layOverWhite(p *picture.Picture) {
	read, top := p.ReadRow, float32(p.Max)
	straight, noticed := p.Alpha == picture.Straight, false
	withAlpha := p.NewPlanes()
	p.Alpha = picture.Opaque
	p.ReadRow = func(x int, planes [][]float32) error {
		copy(withAlpha, planes)
		if err := read(x, withAlpha); err != nil {
			return err
		}
		for y, opacity := range withAlpha[len(planes)] {
			if opacity >= top {
				continue
			}
			for _, plane := range planes {
				covered := plane[y]
				if straight {
					covered *= opacity / top
				} else if covered > opacity {
					covered = opacity
				}
				plane[y] = picture.Round(covered + top - opacity)
			}
			if !noticed {
				p.Notice("Transparent areas were laid over white.")
				noticed = true
			}
		}
		return nil
	}
}

// reduce reads all of p and leaves it holding a copy whose longer side is side.
// Samples that are levels are rounded, so that they are still whole.
func reduce(p *picture.Picture, side int, areLevels bool) error {
	longer := max(p.Rows, p.Cols)
	scaled := func(n int) int { return max((n*side+longer/2)/longer, 1) }
	small := raster.New(scaled(p.Rows), scaled(p.Cols), p.Colors, p.Max)
	scaler := resample.New(p.Rows, p.Cols, small.Rows, small.Cols)
	planes := p.NewPlanes()
	for x := range p.Rows {
		if err := p.ReadRow(x, planes); err != nil {
			return err
		}
		for c, plane := range planes {
			scaler.Add(small.Plane(c).Pix, x, plane)
		}
	}
	p.Rows, p.Cols = small.Rows, small.Cols
	p.ReadRow = func(x int, planes [][]float32) error {
		for c, plane := range planes {
			copy(plane, small.Plane(c).Row(x))
			for y := 0; areLevels && y < len(plane); y++ {
				plane[y] = picture.Round(plane[y])
			}
		}
		return nil
	}
	return nil
}

// collect reads all of p into an upright image. That has one plane until a row
// shows some colour, so a grey picture in a colour file never takes three.
func collect(p *picture.Picture) (*raster.Image, error) {
	rows, cols := uprightSize(p)
	var f *raster.Image
	planes := p.NewPlanes()
	for x := range p.Rows {
		if err := p.ReadRow(x, planes); err != nil {
			return nil, err
		}
		switch {
		case x == 0 && hasColor(planes):
			f = raster.New(rows, cols, 3, p.Max)
		case x == 0:
			f = raster.New(rows, cols, 1, p.Max)
		case f.Channels == 1 && hasColor(planes):
			f = raster.Stack(f, f, f)
		}
		for c := range f.Channels {
			orientations[p.Orientation].place(f.Plane(c), x, planes[c])
		}
	}
	return f, nil
}

func hasColor(planes [][]float32) bool {
	return len(planes) == 3 && (!slices.Equal(planes[0], planes[1]) || !slices.Equal(planes[0], planes[2]))
}

// narrowRangeNotice warns of an image that would look flat unless it is displayed
// stretched, such as 12-bit data in a 16-bit file, or a mask of 0 and 1.
func narrowRangeNotice(f *raster.Image) []string {
	share := 8.0
	if f.Max <= 255 {
		share = 16
	}
	low, high := f.Range()
	if low == high || high-low > f.Top()/share {
		return nil
	}
	return []string{fmt.Sprintf("The values span only %.0f..%.0f of 0..%d. They are kept as they are, and displayed stretched.", low, high, f.Max)}
}
