package shapes

import (
	"slices"

	"pixelwave/engine/morphology"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/windows"
)

func morphologyFill() *figure.Figure {
	ring := drawing("ring", "Set A", `
		.............
		...#####.....
		..#.....#....
		.#.......###.
		.#....#....#.
		.#...#.#...#.
		..#..#..###..
		...##........
		.............`)
	k := stepper("k", "Step k", 2, 0, 24)
	x, y := whole("seed-x", "Seed row", 4, 0, 8), whole("seed-y", "Seed column", 3, 0, 12)
	slip := figure.Switch{ID: "fill-square", Label: "Dilate with the square", Slip: true}
	return &figure.Figure{
		ID:       "fill",
		Title:    "Fill a hole from a seed",
		Controls: []figure.Control{k, x, y, clearing(ring), slip, ring},
		Aspect:   1.3,
		Probe:    &figure.Probe{Name: "result", X: 4, Y: 5},
		Tries:    []figure.Try{morphologySeedOutside},
		Run: func(in *figure.Input) figure.Result {
			a := binaryImage(in, ring)
			seed := a.Blank()
			seed.Set(x.Int(in), y.Int(in), 1-a.At(x.Int(in), y.Int(in)))
			right, filled, finished := fillPanel(a, seed, morphology.Cross, k.Int(in))
			right.ID, right.Title, right.Main = "result", figure.Textf("X_{%d} with the cross", k.Int(in)), true
			right.Handles, right.Note = []figure.Handle{figure.DragPoint(x, y)}, "A is grey. Click to move the seed."
			out := figure.Result{
				Panels:   []figure.Panel{editable(windows.InputID, ring, board(a, 0)), right},
				Readouts: []figure.Readout{readout("filled", "Pixels filled", filled)},
			}
			switch {
			case filled == 0:
				out.Readouts = append(out.Readouts, figure.Readout{Label: "The seed lies on A, so nothing is filled. Move it into a hole."})
			case finished:
				out.Readouts = append(out.Readouts, figure.Readout{Label: "This step has changed nothing, so the filling has ended."})
			}
			if slip.Get(in) {
				wrong, _, _ := fillPanel(a, seed, morphology.Square, k.Int(in))
				wrong.ID, wrong.Title, wrong.Slip = "slip", figure.Textf("X_{%d} with the square", k.Int(in)), true
				wrong.Note = "The square can pass between two pixels of A that share only a corner."
				out.Panels = append(out.Panels, wrong)
			}
			return out
		},
	}
}

// fillPanel shows the seed after k steps, with the number of its pixels and
// whether the last step changed nothing.
func fillPanel(a, seed *raster.Image, shape morphology.Shape, k int) (panel figure.Panel, filled float64, finished bool) {
	b, background := shape.Element(3), morphology.Complement(a)
	before, now := a.Blank(), seed
	for range k {
		before, now = now, morphology.DilateWithin(now, background, b)
	}
	panel.Content = tinted(board(now, 0), func(x, y int, value float64) tint {
		if a.At(x, y) == 1 {
			return grey
		}
		return [...]tint{black, blue, white}[int(value+before.At(x, y))]
	})
	panel.Explain = func(at figure.Pixel) figure.Explanation {
		switch {
		case a.At(at.X, at.Y) == 1:
			return explain.Worked(0, "This pixel is in A, so the intersection with A^{c} leaves it out: **0**")
		case k == 0:
			return explain.Worked(seed.At(at.X, at.Y), figure.Textf("X_{0} is 1 at the seed and 0 elsewhere. Here it is **%v**.", seed.At(at.X, at.Y)))
		}
		last := onPlane(figure.Textf("X_{%d}", k-1), before)
		e := last.explain("dilate", b, "B", "B", at)
		return explain.Then(e, e.Result, "The pixel is not in A, so the intersection with A^{c} leaves that as it is.")
	}
	return panel, whitePixels(now), slices.Equal(before.Pix, now.Pix)
}
