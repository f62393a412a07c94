package neighborhoods

import (
	"math"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/engine/synth"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/windows"
	"pixelwave/lessons/internal/lessontest"
)

func TestWorkedSobel(t *testing.T) {
	shown := lessontest.Run(t, gradientsLesson, "patch", nil)
	for id, want := range map[string]string{"gx": "40", "gy": "80", "magnitude": "89.44"} {
		same(t, id, shown.Readout(id), want)
	}
	same(t, "the first line", shown.Panel("working").Content.(figure.Formula).Lines[0],
		"g_{x} = (z_{7} + 2z_{8} + z_{9}) − (z_{1} + 2z_{2} + z_{3}) = 120 − 80 = **40**")
}

func TestEveryOperatorFindsTheSameDirectionOnAPlane(t *testing.T) {
	for _, option := range gradientOperator.Options {
		g := newGradient(raster.FromRows(slope.Default, 255), spatial.Operator(option.Value))
		lessontest.Near(t, option.Label, windows.Direction(g.OnImageAxes(g.at(patchCenter))), 63.43, 0.01)
	}
}

func TestSobelAndPrewittSmoothDifferently(t *testing.T) {
	shown := lessontest.Run(t, gradientsLesson, "smoothing", figure.Settings{"omega": "16"})
	curves := shown.Panel("response").Content.(figure.Plot).Series
	for i, turn := range curves[0].X {
		cos := math.Cos(math.Pi * turn)
		lessontest.Near(t, "Sobel's gain", curves[0].Y[i], 2*(1+cos), 1e-9)
		lessontest.Near(t, "Prewitt's gain", curves[1].Y[i], math.Abs(1+2*cos), 1e-9)
	}
	same(t, "Prewitt's gain at 2π/3", shown.Readout("prewitt"), "0")
	lessontest.Near(t, "Prewitt on the edge", shown.Image("prewitt").At(9, 12), 0, 1e-3)
	lessontest.Near(t, "Sobel on the edge", shown.Image("sobel").At(9, 12), 100, 1e-3)
}

func TestNoiseGainsAreWhatNoiseGives(t *testing.T) {
	black := raster.New(200, 200, 1, 255)
	noise, shown := synth.GaussianNoise(black, 1, 1), lessontest.Run(t, gradientsLesson, "noise", nil)
	for operator, want := range map[spatial.Operator]string{"difference": "2", "roberts": "1.41", "prewitt": "1.15", "sobel": "1.22"} {
		same(t, string(operator), shown.Readout(string(operator)), want+"σ")
		measured := math.Sqrt(raster.MSE(spatial.Gradient(noise, operator, spatial.L2, edge), black)) / newGradient(noise, operator).stepGain
		lessontest.Near(t, string(operator), measured, lessontest.Number(t, want), 0.03)
	}
}
