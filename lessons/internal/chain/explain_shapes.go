package chain

import (
	"pixelwave/engine/morphology"
	"pixelwave/engine/raster"
	"pixelwave/engine/segmentation"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/shapes"
)

func init() { families = append(families, explainShapes) }

func explainShapes(p probed) (figure.Explanation, bool) {
	explainer := p.explainers[p.Channel]
	if explainer == nil {
		if explainer = shapesExplainer(p); explainer == nil {
			return figure.Explanation{}, false
		}
		p.explainers[p.Channel] = explainer
	}
	return explainer(p.Pixel), true
}

func shapesExplainer(p probed) shapes.Explainer {
	f, connectivity := p.f, p.integer("connectivity")
	switch p.Op {
	case "erode", "dilate", "open", "close", "boundary", "morphological-gradient", "top-hat", "bottom-hat":
		return shapes.WithElement(p.Op, f, morphology.Shape(p.choice("element")).Element(p.integer("size")))
	case "hit-or-miss":
		return shapes.HitOrMiss(f, p.Params["pattern"].([][]float64), raster.Replicate)
	case "fill-holes":
		return shapes.FillHoles(f)
	case "skeleton":
		return shapes.Skeleton(f)
	case "thin":
		return shapes.Thin(f)
	case "label":
		return shapes.Label(f, connectivity)
	case "remove-small":
		return shapes.RemoveSmall(f, p.integer("area"), connectivity)
	case "distance":
		return shapes.Distance(f, morphology.Metric(p.choice("metric")))
	case "otsu":
		return shapes.Otsu(f)
	case "iterative-threshold":
		return shapes.Iterative(f)
	case "local-threshold":
		return shapes.Local(f, p.integer("size"), p.number("offset"))
	case "grow-region":
		return shapes.Grow(f, min(p.integer("x"), f.Rows-1), min(p.integer("y"), f.Cols-1), p.number("tolerance"), connectivity)
	case "k-means":
		return shapes.Clusters(p.In, segmentation.KMeans(p.In, p.integer("k"), p.integer("rounds")))
	case "laplacian-of-gaussian":
		return shapes.LaplacianOfGaussian(f, p.number("sigma"))
	case "zero-crossings":
		return shapes.ZeroCrossings(f, p.number("threshold"))
	case "canny":
		slope := segmentation.NewSlope(segmentation.Smooth(p.In, p.number("sigma")).Plane(p.Channel))
		return shapes.Suppress(slope, segmentation.Direction(p.choice("direction"))).Edges(p.number("low"), p.number("high"))
	case "hough":
		return func(at figure.Pixel) figure.Explanation {
			return shapes.Votes(f, segmentation.Line{Rho: at.X - p.Out.Rows/2, Theta: at.Y - segmentation.Angles/2})
		}
	}
	return nil
}
