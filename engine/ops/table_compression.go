package ops

import (
	"pixelwave/engine/compression"
	"pixelwave/engine/raster"
)

func compressionOperations() []Operation {
	// At the largest block, the largest image is still within maxWork.
	block := integer("block", "Block size", 8, 1, 64).within(1, 512).optional()
	return []Operation{{
		ID: "dct", Title: "Discrete cosine transform",
		Summary: "The orthonormal DCT-II of each block, in the block’s place: T(u, v) = α(u)·α(v)·ΣΣ f(x, y)·cos((2x + 1)uπ/2n)·cos((2y + 1)vπ/2n), " +
			"with α(0) = √(1/n) and otherwise α = √(2/n). Blocks start at the top left, and one that the edge cuts short is transformed at its own smaller size.",
		Params: []Param{block},
		apply:  func(f *raster.Image, a args) *raster.Image { return compression.DCT(f, a.integer("block")) },
	}, {
		ID: "idct", Title: "Inverse DCT",
		Summary: "Undoes dct with the same block size.",
		Params:  []Param{block},
		apply:   func(f *raster.Image, a args) *raster.Image { return compression.InverseDCT(f, a.integer("block")) },
	}, {
		ID: "jpeg", Title: "JPEG round trip", jumps: true,
		Summary: "Each channel as a grey baseline JPEG gives it back. It is rounded to 8 bits, and its last row and column are repeated to fill 8×8 blocks. " +
			"Each DCT coefficient of f − 128 is rounded to a multiple of its step, halves away from zero. The steps are the standard luminance table, " +
			"scaled to the quality as in libjpeg. A decoder would also round and clip the result.",
		Params: []Param{integer("quality", "Quality", 20, 1, 100)},
		apply:  func(f *raster.Image, a args) *raster.Image { return compression.JPEG(f, a.integer("quality")) },
	}}
}
