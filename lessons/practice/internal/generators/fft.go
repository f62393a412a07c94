package generators

import (
	"math"

	"pixelwave/engine/fourier"
	"pixelwave/lessons/practice/internal/problem"
)

const (
	seeHalves      = "fft/halves"
	seeButterflies = "fft/butterflies"
	seeFFTCount    = "fft/count"
)

var fftOfFour = problem.Generator{
	ID: "fft-of-four", Title: "An FFT of 4 samples", See: seeHalves,
	Make: func(r *problem.Random) problem.Problem {
		f := r.Row(4, 0, 9)
		F, even, odd := dft(f)[0], f[0]-f[2], f[1]-f[3]
		// joined is the answer that E(1) and W·O(1) lead to.
		joined := func(E, turned complex128) []float64 {
			return then(then(unchanged(4), parts(E+turned)...), parts(E-turned)...)
		}
		E, O := complex(even, 0), complex(odd, 0)
		halves := []float64{f[0] + f[2], even, f[1] + f[3], odd}
		return problem.Problem{
			Question: textf("A signal f(x) is **%s**, for x = 0 to 3. Find the DFTs E of its even samples and O of its odd samples. Then use one butterfly to find F(1) and F(3).", listed(f)),
			Fields:   []problem.Field{problem.List("E(0), E(1)", 2), problem.List("O(0), O(1)", 2), problem.Complex("F(1)"), problem.Complex("F(3)")},
			Answer:   then(then(halves, parts(F[1])...), parts(F[3])...),
			Mistakes: []problem.Mistake{
				mistake("That splits the signal into a first and a second half. E takes x = 0 and 2, and O takes x = 1 and 3.",
					then([]float64{f[0] + f[1], f[0] - f[1], f[2] + f[3], f[2] - f[3]}, unchanged(4)...)...),
				mistake("E and O are swapped. The positions start at 0, which is even.", then(then(halves[2:], halves[:2]...), unchanged(4)...)...),
				mistake("That leaves out the twiddle factor. Multiply O(1) by W = −j before you add and subtract.", joined(E, O)...),
				mistake("That uses W = j. The forward transform has W = e^{−j2π/4} = −j.", joined(E, 1i*O)...),
				mistake("That multiplies E(1) by the twiddle factor. It belongs to O(1).", joined(-1i*E, O)...),
			},
			Solution: []string{
				textf("A DFT of 2 samples is their sum and their difference. From %v and %v, E is **%s**. From %v and %v, O is **%s**.",
					f[0], f[2], listed(halves[:2]), f[1], f[3], listed(halves[2:])),
				textf("W = −j, so W·O(1) = %v.", -1i*O),
				textf("F(1) = E(1) + W·O(1) = **%v**, and F(3) = E(1) − W·O(1) = **%v**.", F[1], F[3]),
			},
		}
	},
}

var fftWork = problem.Generator{
	ID: "fft-work", Title: "Stages, butterflies and bit reversal", See: seeFFTCount,
	Make: func(r *problem.Random) problem.Problem {
		bits := r.Int(4, 8)
		line := r.Int(1, 1<<bits-2)
		N, stages, sample := math.Exp2(float64(bits)), float64(bits), fourier.BitReversed(line, 1<<bits)
		return problem.Problem{
			Question: textf("A radix-2 FFT by decimation in time transforms **%v** samples. How many stages does it have, and how many butterflies in all? Which sample f(x) starts on line **%d**? Count from 0.", N, line),
			Fields:   []problem.Field{problem.Whole("Stages"), problem.Whole("Butterflies"), problem.Whole("x")},
			Answer:   []float64{stages, N / 2 * stages, float64(sample)},
			Mistakes: []problem.Mistake{
				mistake("That is the number of butterflies in a stage. Each stage doubles the length of the transforms, so there are log_{2} N stages.", N/2, same, same),
				mistake("That is the number of additions. One butterfly serves two lines, so a stage has N/2 of them.", same, N*stages, same),
				mistake("That is one stage only. Multiply by the number of stages.", same, N/2, same),
				mistake("That is the number of multiplications in the direct sum.", same, N*N, same),
				seeing(seeButterflies, mistake("That is the natural order. The input is in bit-reversed order.", same, same, float64(line))),
				seeing(seeButterflies, mistake("That exchanges 0 and 1 in each bit. Keep the bits, and read them backwards.", same, same, N-1-float64(line))),
			},
			Solution: []string{
				textf("%v = 2^{%d}, so there are **%d** stages.", N, bits, bits),
				textf("Each stage has %v butterflies, which makes %d × %v = **%v**.", N/2, bits, N/2, N/2*stages),
				textf("In %d bits, %d is %0*b. Read backwards, that is %0*b, which is **%d**.", bits, line, bits, line, bits, sample, sample),
			},
		}
	},
}
