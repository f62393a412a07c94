// Package samples lists the pictures that come with the lab.
package samples

import (
	"errors"
	"path"
	"slices"
	"strings"

	"pixelwave/engine/raster"
	"pixelwave/engine/synth"
)

// Sample is a photograph in lessons/samples, or a pattern that the engine draws.
type Sample struct {
	ID, Title string
	// File and Credit belong to a photograph, Draw to a pattern.
	File, Credit string
	Draw         func() *raster.Image
}

const patternSide = 512

func sized(draw func(side int) *raster.Image) func() *raster.Image {
	return func() *raster.Image { return draw(patternSide) }
}

// All are the samples, in the order of the picture menu.
var All = []Sample{
	{ID: "camera", Title: "Photographer", File: "camera.png", Credit: "Lav Varshney, CC0"},
	{ID: "coins", Title: "Coins", File: "coins.png", Credit: "Brooklyn Museum Collection, no known copyright restrictions"},
	{ID: "text", Title: "Handwriting", File: "text.png", Credit: "Wikipedia, “Corner.png”, public domain"},
	{ID: "cell", Title: "Cell", File: "cell.png", Credit: "Müller, Schürmann, Girardo, Cojoc and Guck, 2018, CC0"},
	{ID: "brick", Title: "Bricks", File: "brick.png", Credit: "CC0Textures, “Bricks25”, CC0"},
	{ID: "clock", Title: "Blurred clock", File: "clock.png", Credit: "Stefan van der Walt, public domain"},
	{ID: "cat", Title: "Cat (colour)", File: "cat.jpg", Credit: "Stefan van der Walt, CC0"},
	{ID: "coffee", Title: "Coffee (colour)", File: "coffee.jpg", Credit: "Rachel Michetti, CC0"},
	{ID: "rocket", Title: "Rocket (colour)", File: "rocket.jpg", Credit: "SpaceX, public domain"},
	{ID: "hubble", Title: "Galaxies (colour)", File: "hubble.jpg", Credit: "NASA, public domain"},

	{ID: "chart", Title: "Resolution chart", Draw: synth.Chart},
	{ID: "shapes", Title: "Shapes", Draw: synth.Shapes},
	{ID: "flat-levels", Title: "Three flat levels", Draw: synth.FlatLevels},
	{ID: "hidden", Title: "Hidden detail", Draw: synth.HiddenDetail},
	{ID: "features", Title: "Ramp, line and step", Draw: synth.Features},
	{ID: "rectangle", Title: "Rectangle", Draw: func() *raster.Image {
		return synth.Rectangle(patternSide, patternSide, 96, 32)
	}},
	{ID: "ramp", Title: "Grey ramp", Draw: sized(synth.Ramp)},
	{ID: "sphere", Title: "Sphere", Draw: sized(synth.Sphere)},
	{ID: "zone-plate", Title: "Zone plate", Draw: sized(synth.ZonePlate)},
	{ID: "star", Title: "Star", Draw: sized(synth.Star)},
	{ID: "color-wheel", Title: "Colour wheel", Draw: sized(synth.ColorWheel)},
	{ID: "color-bars", Title: "Colour bars", Draw: sized(synth.ColorBars)},
}

// Find returns the sample with an ID.
func Find(id string) (Sample, bool) {
	i := slices.IndexFunc(All, func(s Sample) bool { return s.ID == id })
	if i < 0 {
		return Sample{}, false
	}
	return All[i], true
}

// CheckName accepts the names that a link may give a picture: a sample's ID,
// "own" or "own-…" for what the student opened, or a file's path from the page.
func CheckName(name string) error {
	_, isSample := Find(name)
	switch {
	case strings.ContainsAny(name, ":\\\t\r\n") || strings.HasPrefix(strings.TrimSpace(name), "/"):
		return errors.New("a picture’s path must be relative to the page, such as images/moon.tif")
	case isSample, name == "own", strings.HasPrefix(name, "own-"), len(path.Ext(name)) > 1:
		return nil
	}
	return errors.New("there is no sample picture of that name")
}
