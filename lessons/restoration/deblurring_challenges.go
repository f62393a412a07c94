package restoration

import (
	"math"

	"pixelwave/engine/frequency"
	"pixelwave/engine/raster"
	"pixelwave/engine/restoration"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/kit/explain"
	"pixelwave/lessons/internal/kit/show"
)

// challenge is a picture whose blur the student has to find.
type challenge struct {
	picture string
	blur    blur
	sigma   float64
	// target is the PSNR to reach, in decibels. The tests hold a solution that does.
	target float64
	hint   string
}

// challengeChoice lists the challenges. Stored progress refers to its values.
var challengeChoice = figure.Choice{ID: "challenge", Label: "Challenge", Options: []figure.Option{
	{Value: "shaken", Label: "Moving camera"}, {Value: "hot-air", Label: "Hot air"},
}}

var challenges = []challenge{
	{
		"camera", blur{isMotion: true, length: 17, angle: -55}, 1, 27,
		"The two lines on the spectrum are the first zeros of your H. Move them onto the dark lines nearest to DC, and then adjust K.",
	},
	{
		"coins", blur{c: 0.004}, 1, 24.5,
		"Raise c until bright and dark rings appear around the coins, and go back a little. Then lower K until the noise starts to show.",
	},
}

func deblurringChallenges() *figure.Figure {
	length, angle := guessedMotion("found-", 8)
	c := newBlurControls("found-", "turbulence").c
	length.When, angle.When, c.When, c.Default = challengeChoice.Is("shaken"), challengeChoice.Is("shaken"), challengeChoice.Is("hot-air"), c.Min
	constant, hint := constantSlider("found-k", 0.05), figure.Switch{ID: "hint", Label: "Give me a hint"}
	return &figure.Figure{
		ID:       "challenges",
		Title:    "Restoration challenges",
		Controls: []figure.Control{challengeChoice, length, angle, c, constant, hint},
		Columns:  3,
		Run: func(in *figure.Input) figure.Result {
			task := challenges[challengeChoice.Index(in)]
			f := in.Sample(task.picture)
			g := figure.Memo(in, "damaged", func() *raster.Image {
				return damage{kind: restoration.Gaussian, sigma: task.sigma}.apply(frequency.Filter(f, task.blur.model().Transfer(), frequency.None)).g
			}, f)
			guess, untouched := blur{c: c.Get(in)}, c.Get(in) == c.Default
			spectrum := degradedSpectrum(in, g)
			if task.blur.isMotion {
				guess = blur{isMotion: true, length: length.Get(in), angle: angle.Get(in)}
				untouched, spectrum.Marks = guess.length == length.Default && guess.angle == angle.Default, firstZeros(guess, g)
			}
			d := in.Draft(g, 256)
			undo := undoing{guess.in(d), methodOf("wiener", constant.Get(in)), frequency.None}
			estimate := show.Main(enlarged(d, undo.panel("result", "Your Wiener filter", d.Image, d.Step > 1)))
			result := figure.Result{
				Panels: []figure.Panel{show.Original("Degraded image g", g).Named("degraded"), spectrum, estimate}, Steps: undo.steps(), From: g,
			}
			if d.Step > 1 {
				return result
			}
			psnr := shownPSNR(f, estimate.Content.(figure.Image).Data)
			verdict := figure.Textf("%s more is needed", explain.Decibels(task.target-psnr))
			if psnr >= task.target {
				verdict = "✓ Restored"
			}
			result.Readouts = []figure.Readout{
				{ID: "before", Label: "PSNR before", Value: explain.Decibels(shownPSNR(f, g))},
				{ID: "psnr", Label: "PSNR after", Value: explain.Decibels(psnr)},
				{ID: "verdict", Label: figure.Textf("Target: %v dB", task.target), Value: verdict},
			}
			if hint.Get(in) {
				result.Readouts = append(result.Readouts, figure.Readout{Label: task.hint})
			}
			if !untouched {
				result.Score = &figure.Score{Challenge: challengeChoice.Get(in), PSNR: psnr, Passed: psnr >= task.target}
			}
			return result
		},
	}
}

// firstZeros marks the two lines, w = ±1, on which a motion's H is first 0.
func firstZeros(b blur, g *raster.Image) (marks []figure.Mark) {
	down, across := b.ray(b.length)
	down, across = down/float64(g.Rows), across/float64(g.Cols) // w = down·u + across·v
	size := math.Hypot(down, across)
	u, v, du, dv := down/(size*size), across/(size*size), across/size*nearDC/2, -down/size*nearDC/2
	for _, sign := range []float64{1, -1} {
		marks = append(marks, figure.Mark{Shape: figure.Segment, X: sign*u - du, Y: sign*v - dv, X2: sign*u + du, Y2: sign*v + dv})
	}
	return marks
}
