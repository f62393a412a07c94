package chain

import (
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/blocks"
)

func init() { families = append(families, explainCompression) }

func explainCompression(p probed) (figure.Explanation, bool) {
	switch p.Op {
	case "dct":
		return blocks.ExplainDCT(p.f, p.integer("block"), p.Pixel), true
	case "idct":
		return blocks.ExplainInverse(p.f, p.integer("block"), p.Pixel), true
	case "jpeg":
		return blocks.ExplainJPEG(p.f, p.integer("quality"), p.Pixel), true
	}
	return figure.Explanation{}, false
}
