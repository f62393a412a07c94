package synth

import (
	"math"

	"pixelwave/engine/fourier"
	"pixelwave/engine/internal/vec"
	"pixelwave/engine/raster"
)

// GaussianNoise adds independent normal noise to every sample, with mean 0 and
// a standard deviation of sigma levels.
func GaussianNoise(f *raster.Image, sigma float64, seed uint32) *raster.Image {
	g := f.Blank()
	eachRun(seed, len(f.Pix), func(start int, z []float32) {
		vec.Lookup(z, z, normals()[:])
		vec.Affine(z, z, 0, float32(sigma), 0)
		vec.Add(g.Pix[start:][:len(z)], f.Pix[start:], z)
	})
	return g
}

// Normal returns what [GaussianNoise] adds to sample i of Pix when sigma is 1.
func Normal(seed uint32, i int) float64 { return float64(normals()[draw(seed, i)]) }

// SaltAndPepper replaces each pixel, with a probability of density, by black
// or by white, each as likely as the other. With one seed, a higher density
// hits the same pixels and more.
func SaltAndPepper(f *raster.Image, density float64, seed uint32) *raster.Image {
	return Impulses(f, density/2, density/2, seed)
}

// PeriodicNoise adds the wave amplitude·cos(2π(ux/M + vy/N)) to every channel:
// u cycles down the image and v across. Its spikes lie at ±(u, v) in the M×N
// spectrum, and at twice that on a padded grid.
func PeriodicNoise(f *raster.Image, u, v, amplitude float64) *raster.Image {
	// cos(a + b) = cos a·cos b − sin a·sin b needs no cosine per pixel.
	sinB, cosB := make([]float32, f.Cols), make([]float32, f.Cols)
	for y := range f.Cols {
		sin, cos := math.Sincos(2 * math.Pi * v * float64(y) / float64(f.Cols))
		sinB[y], cosB[y] = float32(amplitude*sin), float32(amplitude*cos)
	}
	g := f.Clone()
	for x := range f.Rows {
		sin, cos := math.Sincos(2 * math.Pi * u * float64(x) / float64(f.Rows))
		sinA, cosA := float32(sin), float32(cos)
		for c := range f.Channels {
			row := g.Plane(c).Row(x)
			for y := range row {
				row[y] += cosA*cosB[y] - sinA*sinB[y]
			}
		}
	}
	return g
}

// RingNoise adds to every channel one wave, of random phase, for each bin of
// the M×N spectrum whose distance from DC is within a half of radius. On a
// padded grid the ring lies at twice that radius. Together the waves have an
// expected standard deviation of sigma levels.
func RingNoise(f *raster.Image, radius, sigma float64, seed uint32) *raster.Image {
	M, N := f.Rows, f.Cols
	ring := ringBins(M, N, radius)
	// Each of K waves of amplitude a has variance a²/2; the inverse divides by MN.
	magnitude := sigma * math.Sqrt(2/float64(len(ring))) * float64(M*N)
	waves := fourier.Spectrum{Re: raster.New(M, N, 1, f.Max), Im: raster.New(M, N, 1, f.Max)}
	for _, i := range ring {
		sin, cos := math.Sincos(2 * math.Pi * uniform(draw(seed, i)))
		waves.Re.Pix[i], waves.Im.Pix[i] = float32(magnitude*cos), float32(magnitude*sin)
	}
	noise, g := waves.Inverse().Re, f.Clone()
	for c := range g.Channels {
		plane := g.Plane(c).Pix
		for i, n := range noise.Pix {
			plane[i] += n
		}
	}
	return g
}

// ringBins returns the ring's indices in a spectrum with DC at (0, 0).
func ringBins(M, N int, radius float64) []int {
	var bins []int
	for x := range M {
		for y := range N {
			u, v := min(x, M-x), min(y, N-y)
			if math.Abs(math.Sqrt(float64(u*u+v*v))-radius) <= 0.5 {
				bins = append(bins, x*N+y)
			}
		}
	}
	return bins
}
