package restoration

import (
	"math"

	"pixelwave/engine/raster"
	"pixelwave/engine/synth"
)

// Kind is a family of probability densities p(z).
type Kind string

// The kinds, with the textbook's parameters a and b. Outside its range, a density is 0.
const (
	Gaussian    Kind = "gaussian"    // e^(−(z − a)²/2b²) / (√(2π)·b)
	Uniform     Kind = "uniform"     // 1/(b − a), for a ≤ z ≤ b
	Rayleigh    Kind = "rayleigh"    // (2/b)·(z − a)·e^(−(z − a)²/b), for z ≥ a
	Erlang      Kind = "erlang"      // a^b·z^(b−1)·e^(−az) / (b − 1)!, for z ≥ 0 and a whole b
	Exponential Kind = "exponential" // a·e^(−az), for z ≥ 0
)

// Noise is additive noise, independent from sample to sample, in levels.
type Noise struct {
	Kind Kind
	A, B float64
}

// WithDeviation returns the noise of a kind with the standard deviation sigma.
// Its mean is 0 if the kind allows that. An Erlang density gets b = stages.
func WithDeviation(kind Kind, sigma float64, stages int) Noise {
	switch kind {
	case Uniform:
		return Noise{kind, -math.Sqrt(3) * sigma, math.Sqrt(3) * sigma}
	case Rayleigh:
		b := 4 * sigma * sigma / (4 - math.Pi)
		return Noise{kind, -math.Sqrt(math.Pi * b / 4), b}
	case Erlang:
		return Noise{kind, math.Sqrt(float64(stages)) / sigma, float64(stages)}
	case Exponential:
		return Noise{kind, 1 / sigma, 0}
	}
	return Noise{kind, 0, sigma}
}

// Draws is how many random numbers make one value. Erlang noise is the sum of b
// exponential ones.
func (n Noise) Draws() int {
	if n.Kind == Erlang {
		return int(n.B)
	}
	return 1
}

// Moments returns the mean and the variance.
func (n Noise) Moments() (mean, variance float64) {
	switch a, b := n.A, n.B; n.Kind {
	case Gaussian:
		return a, b * b
	case Uniform:
		return (a + b) / 2, (b - a) * (b - a) / 12
	case Rayleigh:
		return a + math.Sqrt(math.Pi*b/4), b * (4 - math.Pi) / 4
	default:
		return float64(n.Draws()) / a, float64(n.Draws()) / (a * a)
	}
}

// Density returns p(z).
func (n Noise) Density(z float64) float64 {
	switch a, b := n.A, n.B; {
	case n.Kind == Gaussian:
		return math.Exp(-(z-a)*(z-a)/(2*b*b)) / (math.Sqrt(2*math.Pi) * b)
	case n.Kind == Uniform && a <= z && z <= b:
		return 1 / (b - a)
	case n.Kind == Rayleigh && z >= a:
		return 2 / b * (z - a) * math.Exp(-(z-a)*(z-a)/b)
	case (n.Kind == Erlang || n.Kind == Exponential) && z >= 0:
		p := a * math.Exp(-a*z)
		for i := 1; i < n.Draws(); i++ {
			p *= a * z / float64(i)
		}
		return p
	}
	return 0
}

// CDF returns the probability of a value up to z.
func (n Noise) CDF(z float64) float64 {
	switch a, b := n.A, n.B; n.Kind {
	case Gaussian:
		return math.Erfc((a-z)/(math.Sqrt2*b)) / 2
	case Uniform:
		return min(max((z-a)/(b-a), 0), 1)
	case Rayleigh:
		z = max(z-a, 0)
		return 1 - math.Exp(-z*z/b)
	default:
		z = max(z, 0)
		term, beyond := math.Exp(-a*z), 0.0
		for i := range n.Draws() {
			beyond, term = beyond+term, term*a*z/float64(i+1)
		}
		return 1 - beyond
	}
}

// Draw turns a uniform number in 0..1 into one of the [Noise.Draws], by the
// inverse of its CDF.
func (n Noise) Draw(u float64) float64 {
	switch a, b := n.A, n.B; n.Kind {
	case Gaussian:
		return a + b*math.Sqrt2*math.Erfinv(2*u-1)
	case Uniform:
		return a + (b-a)*u
	case Rayleigh:
		return a + math.Sqrt(-b*math.Log(1-u))
	default:
		return -math.Log(1-u) / a
	}
}

// Add returns f with the noise.
func (n Noise) Add(f *raster.Image, seed uint32) *raster.Image {
	if n.Kind == Gaussian && n.A == 0 {
		return synth.GaussianNoise(f, n.B, seed)
	}
	return synth.AddDraws(f, n.Draw, n.Draws(), seed)
}
