package check

import (
	"math"

	"pixelwave/engine/geometry"
	"pixelwave/engine/raster"
)

// resamplingMoves are the libraries' ways to resize and to rotate.
func resamplingMoves(i int, st stage) []move {
	way := func(name string, n note, run func(s *stage, f *raster.Image) *raster.Image) move {
		return move{inStage(i, "positions", name, n, func(s *stage) {
			s.instead = func(f *raster.Image) *raster.Image { return run(s, f) }
		})}
	}
	// A way may have been adopted only because it imitates a mistake.
	usual := move{{step: i, slot: "positions"}}
	switch st.Op {
	case "resize":
		corners := convention("interpolation", "Your program aligns the centres of the corner pixels, as ndimage.zoom does. The chain aligns the outer edges of the two images, as OpenCV and MATLAB do.")
		widened := convention("interpolation", "Your program averages before it shrinks, as Pillow, MATLAB and cv2.INTER_AREA do. This is antialiasing.")
		moves := []move{usual, way("corners", corners, resizeByCorners)}
		if st.Params["antialias"] == false {
			moves = append(moves, move{setting(i, "antialias", true, widened.setBy("Turn Antialias on"))})
		}
		switch method := geometry.Method(st.choice("method")); {
		case method == geometry.Nearest:
			n := convention("interpolation", "Your program takes the row i·M/rows, rounded down, as cv2.INTER_NEAREST does. The chain measures from the centres of the pixels.")
			return append(moves, way("floor", n, resizeRoundingDown))
		case method == geometry.Bicubic && st.number("a") == geometry.UsualA:
			n := convention("interpolation", "Your program’s bicubic kernel has a = −0.75, as OpenCV’s has. The chain’s has −0.5, as MATLAB’s and Pillow’s have.")
			return append(moves, move{setting(i, "a", -0.75, n.setBy("Set Bicubic a to −0.75"))})
		}
		return moves
	case "rotate":
		const coarse = "Your program rounds each position to 1/32 of a pixel, as cv2.warpAffine does."
		return []move{
			usual,
			way("cut", convention("border", "Your program gives 0 to every position beyond the centres of the outer pixels, as SciPy’s mode “constant” does. The chain interpolates between those pixels and the zeros."), rotateInside),
			way("opencv", convention("interpolation", coarse), rotateAsOpenCV(0)),
			way("half", convention("interpolation", "Your program turns about (M/2, N/2), which is half a pixel from the centre ((M − 1)/2, (N − 1)/2). "+coarse), rotateAsOpenCV(0.5)),
		}
	}
	return nil
}

func (s *stage) interpolation() geometry.Kernel {
	k := geometry.Method(s.choice("method")).Kernel()
	if s.has("a") {
		k.A = s.number("a")
	}
	return k
}

func resizeByCorners(s *stage, f *raster.Image) *raster.Image {
	return geometry.Scale(f, geometry.Scaling{From: f.Rows, To: int(s.number("rows")), Corners: true},
		geometry.Scaling{From: f.Cols, To: int(s.number("columns")), Corners: true}, s.interpolation())
}

func resizeRoundingDown(s *stage, f *raster.Image) *raster.Image {
	rows, cols := s.number("rows"), s.number("columns")
	// OpenCV inverts the scale, and the rounding of that decides the ties.
	down, across := 1/(rows/float64(f.Rows)), 1/(cols/float64(f.Cols))
	return geometry.Remap(f, int(rows), int(cols), geometry.Nearest.Kernel(), raster.Replicate, func(x, y float64) (float64, float64) {
		return math.Floor(x * down), math.Floor(y * across)
	})
}

func rotateInside(s *stage, f *raster.Image) *raster.Image {
	rows, cols, back := geometry.Turn(f, s.number("degrees"), s.Params["expand"] == true)
	g := geometry.Warp(f, rows, cols, back, s.interpolation(), raster.Zero)
	for line := range g.Channels * rows {
		for y := range cols {
			if p, q := back.Apply(float64(line%rows), float64(y)); p < 0 || q < 0 || p > float64(f.Rows-1) || q > float64(f.Cols-1) {
				g.Pix[line*cols+y] = 0
			}
		}
	}
	return g
}

// rotateAsOpenCV turns about a point that lies past the centre by an offset. OpenCV rounds
// the row's and the column's part of a position to 1024ths, and then their sum.
func rotateAsOpenCV(offset float64) func(s *stage, f *raster.Image) *raster.Image {
	return func(s *stage, f *raster.Image) *raster.Image {
		rows, cols, back := geometry.Turn(f, s.number("degrees"), s.Params["expand"] == true)
		back = back.About(geometry.Point{X: offset, Y: offset})
		k, parts := s.interpolation(), 32.0
		if k.A = -0.75; k.Method == geometry.Nearest {
			parts = 1
		}
		position := func(row [3]float64, x, y float64) float64 {
			sum := math.RoundToEven(1024*(row[0]*x+row[2])) + math.RoundToEven(1024*row[1]*y)
			return math.Floor(sum*parts/1024+0.5) / parts
		}
		return geometry.Remap(f, rows, cols, k, s.border(), func(x, y float64) (float64, float64) {
			return position(back[0], x, y), position(back[1], x, y)
		})
	}
}
