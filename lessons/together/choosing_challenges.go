package together

import (
	"math"

	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/chain"
	"pixelwave/lessons/internal/kit/explain"
)

// challenge is a damaged picture to repair. Stored progress refers to its id.
type challenge struct {
	trouble
	// par is the PSNR to reach, in decibels. The tests hold a solution that does.
	par  float64
	hint string
}

var challengeList = []challenge{
	{
		trouble{id: "specks", label: "Specks", picture: "coins", damage: "noise-salt-pepper density:0.12 seed:3"}, 27,
		"Most pixels are untouched and a few are wildly wrong. Which filter ignores outliers?",
	},
	{
		trouble{id: "gloom", label: "Gloom", picture: "cat", damage: "gamma gamma:2.2"}, 38,
		"The histogram is squeezed towards black, but not cut off. One curve undoes another.",
	},
	{
		trouble{id: "snow", label: "Snow", picture: "cell", damage: "noise-gaussian sigma:22 seed:4"}, 37,
		"Every pixel is a little wrong, and the cell has no fine detail to lose. Average widely, but not too widely.",
	},
	{
		trouble{id: "hum", label: "Hum", picture: "camera", damage: "noise-periodic u:32 v:-56 amplitude:25"}, 34,
		"Probe the spikes in the spectrum for their (u, v). With the padding set to None, each is one bin and a tiny notch takes it out.",
	},
	{
		trouble{id: "soft", label: "Soft focus", picture: "text", damage: "gaussian sigma:1.2"}, 34,
		"A Gaussian blur took detail away. Add back what a similar blur takes, several times over.",
	},
	{
		trouble{id: "ripples", label: "Ripples", picture: "camera", damage: "noise-ring radius:70 sigma:18 seed:2"}, 32,
		"The spectrum has a bright ring. Read its radius with the probe, and remove no more than the ring.",
	},
	{
		trouble{id: "wreck", label: "Everything at once", picture: "brick", damage: "stretch r1:0 s1:70 r2:255 s2:190~noise-periodic u:64 v:64 amplitude:15~noise-salt-pepper density:0.04 seed:5"}, 30,
		"Three things were done. Undo the last first: specks, then stripes (with no padding), then contrast.",
	},
}

// bestPSNR stands in for a perfect repair, whose PSNR is infinite.
const bestPSNR = 99

var challengeChoice, repairs = func() (figure.Choice, []figure.Control) {
	var troubles []trouble
	for _, c := range challengeList {
		troubles = append(troubles, c.trouble)
	}
	return troubleControls("challenge", "Challenge", "Your repair", troubles)
}()

func challenges() *figure.Figure {
	choice, chains := challengeChoice, repairs
	hint := figure.Switch{ID: "hint", Label: "Give me a hint"}
	return &figure.Figure{
		ID:       "challenges",
		Title:    "Restoration challenges",
		Controls: append(append([]figure.Control{choice}, chains...), hint),
		Columns:  5,
		Run: func(in *figure.Input) figure.Result {
			i := choice.Index(in)
			c := challengeList[i]
			original := in.Sample(c.picture)
			run := chain.Apply(in, "", c.damaged(in, original), chains[i].(figure.Chain).Get(in))
			result := figure.Result{Panels: repairPanels(in, run), Steps: run.Steps(), From: run.Picture}
			if g := run.Result(); g.Bounds() != original.Bounds() || g.Channels != original.Channels {
				const remark = "A repair has a score only if it is grey, with %d rows and %d columns like the picture."
				result.Readouts = append(problems(run), figure.Readout{Label: figure.Textf(remark, original.Rows, original.Cols)})
				return result
			}
			psnr := repairPSNR(original, run.Result())
			score := &figure.Score{Challenge: c.id, PSNR: psnr, Passed: psnr >= c.par}

			verdict := explain.Decibels(c.par-psnr) + " to go"
			if score.Passed {
				verdict = "✓ Repaired"
			}
			result.Readouts = append(problems(run),
				figure.Readout{Label: "PSNR before", Value: explain.Decibels(repairPSNR(original, run.Picture))},
				figure.Readout{ID: "psnr", Label: "PSNR after", Value: explain.Decibels(psnr)},
				figure.Readout{ID: "verdict", Label: figure.Textf("Par is %v dB", c.par), Value: verdict},
			)
			if hint.Get(in) {
				result.Readouts = append(result.Readouts, figure.Readout{Label: c.hint})
			}
			if len(result.Steps) > 0 {
				result.Score = score
			}
			return result
		},
	}
}

// repairPSNR scores a repair as it is shown, clipped, and rounds down so that
// the figure on screen never claims more than was reached.
func repairPSNR(original, repaired *raster.Image) float64 {
	psnr := raster.PSNR(original, point.Clip(original.Max).Apply(repaired))
	return math.Floor(10*math.Min(psnr, bestPSNR)) / 10
}
