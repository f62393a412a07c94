// Package wire carries Go values to and from the page. It stands in for
// encoding/json, which would make the WebAssembly binary half as large again.
package wire

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// Encode returns value as JSON, and the byte slices within it, which travel
// beside the text: each is written as {"$buffer": index}.
//
// Exported fields are named in lower camel case, and those of an embedded struct
// are written in its place. A struct held in a non-empty interface gains a
// "kind", its type's name. Functions are left out, a nil slice or map is empty,
// and a number that is not finite is null.
func Encode(value any) (json []byte, buffers [][]byte) {
	e := encoder{out: make([]byte, 0, 16<<10)}
	e.value(reflect.ValueOf(value))
	return e.out, e.buffers
}

type encoder struct {
	out     []byte
	buffers [][]byte
}

func (e *encoder) value(v reflect.Value) {
	switch v.Kind() {
	case reflect.Invalid:
		e.out = append(e.out, "null"...)
	case reflect.Bool:
		e.out = strconv.AppendBool(e.out, v.Bool())
	case reflect.Int, reflect.Int64:
		e.out = strconv.AppendInt(e.out, v.Int(), 10)
	case reflect.Float32, reflect.Float64:
		e.number(v.Float(), v.Type().Bits())
	case reflect.String:
		e.text(v.String())
	case reflect.Pointer:
		e.value(v.Elem())
	case reflect.Interface:
		if v.Type().NumMethod() > 0 && v.Elem().Kind() == reflect.Struct {
			e.object(v.Elem(), LowerCamel(v.Elem().Type().Name()))
		} else {
			e.value(v.Elem())
		}
	case reflect.Struct:
		e.object(v, "")
	case reflect.Slice, reflect.Array:
		e.list(v)
	case reflect.Map:
		e.dictionary(v)
	default:
		panic("wire: cannot encode a " + v.Kind().String())
	}
}

func (e *encoder) number(v float64, bits int) {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		e.out = append(e.out, "null"...)
		return
	}
	if math.Abs(v) < 1e6 && v == math.Trunc(v) {
		e.out = strconv.AppendInt(e.out, int64(v), 10)
		return
	}
	e.out = strconv.AppendFloat(e.out, v, 'g', -1, bits)
}

func (e *encoder) text(s string) {
	e.out = append(e.out, '"')
	for _, b := range []byte(strings.ToValidUTF8(s, "\uFFFD")) {
		switch {
		case b == '"' || b == '\\':
			e.out = append(e.out, '\\', b)
		case b < ' ':
			e.out = fmt.Appendf(e.out, `\u%04x`, b)
		default:
			e.out = append(e.out, b)
		}
	}
	e.out = append(e.out, '"')
}

func (e *encoder) list(v reflect.Value) {
	if v.Type().Elem().Kind() == reflect.Uint8 && v.Len() > 0 {
		e.out = fmt.Appendf(e.out, `{"$buffer":%d}`, len(e.buffers))
		e.buffers = append(e.buffers, v.Bytes())
		return
	}
	e.out = append(e.out, '[')
	if curve, ok := reflect.TypeAssert[[]float32](v); ok {
		for _, sample := range curve {
			e.comma()
			e.number(float64(sample), 32)
		}
	} else {
		for i := range v.Len() {
			e.comma()
			e.value(v.Index(i))
		}
	}
	e.out = append(e.out, ']')
}

func (e *encoder) dictionary(v reflect.Value) {
	keys := v.MapKeys()
	slices.SortFunc(keys, func(a, b reflect.Value) int { return strings.Compare(a.String(), b.String()) })
	e.out = append(e.out, '{')
	for _, key := range keys {
		e.name(key.String())
		e.value(v.MapIndex(key))
	}
	e.out = append(e.out, '}')
}

func (e *encoder) object(v reflect.Value, kind string) {
	e.out = append(e.out, '{')
	if kind != "" {
		e.name("kind")
		e.text(kind)
	}
	e.fields(v)
	e.out = append(e.out, '}')
}

// member is a field as it is written. An embedded struct has no label.
type member struct {
	index int
	label string
}

// members holds each struct type's []member, as reflection is slow to find them.
var members sync.Map

func membersOf(t reflect.Type) []member {
	if known, ok := members.Load(t); ok {
		return known.([]member)
	}
	var list []member
	for i := range t.NumField() {
		switch field := t.Field(i); {
		case field.Anonymous && field.Type.Kind() == reflect.Struct:
			list = append(list, member{i, ""})
		case field.IsExported() && field.Type.Kind() != reflect.Func:
			list = append(list, member{i, `"` + LowerCamel(field.Name) + `":`})
		}
	}
	members.Store(t, list)
	return list
}

func (e *encoder) fields(v reflect.Value) {
	for _, m := range membersOf(v.Type()) {
		if m.label == "" {
			e.fields(v.Field(m.index))
			continue
		}
		e.comma()
		e.out = append(e.out, m.label...)
		e.value(v.Field(m.index))
	}
}

func (e *encoder) name(name string) {
	e.comma()
	e.text(name)
	e.out = append(e.out, ':')
}

// comma separates an item from the one before it, if there is one.
func (e *encoder) comma() {
	if last := e.out[len(e.out)-1]; last != '[' && last != '{' {
		e.out = append(e.out, ',')
	}
}

// LowerCamel turns ID into id and XLabel into xLabel.
func LowerCamel(name string) string {
	if name == strings.ToUpper(name) {
		return strings.ToLower(name)
	}
	return strings.ToLower(name[:1]) + name[1:]
}
