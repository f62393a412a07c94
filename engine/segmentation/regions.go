package segmentation

import (
	"math"
	"slices"

	"pixelwave/engine/internal/connect"
	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
)

// Grow returns the region grown from the seed (x, y): the pixels that a 4- or
// 8-connected path joins to it through samples with |f − f(x, y)| ≤ tolerance
// (Gonzalez and Woods, section 10.4).
func Grow(f *raster.Image, x, y int, tolerance float64, connectivity int) *raster.Image {
	seed := connect.Empty(f)
	seed.Add(x, y)
	return eachPlane(f, func(g, f *raster.Image) {
		similar := connect.Above(Similar(f, f.At(x, y), tolerance), 0)
		connect.Find(similar, connectivity).PaintSeeded(g, seed, f.Max, 0)
	})
}

// Similar returns white where |f − level| ≤ tolerance.
func Similar(f *raster.Image, level, tolerance float64) *raster.Image {
	g, line, white := f.Blank(), make([]float32, f.Cols), float32(f.Max)
	tooDark := atMost(math.Nextafter(level-tolerance, math.Inf(-1)))
	for i := 0; i < len(f.Pix); i += f.Cols {
		row := g.Pix[i:][:f.Cols]
		vec.Step(row, f.Pix[i:], tooDark, 0, white)
		vec.Step(line, f.Pix[i:], atMost(level+tolerance), white, 0)
		vec.Min(row, row, line)
	}
	return g
}

// Color is a pixel's samples, one to a channel, and 0 for channels that it lacks.
type Color [4]float64

// ColorAt returns the samples of the pixel with index i = x·Cols + y.
func ColorAt(f *raster.Image, i int) (color Color) {
	for c := range f.Channels {
		color[c] = float64(f.Pix[c*f.Rows*f.Cols+i])
	}
	return color
}

// Apart returns the squared Euclidean distance between two colours.
func (a *Color) Apart(b *Color) float64 {
	p, q, r, s := a[0]-b[0], a[1]-b[1], a[2]-b[2], a[3]-b[3]
	return p*p + q*q + r*r + s*s
}

// Clusters is one round of [KMeans].
type Clusters struct {
	// Centers are the colours that the pixels were compared with.
	Centers []Color
	// Members holds each pixel's nearest centre, and of equally near ones the first.
	Members []uint8
	// Sizes counts each cluster's pixels, and Means are their mean colours. An
	// empty cluster's mean is its centre.
	Sizes []int
	Means []Color
	// Error is the mean squared distance from a pixel to its centre.
	Error float64
}

// FirstCenters chooses k colours that lie far apart: the image's mean, and then
// each time the first pixel that is farthest from those chosen so far (Gonzalez,
// "Clustering to minimize the maximum intercluster distance", 1985).
func FirstCenters(f *raster.Image, k int) []Color {
	centers := Cluster(f, []Color{{}}).Means
	nearest := slices.Repeat([]float64{math.Inf(1)}, f.Rows*f.Cols)
	for len(centers) < k {
		last, farthest := &centers[len(centers)-1], 0
		for i := range nearest {
			color := ColorAt(f, i)
			if apart := color.Apart(last); apart < nearest[i] {
				nearest[i] = apart
			}
			if nearest[i] > nearest[farthest] {
				farthest = i
			}
		}
		centers = append(centers, ColorAt(f, farthest))
	}
	return centers
}

// Cluster gives each pixel to the nearest of at most 256 centres.
func Cluster(f *raster.Image, centers []Color) Clusters {
	c := Clusters{
		Centers: centers, Members: make([]uint8, f.Rows*f.Cols),
		Sizes: make([]int, len(centers)), Means: make([]Color, len(centers)),
	}
	for i := range c.Members {
		color, best, least := ColorAt(f, i), 0, math.Inf(1)
		for j := range centers {
			if apart := color.Apart(&centers[j]); apart < least {
				best, least = j, apart
			}
		}
		sum := &c.Means[best]
		sum[0], sum[1], sum[2], sum[3] = sum[0]+color[0], sum[1]+color[1], sum[2]+color[2], sum[3]+color[3]
		c.Members[i], c.Sizes[best], c.Error = uint8(best), c.Sizes[best]+1, c.Error+least
	}
	c.Error /= float64(len(c.Members))
	for j, size := range c.Sizes {
		for channel, sum := range c.Means[j] {
			c.Means[j][channel] = centers[j][channel]
			if size > 0 {
				c.Means[j][channel] = sum / float64(size)
			}
		}
	}
	return c
}

// KMeans starts from [FirstCenters], and in each of at least one round gives every
// pixel to its nearest centre and moves each centre to the mean of its pixels
// (Lloyd, "Least squares quantization in PCM", 1982). It returns the last round.
func KMeans(f *raster.Image, k, rounds int) Clusters {
	c := Cluster(f, FirstCenters(f, k))
	for round := 1; round < rounds && !c.Settled(); round++ {
		c = Cluster(f, c.Means)
	}
	return c
}

// Settled reports whether another round would change nothing.
func (c Clusters) Settled() bool { return slices.Equal(c.Centers, c.Means) }

// Paint returns the image of f's shape in which each pixel has its cluster's mean.
func (c Clusters) Paint(f *raster.Image) *raster.Image {
	g := f.Blank()
	for channel := range g.Channels {
		plane := g.Plane(channel).Pix
		for i, j := range c.Members {
			plane[i] = float32(c.Means[j][channel])
		}
	}
	return g
}
