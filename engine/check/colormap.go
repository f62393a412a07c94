package check

import (
	_ "embed" // for the colour maps
	"math"
	"strconv"
	"strings"

	"pixelwave/engine/raster"
)

// colormaps has a line for each map: its name, and 256 colours as hexadecimal RGB.
//
//go:embed colormaps.txt
var colormaps string

// grayTable is Matplotlib's grey colour map. It cuts off the fraction of
// 255·(i/255), which floating point leaves just short of i for some entries.
func grayTable() []float32 {
	table := make([]float32, 256)
	for i := range table {
		table[i] = float32(math.Floor(float64(float64(i)*(1.0/255)) * 255))
	}
	return table
}

// readColormap turns the colours of a known map back into their places in it.
func readColormap(f *raster.Image, top int) (reading, bool) {
	for line := range strings.Lines(colormaps) {
		name, digits, _ := strings.Cut(strings.TrimSpace(line), " ")
		places, table := map[int32]float32{}, make([]float32, 256)
		for i := range table {
			color, _ := strconv.ParseInt(digits[6*i:6*i+6], 16, 32)
			if _, repeated := places[int32(color)]; !repeated {
				places[int32(color)] = float32(i)
			}
			table[i] = places[int32(color)]
		}
		if g := placesOf(f, places); g != nil {
			how := fix{`plt.imsave("out.png", g, cmap="gray", vmin=0, vmax=255)`, saveSamples.matlab}
			n := saving("colormap", how, "Your image is in colour and the result is grey: it was saved through the colour map “%s”, which the lab has undone.", name)
			r := newReading(scaled(g, float64(top)/255, top), float64(top)/255, n)
			r.table, r.likeliest = table, true
			return r, true
		}
	}
	return reading{}, false
}

// placesOf returns nil if f has a colour that the map lacks.
func placesOf(f *raster.Image, places map[int32]float32) *raster.Image {
	if f.Max != 255 {
		return nil
	}
	red, green, blue := f.Plane(0).Pix, f.Plane(1).Pix, f.Plane(2).Pix
	var values []float32
	for i := range red {
		place, ok := places[int32(red[i])<<16|int32(green[i])<<8|int32(blue[i])]
		if !ok {
			return nil
		}
		values = append(values, place)
	}
	return &raster.Image{Rows: f.Rows, Cols: f.Cols, Channels: 1, Max: 255, Pix: values}
}

// isColormapped reports whether some unknown map gives got from want: every one
// of want's 256 shades has one colour, or nearly so.
func isColormapped(want, got *raster.Image) bool {
	low, high := want.Range()
	if low == high {
		return false
	}
	var within, total float64
	for c := range got.Channels {
		var count, sum, squares [257]float64
		for i, r := range got.Plane(c).Pix {
			for _, bin := range [2]int{int(255 * (float64(want.Pix[i]) - low) / (high - low)), 256} {
				count[bin], sum[bin], squares[bin] = count[bin]+1, sum[bin]+float64(r), squares[bin]+float64(r)*float64(r)
			}
		}
		for bin := range 256 {
			within += squares[bin] - sum[bin]*sum[bin]/max(count[bin], 1)
		}
		total += squares[256] - sum[256]*sum[256]/count[256]
	}
	return within < 0.02*total
}
