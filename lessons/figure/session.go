package figure

import (
	"slices"

	"pixelwave/engine/raster"
)

// Session runs one figure again and again, redoing only what has changed.
type Session struct {
	figure   *Figure
	settings map[string]setting

	in Input
	// ranWith identifies the values behind result: text, or a picture's pointer.
	ranWith map[string]any
	result  Result
}

// Outcome is a figure's result together with how it is to be looked at.
type Outcome struct {
	Result
	View  View
	Probe *Probe
	// Picture is the main picture, if the figure has one.
	Picture *raster.Image
	// Notices say how the pictures were adapted.
	Notices []string
	// Draft says that the result is inexact; see [Input.Hurried].
	Draft bool
	// Blocks gives the side of the blocks of each [Input.Coarse] image.
	Blocks map[*raster.Image]int
}

// NewSession returns a session that gets its pictures, by name, from pictures.
func NewSession(f *Figure, pictures func(name string) (*raster.Image, error)) *Session {
	return &Session{figure: f, settings: f.settings(), in: Input{pictures: pictures, memos: map[string]memo{}}}
}

// Run returns what the figure shows under a link's settings; any that are
// absent or unusable take their defaults. The outcome is valid until the next Run.
func (s *Session) Run(link Settings) (Outcome, error) { return s.run(link, false) }

// Hurry is [Session.Run] during a drag, when a draft will do.
func (s *Session) Hurry(link Settings) (Outcome, error) { return s.run(link, true) }

func (s *Session) run(link Settings, hurried bool) (out Outcome, err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case unavailable:
			out, err = Outcome{}, cause.error
		default:
			panic(cause)
		}
	}()
	view, _ := s.read(link, viewKey)
	was := s.in.hurry
	if !hurried || was.view != view || was.memos == nil {
		s.in.hurry.memos = map[string]memo{}
		if was.taken {
			s.ranWith = nil
		}
	}
	s.in.hurry = hurry{allowed: hurried, view: view.(View), memos: s.in.hurry.memos}
	values, identity, notices, err := s.readControls(link)
	s.in.hurry.taken = was.taken && s.ranWith != nil
	if err != nil {
		return Outcome{}, err
	}
	if s.in.values = values; s.ranWith == nil || s.hasChanged(identity) {
		s.ranWith, s.result = nil, Result{} // a panic must not leave a half-overwritten result behind
		s.in.unread, s.in.lent, s.in.steps, s.in.hurry.taken = s.sliders(), 0, nil, false
		s.result, s.ranWith = s.figure.Run(&s.in), identity
		s.result.Panels = withNames(s.result.Panels)
	}
	probe, _ := s.read(link, probeKey)
	out = Outcome{Result: s.result, View: view.(View), Notices: notices, Draft: s.in.hurry.taken, Blocks: s.in.steps}
	out.Probe = s.figure.locate(probe.(*Probe), s.result.Panels)
	out.Picture, _ = values[mainPicture].(*raster.Image)
	return out, nil
}

// hasChanged reports whether a control differs from the last run's. A slider that
// the run did not read, such as a brush's radius, cannot change its result.
func (s *Session) hasChanged(identity map[string]any) bool {
	for key, value := range identity {
		if value != s.ranWith[key] && !s.in.unread[key] {
			return true
		}
	}
	return false
}

func (s *Session) sliders() map[string]bool {
	keys := map[string]bool{}
	for _, control := range s.figure.Controls {
		if slider, ok := control.(Slider); ok {
			keys[slider.key()] = true
		}
	}
	return keys
}

// readControls returns each control's value and what identifies it, with the
// pictures fetched and fitted, and the notices that say how.
func (s *Session) readControls(link Settings) (values, identity map[string]any, notices []string, err error) {
	values, identity = map[string]any{}, map[string]any{}
	for _, control := range s.figure.Controls {
		setting, ok := control.(setting)
		if !ok {
			continue
		}
		key := setting.key()
		values[key], identity[key] = s.read(link, key)
		if picture, ok := control.(Picture); ok && values[key] == noPicture {
			values[key] = (*raster.Image)(nil)
		} else if ok {
			source, err := s.in.pictures(values[key].(string))
			if err != nil {
				return nil, nil, nil, err
			}
			fit := Memo(&s.in, "picture "+key, func() fitted { return picture.fit(source) }, source)
			values[picture.nameKey()] = values[key]
			values[key], identity[key] = fit.image, fit.image
			notices = slices.Compact(append(notices, fit.notices...))
		}
	}
	return values, identity, notices, nil
}

// Press returns the settings that a button computes from those of the last Run,
// under their names in a link.
func (s *Session) Press(button Button) Settings { return s.figure.Scoped(button.Do(&s.in)) }

// read returns a setting's value from the most specific usable source: the
// figure's own, the lesson's, the default.
func (s *Session) read(link Settings, key string) (value any, canonical string) {
	name := s.figure.linkName(key)
	setting := s.settings[name]
	for _, source := range []string{s.figure.ID + "." + key, key} {
		if text, ok := link[source]; ok {
			if value, canonical, err := setting.parse(text); err == nil {
				return value, canonical
			}
		}
	}
	value, canonical, err := setting.parse(setting.initial())
	if err != nil {
		panic("the default of " + name + " is not valid: " + err.Error())
	}
	return value, canonical
}
