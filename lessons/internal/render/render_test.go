package render

import (
	"slices"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
)

func outcome(im figure.Image, view figure.View) figure.Outcome {
	return figure.Outcome{Result: figure.Result{Panels: []figure.Panel{{Content: im}}}, View: view, Picture: im.Data}
}

func TestEachDisplayMapsAndNamesItself(t *testing.T) {
	row := func(top int, values ...float64) *raster.Image { return raster.FromRows([][]float64{values}, top) }
	for name, c := range map[string]struct {
		im   figure.Image
		want []byte
	}{
		"Black is 0, white is 255":          {figure.Image{Data: row(255, 0, 100, 255)}, []byte{0, 100, 255}},
		"Clipped to the range 0 to 255":     {figure.Image{Data: row(255, -5, 100, 300)}, []byte{0, 100, 255}},
		"Rescaled from black to white":      {figure.Image{Data: row(255, -10, 10, 90), Display: figure.Rescaled}, []byte{0, 51, 255}},
		"Grey is 0, darker is negative":     {figure.Image{Data: row(255, -60, 20, 100), Display: figure.Signed}, []byte{51, 153, 255}},
		"Shown on a log scale":              {figure.Image{Data: row(255, 0, 9, 999), Display: figure.Log}, []byte{0, 85, 255}},
		"Stretched, as the range is narrow": {figure.Image{Data: row(65535, 300, 380, 700)}, []byte{0, 51, 255}},
		"Black is 0, white is 5":            {figure.Image{Data: row(255, 0, 1, 9), High: 5}, []byte{0, 51, 255}},
	} {
		drawn := new(Renderer).Frame(outcome(c.im, wholeView), Screen{Side: 90, Density: 1}).Panels[0].Content.(image)
		if drawn.Display != name || !slices.Equal(drawn.Tile.Pixels, c.want) {
			t.Errorf("want %v %s, got %v %s", c.want, name, drawn.Tile.Pixels, drawn.Display)
		}
	}
}

func TestADeferredImageIsComputedWhereItIsShown(t *testing.T) {
	window, f := raster.Rect{X: 4, Y: 6, Rows: 2, Cols: 2}, raster.New(16, 16, 1, 255)
	var filled []raster.Rect
	im := figure.Image{Data: f, Window: window, Deferred: &figure.Deferred{Least: 3, Most: 200, Fill: func(area raster.Rect) {
		filled = append(filled, area)
		f.Set(5, 7, 99)
	}}}
	out := outcome(im, wholeView)
	out.Picture = nil
	drawn := new(Renderer).Frame(out, Screen{Side: 8, Density: 1}).Panels[0].Content.(image)
	if drawn.Range != "Lowest 3, highest 200" || !slices.Equal(drawn.Tile.Pixels, []byte{0, 0, 0, 99}) {
		t.Errorf("drawn as %v, %s", drawn.Tile.Pixels, drawn.Range)
	}
	if _, err := CSV(out.Panels[0]); err != nil || !slices.Equal(filled, []raster.Rect{window, f.Bounds()}) {
		t.Errorf("a frame and a file computed %v: %v", filled, err)
	}
}

func TestOnlyWhatTheScreenShowsIsSent(t *testing.T) {
	f := raster.FromFunc(64, 64, 255, func(x, y int) float64 { return float64(x + 2*y) })
	var r Renderer
	draw := func(view figure.View, screen Screen) tile {
		return r.Frame(outcome(figure.Image{Data: f}, view), screen).Panels[0].Content.(image).Tile
	}
	small := draw(wholeView, Screen{Side: 16, Density: 1})
	if small.Factor != 4 || len(small.Pixels) != 16*16 || small.Cells != nil {
		t.Errorf("a small panel gets %d bytes at a factor of %d", len(small.Pixels), small.Factor)
	}
	if again := draw(wholeView, Screen{Side: 16, Density: 1, Held: []string{small.Key}}); again.Pixels != nil {
		t.Error("a tile that the page holds was sent again")
	}
	corner := draw(figure.View{Zoom: 16, X: 1, Y: 0}, Screen{Side: 200, Density: 1, Held: []string{small.Key}})
	if corner.X != 60 || corner.Y != 0 || !slices.Equal(corner.Cells[:5], []string{"60", "62", "64", "66", "61"}) {
		t.Errorf("the bottom left corner is at (%d, %d) with %q", corner.X, corner.Y, corner.Cells)
	}
}

func TestAReducedSpectrumKeepsItsSpikes(t *testing.T) {
	f := raster.New(64, 64, 1, 255)
	f.Set(9, 9, 1000)
	spectrum := figure.Image{Data: f, Bins: true, Display: figure.Log}
	drawn := new(Renderer).Frame(outcome(spectrum, wholeView), Screen{Side: 8, Density: 1}).Panels[0].Content.(image)
	if got := slices.Max(drawn.Tile.Pixels); got != 255 {
		t.Errorf("the spike is shown as %d", got)
	}
}

func TestTextStaysTextInACSV(t *testing.T) {
	got, err := CSV(figure.Panel{Content: figure.Table{Head: []string{"D_{0}", `a "b", c`}, Rows: [][]string{{"=1+1", "@x"}}}})
	if want := "\uFEFF\"D_0\",\"a \"\"b\"\", c\"\n\"'=1+1\",\"'@x\"\n"; string(got) != want || err != nil {
		t.Errorf("got %q (%v), want %q", got, err, want)
	}
}
