package ops

import (
	"errors"
	"fmt"

	"pixelwave/engine/geometry"
	"pixelwave/engine/raster"
)

func geometryOperations() []Operation {
	place := func(name, label string) Param {
		return integer(name, label, 0, 0, 512).within(0, maxSide-1).optional()
	}
	side := func(name, label string, start, end float64) Param {
		return integer(name, label, start, 1, end).within(1, maxSide)
	}
	fitsSize := func(f *raster.Image, a args) error {
		return fitsResult(f, a.integer("rows"), a.integer("columns"))
	}
	method := choice("method", "Interpolation", "bilinear", "nearest", "bilinear", "bicubic")
	border := choice("border", "Border", "zero", "zero", "replicate", "mirror", "reflect", "wrap").optional()
	kernel := func(a args) geometry.Kernel { return geometry.Method(a.choice("method")).Kernel() }
	return []Operation{{
		ID: "resize", Title: "Resize",
		Summary: "Row i of the result samples the image at (i + ½)·M/rows − ½, and likewise each column, with the edges replicated. " +
			"Nearest takes halves up. Bicubic is Keys’s kernel; OpenCV uses a = −0.75. " +
			"Antialiasing widens the kernel along an axis that shrinks, and makes nearest the mean over each new pixel’s area.",
		Params: []Param{
			side("rows", "Rows", 256, 1024), side("columns", "Columns", 256, 1024), method,
			number("a", "Bicubic a", geometry.UsualA, linear(-1, 0, 0.05)).within(-3, 0).optional().when("method", "bicubic"),
			boolean("antialias", "Antialias", false).optional(),
		},
		fits: fitsSize,
		apply: func(f *raster.Image, a args) *raster.Image {
			k := geometry.Kernel{Method: kernel(a).Method, A: a.number("a")}
			return geometry.Resize(f, a.integer("rows"), a.integer("columns"), k, a.boolean("antialias"))
		},
	}, {
		ID: "rotate", Title: "Rotate",
		Summary: "Turns the image anticlockwise about its centre, ((M − 1)/2, (N − 1)/2). " +
			"Expanded, the result has M·|cos θ| + N·|sin θ| rows and M·|sin θ| + N·|cos θ| columns, rounded. Bicubic uses a = −0.5.",
		Params: []Param{
			number("degrees", "Angle in degrees", 30, linear(-180, 180, 0.5)), method.optional(), border,
			boolean("expand", "Expand to fit", false).optional(),
		},
		fits: func(f *raster.Image, a args) error {
			rows, cols, _ := geometry.Turn(f, a.number("degrees"), a.boolean("expand"))
			return fitsResult(f, rows, cols)
		},
		apply: func(f *raster.Image, a args) *raster.Image {
			return geometry.Rotate(f, a.number("degrees"), kernel(a), a.border(), a.boolean("expand"))
		},
	}, {
		ID: "warp", Title: "Warp by a matrix",
		Summary: "Moves the point (x, y, 1) to the matrix times it, divided by its third entry, by inverse mapping and at the same size. " +
			"x is the row, counted from the first pixel or from the centre. Two rows stand for an affine matrix, whose third is 0 0 1. " +
			"The determinant must be at least 1e-9 in size. A pixel whose source is more than 1e9 pixels away is 0.",
		Params: []Param{
			matrix("matrix", "Matrix", 1, 3, 3, [][]float64{{1, 0, 0}, {0.3, 1, 0}, {0, 0, 1}}).within(-1e6, 1e6),
			choice("origin", "Origin", "corner", "corner", "center").optional(), method.optional(), border,
		},
		check: func(a args) error {
			if len(a.matrix("matrix")) < 2 {
				return errors.New("matrix must have 2 or 3 rows, not 1")
			}
			if _, ok := geometry.FromRows(a.matrix("matrix")).Inverse(); !ok {
				return errors.New("the matrix has no inverse: its determinant is 0, so it flattens the image into a line or a point")
			}
			return nil
		},
		apply: func(f *raster.Image, a args) *raster.Image {
			back, _ := geometry.FromRows(a.matrix("matrix")).Inverse()
			if a.choice("origin") == "center" {
				back = back.About(geometry.Center(f.Rows, f.Cols))
			}
			return geometry.Warp(f, f.Rows, f.Cols, back, kernel(a), a.border())
		},
	}, {
		ID: "flip", Title: "Flip",
		Summary: "Down reverses the order of the rows, across reverses each row, and transpose exchanges rows and columns.",
		Params:  []Param{choice("axis", "Axis", "across", "down", "across", "transpose")},
		apply: func(f *raster.Image, a args) *raster.Image {
			return geometry.Flip(f, geometry.Axis(a.choice("axis")))
		},
	}, {
		ID: "crop", Title: "Crop",
		Summary: "The rows × columns samples whose top left is (x, y). Any that lie past the image's edge are 0.",
		Params: []Param{
			place("x", "First row x"), place("y", "First column y"), side("rows", "Rows", 128, 512), side("columns", "Columns", 128, 512),
		},
		fits: fitsSize,
		apply: func(f *raster.Image, a args) *raster.Image {
			return f.Region(a.integer("x"), a.integer("y"), a.integer("rows"), a.integer("columns"), raster.Zero)
		},
	}}
}

// turnedSize is that of an operation's result, for those that are not told one.
func turnedSize(id string, f *raster.Image, a args) (rows, cols int) {
	switch {
	case id == "rotate":
		rows, cols, _ = geometry.Turn(f, a.number("degrees"), a.boolean("expand"))
		return rows, cols
	case id == "flip" && geometry.Axis(a.choice("axis")) == geometry.Transpose:
		return f.Cols, f.Rows
	}
	return f.Rows, f.Cols
}

// fitsResult holds a result of another size to the limits of any image.
func fitsResult(f *raster.Image, rows, cols int) error {
	if err := CheckShape(rows, cols, f.Channels, f.Max); err != nil {
		return fmt.Errorf("the result cannot be made: %w", err)
	}
	return nil
}
