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
	// target is the PSNR to reach, in decibels. The tests hold a solution that does.
	target float64
	hint   string
}

var challengeList = []challenge{
	{
		trouble{id: "specks", label: "Specks", picture: "coins", damage: "noise-salt-pepper density:0.12 seed:3"}, 27,
		"Most pixels are correct, and a few are black or white. Which filter ignores extreme values?",
	},
	{
		trouble{id: "gloom", label: "Dark picture", picture: "cat", damage: "gamma gamma:2.2"}, 38,
		"The levels have moved towards black, but none is clipped. The inverse of a power law is another power law.",
	},
	{
		trouble{id: "snow", label: "Grain", picture: "cell", damage: "noise-gaussian sigma:22 seed:4"}, 37,
		"Every pixel has a small error, and the cell has little fine detail. Try smoothing filters of several widths.",
	},
	{
		trouble{id: "hum", label: "Stripes", picture: "camera", damage: "noise-periodic u:32 v:-56 amplitude:25"}, 34,
		"Point at a circled spike in the spectrum to read its (u, v). Put a small notch there, with the padding set to None.",
	},
	{
		trouble{id: "soft", label: "Soft focus", picture: "text", damage: "gaussian sigma:1.2"}, 34,
		"A Gaussian blur has weakened the detail. Use unsharp masking with a similar blur, and a weight above 1.",
	},
	{
		trouble{id: "ripples", label: "Ripples", picture: "camera", damage: "noise-ring radius:70 sigma:18 seed:2"}, 32,
		"The spectrum has a bright ring. Read its radius with the probe, and remove it with a narrow band. This spectrum is not padded, so double the radius, or set the step’s padding to None.",
	},
	{
		trouble{id: "wreck", label: "Three faults", picture: "brick", damage: "stretch r1:0 s1:70 r2:255 s2:190~noise-periodic u:64 v:64 amplitude:15~noise-salt-pepper density:0.04 seed:5"}, 30,
		"Undo the last fault first. Remove the specks, then the stripes (with no padding), and then stretch the contrast.",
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
			result := figure.Result{Panels: c.panels(in, run), Steps: run.Steps(), From: run.Picture}
			if g := run.Result(); g.Bounds() != original.Bounds() || g.Channels != original.Channels {
				const remark = "A repair has a score only if it is grey, with %d rows and %d columns like the picture."
				result.Readouts = append(problems(run), figure.Readout{Label: figure.Textf(remark, original.Rows, original.Cols)})
				return result
			}
			psnr := repairPSNR(original, run.Result())
			score := &figure.Score{Challenge: c.id, PSNR: psnr, Passed: psnr >= c.target}

			verdict := figure.Textf("%s more is needed", explain.Decibels(c.target-psnr))
			if score.Passed {
				verdict = "✓ Repaired"
			}
			result.Readouts = append(problems(run),
				figure.Readout{Label: "PSNR before", Value: explain.Decibels(repairPSNR(original, run.Picture))},
				figure.Readout{ID: "psnr", Label: "PSNR after", Value: explain.Decibels(psnr)},
				figure.Readout{ID: "verdict", Label: figure.Textf("Target: %v dB", c.target), Value: verdict},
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
