package together

import (
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/adapt"
	"pixelwave/lessons/internal/chain"
	"pixelwave/lessons/internal/kit/show"
)

var choosingLesson = &figure.Lesson{
	ID:    "choosing",
	Title: "Choosing a method",
	Goal:  "Go from what is wrong with a picture to the operation that mends it, and prove it on damaged pictures.",
	Terms: []string{
		"symptom", "remedy", "which filter", "restoration", "challenge",
		"PSNR", "usual values", "washed out", "too dark", "stripes",
	},
	Figures:    []*figure.Figure{remedies(), challenges()},
	Challenges: challengeChoice.Options,
	Cover:      figure.Cover{Figure: "remedy", Panel: 1, Set: figure.Settings{"symptom": "impulse"}},
}

// trouble is a picture, the damage done to it, and the chain that the student starts from.
type trouble struct {
	id, label, picture string
	damage, start      string
}

var symptoms = []trouble{
	{"flat", "Flat, low contrast", "camera", "stretch r1:0 s1:90 r2:255 s2:160", "stretch r1:90 s1:0 r2:160 s2:255"},
	{"washed", "Washed out", "coffee", "gamma gamma:0.3", "gamma gamma:3.3"},
	{"dark", "Too dark", "cat", "gamma gamma:3", "gamma gamma:0.35"},
	{"faint", "Bright detail on black", "hubble", "gamma gamma:1.8", "log"},
	{"hidden", "Locally hidden detail", "hidden", "", "local-equalize size:31"},
	{"grain", "Gaussian noise", "clock", "noise-gaussian sigma:25", "gaussian sigma:2"},
	{"impulse", "Impulse noise", "coins", "noise-salt-pepper density:0.2", "median size:5"},
	{"blur", "Blur", "text", "gaussian sigma:1.5", "unsharp k:3 blur:gaussian sigma:1.5"},
	{"texture", "Distracting texture", "brick", "", "lowpass shape:butterworth d0:30 pad:mirror"},
	{"outlines", "Outlines wanted", "camera", "", "gaussian sigma:1~gradient"},
	{"stripes", "Stripes", "camera", "noise-periodic u:20 v:45 amplitude:40", "notch centers:20,45 d0:3 pad:none"},
	{"band", "One band of interest", "sphere", "", "slice low:100 high:150"},
}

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
		Tries: []figure.Try{
			{
				Do:  "Blur the impulse noise instead",
				See: "The specks are smeared into blotches, not removed, and the coins are blurred as well. The right remedy for one noise is the wrong one for another.",
				Set: figure.Settings{"symptom": "impulse", "impulse": "gaussian sigma:1.5"},
			},
			{
				Do:  "Low-pass the stripes instead",
				See: "The stripes do go, but so does everything as fine as they are. The notch removed only the one wave.",
				Set: figure.Settings{"symptom": "stripes", "stripes": "lowpass shape:butterworth d0:55 order:4"},
			},
		},
		Run: func(in *figure.Input) figure.Result {
			i := symptom.Index(in)
			f := picture.Get(in)
			if f == nil {
				f = in.Sample(symptoms[i].picture)
			}
			run := chain.Apply(in, "", symptoms[i].damaged(in, f), chains[i].(figure.Chain).Get(in))
			return figure.Result{Panels: repairPanels(in, run), Readouts: problems(run), Steps: run.Steps(), From: run.Picture}
		},
	}
}

// repairPanels show a picture before and after a chain, with the two plots by which to diagnose it.
func repairPanels(in *figure.Input, run chain.Run) []figure.Panel {
	before, after := show.Original("Before", run.Picture), run.Panel("After", figure.Clipped)
	after.Main = true
	histogram := histogramPanel(in, "Histogram before", "r", run.Picture)
	return []figure.Panel{histogram, show.Large(before), show.Large(after), spectrumPanel(in, "Spectrum before", run.Picture)}
}
