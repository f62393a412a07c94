package figure

import (
	"slices"
	"testing"

	"pixelwave/engine/raster"
)

// draftSession shows a 64×64 picture plus k, worked out inside a Memo on a draft of 16×16.
func draftSession(draft func(in *Input, f *raster.Image) Draft) (s *Session, f *raster.Image) {
	f = raster.FromFunc(64, 64, 4095, func(x, y int) float64 { return float64(64*x + y) })
	k := Slider{ID: "k", Max: 9, Step: 1}
	return NewSession(&Figure{ID: "a", Controls: []Control{k}, Run: func(in *Input) Result {
		d, add := draft(in, f), k.Get(in)
		g := Memo(in, "g", func() *raster.Image { return d.Image.Map(func(r float64) float64 { return r + add }) }, add)
		return Result{Panels: []Panel{{Content: Image{Data: d.Whole(g)}}}}
	}}, nil), f
}

func shownBy(t *testing.T, run func(Settings) (Outcome, error), link Settings, wantDraft bool) *raster.Image {
	t.Helper()
	out, err := run(link)
	if err != nil || out.Draft != wantDraft {
		t.Fatalf("under %v, Draft is %v and the error %v", link, out.Draft, err)
	}
	return out.Panels[0].Content.(Image).Data
}

func TestTheExactResultFollowsADraft(t *testing.T) {
	s, f := draftSession(func(in *Input, f *raster.Image) Draft { return in.Draft(f, 16) })
	for range 2 {
		if g := shownBy(t, s.Hurry, Settings{"k": "0"}, true); g.Rows != 64 || g.At(7, 63) != f.At(4, 60) {
			t.Errorf("the draft has %d rows, and %v in the block of %v", g.Rows, g.At(7, 63), f.At(4, 60))
		}
	}
	if g := shownBy(t, s.Run, Settings{"k": "0"}, false); !slices.Equal(g.Pix, f.Pix) {
		t.Error("the result at rest is not exact")
	}
	shownBy(t, s.Hurry, Settings{"k": "0", "a.view": "2,0.5,0.5"}, false) // panning keeps an exact result
	shownBy(t, s.Hurry, Settings{"k": "1"}, true)
}

func TestADraftInViewIsExactWhereAZoomedFigureLooks(t *testing.T) {
	s, f := draftSession(func(in *Input, f *raster.Image) Draft { return in.DraftInView(f, 40, 1) })
	for view, at := range map[string][2]int{"4,0,0": {16, 16}, "4,1,1": {47, 47}, "4,0.5,1": {24, 63}} {
		if g := shownBy(t, s.Hurry, Settings{"a.view": view}, true); g.At(at[0], at[1]) != f.At(at[0], at[1]) {
			t.Errorf("in the view %s, the pixel at %v is %v", view, at, g.At(at[0], at[1]))
		}
	}
}

func TestAMemoOfHurriedWorkStaysADraft(t *testing.T) {
	k := Slider{ID: "k", Max: 9, Step: 1}
	s := NewSession(&Figure{Controls: []Control{k}, Run: func(in *Input) Result {
		f := Memo(in, "f", func() *raster.Image {
			if in.Hurried() {
				return raster.New(1, 1, 1, 255)
			}
			return raster.New(2, 2, 1, 255)
		})
		return Result{Panels: []Panel{{Content: Image{Data: f}}}}
	}}, nil)
	shownBy(t, s.Hurry, Settings{"k": "1"}, true)
	shownBy(t, s.Hurry, Settings{"k": "2"}, true)
	if f := shownBy(t, s.Run, Settings{"k": "2"}, false); f.Rows != 2 {
		t.Error("the draft's memo was used at rest")
	}
}

func TestOnlyASliderThatWasReadRunsTheFigureAgain(t *testing.T) {
	k, extra, runs := Slider{ID: "k", Max: 9, Step: 1}, Slider{ID: "extra", Max: 9, Step: 1}, 0
	s := NewSession(&Figure{ID: "a", Controls: []Control{k, extra}, Run: func(in *Input) Result {
		if runs++; k.Get(in) > 0 {
			extra.Get(in)
		}
		return Result{}
	}}, nil)
	for i, link := range []Settings{nil, {"extra": "1"}, {"k": "1", "extra": "1"}, {"k": "1", "extra": "2"}} {
		if _, err := s.Run(link); err != nil || runs != []int{1, 1, 2, 3}[i] {
			t.Errorf("after %v there were %d runs, and the error %v", link, runs, err)
		}
	}
}
