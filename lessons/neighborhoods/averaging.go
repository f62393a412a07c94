package neighborhoods

import (
	"math"
	"slices"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/windows"
)

var averagingLesson = &figure.Lesson{
	ID:    "averaging",
	Title: "Averaging frames",
	Goal:  "Remove noise with no blur by averaging many exposures, and work out how many you need.",
	Topic: "Arithmetic operations: image averaging for noise reduction",
	Terms: []string{
		"image averaging", "stacking", "temporal", "exposures", "variance", "standard deviation", "Gaussian noise",
		"zero mean", "SNR", "astronomy", "fixed pattern", "denoise",
	},
	Figures: []*figure.Figure{averagingFrames(), averagingAgainstBox(), averagingFaults()},
	Cover:   figure.Cover{Figure: "frames", Name: "mean", Set: figure.Settings{"k": "32"}},
}

var (
	frameCount = figure.Slider{ID: "k", Label: "Frames K", Min: 1, Max: mostFrames, Step: 1, Default: 16, Play: true}
	frameNoise = noiseSlider("sigma", 40, 80)
)

// stackPicture is kept small, since every frame has to be simulated.
func stackPicture(name string) figure.Picture { return figure.Picture{Default: name, MaxSide: 640} }

// varianceLaw plots σ²/K, with some measurements on top.
func varianceLaw(title string, sigma float64, measured figure.Series) figure.Panel {
	measured.Label, measured.Style, measured.Ink = "measured", figure.Dots, figure.Second
	theory := figure.Sampled("σ^{2}/K", figure.Accent, 1, mostFrames, 4*mostFrames, func(k float64) float64 {
		return sigma * sigma / k
	})
	panel := show.Plot(title, "frames K", "variance (levels squared)", theory, measured).Named("variance")
	panel.Handles = []figure.Handle{figure.DragX(frameCount)}
	return panel
}

func averagingFrames() *figure.Figure {
	picture := stackPicture("hubble")
	return &figure.Figure{
		ID:       "frames",
		Title:    "Many noisy exposures of one scene",
		Controls: []figure.Control{picture, frameCount, frameNoise},
		View:     figure.View{Zoom: 2, X: 0.3, Y: 0.35},
		Probe:    &figure.Probe{Name: "mean", X: 181, Y: 163},
		Tries:    []figure.Try{averagingFourTimes},
		Run: func(in *figure.Input) figure.Result {
			d := in.DraftInView(picture.Get(in), 280, 0)
			s, k := newStack(in, d.Image), frameCount.Int(in)
			mean := s.panel(figure.Textf("Mean of %d frames", k), k).Named("mean")
			var measured figure.Series
			for i := 1; i <= k; i++ {
				measured.X, measured.Y = append(measured.X, float64(i)), append(measured.Y, s.variance(i))
			}
			return figure.Result{
				Panels: d.Panels(s.firstFrame(in), show.Main(mean), varianceLaw("Variance of the noise", s.sigma, measured)),
				Readouts: []figure.Readout{
					{ID: "k", Value: figure.Textf("%d", k)},
					{ID: "theory", Label: "Variance σ^{2}/K", Value: figure.Rounded(s.sigma*s.sigma/float64(k), 1)},
					{ID: "measured", Label: "Measured", Value: figure.Rounded(s.variance(k), 1)},
					{ID: "deviation", Label: "Standard deviation σ/√K", Value: figure.Rounded(s.sigma/math.Sqrt(float64(k)), 1)},
				},
			}
		},
	}
}

func averagingAgainstBox() *figure.Figure {
	picture, size := stackPicture("camera"), windowSize("size", 5, 7)
	return &figure.Figure{
		ID:       "box",
		Title:    "The same number of samples, from neighbours or from frames",
		Controls: []figure.Control{picture, size, frameNoise},
		View:     figure.View{Zoom: 3, X: 0.3, Y: 0.52},
		Run: func(in *figure.Input) figure.Result {
			f, n := picture.Get(in), size.Int(in)
			d := in.DraftInView(f, 256, int(size.Max)/2) // one area for all sizes keeps the sums of frames
			s := newStack(in, d.Image)
			frame := s.firstFrame(in)
			box, _ := boxPanel(figure.Textf("%d×%d mean of one frame", n, n), frame.Content.(figure.Image).Data, n)
			return figure.Result{Panels: d.Panels(
				scored(frame, f), scored(box, f).Named("box"),
				show.Main(scored(s.panel(figure.Textf("Mean of %d frames", n*n), n*n), f)).Named("mean"),
			)}
		},
	}
}

func averagingFaults() *figure.Figure {
	picture := stackPicture("coins")
	fault := figure.Choice{ID: "fault", Label: "What goes wrong", Options: []figure.Option{
		{Value: "moves", Label: "Motion"}, {Value: "repeats", Label: "Fixed noise"}, {Value: "biased", Label: "Bias"},
	}}
	return &figure.Figure{
		ID:       "faults",
		Title:    "When one assumption is false",
		Controls: []figure.Control{picture, fault, frameCount, frameNoise},
		Aspect:   1.25,
		Tries:    []figure.Try{averagingFixedNoise},
		Run: func(in *figure.Input) figure.Result {
			f, k := picture.Get(in), frameCount.Int(in)
			sound := newStack(in, f)
			faulty, note := sound.withFault(fault.Get(in), k)
			mean := show.Noted(faulty.panel("With the fault", k), note)
			squaredError := raster.MSE(f, mean.Content.(figure.Image).Data)
			return figure.Result{
				Panels: []figure.Panel{
					sound.panel("Without the fault", k).Named("sound"), show.Main(mean).Named("faulty"),
					varianceLaw("Mean squared error", sound.sigma, figure.Series{
						X: []float64{float64(k)}, Y: []float64{squaredError},
					}),
				},
				Readouts: []figure.Readout{
					{ID: "theory", Label: "Expected: σ^{2}/K", Value: figure.Rounded(sound.sigma*sound.sigma/float64(k), 0)},
					{ID: "error", Label: "With the fault", Value: figure.Rounded(squaredError, 0)},
				},
			}
		},
	}
}

// withFault returns the stack with one assumption broken over k frames, and says how.
func (s stack) withFault(fault string, k int) (stack, string) {
	f, half := s.scene, s.sigma/2
	switch fault {
	case "repeats":
		s.scene = raster.Mix(1, f, half, s.noise.frame(mostFrames))
		s.seen = func(at figure.Pixel, _ int) float64 { return explain.Sample(f, at) + half*s.noise.at(at, mostFrames) }
		return s, "extra noise of σ/2, the same in each frame"
	case "biased":
		s.scene = f.Map(func(r float64) float64 { return r + half })
		s.seen = func(at figure.Pixel, _ int) float64 { return explain.Sample(f, at) + half }
		return s, "the noise has a mean of σ/2"
	}
	s.scene = spatial.Correlate(f, spatial.Kernel{slices.Repeat([]float64{1 / float64(k)}, k)}, edge)
	s.seen = func(at figure.Pixel, frame int) float64 { return f.Sample(at.X, at.Y+frame-(k-1)/2, edge) }
	return s, "the camera moves one pixel in each frame"
}

// firstFrame shows one exposure, as the picture that a window slides over.
func (s stack) firstFrame(in *figure.Input) figure.Panel {
	panel := figure.Memo(in, "first", func() figure.Panel { return s.panel("One frame", 1) }, s.scene, s.sigma)
	panel.ID = windows.InputID
	return panel
}
