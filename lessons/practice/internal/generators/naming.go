package generators

import (
	"pixelwave/engine/frequency"
	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/engine/synth"
	"pixelwave/lessons/practice/internal/problem"
)

var photographs = []string{"camera", "coins"}

// aboutGray shows a signed image with zero as mid-grey.
func aboutGray(f *raster.Image, gain float64) *raster.Image {
	return f.Map(func(v float64) float64 { return white/2.0 + gain*v })
}

func windowed(filter func(*raster.Image, int, raster.Border) *raster.Image, size int) func(*raster.Image) *raster.Image {
	return func(f *raster.Image) *raster.Image { return filter(f, size, raster.Replicate) }
}

func filtered(H frequency.Transfer, pad frequency.Padding) func(*raster.Image) *raster.Image {
	return func(f *raster.Image) *raster.Image { return frequency.Filter(f, H, pad) }
}

var nameCurve = problem.Generator{
	ID: "name-curve", Title: "Name the transform", See: seePower,
	Make: naming{
		question: "Each picture is the original after one intensity transformation. Which one?",
		samples:  photographs, wrong: wouldShow,
		effects: []effect{
			{"Negative", "dark and light exchanged", seeNegative, point.Negative(white).Apply},
			{"Power law, γ = 0.4", "brighter shadows and a paler picture", "", point.Gamma(white, 0.4, 1).Apply},
			{"Power law, γ = 2.5", "darker middle levels, with white still white", "", point.Gamma(white, 2.5, 1).Apply},
			{"Threshold", "only black and white", seeThreshold, point.Threshold(white, 128).Apply},
		},
	}.make,
}

var nameSpatialFilter = problem.Generator{
	ID: "name-spatial-filter", Title: "Name the filter", See: seeMedianNoise,
	Make: naming{
		question: "The original has salt-and-pepper noise. Which 3×3 filter made each picture from it?",
		samples:  photographs, wrong: wouldShow,
		before: func(f *raster.Image) *raster.Image { return synth.SaltAndPepper(f, 0.05, 1) },
		effects: []effect{
			{"Mean", "the specks spread into faint patches, and blurred edges", "", windowed(spatial.Box, 3)},
			{"Median", "no specks, and edges that are still sharp", "", windowed(spatial.Median, 3)},
			{"Minimum", "no white specks, and the black ones grown into squares", seeExtremes, windowed(spatial.Minimum, 3)},
			{"Maximum", "no black specks, and the white ones grown into squares", seeExtremes, windowed(spatial.Maximum, 3)},
		},
	}.make,
}

func signedCorrelation(w spatial.Kernel, gain float64) func(*raster.Image) *raster.Image {
	return func(f *raster.Image) *raster.Image { return aboutGray(spatial.Correlate(f, w, raster.Replicate), gain) }
}

var sobelDown, sobelAcross = spatial.Sobel.Kernels()

var nameGradient = problem.Generator{
	ID: "name-gradient", Title: "Name the derivative", See: seeGradient,
	Make: naming{
		question: "Which result of the Sobel operator is each picture? Where a result is signed, zero is mid-grey.",
		samples:  []string{"shapes", "coins"}, wrong: wouldShow,
		effects: []effect{
			{
				"Down component", "top edges light and bottom edges dark, with vertical edges missing",
				"", signedCorrelation(sobelDown, 0.35),
			},
			{
				"Across component", "left edges light and right edges dark, with horizontal edges missing",
				"", signedCorrelation(sobelAcross, 0.35),
			},
			{"Magnitude", "every edge bright on black", "", func(f *raster.Image) *raster.Image {
				return spatial.Gradient(f, spatial.Sobel, spatial.L2, raster.Replicate)
			}},
			{
				"Size of the across component", "both left and right edges bright on black, with horizontal edges missing", "",
				func(f *raster.Image) *raster.Image {
					across := spatial.Correlate(f, sobelAcross, raster.Replicate)
					return spatial.Magnitude(f.Blank(), across, spatial.L1)
				},
			},
		},
	}.make,
}

var nameLowpass = problem.Generator{
	ID: "name-lowpass", Title: "Name the low-pass filter", See: seeLowpassShapes,
	Make: naming{
		question: "Which low-pass filter made each picture? The padding is mirrored unless the name says otherwise.",
		samples:  []string{"camera", "shapes"}, wrong: wouldShow,
		effects: []effect{
			{
				"Ideal, D₀ = 25", "a blur with ringing (ripples) beside every edge", seeRinging,
				filtered(frequency.Lowpass(frequency.Ideal, 25, 0), frequency.Mirror),
			},
			{
				"Gaussian, D₀ = 10", "a strong, smooth blur that stays bright up to the border",
				"", filtered(frequency.Lowpass(frequency.Gaussian, 10, 0), frequency.Mirror),
			},
			{
				"Gaussian, D₀ = 50", "a slight, smooth blur", seeLowpass,
				filtered(frequency.Lowpass(frequency.Gaussian, 50, 0), frequency.Mirror),
			},
			{
				"Gaussian, D₀ = 10, zero padding", "a strong, smooth blur with a dark border",
				seePadding, filtered(frequency.Lowpass(frequency.Gaussian, 10, 0), frequency.Zero),
			},
		},
	}.make,
}

