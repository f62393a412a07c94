package lessons

import (
	"errors"
	"fmt"

	"pixelwave/engine/ops"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/render"
)

// stage is one figure on the page, with what it keeps between frames.
type stage struct {
	figure   *figure.Figure
	session  *figure.Session
	renderer render.Renderer
}

// figureRequest names a figure and its state. Every call carries it whole, so
// a restarted worker needs nothing replayed.
type figureRequest struct {
	Lesson, Figure string
	Settings       figure.Settings
	// Hurried says that a control is being dragged, and that a draft will do.
	Hurried bool
}

func (l *Lab) run(request figureRequest) (*stage, figure.Outcome, error) {
	if l.stages == nil || l.lesson != request.Lesson {
		l.lesson, l.stages = request.Lesson, map[string]*stage{}
	}
	s := l.stages[request.Figure]
	if s == nil {
		f, err := taught.Figure(request.Lesson, request.Figure)
		if err != nil {
			return nil, figure.Outcome{}, err
		}
		s = &stage{figure: f, session: figure.NewSession(f, l.picture)}
		s.session.Attach(figure.Host{File: l.file, Progress: l.Progress})
		l.stages[request.Figure] = s
	}
	run := s.session.Run
	if request.Hurried {
		run = s.session.Hurry
	}
	out, err := run(request.Settings)
	return s, out, err
}

type drawRequest struct {
	figureRequest
	Screen render.Screen
	// Explain asks for the probe's answer too, for one Channel.
	Explain bool
	Channel int
}

func (l *Lab) draw(request drawRequest) (render.Frame, error) {
	s, out, err := l.run(request.figureRequest)
	if err != nil {
		return render.Frame{}, err
	}
	frame := s.renderer.Frame(out, request.Screen)
	if request.Explain && !out.Draft {
		frame.Probe = render.Explain(out, request.Channel, request.Screen.Density)
	}
	return frame, nil
}

type pressRequest struct {
	figureRequest
	// Control is the button's index among the figure's controls.
	Control int
}

func (l *Lab) press(request pressRequest) (figure.Settings, error) {
	s, _, err := l.run(request.figureRequest)
	if err != nil {
		return nil, err
	}
	for i, control := range s.figure.Controls {
		if button, ok := control.(figure.Button); ok && i == request.Control {
			return s.session.Press(button), nil
		}
	}
	return nil, fmt.Errorf("control %d is not a button", request.Control)
}

type saveRequest struct {
	figureRequest
	// Panel is an ID.
	Panel string
	// Bits is 8 or 16 for a PNG of the panel as displayed, and 0 for a CSV of its values.
	Bits int
	// Format, if it is "bmp" or "npy", takes the place of those two.
	Format string
}

func (l *Lab) save(request saveRequest) ([]byte, error) {
	_, out, err := l.run(request.figureRequest)
	if err != nil {
		return nil, err
	}
	found := figure.Find(out.Panels, request.Panel)
	if found == nil {
		return nil, errors.New("that panel is no longer shown")
	}
	switch panel := *found; {
	case request.Format == "bmp":
		return render.Exporter(out).BMP(panel)
	case request.Format == "npy":
		return render.NPY(panel)
	case request.Bits == 0:
		return render.CSV(panel)
	default:
		return render.Exporter(out).PNG(panel, request.Bits)
	}
}

type codeRequest struct {
	figureRequest
	Language string
}

func (l *Lab) code(request codeRequest) (string, error) {
	_, out, err := l.run(request.figureRequest)
	if err != nil {
		return "", err
	}
	if typed := out.Typed; typed != nil && typed.Problem.Message != "" {
		return "", errors.New("the formula has an error, so it cannot be written as code yet")
	} else if typed != nil {
		return ops.FormulaScript(typed.Program, request.Language)
	}
	return ops.Script(out.Steps, request.Language)
}
