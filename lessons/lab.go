// Package lessons is the course as the page sees it: a [Lab] that answers
// calls about lessons and their figures. Each chapter is a folder below it,
// written in the vocabulary of package figure.
package lessons

import (
	"errors"
	"fmt"
	"slices"

	"pixelwave/engine/raster"
	"pixelwave/lessons/figure"
	"pixelwave/lessons/internal/course"
	"pixelwave/lessons/internal/samples"
	"pixelwave/lessons/internal/wire"
)

// Chapters returns the course in teaching order. The lessons are shared, and must not be modified.
func Chapters() []figure.Chapter { return slices.Clone(taught.Chapters) }

// Lab holds the pictures and the running figures of one page. The zero value is ready.
type Lab struct {
	// Progress, unless it is nil, hears how much of a figure's long run is done, from 0 to 1.
	Progress func(done float64)

	pictures map[string]figure.File
	// Only one lesson's figures are kept, so memory does not grow with the visit.
	lesson string
	stages map[string]*stage
}

// calls are the methods that the page may call, by name. Every part of the engine
// has these; files with build tags add those that a first visit can do without.
var calls = map[string]func(*Lab, any) (any, error){
	"settle":     typed((*Lab).settle),
	"readMatrix": typed((*Lab).readMatrix),
	"check":      typed((*Lab).check),
	"draw":       typed((*Lab).draw),
	"press":      typed((*Lab).press),
	"judgeGuess": typed((*Lab).judgeGuess),
	"judgeCell":  typed((*Lab).judgeCell),
}

// typed gives a method the form of the table. The page's types are generated from its signature.
func typed[Request, Answer any](method func(*Lab, Request) (Answer, error)) func(*Lab, any) (any, error) {
	return func(l *Lab, message any) (any, error) {
		var request Request
		if err := wire.Decode(message, &request); err != nil {
			return nil, err
		}
		return method(l, request)
	}
}

// Call answers a message from the page with JSON and the buffers that it refers
// to, which are valid until the next call. When a figure needs a picture that
// the lab lacks, the answer is {"need": name}: give it by [Lab.SetPicture] and
// call again. The methods belong to the page and may change with it.
func (l *Lab) Call(method string, message any) (json []byte, buffers [][]byte, err error) {
	call, ok := calls[method]
	if !ok {
		return nil, nil, course.Absent(fmt.Sprintf("the engine has no method %q", method))
	}
	answer, err := call(l, message)
	if missing, ok := errors.AsType[missingPicture](err); ok {
		answer, err = missing, nil
	}
	if err != nil {
		return nil, nil, err
	}
	json, buffers = wire.Encode(answer)
	return json, buffers, nil
}

// SetPicture gives the lab a picture under a name, in place of any before it.
func (l *Lab) SetPicture(name string, f *raster.Image) {
	delete(l.pictures, name+figure.WholeFile)
	l.SetFile(name, figure.File{Image: f})
}

// SetFile is [Lab.SetPicture] for a name that ends in [figure.WholeFile].
func (l *Lab) SetFile(name string, file figure.File) {
	if l.pictures == nil {
		l.pictures = map[string]figure.File{}
	}
	l.pictures[name] = file
}

func (l *Lab) file(name string) figure.File { return l.pictures[name] }

type missingPicture struct{ Need string }

func (m missingPicture) Error() string { return "the picture " + m.Need + " has not been loaded" }

func (l *Lab) picture(name string) (*raster.Image, error) {
	if l.pictures[name].Image == nil {
		sample, _ := samples.Find(name)
		if sample.Draw == nil {
			return nil, missingPicture{name}
		}
		l.SetPicture(name, sample.Draw())
	}
	return l.pictures[name].Image, nil
}
