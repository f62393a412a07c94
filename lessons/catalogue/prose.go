package main

import (
	"errors"
	"fmt"
	"html"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	extensionast "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"pixelwave/lessons/figure"
)

// block is a stretch of HTML, or else the place of a figure.
type block struct {
	HTML, Figure string
}

type namedFormula struct {
	Name, HTML string
}

// definition is an entry of the glossary.
type definition struct {
	Term, HTML string
}

type prose struct {
	blocks      []block
	formulas    []namedFormula
	definitions []definition
}

// longestUnbroken is the longest TeX that fits a phone's line together with its
// punctuation, which would otherwise wrap on its own.
const longestUnbroken = 36

// foldLabels head each kind of fold.
var foldLabels = map[string]string{"derivation": "Derivation", "problem": "Problem", "answer": "Answer"}

// lessonMarkdown is the goldmark extension for one lesson. It gathers what other pages list.
type lessonMarkdown struct {
	prose
	page     *figure.Lesson
	readouts map[string]string
}

// renderProse turns a lesson's Markdown into blocks. Mathematics is left as TeX
// in spans for the site builder, and {{figure.readout}} takes its default from readouts.
func renderProse(page *figure.Lesson, markdown string, readouts map[string]string) (prose, error) {
	lesson := &lessonMarkdown{page: page, readouts: readouts}
	converter := goldmark.New(goldmark.WithExtensions(extension.Table, extension.Typographer, extension.DefinitionList, lesson))
	source := []byte(strings.ReplaceAll(markdown, "\r\n", "\n"))
	var failures []error
	render := func(node ast.Node) string {
		var out strings.Builder
		failures = append(failures, converter.Renderer().Render(&out, source, node))
		return out.String()
	}
	for node := converter.Parser().Parse(text.NewReader(source)).FirstChild(); node != nil; node = node.NextSibling() {
		if place, ok := node.(*figureNode); ok {
			lesson.blocks = append(lesson.blocks, block{Figure: place.id})
			continue
		}
		if len(lesson.blocks) == 0 || lesson.blocks[len(lesson.blocks)-1].Figure != "" {
			lesson.blocks = append(lesson.blocks, block{})
		}
		lesson.blocks[len(lesson.blocks)-1].HTML += render(node)
		if node.Kind() == extensionast.KindDefinitionList {
			lesson.definitions = append(lesson.definitions, definitionsIn(node, source, render)...)
		}
	}
	return lesson.prose, errors.Join(failures...)
}

func definitionsIn(list ast.Node, source []byte, render func(ast.Node) string) (found []definition) {
	for node := list.FirstChild(); node != nil; node = node.NextSibling() {
		if node.Kind() == extensionast.KindDefinitionTerm {
			found = append(found, definition{Term: strings.TrimSpace(string(node.Lines().Value(source)))})
			continue
		}
		for part := node.FirstChild(); part != nil; part = part.NextSibling() {
			found[len(found)-1].HTML += render(part)
		}
	}
	return found
}

func (l *lessonMarkdown) Extend(m goldmark.Markdown) {
	m.Parser().AddOptions(lessonSyntax...)
	m.Renderer().AddOptions(renderer.WithNodeRenderers(util.Prioritized(l, 50)))
}

func (l *lessonMarkdown) RegisterFuncs(all renderer.NodeRendererFuncRegisterer) {
	all.Register(kindMath, leaf(mathHTML))
	all.Register(kindQuote, leaf(l.quoteHTML))
	all.Register(ast.KindFencedCodeBlock, leaf(l.fenceHTML))
	all.Register(kindFold, renderFold)
	all.Register(kindFigure, leaf(func(n *figureNode, _ []byte) (string, error) {
		return "", fmt.Errorf("the figure %s is placed inside a fold, list or quotation", n.id)
	}))
}

// leaf renders a node that has no children.
func leaf[Node ast.Node](toHTML func(node Node, source []byte) (string, error)) renderer.NodeRendererFunc {
	return func(out util.BufWriter, source []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering {
			return ast.WalkContinue, nil
		}
		markup, err := toHTML(node.(Node), source)
		if err == nil {
			_, err = out.WriteString(markup)
		}
		return ast.WalkContinue, err
	}
}

func mathHTML(n *mathNode, _ []byte) (string, error) {
	switch {
	case n.isDisplayed:
		return tex("tex-display", n.tex), nil
	case n.punctuation == "" || len(n.tex) > longestUnbroken:
		return tex("tex", n.tex) + n.punctuation, nil
	}
	return `<span class="unbroken">` + tex("tex", n.tex) + n.punctuation + `</span>`, nil
}

func (l *lessonMarkdown) quoteHTML(n *quoteNode, _ []byte) (string, error) {
	value, ok := l.readouts[n.readout]
	if !ok {
		return "", fmt.Errorf("the text quotes {{%s}}, which is no readout of this lesson", n.readout)
	}
	return fmt.Sprintf(`<span class="live" data-readout="%s">%s</span>`, n.readout, html.EscapeString(value)), nil
}

// fenceHTML shows a fence opened with "formula Name" as displayed TeX, and any other as code.
func (l *lessonMarkdown) fenceHTML(n *ast.FencedCodeBlock, source []byte) (string, error) {
	body := string(n.Lines().Value(source))
	if string(n.Language(source)) != "formula" {
		return `<pre translate="no"><code>` + html.EscapeString(body) + "</code></pre>\n", nil
	}
	name := strings.TrimSpace(strings.TrimPrefix(string(n.Info.Value(source)), "formula"))
	body, typed, opens := strings.Cut(body, "\n"+openingMark)
	l.formulas = append(l.formulas, namedFormula{Name: name, HTML: tex("tex", `\displaystyle `+body)})
	shown := "<p>" + tex("tex-display", body) + "</p>\n"
	if !opens {
		return shown, nil
	}
	o, err := readOpening(l.page, typed)
	if err != nil {
		return "", fmt.Errorf("the formula %q: %w", name, err)
	}
	return shown + o.html(name), nil
}

func renderFold(out util.BufWriter, _ []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
	fold := node.(*foldNode)
	label, isKnown := foldLabels[fold.kind]
	var err error
	switch {
	case !isKnown:
		err = fmt.Errorf("there is no kind of fold called %q", fold.kind)
	case !fold.isClosed:
		err = fmt.Errorf("the %s %q has no closing line “:::”", fold.kind, fold.title)
	case entering:
		_, err = fmt.Fprintf(out, `<details class="fold"><summary><span class="eyebrow">%s</span> %s</summary>`+"\n",
			label, html.EscapeString(fold.title))
	default:
		_, err = out.WriteString("</details>\n")
	}
	return ast.WalkContinue, err
}

func tex(class, source string) string {
	return fmt.Sprintf(`<span class="%s">%s</span>`, class, html.EscapeString(strings.TrimSpace(source)))
}
