package vec

// Slope is one row of a gradient. Above, Middle and Below are three rows of its
// magnitude, which start one sample to the left of Gx and Gy.
type Slope struct {
	Gx, Gy               []float32
	Above, Middle, Below []float32
}

// Ridge sets dst to the magnitude where that is a maximum along the gradient,
// and to 0 elsewhere. The magnitude on either side is interpolated between a
// straight and a diagonal neighbour, with the diagonal's weight w = tan α for
// the gradient's angle α to the nearer axis. If snap is positive, w becomes 1
// where it exceeds snap and 0 elsewhere. A maximum exceeds the earlier side by
// more than tie, and is at most tie below the later side.
func Ridge(dst []float32, s Slope, snap, tie float32) {
	need(min(len(s.Above), len(s.Middle), len(s.Below)), len(dst)+2)
	n := fitting(dst, s.Gx, s.Gy)
	ridgeSIMD(dst[:n], &s, snap, tie)
	ridgePlain(dst, &s, snap, tie, n)
}

func ridgePlain(dst []float32, s *Slope, snap, tie float32, from int) {
	for i := from; i < len(dst); i++ {
		down, across := max(s.Gx[i], -s.Gx[i]), max(s.Gy[i], -s.Gy[i])
		before, after := s.Above[i+1], s.Below[i+1]
		if across > down {
			before, after = s.Middle[i], s.Middle[i+2]
		}
		// The diagonal neighbours on those same sides.
		cornerBefore, cornerAfter := s.Above[i], s.Below[i+2]
		if (s.Gx[i] < 0) != (s.Gy[i] < 0) {
			cornerBefore, cornerAfter = s.Above[i+2], s.Below[i]
			if across > down {
				cornerBefore, cornerAfter = cornerAfter, cornerBefore
			}
		}
		w := min(down, across) / max(down, across)
		if snap > 0 && w > snap {
			w = 1
		} else if snap > 0 {
			w = 0
		}
		before += float32(w * (cornerBefore - before))
		after += float32(w * (cornerAfter - after))
		dst[i] = 0
		if m := s.Middle[i+1]; m > before+tie && m >= after-tie {
			dst[i] = m
		}
	}
}
