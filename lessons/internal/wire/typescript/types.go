package main

import (
	"fmt"
	"go/types"
	"slices"
	"strings"

	"pixelwave/lessons/internal/wire"
)

// declarations holds the TypeScript for each named type met so far. The rules are those of [wire.Encode].
type declarations map[string]string

func capital(word string) string { return strings.ToUpper(word[:1]) + word[1:] }

func (d declarations) spell(t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		return d.declare(t)
	case *types.Basic:
		switch {
		case t.Info()&types.IsBoolean != 0:
			return "boolean"
		case t.Info()&types.IsNumeric != 0:
			return "number"
		case t.Info()&types.IsString != 0:
			return "string"
		}
	case *types.Pointer:
		return "(" + d.spell(t.Elem()) + " | null)"
	case *types.Slice:
		if types.Identical(t.Elem(), types.Typ[types.Byte]) {
			return "Uint8Array<ArrayBuffer>"
		}
		return d.spell(t.Elem()) + "[]"
	case *types.Array:
		return d.spell(t.Elem()) + "[]"
	case *types.Map:
		return "Record<string, " + d.spell(t.Elem()) + ">"
	case *types.Struct:
		return "{ " + strings.Join(d.fields(t), " ") + " }"
	case *types.Interface:
		return "unknown"
	}
	panic(fmt.Errorf("a %s cannot be sent to the page", t))
}

func (d declarations) fields(t *types.Struct) (lines []string) {
	for field := range t.Fields() {
		_, isFunc := field.Type().Underlying().(*types.Signature)
		if embedded, ok := field.Type().Underlying().(*types.Struct); ok && field.Embedded() {
			lines = append(lines, d.fields(embedded)...)
		} else if field.Exported() && !isFunc {
			lines = append(lines, wire.LowerCamel(field.Name())+": "+d.spell(field.Type())+";")
		}
	}
	return lines
}

// declare names a type after its package: render.Frame becomes RenderFrame.
func (d declarations) declare(t *types.Named) string {
	name := capital(t.Obj().Pkg().Name()) + capital(t.Obj().Name())
	if t.Obj().Pkg().Name() == "main" {
		name = "Catalogue" + capital(t.Obj().Name())
	}
	if _, known := d[name]; known {
		return name
	}
	d[name] = "" // a type may refer to itself
	if fields, ok := t.Underlying().(*types.Struct); ok {
		d[name] = fmt.Sprintf("export interface %s {\n  %s\n}\n", name, strings.Join(d.fields(fields), "\n  "))
	} else if members := d.members(t); len(members) > 0 {
		d[name] = fmt.Sprintf("export type %s =\n  | %s;\n", name, strings.Join(members, "\n  | "))
	} else {
		d[name] = fmt.Sprintf("export type %s = %s;\n", name, d.spell(t.Underlying()))
	}
	return name
}

// members returns a string type's constants, or the structs in an interface's
// package that implement it.
func (d declarations) members(t *types.Named) (members []string) {
	methods, _ := t.Underlying().(*types.Interface)
	scope := t.Obj().Pkg().Scope()
	for _, name := range scope.Names() {
		switch object := scope.Lookup(name).(type) {
		case *types.Const:
			if object.Type() == t && t.Underlying() == types.Typ[types.String] {
				members = append(members, object.Val().ExactString())
			}
		case *types.TypeName:
			_, isStruct := object.Type().Underlying().(*types.Struct)
			// An exported interface is filled by other packages, which have only its exported members.
			isUsable := object.Exported() || !t.Obj().Exported()
			if isStruct && isUsable && methods != nil && !methods.Empty() && types.Implements(object.Type(), methods) {
				members = append(members, fmt.Sprintf("({ kind: %q } & %s)", wire.LowerCamel(name), d.spell(object.Type())))
			}
		}
	}
	return slices.Compact(members)
}
