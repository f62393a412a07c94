// Command typescript writes the types of the page's messages, and the limits
// that both sides know, from the Go source. Run it with "make types".
package main

import (
	"bytes"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"log"
	"maps"
	"os"
	"slices"
	"strings"
)

const output = "web/src/engine/messages.ts"

// limits are the constants that the page knows, by its name for them.
var limits = map[string]string{
	"MAX_FILE_BYTES":   "engine/codec/internal/picture.MaxBytes",
	"MAX_PIXELS":       "engine/codec/internal/picture.MaxPixels",
	"MAX_PICTURE_SIDE": "lessons/figure.defaultMaxSide",
	"MAX_SEED":         "lessons/practice.maxSeed",
	"MOST_PROBLEMS":    "lessons/practice.mostProblems",
	"MOST_STEPS":       "lessons/figure.maxChainSteps",
}

// written are the types that the page reads besides the lab's requests and answers.
var written = []string{
	"lessons.missingPicture",
	"lessons/catalogue.catalogue",
	"lessons/catalogue.formulaGroup",
	"lessons/catalogue.glossary",
	"lessons/catalogue.page",
	"lessons/catalogue.syllabus",
}

// answers are the types behind the methods that are declared to return any.
var answers = map[string]string{
	`"pose"`: "lessons/practice.posed",
	`"mark"`: "lessons/practice.marked",
}

func main() {
	text := generate(".")
	// An unchanged file keeps its time.
	if old, _ := os.ReadFile(output); bytes.Equal(old, text) {
		return
	}
	if err := os.WriteFile(output, text, 0o644); err != nil {
		log.Fatal(err)
	}
}

func generate(root string) []byte {
	s := &source{root, token.NewFileSet(), map[string]*types.Package{}, map[string][]*ast.File{}}
	d := declarations{}
	out := []byte("// Code generated from the Go by \"make types\". DO NOT EDIT.\n" +
		"// A type is named after its package, where it is documented: RenderFrame is render.Frame.\n\n")
	for _, name := range slices.Sorted(maps.Keys(limits)) {
		out = fmt.Appendf(out, "export const %s = %s;\n", name, s.lookUp(limits[name]).(*types.Const).Val().ExactString())
	}

	out = append(out, "\n/** The methods of lessons.Lab. */\nexport interface Calls {\n"...)
	calls, lab := s.entries("lessons", "calls"), s.lookUp("lessons.Lab")
	for _, name := range slices.Sorted(maps.Keys(calls)) {
		// Each entry is typed((*Lab).method).
		selector := calls[name].(*ast.CallExpr).Args[0].(*ast.SelectorExpr)
		method, _, _ := types.LookupFieldOrMethod(lab.Type(), true, lab.Pkg(), selector.Sel.Name)
		signature := method.Type().(*types.Signature)
		answer := signature.Results().At(0).Type()
		if answers[name] != "" {
			answer = s.lookUp(answers[name]).Type()
		}
		out = fmt.Appendf(out, "  %s: { request: %s; answer: %s };\n", name, d.spell(signature.Params().At(0).Type()), d.spell(answer))
	}
	out = fmt.Appendf(out, "}\n\n/** The methods in wasm/, which carry whole images. */\nexport type ImageMethod =\n  | %s;\n",
		strings.Join(slices.Sorted(maps.Keys(s.entries("wasm", "imageCalls"))), "\n  | "))

	for _, name := range written {
		d.spell(s.lookUp(name).Type())
	}
	for _, name := range slices.Sorted(maps.Keys(d)) {
		out = append(out, "\n"+d[name]...)
	}
	return out
}
