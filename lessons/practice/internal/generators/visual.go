package generators

import (
	"slices"

	"pixelwave/engine/point"
	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/adapt"
	"pixelwave/lessons/internal/kit/show"
	"pixelwave/lessons/practice/internal/problem"
)

// pictureSide is the size of a visual problem's pictures: about that at which they are shown.
const pictureSide = 192

var letters = []string{"A", "B", "C"}

// square returns the middle of a sample at pictureSide.
func square(f *raster.Image) *raster.Image {
	return raster.Resize(adapt.MiddleSquare(f), pictureSide, pictureSide)
}

// shown clips a picture, so that the range printed under it gives nothing away.
func shown(title string, f *raster.Image) figure.Panel {
	return show.Original(title, point.Clip(f.Max).Apply(f))
}

// choosing returns the mistake of picking one option in one of the three fields.
func choosing(field, option int, says, see string) problem.Mistake {
	answer := unchanged(len(letters))
	answer[field] = float64(option)
	return problem.Mistake{Says: says, See: see, Answer: answer}
}

// effect is something that can be done to a picture and told by eye.
type effect struct {
	name string
	// looks describes the picture, and follows "shows".
	looks string
	// see is the figure that shows it, if not the generator's.
	see   string
	apply func(*raster.Image) *raster.Image
}

// naming is a problem that shows three effects, and asks for the name of each.
type naming struct {
	question string
	// samples are the originals to choose among, if the effects need one.
	samples []string
	// before, if given, prepares the original.
	before  func(*raster.Image) *raster.Image
	effects []effect
	// wrong formats a diagnosis from a letter, the name chosen and how that looks.
	wrong string
}

const wouldShow = "%s is not “%s”: that would show %s."

func (n naming) make(r *problem.Random) problem.Problem {
	drawn := problem.Shuffled(r, n.effects...)[:len(letters)]
	names := mapped(n.effects, func(e effect) string { return e.name })
	p := problem.Problem{Question: n.question, Pictures: &problem.Pictures{Columns: len(letters)}}
	for i, e := range drawn {
		p.Fields = append(p.Fields, problem.Choice(letters[i], names...))
		p.Answer = append(p.Answer, float64(slices.Index(names, e.name)))
		p.Solution = append(p.Solution, textf("%s shows %s: **%s**.", letters[i], e.looks, e.name))
		p.Pictures.Descriptions = append(p.Pictures.Descriptions, textf("%s shows %s.", letters[i], e.looks))
		for option, other := range n.effects {
			if other.name != e.name {
				p.Mistakes = append(p.Mistakes,
					choosing(i, option, textf(n.wrong, letters[i], other.name, other.looks), other.see))
			}
		}
	}
	if n.samples != nil {
		p.Pictures.Sample = problem.Pick(r, n.samples...)
		p.Pictures.Columns++
	}
	p.Pictures.Draw = func(f *raster.Image) (panels []figure.Panel) {
		if f != nil {
			if f = square(f); n.before != nil {
				f = n.before(f)
			}
			panels = append(panels, shown("Original", f))
		}
		for i, e := range drawn {
			panels = append(panels, shown(letters[i], e.apply(f)))
		}
		return panels
	}
	return p
}

// subject is a picture that has a partner, such as its spectrum.
type subject struct {
	// looks and partnerLooks describe the two, and follow "shows".
	looks, partnerLooks string
	draw                func(sample *raster.Image) *raster.Image
}

// pairing is a problem that shows three pictures and their partners, out of order.
type pairing struct {
	question, sample string
	// noun names a partner, and rule says how to find it.
	noun, rule string
	subjects   []subject
	partner    func(title string, f *raster.Image) figure.Panel
}

func (g pairing) make(r *problem.Random) problem.Problem {
	order := problem.Shuffled(r, 0, 1, 2)
	titles := mapped([]int{1, 2, 3}, func(n int) string { return textf("%s %d", g.noun, n) })
	p := problem.Problem{
		Question: g.question, Solution: []string{g.rule}, Pictures: &problem.Pictures{Sample: g.sample, Columns: len(letters)},
	}
	// Partners that stand under their own pictures would look like a hint.
	p.Unfit = slices.IsSorted(order)
	for i, s := range g.subjects {
		right := slices.Index(order, i)
		p.Fields = append(p.Fields, problem.Choice(letters[i], titles...))
		p.Answer = append(p.Answer, float64(right))
		p.Solution = append(p.Solution,
			textf("%s shows %s, so look for %s: **%s**.", letters[i], s.looks, s.partnerLooks, titles[right]))
		p.Pictures.Descriptions = append(p.Pictures.Descriptions, textf("%s shows %s.", letters[i], s.looks))
		for option, other := range order {
			if other != i {
				says := textf("%s does not belong to %s: it shows %s, which comes from %s.",
					titles[option], letters[i], g.subjects[other].partnerLooks, g.subjects[other].looks)
				p.Mistakes = append(p.Mistakes, choosing(i, option, says, ""))
			}
		}
	}
	for option, i := range order {
		p.Pictures.Descriptions = append(p.Pictures.Descriptions,
			textf("%s shows %s.", titles[option], g.subjects[i].partnerLooks))
	}
	p.Pictures.Draw = func(sample *raster.Image) (panels []figure.Panel) {
		pictures := mapped(g.subjects, func(s subject) *raster.Image { return s.draw(sample) })
		for i, f := range pictures {
			panels = append(panels, shown(letters[i], f))
		}
		for option, i := range order {
			panels = append(panels, g.partner(titles[option], pictures[i]))
		}
		return panels
	}
	return p
}
