package main

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"image"
	"image/jpeg"
	"image/png"

	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/render"
	"pixelwave/lessons/internal/wire"
)

// A poster is a figure's frame at its defaults, which the page shows until the
// engine has arrived. Its tiles are image files, named by their content, so
// figures that show the same picture share one.

const (
	// posterBytes bounds one poster's pictures, which a first visit fetches beside the engine.
	posterBytes = 60_000
	// mostRawSamples is the size up to which a tile stays in the frame as numbers.
	mostRawSamples = 400
)

// posterSides are the panel sizes tried, in CSS pixels, until a poster is small enough.
var posterSides = []float64{256, 160, 110}

// addPosters writes the posters of a page whose figures have been described.
func (b *builder) addPosters(lesson *figure.Lesson) error {
	frames := map[string]any{}
	for _, f := range lesson.Figures {
		out, err := b.sessions[f].Run(nil)
		if err != nil {
			return err
		}
		var p poster
		for _, side := range posterSides {
			if p, err = newPoster(new(render.Renderer).Frame(out, render.Screen{Side: side, Density: 1})); err != nil {
				return fmt.Errorf("the poster of %s: %w", f.ID, err)
			}
			if p.size <= posterBytes {
				break
			}
		}
		frames[f.ID] = p.frame
		for name, data := range p.files {
			b.files["tiles/"+name] = data
		}
	}
	var err error
	b.files["assets/posters/"+lesson.ID+".json"], err = json.Marshal(frames)
	return err
}

type poster struct {
	frame   any
	buffers [][]byte
	files   map[string][]byte
	size    int
}

// newPoster works on the frame as the page receives it, so a new field needs nothing here.
func newPoster(frame render.Frame) (poster, error) {
	// A challenge is scored by the running engine alone.
	frame.Score = nil
	text, buffers := wire.Encode(frame)
	p := poster{buffers: buffers, files: map[string][]byte{}}
	if err := json.Unmarshal(text, &p.frame); err != nil {
		return p, err
	}
	return p, p.place(p.frame)
}

// place turns each tile into a file, and any other buffer into {"$bytes": base64}.
func (p *poster) place(value any) error {
	switch v := value.(type) {
	case []any:
		for _, item := range v {
			if err := p.place(item); err != nil {
				return err
			}
		}
	case map[string]any:
		if index, ok := v["$buffer"].(float64); ok {
			delete(v, "$buffer")
			v["$bytes"] = p.buffers[int(index)]
			return nil
		}
		if _, ok := v["pixels"]; ok {
			if err := p.placeTile(v); err != nil {
				return err
			}
		}
		for _, field := range v {
			if err := p.place(field); err != nil {
				return err
			}
		}
	}
	return nil
}

func (p *poster) placeTile(tile map[string]any) error {
	pixels := p.buffers[int(tile["pixels"].(map[string]any)["$buffer"].(float64))]
	rows, cols := int(tile["rows"].(float64)), int(tile["cols"].(float64))
	// The engine's keys differ from run to run, and a build must not.
	name := fmt.Sprintf("%.6x", sha256.Sum256(pixels))
	tile["key"] = name
	if rows*cols <= mostRawSamples || len(tile["cells"].([]any)) > 0 {
		return nil
	}
	data, extension, err := encodeTile(pixels, rows, cols)
	name = fmt.Sprintf("%.6x.%s", sha256.Sum256(data), extension)
	if p.files[name] == nil {
		p.files[name], p.size = data, p.size+len(data)
	}
	tile["pixels"], tile["file"] = []any{}, name
	return err
}

// encodeTile returns a JPEG, or the exact PNG where that costs little more, as for a drawing.
func encodeTile(pixels []byte, rows, cols int) (data []byte, extension string, err error) {
	var tile image.Image = &image.Gray{Pix: pixels, Stride: cols, Rect: image.Rect(0, 0, cols, rows)}
	if len(pixels) > rows*cols {
		tile = &image.RGBA{Pix: pixels, Stride: 4 * cols, Rect: tile.Bounds()}
	}
	var lossy, exact bytes.Buffer
	if err := jpeg.Encode(&lossy, tile, &jpeg.Options{Quality: 75}); err != nil {
		return nil, "", err
	}
	if err := png.Encode(&exact, tile); err != nil || exact.Len() > lossy.Len()+3000 {
		return lossy.Bytes(), "jpg", err
	}
	return exact.Bytes(), "png", nil
}
