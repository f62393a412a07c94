package together

import (
	"math"

	"pixelwave/engine/morphology"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/adapt"
	"pixelwave/lessons/internal/chain"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/internal/kit/spectra"
)

var choosingLesson = &figure.Lesson{
	ID:    "choosing",
	Title: "Choosing a method",
	Goal:  "Recognize what is wrong with a picture, choose the operation that corrects it, and test your choice.",
	Topic: "Combining spatial enhancement methods",
	Terms: []string{
		"symptom", "remedy", "which filter", "restoration", "challenge",
		"PSNR", "usual values", "washed out", "too dark", "stripes", "uneven light", "touching objects",
	},
	Figures:    []*figure.Figure{remedies(), challenges()},
	Challenges: challengeChoice.Options,
	Cover:      figure.Cover{Figure: "remedy", Name: "before", Set: figure.Settings{"symptom": "impulse"}},
}

// trouble is a picture, the damage done to it, and the chain that the student starts from.
type trouble struct {
	id, label, picture string
	damage, start      string
}

var symptoms = []trouble{
	{"flat", "Low contrast", "camera", "stretch r1:0 s1:90 r2:255 s2:160", "stretch r1:90 s1:0 r2:160 s2:255"},
	{"washed", "Too bright", "coffee", "gamma gamma:0.3", "gamma gamma:3.3"},
	{"dark", "Too dark", "cat", "gamma gamma:3", "gamma gamma:0.35"},
	{"faint", "Bright detail on black", "hubble", "gamma gamma:1.8", "log"},
	{"hidden", "Locally hidden detail", "hidden", "", "local-equalize size:31"},
	{"uneven", "Uneven light", "brick", "formula source:f*6^(y/N-1)", "homomorphic d0:12 low:0.25 high:1.2 pad:mirror~rescale"},
	{"grain", "Gaussian noise", "clock", "noise-gaussian sigma:25", "gaussian sigma:2"},
	{"impulse", "Salt-and-pepper noise", "coins", "noise-salt-pepper density:0.2", "median size:5"},
	{"salt", "Salt alone", "coins", "noise-impulse salt:0.1 pepper:0", "contraharmonic size:3 q:-3"},
	{"pepper", "Pepper alone", "coins", "noise-impulse salt:0 pepper:0.1", "contraharmonic size:3 q:1.5"},
	{"blur", "Blur", "text", "gaussian sigma:1.5", "unsharp k:3 blur:gaussian sigma:1.5"},
	{"motion", "Motion blur", "camera", "motion-blur length:21 pad:none", "deblur model:motion length:21 k:0.001 pad:none"},
	{"texture", "Distracting texture", "brick", "", "lowpass shape:butterworth d0:30 pad:mirror"},
	{"outlines", "Outlines wanted", "camera", "", "gaussian sigma:1~gradient"},
	{"stripes", "Stripes", "camera", "noise-periodic u:20 v:45 amplitude:40", "notch centers:20,45 d0:3 pad:none"},
	{"band", "One band of interest", "sphere", "", "slice low:100 high:150"},
	{"touching", "Touching objects", "coins", touchingObjects, "erode element:disk size:35"},
}

// touchingObjects finds a picture's bright objects, and grows them until they touch.
const touchingObjects = "top-hat size:61~otsu~close size:5~fill-holes~remove-small area:200~dilate element:disk size:17"

// troubleControls returns the choice among troubles, and a chain for each, so
// that the work on one is kept while another is looked at.
func troubleControls(id, label, chainLabel string, troubles []trouble) (figure.Choice, []figure.Control) {
	choice := figure.Choice{ID: id, Label: label}
	var chains []figure.Control
	for _, t := range troubles {
		choice.Options = append(choice.Options, figure.Option{Value: t.id, Label: t.label})
		chains = append(chains, figure.Chain{ID: t.id, Label: chainLabel, Default: t.start, When: choice.Is(t.id)})
	}
	return choice, chains
}

// damaged returns f as an 8-bit file of it would be after the trouble.
func (t trouble) damaged(in *figure.Input, f *raster.Image) *raster.Image {
	return figure.Memo(in, "damaged", func() *raster.Image {
		// The damage is spelled in 8-bit levels.
		run := chain.Run{Picture: adapt.WithWhite(f, 255)}
		return adapt.Stored(run.Then(figure.MustParseChain(t.damage)).Result())
	}, f, t.id)
}

func remedies() *figure.Figure {
	picture := figure.Picture{Default: "none", None: "Automatic"}
	symptom, chains := troubleControls("symptom", "Symptom", "Remedy", symptoms)
	return &figure.Figure{
		ID:       "remedy",
		Title:    "From symptom to remedy",
		Controls: append([]figure.Control{symptom, picture}, chains...),
		Columns:  5,
		Tries:    []figure.Try{choosingBlurSpecks, choosingLowpassStripes, choosingErodeMore},
		Run: func(in *figure.Input) figure.Result {
			i := symptom.Index(in)
			f := picture.Get(in)
			if f == nil {
				f = in.Sample(symptoms[i].picture)
			}
			run := chain.Apply(in, "", symptoms[i].damaged(in, f), chains[i].(figure.Chain).Get(in))
			readouts := problems(run)
			if symptoms[i].id == "touching" {
				readouts = append(readouts,
					objectCount("before", "Objects before", run.Picture), objectCount("after", "Objects after", run.Result()))
			}
			return figure.Result{Panels: symptoms[i].panels(in, run), Readouts: readouts, Steps: run.Steps(), From: run.Picture}
		},
	}
}

// panels show a picture before and after a chain, with the two plots by which to diagnose it.
func (t trouble) panels(in *figure.Input, run chain.Run) []figure.Panel {
	before, after := show.Original("Before", run.Picture).Named("before"), run.Panel("After", figure.Clipped).Named("after")
	after.Main = true
	histogram := histogramPanel(in, "Histogram before", "r", run.Picture).Named("histogram")
	spectrum := show.Noted(spectrumPanel(in, "Spectrum before", run.Picture), "without padding").Named("spectrum")

	// A spike or a line is one bin wide, which is too small to see in the whole spectrum.
	bins, reach := spectrum.Content.(figure.Image), 0.0
	for _, step := range figure.MustParseChain(t.damage) {
		switch step.Op {
		case "noise-periodic":
			u, v := step.Params["u"].(float64), step.Params["v"].(float64)
			reach = max(math.Abs(u), math.Abs(v))
			for _, sign := range []float64{1, -1} {
				spectrum.Marks = append(spectrum.Marks, figure.Mark{Shape: figure.Ring, X: sign * u, Y: sign * v, Radius: reach / 8})
			}
		case "noise-ring":
			reach = step.Params["radius"].(float64)
		case "motion-blur":
			// Three dark lines on each side, with a lower black to set them apart.
			reach = 3 * float64(run.Picture.Cols) / step.Params["length"].(float64)
			bins.Low /= 10
		}
	}
	bins.Window = spectra.Middle(run.Picture.Rows, run.Picture.Cols, int(1.25*reach))
	spectrum.Content = bins
	return []figure.Panel{histogram, show.Large(before), show.Large(after), spectrum}
}

// objectCount counts the 8-connected objects of a binary image.
func objectCount(id, label string, f *raster.Image) figure.Readout {
	_, count := morphology.Label(f.Plane(0), 8).Range()
	return figure.Readout{ID: id, Label: label, Value: figure.Number(count)}
}
