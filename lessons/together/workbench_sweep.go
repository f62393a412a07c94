package together

import (
	"maps"
	"math"
	"slices"

	"pixelwave/engine/ops"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/chain"
	"pixelwave/lessons/internal/kit/show"
)

func sweepChain() *figure.Figure {
	sweep := figure.Sweep{ID: "sweep", Label: "Sweep", Chain: benchChain.ID}
	preset := func(label, steps, swept string) figure.Preset {
		return figure.Preset{Label: label, Set: figure.Settings{benchChain.ID: steps, sweep.ID: swept}}
	}
	homework := figure.Presets{Label: "Usual homework", Options: []figure.Preset{
		preset("Three shapes", "frequency-unsharp d0:50 shape:ideal pad:mirror", "1 shape:"),
		preset("Three D_{0}", "frequency-unsharp d0:30 shape:ideal pad:mirror", "1 d0:5,30,230"),
		preset("Three A", "frequency-highboost d0:30 a:2.3 shape:ideal pad:mirror", "1 a:1.7,2.3,2.7"),
	}}
	return &figure.Figure{
		ID:       "sweep",
		Title:    "One picture for each value of a parameter",
		Controls: []figure.Control{benchPicture, homework, benchChain, sweep, benchDisplay},
		Tries:    []figure.Try{workbenchBestWindow},
		Run: func(in *figure.Input) figure.Result {
			f, steps := benchPicture.Get(in), benchChain.Get(in)
			result := figure.Result{Panels: []figure.Panel{show.Original("The picture", f).Named("picture")}, Sheet: true}
			index, param, values := sweptParam(steps, sweep.Get(in), f.Max)
			if values == nil {
				result.Readouts = []figure.Readout{{Label: "Add a step that has a parameter to sweep."}}
				return result
			}
			start := chain.Apply(in, "", f, steps[:index])
			for i, value := range values {
				panel := sweptPanel(start, steps[index:], param, value, chosenDisplay(in))
				panel.ID, panel.Main = figure.Textf("value-%d", i+1), i == 0
				result.Panels = append(result.Panels, panel)
			}
			return result
		},
	}
}

// sweptPanel continues a run with the rest of its steps, the first of which gets a value for its parameter.
func sweptPanel(start chain.Run, rest []figure.ChainStep, param ops.Param, value any, display figure.Display) figure.Panel {
	rest = slices.Clone(rest)
	rest[0].Params = maps.Clone(rest[0].Params)
	rest[0].Params[param.Name] = value
	run := start.Then(rest)
	panel := run.Panel(param.Label+" = "+figure.SpellParam(value), display)
	if problems := run.Problems(); problems != nil {
		return show.Noted(panel, problems[0])
	}
	return show.Noted(panel, run.Stages[len(start.Stages)].Title+"; PSNR "+psnrText(run.Picture, run.Result()))
}

// sweptParam returns the step and parameter to sweep, with its values. If the
// chain lacks the one that was picked, the last step's first one is taken.
func sweptParam(steps []figure.ChainStep, swept figure.Swept, top int) (index int, param ops.Param, values []any) {
	for i, step := range steps {
		op, _ := ops.Find(step.Op)
		first := true
		for _, p := range op.For(top).Params {
			if step.Off || p.Kind == ops.List || p.Kind == ops.Matrix || p.Kind == ops.Text {
				continue
			}
			if i+1 == swept.Step && p.Name == swept.Param {
				return i, p, sweepValues(p, step.Params[p.Name], swept.Values)
			}
			if first {
				index, param, values, first = i, p, sweepValues(p, step.Params[p.Name], nil), false
			}
		}
	}
	return index, param, values
}

// sweepValues returns every choice, the numbers asked for, or else the current
// number with one on either side.
func sweepValues(p ops.Param, current any, asked []float64) []any {
	var values []any
	switch {
	case p.Kind == ops.Boolean:
		return []any{false, true}
	case p.Kind == ops.Choice:
		for _, choice := range p.Choices {
			values = append(values, choice)
		}
		return values
	case asked == nil:
		middle, _ := current.(float64)
		if middle == 0 {
			middle = p.Slider.Max / 4
		}
		for _, value := range []float64{middle / 2, middle, 2 * middle} {
			if p.Kind == ops.Integer {
				value = p.Min + p.Step*math.Round((value-p.Min)/p.Step)
			}
			asked = append(asked, min(max(value, p.Min), p.Max))
		}
		asked = slices.Compact(asked)
	}
	for _, value := range asked {
		values = append(values, value)
	}
	return values
}
