package vec

// BlendTables looks each level up in four tables of one length, and blends the
// entries bilinearly: the right tables have the weight across[i], and the lower
// ones the weight down. A level past the end counts as the last.
func BlendTables(dst []float32, levels []int32, across []float32, down float32, upperLeft, upperRight, lowerLeft, lowerRight []float32) {
	need(min(len(levels), len(across)), len(dst))
	need(min(len(upperRight), len(lowerLeft), len(lowerRight)), len(upperLeft))
	need(len(upperLeft), 1)
	n := whole(len(dst))
	blendTablesSIMD(dst[:n], levels, across, upperLeft, upperRight, lowerLeft, lowerRight, down)
	if n < len(dst) {
		blendTablesPlain(dst[n:], levels[n:], across[n:], upperLeft, upperRight, lowerLeft, lowerRight, down)
	}
}

func blendTablesPlain(dst []float32, levels []int32, across, upperLeft, upperRight, lowerLeft, lowerRight []float32, down float32) {
	for i := range dst {
		r := min(uint(levels[i]), uint(len(upperLeft)-1))
		upper := upperLeft[r] + across[i]*(upperRight[r]-upperLeft[r])
		lower := lowerLeft[r] + across[i]*(lowerRight[r]-lowerLeft[r])
		dst[i] = upper + down*(lower-upper)
	}
}
