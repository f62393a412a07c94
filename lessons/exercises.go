//go:build !part || practice

package lessons

import "pixelwave/lessons/practice"

func init() {
	calls["pose"] = typed((*Lab).pose)
	calls["mark"] = typed((*Lab).mark)
	calls["worksheet"] = typed((*Lab).worksheet)
}

func (l *Lab) pose(ref practice.Ref) (any, error) { return practice.Pose(ref, l.picture) }

type markRequest struct {
	practice.Ref
	Typed []string
}

func (l *Lab) mark(request markRequest) (any, error) {
	return practice.Mark(request.Ref, request.Typed)
}

type worksheetRequest struct {
	Lessons, Exercises []string
	Count, Seed        int
}

func (l *Lab) worksheet(request worksheetRequest) ([]practice.Ref, error) {
	return practice.WorksheetOf(request.Lessons, request.Exercises, request.Count, request.Seed)
}
