package main

import (
	"bytes"
	"errors"
	"image"
	"image/jpeg"

	"golang.org/x/image/draw"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/render"
)

// coverSide is twice the size at which the home page shows a cover.
const coverSide = 160

// cover returns a lesson's small square picture as a JPEG.
func (b *builder) cover(lesson *figure.Lesson) ([]byte, error) {
	for _, f := range lesson.Figures {
		named := lesson.Cover.Figure != ""
		if named && f.ID != lesson.Cover.Figure {
			continue
		}
		out, err := b.sessions[f].Run(f.Scoped(lesson.Cover.Set))
		if err != nil {
			return nil, err
		}
		for i, panel := range out.Panels {
			isChosen := panel.Main
			if named {
				isChosen = panel.ID == lesson.Cover.Name || lesson.Cover.Name == "" && i == lesson.Cover.Panel
			}
			if grid, ok := panel.Content.(figure.Grid); ok && grid.Shades != nil {
				panel.Content = figure.Image{Data: grid.Shades}
			}
			if im, ok := panel.Content.(figure.Image); ok && isChosen {
				return encodeCover(render.InView(im, out.View))
			}
		}
	}
	return nil, errors.New("its cover is not an image panel")
}

func encodeCover(f *raster.Image) ([]byte, error) {
	shades, bounds := raster.Tone{High: f.Top()}.Bytes(nil, f), image.Rect(0, 0, f.Cols, f.Rows)
	var source image.Image = &image.Gray{Pix: shades, Stride: f.Cols, Rect: bounds}
	if f.Channels == 3 {
		source = &image.RGBA{Pix: shades, Stride: 4 * f.Cols, Rect: bounds}
	}
	side := min(f.Rows, f.Cols)
	square := image.Rect(0, 0, side, side).Add(image.Pt((f.Cols-side)/2, (f.Rows-side)/2))
	var scaler draw.Scaler = draw.CatmullRom
	if side < coverSide/2 {
		scaler = draw.NearestNeighbor
	}
	cover := image.NewRGBA(image.Rect(0, 0, coverSide, coverSide))
	scaler.Scale(cover, cover.Rect, source, square, draw.Src, nil)
	var out bytes.Buffer
	err := jpeg.Encode(&out, cover, &jpeg.Options{Quality: 65})
	return out.Bytes(), err
}
