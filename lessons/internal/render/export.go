package render

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"pixelwave/engine/codec"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
)

var errNoImage = errors.New("this panel is not an image")

// Exporter returns a renderer for an outcome's files, which needs no frame to have been drawn.
func Exporter(out figure.Outcome) *Renderer { return &Renderer{picture: out.Picture} }

// PNG returns a panel's whole image as it is shown. An image that is stretched
// only to make it visible keeps its own values at 16 bits, which can hold them.
func (r *Renderer) PNG(p figure.Panel, bits int) ([]byte, error) {
	im, ok := p.Content.(figure.Image)
	if !ok {
		return nil, errNoImage
	}
	if _, display := r.tone(im); display == stretched && bits == 16 {
		return codec.EncodePNG(im.Whole(), bits)
	}
	return codec.EncodePNG(r.displayed(im), bits)
}

// BMP returns a panel's whole image as it is shown, at 8 bits.
func (r *Renderer) BMP(p figure.Panel) ([]byte, error) {
	im, ok := p.Content.(figure.Image)
	if !ok {
		return nil, errNoImage
	}
	return codec.EncodeBMP(r.displayed(im))
}

// NPY returns the true values of an image or a surface as a NumPy file.
func NPY(p figure.Panel) ([]byte, error) {
	switch c := p.Content.(type) {
	case figure.Image:
		return codec.EncodeNPY(c.Whole()), nil
	case figure.Surface:
		return codec.EncodeNPY(c.Heights), nil
	}
	return nil, errNoImage
}

// InView returns the part of an image that a view shows, as it is displayed.
func InView(im figure.Image, view figure.View) *raster.Image {
	return new(Renderer).displayed(im).Pool(nil, visible(im, view).covering(im.Data, 1), 1, raster.PoolMean)
}

func (r *Renderer) displayed(im figure.Image) *raster.Image {
	tone, _ := r.tone(im)
	scale := 0.0
	if tone.High != tone.Low {
		scale = im.Data.Top() / (tone.High - tone.Low)
	}
	return im.Whole().Map(func(value float64) float64 {
		if tone.Log {
			value = math.Log1p(math.Max(value, 0))
		}
		return (value - tone.Low) * scale
	})
}

// CSV returns a panel's true values.
func CSV(p figure.Panel) ([]byte, error) {
	switch c := p.Content.(type) {
	case figure.Image:
		return codec.EncodeCSV(c.Whole()), nil
	case figure.Surface:
		return codec.EncodeCSV(c.Heights), nil
	case figure.Grid:
		if c.Text != nil {
			return textCSV(c.Text), nil
		}
		var out []byte
		for _, row := range c.Values {
			out = appendNumbers(out, row...)
		}
		return out, nil
	case figure.Table:
		return textCSV(append([][]string{c.Head}, c.Rows...)), nil
	case figure.Plot:
		out := textCSV([][]string{{"series", c.X.Label, c.Y.Label}})
		for _, s := range c.Series {
			for i, x := range positions(s) {
				out = appendNumbers(append(out, quote(s.Label)+","...), x, s.Y[i])
			}
		}
		return out, nil
	}
	return nil, errors.New("this panel has no table of values")
}

func appendNumbers(out []byte, values ...float64) []byte {
	for i, v := range values {
		if i > 0 {
			out = append(out, ',')
		}
		out = strconv.AppendFloat(out, v, 'g', -1, 64)
	}
	return append(out, '\n')
}

// textCSV starts with a byte-order mark, without which spreadsheets misread UTF-8.
func textCSV(rows [][]string) []byte {
	out := []byte("\uFEFF")
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			cells[i] = quote(cell)
		}
		out = append(out, strings.Join(cells, ",")+"\n"...)
	}
	return out
}

// quote keeps a cell text: a spreadsheet would run one that starts like a formula.
func quote(cell string) string {
	cell = strings.NewReplacer("**", "", "_{", "_", "^{", "^", "}", "", `"`, `""`).Replace(cell)
	if cell != "" && strings.ContainsRune("=+-@\t\r", rune(cell[0])) {
		cell = "'" + cell
	}
	return `"` + cell + `"`
}