func signedFilter(H frequency.Transfer) func(*raster.Image) *raster.Image {
	return func(f *raster.Image) *raster.Image { return aboutGray(frequency.Filter(f, H, frequency.Mirror), 2) }
}

var namePass = problem.Generator{
	ID: "name-pass", Title: "Name the filter", See: seeHighpassShapes,
	Make: naming{
		question: "Which filter made each picture? All have the same cutoff. Where a result is signed, zero is mid-grey.",
		samples:  []string{"camera", "shapes"}, wrong: wouldShow,
		effects: []effect{
			{
				"Ideal low-pass", "the original’s levels, blurred and with ringing", seeRinging,
				filtered(frequency.Lowpass(frequency.Ideal, 25, 0), frequency.Mirror),
			},
			{
				"Gaussian low-pass", "the original’s levels, smoothly blurred", seeLowpassShapes,
				filtered(frequency.Lowpass(frequency.Gaussian, 25, 0), frequency.Mirror),
			},
			{
				"Ideal high-pass", "edges on grey, with ringing beside them",
				"", signedFilter(frequency.Highpass(frequency.Ideal, 25, 0)),
			},
			{"Gaussian high-pass", "clean edges on flat grey", "", signedFilter(frequency.Highpass(frequency.Gaussian, 25, 0))},
		},
	}.make,
}

func transferPicture(H frequency.Transfer) func(*raster.Image) *raster.Image {
	return func(*raster.Image) *raster.Image { return H.Picture(pictureSide, pictureSide) }
}

var nameTransfer = problem.Generator{
	ID: "name-transfer", Title: "Read a transfer function", See: seeBand,
	Make: naming{
		question: "Each picture is a centred H(u, v), with 1 as white and 0 as black. What kind of filter is it?",
		wrong:    wouldShow,
		effects: []effect{
			{"Low-pass", "a white disc on black", seeLowpass, transferPicture(frequency.Lowpass(frequency.Butterworth, 40, 4))},
			{
				"High-pass", "a black disc on white", seeHighpassShapes,
				transferPicture(frequency.Highpass(frequency.Butterworth, 40, 4)),
			},
			{"Band-pass", "a white ring on black", "", transferPicture(frequency.Bandpass(frequency.Butterworth, 50, 20, 3))},
			{"Band-reject", "a black ring on white", "", transferPicture(frequency.Bandreject(frequency.Butterworth, 50, 20, 3))},
			{
				"Notch", "a pair of black spots on white", seeNotch,
				transferPicture(frequency.Notch(frequency.Ideal, []frequency.Offset{{U: 30, V: 45}}, 10, 0)),
			},
		},
	}.make,
}

var chooseRemedy = problem.Generator{
	ID: "choose-remedy", Title: "Choose the remedy", See: seeRemedies,
	Make: naming{
		question: "Each picture is the original with one fault. Which remedy suits it best?",
		samples:  photographs, wrong: "%s does not need “%s”: that is the remedy for %s.",
		effects: []effect{
			{"Median filter", "scattered black and white specks", seeMedianNoise, func(f *raster.Image) *raster.Image {
				return synth.SaltAndPepper(f, 0.08, 1)
			}},
			{"Gaussian smoothing", "a little noise on every pixel", seeGaussian, func(f *raster.Image) *raster.Image {
				return synth.GaussianNoise(f, 22, 1)
			}},
			{"Notch filter", "regular stripes", seeNotch, func(f *raster.Image) *raster.Image {
				return synth.PeriodicNoise(f, 12, 20, 35)
			}},
			{"Unsharp masking", "soft, blurred edges", seeUnsharp, windowed(spatial.Box, 5)},
			{"Contrast stretch", "low contrast, with neither black nor white", seeStretch, squeezed(100, 160)},
			{
				"Power law, γ < 1", "very dark shadows, although the brightest parts are still bright",
				seePower, point.Gamma(white, 3, 1).Apply,
			},
		},
	}.make,
}

// squeezed maps black and white to two levels.
func squeezed(low, high float64) func(*raster.Image) *raster.Image {
	return point.Curve(func(r float64) float64 { return low + (high-low)*r/white }).Apply
}
