package ops

import (
	"fmt"

	"pixelwave/engine/morphology"
	"pixelwave/engine/raster"
)

// maxLabelPixels keeps every label within the whole numbers that a sample can
// hold: a checkerboard has a component for every second pixel.
const maxLabelPixels = 1 << 25

const foreground = " The foreground is the samples above half of max."

func connectivity() Param {
	p := integer("connectivity", "Connectivity", 4, 4, 8)
	p.Step, p.Slider.Step = 4, 4
	return p.optional()
}

func morphologyOperations() []Operation {
	return []Operation{
		withElement("erode", "Erosion", 3, morphology.Erode,
			"The smallest sample under the structuring element, with the edge replicated. The cross is the middle row and column, and the disk is x² + y² ≤ r², for r = (size − 1)/2."),
		withElement("dilate", "Dilation", 3, morphology.Dilate, "The largest sample under the structuring element, which is as for erode."),
		withElement("open", "Opening", 5, morphology.Open, "Erosion and then dilation, which removes the bright parts that the element does not fit into."),
		withElement("close", "Closing", 5, morphology.Close, "Dilation and then erosion, which fills the dark parts that the element does not fit into."),
		withElement("boundary", "Boundary", 3, morphology.Boundary, "g = f − erosion."),
		withElement("morphological-gradient", "Morphological gradient", 3, morphology.Gradient, "g = dilation − erosion."),
		withElement("top-hat", "Top-hat", 15, morphology.TopHat, "g = f − opening."),
		withElement("bottom-hat", "Bottom-hat", 15, morphology.BottomHat, "g = closing − f."),
		{
			ID: "hit-or-miss", Title: "Hit-or-miss transform",
			Summary: "White where the pattern matches, with the edge replicated. Its sides are odd, and a cell asks for foreground (1), background (−1) or either (0)." + foreground,
			Params:  []Param{matrix("pattern", "Pattern", 1, maxKernel, 0, [][]float64{{0, -1, 0}, {-1, 1, 1}, {0, 1, 0}}).within(-1, 1)},
			check:   checkPattern, jumps: true,
			fits: func(f *raster.Image, a args) error {
				rows, cols := len(a.matrix("pattern")), len(a.matrix("pattern")[0])
				return checkWork(f, rows*cols, fmt.Sprintf("a pattern of %d×%d", rows, cols))
			},
			apply: func(f *raster.Image, a args) *raster.Image { return morphology.HitOrMiss(f, a.matrix("pattern")) },
		},
		{
			ID: "fill-holes", Title: "Fill holes", jumps: true,
			Summary: "White for the foreground, and for the background that no 4-connected path of background joins to the edge." + foreground,
			apply:   func(f *raster.Image, _ args) *raster.Image { return morphology.FillHoles(f) },
		},
		{
			ID: "skeleton", Title: "Skeleton", jumps: true,
			Summary: "White for the centres of the largest squares that fit in the foreground: the union of (A ⊖ kB) − (A ⊖ kB) ∘ B, for the 3×3 square B. It need not be connected." + foreground,
			apply:   func(f *raster.Image, _ args) *raster.Image { return morphology.Skeleton(f) },
		},
		{
			ID: "thin", Title: "Thinning", jumps: true,
			Summary: "Removes the pixels that match [−1 −1 −1; 0 1 0; 1 1 1], then those that match it turned by 45° clockwise, and so on until none matches. Beyond the edge lies background." + foreground,
			apply:   func(f *raster.Image, _ args) *raster.Image { return morphology.Thin(f) },
		},
		{
			ID: "label", Title: "Label components",
			Summary: "Numbers the connected components of the foreground from 1, in the order in which a scan along the rows meets them; the background is 0. It takes at most 2²⁵ pixels." + foreground,
			Params:  []Param{connectivity()},
			fits:    fitsLabels, jumps: true,
			apply: func(f *raster.Image, a args) *raster.Image { return morphology.Label(f, a.integer("connectivity")) },
		},
		{
			ID: "remove-small", Title: "Remove small components",
			Summary: "White for the components of the foreground that have at least area pixels. It takes at most 2²⁵ pixels." + foreground,
			Params:  []Param{integer("area", "Smallest area", 50, 1, 2000).within(1, maxLabelPixels), connectivity()},
			fits:    fitsLabels, jumps: true,
			apply: func(f *raster.Image, a args) *raster.Image {
				return morphology.RemoveSmall(f, a.integer("area"), a.integer("connectivity"))
			},
		},
		{
			ID: "distance", Title: "Distance transform", jumps: true,
			Summary: "The distance in pixels to the nearest background sample, or rows + columns if there is none." + foreground,
			Params:  []Param{choice("metric", "Metric", "euclidean", "euclidean", "city-block", "chessboard").optional()},
			apply: func(f *raster.Image, a args) *raster.Image {
				return morphology.Distance(f, morphology.Metric(a.choice("metric")))
			},
		},
	}
}

func withElement(id, title string, start float64, apply func(*raster.Image, morphology.Element) *raster.Image, summary string) Operation {
	size := window(start, 51)
	size.Label = "Element size"
	return Operation{
		ID: id, Title: title, Summary: summary,
		Params: []Param{choice("element", "Structuring element", "square", "square", "cross", "disk").optional(), size},
		fits: func(f *raster.Image, a args) error {
			if a.choice("element") == "square" {
				return nil
			}
			return checkWork(f, elementWork(a.integer("size")), fmt.Sprintf("an element of size %d", a.integer("size")))
		},
		apply: func(f *raster.Image, a args) *raster.Image {
			return apply(f, morphology.Shape(a.choice("element")).Element(a.integer("size")))
		},
	}
}

// elementWork is for an erosion and a dilation by a cross or a disk.
func elementWork(size int) int { return 4 * size }

func checkPattern(a args) error {
	pattern := a.matrix("pattern")
	if len(pattern)%2 == 0 || len(pattern[0])%2 == 0 {
		return fmt.Errorf("the sides of pattern must be odd, so that it has a centre, not %d×%d", len(pattern), len(pattern[0]))
	}
	for _, row := range pattern {
		for _, cell := range row {
			if cell != 0 && cell != 1 && cell != -1 {
				return mustBe("each cell of pattern", "1, 0 or -1", cell)
			}
		}
	}
	return nil
}

func fitsLabels(f *raster.Image, _ args) error {
	if pixels := f.Rows * f.Cols; pixels > maxLabelPixels {
		return fmt.Errorf("the image is too large to label: it has %d pixels, and the limit is %d", pixels, maxLabelPixels)
	}
	return nil
}
