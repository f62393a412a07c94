package ops

import (
	"fmt"
	"maps"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"pixelwave/engine/raster"
)

// args holds a checked value for every parameter of an operation, in the Go
// type of its Kind.
type args map[string]any

// get returns a value, or the zero of its type for one that is automatic.
func get[T any](a args, name string) T {
	value, _ := a[name].(T)
	return value
}

func (a args) number(name string) float64     { return get[float64](a, name) }
func (a args) integer(name string) int        { return int(a.number(name)) }
func (a args) choice(name string) string      { return get[string](a, name) }
func (a args) boolean(name string) bool       { return get[bool](a, name) }
func (a args) list(name string) []float64     { return get[[]float64](a, name) }
func (a args) matrix(name string) [][]float64 { return get[[][]float64](a, name) }
func (a args) border() raster.Border          { return raster.Border(a.choice("border")) }

// read checks the given values and fills in the defaults.
func (op Operation) read(given map[string]any) (args, error) {
	if err := op.checkNames(given); err != nil {
		return nil, err
	}
	a := args{}
	for _, p := range op.Params {
		value, found := given[p.Name]
		var err error
		switch {
		case !found && p.Required:
			err = fmt.Errorf("the required parameter %s is missing", p.Name)
		case !found, value == nil && !p.Required && p.Default == nil:
			a[p.Name] = p.Default
		default:
			a[p.Name], err = p.read(value)
		}
		if err != nil {
			return nil, err
		}
	}
	return a, nil
}

func (op Operation) checkNames(given map[string]any) error {
	var names []string
	for _, p := range op.Params {
		names = append(names, p.Name)
	}
	for _, name := range slices.Sorted(maps.Keys(given)) {
		if len(names) == 0 {
			return fmt.Errorf("unknown parameter %s; it has no parameters", describe(name))
		}
		if !slices.Contains(names, name) {
			return fmt.Errorf("unknown parameter %s; its parameters are %s", describe(name), strings.Join(names, ", "))
		}
	}
	return nil
}

// read goes by a value's underlying type, so that a raster.Border is as good as
// a string, and a spatial.Kernel as good as a list of lists.
func (p Param) read(value any) (any, error) {
	v := reflect.ValueOf(value)
	switch p.Kind {
	case Choice:
		if v.Kind() != reflect.String || !slices.Contains(p.Choices, v.String()) {
			return nil, mustBe(p.Name, "one of "+strings.Join(p.Choices, ", "), value)
		}
		return v.String(), nil
	case Boolean:
		if v.Kind() != reflect.Bool {
			return nil, mustBe(p.Name, "true or false", value)
		}
		return v.Bool(), nil
	case Text:
		if v.Kind() != reflect.String {
			return nil, mustBe(p.Name, "text", value)
		}
		return v.String(), nil
	case List:
		return p.readList(p.Name, value, maxLevel+1)
	case Matrix:
		return p.readMatrix(value)
	default:
		return p.readNumber(p.Name, value)
	}
}

func (p Param) readNumber(name string, value any) (float64, error) {
	var n float64
	switch v := reflect.ValueOf(value); {
	case v.CanFloat():
		n = v.Float()
	case v.CanInt():
		n = float64(v.Int())
	case v.CanUint():
		n = float64(v.Uint())
	default:
		return 0, mustBe(name, "a number", value)
	}
	switch {
	case math.IsNaN(n) || math.IsInf(n, 0):
		return 0, mustBe(name, "a finite number", n)
	case p.Min == tiny && n <= 0:
		return 0, mustBe(name, "positive", n)
	case n < p.Min || n > p.Max || p.Kind == Integer && math.Mod(n-p.Min, p.Step) != 0:
		return 0, mustBe(name, p.allowed(), n)
	}
	return n, nil
}

// allowed puts the range of a number into words.
func (p Param) allowed() string {
	low, high := formatNumber(p.Min), formatNumber(p.Max)
	switch {
	case p.Kind != Integer:
		return "a number from " + low + " to " + high
	case p.Min+p.Step == p.Max:
		return low + " or " + high
	case p.Step == 2 && math.Mod(p.Min, 2) == 0:
		return "an even number from " + low + " to " + high
	case p.Step == 2:
		return "an odd number from " + low + " to " + high
	}
	return "a whole number from " + low + " to " + high
}

func (p Param) readList(name string, value any, limit int) ([]float64, error) {
	v := reflect.ValueOf(value)
	switch {
	case !isList(v):
		return nil, mustBe(name, "a list of numbers", value)
	case p.Length > 0 && v.Len() != p.Length:
		return nil, fmt.Errorf("%s must have %d numbers, not %d", name, p.Length, v.Len())
	case v.Len() == 0:
		return nil, fmt.Errorf("%s is empty", name)
	case v.Len() > limit:
		return nil, fmt.Errorf("%s has %d numbers; the limit is %d", name, v.Len(), limit)
	}
	numbers := make([]float64, v.Len())
	for i := range numbers {
		var err error
		if numbers[i], err = p.readNumber(name+"["+strconv.Itoa(i)+"]", v.Index(i).Interface()); err != nil {
			return nil, err
		}
	}
	return numbers, nil
}

func (p Param) readMatrix(value any) ([][]float64, error) {
	v := reflect.ValueOf(value)
	switch {
	case !isList(v):
		return nil, mustBe(p.Name, "a list of rows of numbers", value)
	case v.Len() < p.minRows:
		return nil, fmt.Errorf("%s is empty", p.Name)
	case v.Len() > p.maxRows:
		return nil, fmt.Errorf("%s has %d rows; the limit is %d", p.Name, v.Len(), p.maxRows)
	}
	rows := make([][]float64, v.Len())
	for i := range rows {
		var err error
		if rows[i], err = p.readList(p.Name+"["+strconv.Itoa(i)+"]", v.Index(i).Interface(), maxKernel); err != nil {
			return nil, err
		}
		if len(rows[i]) != len(rows[0]) {
			return nil, fmt.Errorf("%s is ragged: row %d has length %d, but row 0 has %d", p.Name, i, len(rows[i]), len(rows[0]))
		}
	}
	return rows, nil
}

func isList(v reflect.Value) bool { return v.Kind() == reflect.Slice || v.Kind() == reflect.Array }

func mustBe(name, expected string, value any) error {
	return fmt.Errorf("%s must be %s, not %s", name, expected, describe(value))
}

// describe names a value briefly, for an error.
func describe(value any) string {
	switch v := reflect.ValueOf(value); {
	case value == nil:
		return "null"
	case v.Kind() == reflect.String:
		return fmt.Sprintf("%.60q", v.String())
	case v.CanFloat():
		return formatNumber(v.Float())
	case v.CanInt(), v.CanUint(), v.Kind() == reflect.Bool:
		return fmt.Sprint(value)
	case isList(v):
		return "a list"
	}
	return "an object"
}

// formatNumber writes n exactly, in a form that people, Python and MATLAB read.
func formatNumber(n float64) string {
	if n == math.Trunc(n) && math.Abs(n) < 1e10 {
		return strconv.FormatInt(int64(n), 10)
	}
	return strconv.FormatFloat(n, 'g', -1, 64)
}
