// Package npy reads NumPy's .npy files, versions 1 to 3, as numpy.lib.format
// describes them: a Python dictionary as text, then the numbers.
package npy

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"pixelwave/engine/codec/internal/array"
	"pixelwave/engine/codec/internal/picture"
)

// Magic starts every file.
const Magic = "\x93NUMPY"

var errHeader = errors.New("its header cannot be read")

// Read opens an array of the shape (rows, columns), with or without channels.
func Read(data []byte) (*picture.Picture, error) {
	header, data, err := split(data)
	if err != nil {
		return nil, err
	}
	kind, bigEndian, err := readType(entry(header, "descr"))
	if err != nil {
		return nil, err
	}
	shape, err := readShape(entry(header, "shape"))
	if err != nil {
		return nil, err
	}
	order := entry(header, "fortran_order")
	fortran := strings.HasPrefix(order, "True")
	if !fortran && !strings.HasPrefix(order, "False") {
		return nil, errHeader
	}
	a, notice, err := arrange(shape, fortran)
	if err != nil {
		return nil, err
	}
	if len(data)/kind.Size < a.Rows.Length*a.Cols.Length*a.Channels.Length {
		return nil, picture.ErrCutOff
	}
	a.Type, a.At = kind, kind.Values(data, bigEndian)
	p, err := a.Picture()
	if err == nil && notice != "" {
		p.Notices = append(p.Notices, notice)
	}
	return p, err
}

func split(data []byte) (header string, numbers []byte, err error) {
	if len(data) < 12 {
		return "", nil, picture.ErrCutOff
	}
	start, length := 12, int(binary.LittleEndian.Uint32(data[8:]))
	switch version := data[len(Magic)]; version {
	case 1:
		start, length = 10, int(binary.LittleEndian.Uint16(data[8:]))
	case 2, 3:
	default:
		return "", nil, picture.Unread("a NumPy file of version %d", version)
	}
	if length > len(data)-start {
		return "", nil, picture.ErrCutOff
	}
	return strings.NewReplacer(`"`, "'", " ", "").Replace(string(data[start:][:length])), data[start+length:], nil
}

// entry returns the header from a key's value on.
func entry(header, key string) string {
	_, value, _ := strings.Cut(header, "'"+key+"':")
	return value
}

func readType(text string) (t array.Type, bigEndian bool, err error) {
	if strings.HasPrefix(text, "[") {
		return t, false, picture.Refusal("this NumPy array holds records, not plain numbers; save one field of it")
	}
	code, _, _ := strings.Cut(strings.TrimPrefix(text, "'"), "'")
	bigEndian = strings.HasPrefix(code, ">")
	switch code = strings.TrimLeft(code, "<>|="); code {
	case "b1", "u1", "u2", "u4", "u8", "i1", "i2", "i4", "i8", "f2", "f4", "f8":
		return array.Type{Kind: code[0], Size: int(code[1] - '0')}, bigEndian, nil
	case "c8", "c16", "c32":
		return t, false, picture.Refusal("this NumPy array is complex; save np.real or np.abs of it")
	case "f12", "f16":
		return t, false, picture.Refusal("this NumPy array is of the type longdouble, whose bits differ between computers; save it with .astype(float)")
	case "":
		return t, false, errHeader
	}
	return t, false, picture.Refusal("this NumPy array holds objects, text or dates, not numbers; save it with .astype(float)")
}

func readShape(text string) (shape []int, err error) {
	list, _, closed := strings.Cut(text, ")")
	if !closed || !strings.HasPrefix(list, "(") || len(list) > 1000 {
		return nil, errHeader
	}
	for item := range strings.FieldsFuncSeq(list[1:], func(r rune) bool { return r == ',' }) {
		length, err := strconv.Atoi(strings.TrimSuffix(item, "L")) // as Python 2 wrote it
		if err != nil || length < 0 {
			return nil, errHeader
		}
		shape = append(shape, length)
	}
	if len(shape) == 0 || slices.Contains(shape, 0) {
		return nil, picture.Refusal("this NumPy array is empty or a single number, not an image")
	}
	return shape, nil
}

// arrange finds the rows, columns and channels among the axes.
func arrange(shape []int, fortran bool) (a array.Array, notice string, err error) {
	axes := array.Axes(shape, fortran)
	isColor := func(axis array.Axis) bool { return axis.Length == 3 || axis.Length == 4 }
	// A batch of one image, or one channel, adds an axis of length 1.
	for i := 0; i < len(axes); i++ {
		if axes[i].Length == 1 && (len(axes) > 3 || len(axes) == 3 && !isColor(axes[2])) {
			axes, i = slices.Delete(axes, i, i+1), i-1
		}
	}
	switch {
	case len(axes) == 1:
		a.Rows, a.Cols, a.Channels = array.Single, axes[0], array.Single
		notice = "The array has one dimension, and was opened as one row."
	case len(axes) == 2:
		a.Rows, a.Cols, a.Channels = axes[0], axes[1], array.Single
	case len(axes) == 3 && isColor(axes[2]):
		a.Rows, a.Cols, a.Channels = axes[0], axes[1], axes[2]
		notice = "The channels were taken as red, green and blue. An array from OpenCV has blue first."
	case len(axes) == 3 && axes[0].Length == 3:
		a.Rows, a.Cols, a.Channels = axes[1], axes[2], axes[0]
		notice = "The array’s first axis was taken as red, green and blue."
	default:
		return a, "", picture.Refusal(fmt.Sprintf(
			"this NumPy array has the shape (%s), so it is not one image; save one slice, of the shape (rows, columns) or (rows, columns, 3)",
			strings.ReplaceAll(strings.Trim(fmt.Sprint(shape), "[]"), " ", ", ")))
	}
	return a, notice, picture.CheckSize(a.Rows.Length, a.Cols.Length)
}
