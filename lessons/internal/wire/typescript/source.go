package main

import (
	"fmt"
	"go/ast"
	"go/build"
	"go/parser"
	"go/token"
	"go/types"
	"path"
	"path/filepath"
	"strings"
)

const module = "pixelwave/"

// source reads the declarations of this module's packages, unexported ones
// included. It compiles nothing and takes other packages to be empty, so it is quick.
type source struct {
	root     string
	fileSet  *token.FileSet
	packages map[string]*types.Package
	files    map[string][]*ast.File
}

// Import serves [types.Importer].
func (s *source) Import(name string) (*types.Package, error) {
	if known := s.packages[name]; known != nil {
		return known, nil
	}
	folder, ours := strings.CutPrefix(name, module)
	if !ours {
		empty := types.NewPackage(name, path.Base(name))
		empty.MarkComplete()
		return empty, nil
	}
	context := build.Default
	context.GOOS, context.GOARCH = "js", "wasm"
	listed, err := context.ImportDir(filepath.Join(s.root, folder), 0)
	if err != nil {
		return nil, err
	}
	for _, file := range listed.GoFiles {
		parsed, err := parser.ParseFile(s.fileSet, filepath.Join(listed.Dir, file), nil, parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		s.files[name] = append(s.files[name], parsed)
	}
	// The empty packages cause errors, but none in a type that can be sent.
	config := types.Config{Importer: s, IgnoreFuncBodies: true, Error: func(error) {}}
	s.packages[name], _ = config.Check(name, s.fileSet, s.files[name], nil)
	return s.packages[name], nil
}

// lookUp finds a declaration such as "lessons/figure.Slider", and panics if there is none.
func (s *source) lookUp(qualified string) types.Object {
	folder, name, _ := strings.Cut(qualified, ".")
	pkg, err := s.Import(module + folder)
	if err != nil {
		panic(err)
	}
	object := pkg.Scope().Lookup(name)
	if object == nil {
		panic(fmt.Errorf("%s is not declared", qualified))
	}
	return object
}

// entries returns what a package puts in one of its maps, in the map's literal
// or by assignment, by quoted key.
func (s *source) entries(folder, variable string) map[string]ast.Expr {
	s.lookUp(folder + "." + variable)
	found := map[string]ast.Expr{}
	add := func(key, value ast.Expr) {
		if literal, ok := key.(*ast.BasicLit); ok {
			found[literal.Value] = value
		}
	}
	for _, file := range s.files[module+folder] {
		for node := range ast.Preorder(file) {
			switch n := node.(type) {
			case *ast.ValueSpec:
				if n.Names[0].Name == variable {
					for _, element := range n.Values[0].(*ast.CompositeLit).Elts {
						add(element.(*ast.KeyValueExpr).Key, element.(*ast.KeyValueExpr).Value)
					}
				}
			case *ast.AssignStmt:
				if index, ok := n.Lhs[0].(*ast.IndexExpr); ok && types.ExprString(index.X) == variable {
					add(index.Index, n.Rhs[0])
				}
			}
		}
	}
	return found
}
