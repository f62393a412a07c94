package together

import (
	"maps"
	"slices"
	"testing"

	"pixelwave/engine/raster"
	"pixelwave/engine/spatial"
	"pixelwave/engine/synth"
	"pixelwave/lessons/color"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/filters"
	"pixelwave/lessons/histograms"
	"pixelwave/lessons/intensity"
	"pixelwave/lessons/internal/adapt"
	"pixelwave/lessons/neighborhoods"
	"pixelwave/lessons/pixels"
	"pixelwave/lessons/transform"
)

// checked runs the figure on two files, which it is shown reduced, as the page shows large ones.
func checked(t *testing.T, steps string, input, output figure.File) figure.Verdict {
	t.Helper()
	files := map[string]figure.File{
		"own": {Image: adapt.Shrunk(input.Image, 32)}, "own" + figure.WholeFile: input,
		"own-mine": {Image: adapt.Shrunk(output.Image, 32)}, "own-mine" + figure.WholeFile: output,
	}
	session := figure.NewSession(checkResult(), func(name string) (*raster.Image, error) { return files[name].Image, nil })
	session.Attach(figure.Host{File: func(name string) figure.File { return files[name] }})
	out, err := session.Run(figure.Settings{"image": "own", "mine": "own-mine", "chain": steps})
	if err != nil {
		t.Fatal(err)
	}
	return figure.Find(out.Panels, "verdict").Content.(figure.Verdict)
}

func TestCheckComparesWholeFilesAndOffersTheirSetting(t *testing.T) {
	f := adapt.Stored(synth.GaussianNoise(synth.Ramp(64), 30, 1))
	input, output := figure.File{Image: f}, figure.File{Image: adapt.Stored(spatial.Box(f, 5, raster.Reflect))}
	v := checked(t, "-negative~box size:5", input, output)
	if v.Outcome != "right" || len(v.Findings) != 1 || v.Findings[0].Set["chain"] != "-negative~box size:5 border:reflect" {
		t.Fatalf("the verdict is %+v", v)
	}
	if v = checked(t, v.Findings[0].Set["chain"], input, output); v.Outcome != "right" || len(v.Findings) > 0 {
		t.Errorf("with the setting, the verdict is %+v", v)
	}
	if v = checked(t, "box size:5 border:reflect~to-hsb", input, output); v.Outcome != "unknown" {
		t.Errorf("with a step that cannot run, the verdict is %+v", v)
	}
	sum := figure.File{Image: raster.Mix(25, spatial.Box(f, 5, raster.Replicate), 0, f), Unscaled: true}
	if v = checked(t, "box size:5", input, sum); v.Outcome != "wrong" || len(v.Findings) != 1 || len(v.Findings[0].Fixes) != 2 || v.Findings[0].Link == "" {
		t.Errorf("for a sum, the verdict is %+v", v)
	}
}

func TestCheckLinksToFiguresThatExist(t *testing.T) {
	exists := map[target]bool{{"workbench", sweepChain().ID}: true}
	for _, chapter := range []figure.Chapter{
		pixels.Chapter, intensity.Chapter, histograms.Chapter, neighborhoods.Chapter, transform.Chapter, filters.Chapter, color.Chapter,
	} {
		for _, lesson := range chapter.Lessons {
			for _, f := range lesson.Figures {
				exists[target{lesson.ID, f.ID}] = true
			}
		}
	}
	for _, to := range append(slices.Collect(maps.Values(byCause())), bySharpening()) {
		if !exists[to] {
			t.Errorf("there is no figure %v", to)
		}
	}
}
