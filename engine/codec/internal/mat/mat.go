// Package mat reads the Level 5 MAT-files that MATLAB 5 to 7, Octave and SciPy
// write: a header of 128 bytes, then a tagged element for each variable.
package mat

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"

	"pixelwave/engine/codec/internal/array"
	"pixelwave/engine/codec/internal/picture"
)

const (
	headerSize = 128
	// maxVariables bounds the work of listing them.
	maxVariables = 10_000
)

// Read opens the variable with that name, or else the largest image.
func Read(data []byte, name string) (*picture.Picture, error) {
	variables, err := list(data)
	if err != nil {
		return nil, err
	}
	images := slices.DeleteFunc(slices.Clone(variables), func(v variable) bool { return !v.isImage() })
	if len(images) == 0 {
		return nil, picture.Refusal(fmt.Sprintf(
			"this MATLAB file holds no full matrix of real numbers (its variables: %s); save the image as a variable of its own, not in a struct or cell, and not complex or sparse",
			cmp.Or(listed(variables), "none")))
	}
	chosen := slices.MaxFunc(images, func(a, b variable) int { return cmp.Compare(a.rank(), b.rank()) })
	if i := slices.IndexFunc(images, func(v variable) bool { return v.name == name }); i >= 0 {
		chosen = images[i]
	}
	p, err := chosen.picture()
	if err != nil {
		return nil, err
	}
	if others := slices.DeleteFunc(variables, func(v variable) bool { return v.name == chosen.name }); len(others) > 0 {
		p.Notice("The variable “%s” was opened, and these were left out: %s.", chosen.name, listed(others))
	}
	p.Variable = chosen.name
	for _, v := range images {
		p.Variables = append(p.Variables, v.name)
	}
	return p, nil
}

func list(data []byte) (variables []variable, err error) {
	if len(data) < headerSize {
		return nil, picture.ErrCutOff
	}
	var order binary.ByteOrder = binary.LittleEndian
	if data[headerSize-2] == 'M' {
		order = binary.BigEndian
	}
	for data = data[headerSize:]; len(data) > 0; {
		if len(data) < 8 {
			return nil, picture.ErrCutOff
		}
		code, size := order.Uint32(data), int(order.Uint32(data[4:]))
		switch data = data[8:]; {
		case size > len(data):
			return nil, picture.ErrCutOff
		case len(variables) == maxVariables:
			return nil, picture.Unread("a MATLAB file with over %d variables", maxVariables)
		case size > 0 && (code == typeMatrix || code == typeCompressed):
			v, err := element{order, code == typeCompressed, data[:size]}.open().variable()
			if err != nil {
				return nil, err
			}
			variables = append(variables, v)
		}
		data = data[size:]
	}
	// MATLAB keeps the insides of objects in a variable with no name.
	return slices.DeleteFunc(variables, func(v variable) bool { return v.name == "" }), nil
}

func listed(variables []variable) string {
	const most = 8
	var names []string
	for _, v := range variables[:min(len(variables), most)] {
		names = append(names, v.name)
	}
	if len(variables) > most {
		names = append(names, "…")
	}
	return strings.Join(names, ", ")
}

func (v variable) isImage() bool {
	return classType(v.flags&0xff).Size > 0 && v.flags&flagComplex == 0 &&
		len(v.shape) >= 2 && !slices.Contains(v.shape, 0) && max(v.shape[0], v.shape[1]) > 1
}

// rank puts larger images first, and lists and colour maps after all others.
func (v variable) rank() float64 {
	pixels := float64(v.shape[0]) * float64(v.shape[1])
	if min(v.shape[0], v.shape[1]) == 1 || len(v.shape) == 2 && v.shape[1] == 3 && v.shape[0] > 3 {
		return -1 / pixels
	}
	return pixels
}

func (v variable) picture() (*picture.Picture, error) {
	if err := picture.CheckSize(v.shape[0], v.shape[1]); err != nil {
		return nil, err
	}
	at, err := v.numbers()
	if err != nil {
		return nil, err
	}
	axes := array.Axes(v.shape, true)
	a := array.Array{Type: classType(v.flags & 0xff), Rows: axes[0], Cols: axes[1], Channels: array.Single, At: at}
	if v.flags&flagLogical != 0 && a.Type.Kind != array.Float {
		a.Type.Kind = array.Bool
	}
	if axes = axes[2:]; len(axes) > 0 && axes[0].Length == 3 {
		a.Channels, axes = axes[0], axes[1:]
	}
	p, err := a.Picture()
	count := 1
	for _, axis := range axes {
		count *= axis.Length
	}
	if err == nil && count > 1 {
		p.NoticeSlices(count - 1)
	}
	return p, err
}
