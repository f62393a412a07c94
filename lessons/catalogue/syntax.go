package main

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// What lessons add to Markdown, as goldmark nodes and their parsers.

var (
	kindMath   = ast.NewNodeKind("Math")
	kindQuote  = ast.NewNodeKind("Quote")
	kindFigure = ast.NewNodeKind("Figure")
	kindFold   = ast.NewNodeKind("Fold")
)

// mathNode is $TeX$ with the punctuation that follows it, or $$TeX$$.
type mathNode struct {
	ast.BaseInline
	tex, punctuation string
	isDisplayed      bool
}

// quoteNode is {{figure.readout}}.
type quoteNode struct {
	ast.BaseInline
	readout string
}

// figureNode is a line "::figure id".
type figureNode struct {
	ast.BaseBlock
	id string
}

// foldNode holds the blocks between "::: kind Title" and ":::".
type foldNode struct {
	ast.BaseBlock
	kind, title string
	isClosed    bool
}

func (*mathNode) Kind() ast.NodeKind   { return kindMath }
func (*quoteNode) Kind() ast.NodeKind  { return kindQuote }
func (*figureNode) Kind() ast.NodeKind { return kindFigure }
func (*foldNode) Kind() ast.NodeKind   { return kindFold }

func (n *mathNode) Dump(source []byte, level int)   { ast.DumpHelper(n, source, level, nil, nil) }
func (n *quoteNode) Dump(source []byte, level int)  { ast.DumpHelper(n, source, level, nil, nil) }
func (n *figureNode) Dump(source []byte, level int) { ast.DumpHelper(n, source, level, nil, nil) }
func (n *foldNode) Dump(source []byte, level int)   { ast.DumpHelper(n, source, level, nil, nil) }

var lessonSyntax = []parser.Option{
	parser.WithInlineParsers(util.Prioritized(mathParser{}, 50), util.Prioritized(quoteParser{}, 50)),
	parser.WithBlockParsers(util.Prioritized(directiveParser{}, 50)),
}

type mathParser struct{}

func (mathParser) Trigger() []byte { return []byte{'$'} }

func (mathParser) Parse(_ ast.Node, reader text.Reader, _ parser.Context) ast.Node {
	line, _ := reader.PeekLine()
	if bytes.HasPrefix(line, []byte("$$")) {
		return parseDisplayed(reader)
	}
	tex, rest, isClosed := bytes.Cut(line[1:], []byte("$"))
	if !isClosed {
		return nil
	}
	node := &mathNode{tex: string(tex)}
	if bytes.IndexAny(rest, ".,;:") == 0 {
		node.punctuation = string(rest[:1])
	}
	reader.Advance(len(tex) + 2 + len(node.punctuation))
	return node
}

// parseDisplayed reads up to the closing $$, which may be lines away.
func parseDisplayed(reader text.Reader) ast.Node {
	startLine, start := reader.Position()
	node := &mathNode{isDisplayed: true}
	reader.Advance(2)
	for line, _ := reader.PeekLine(); line != nil; line, _ = reader.PeekLine() {
		tex, _, isClosed := bytes.Cut(line, []byte("$$"))
		if node.tex += string(tex); isClosed {
			reader.Advance(len(tex) + 2)
			return node
		}
		reader.AdvanceLine()
	}
	reader.SetPosition(startLine, start)
	return nil
}

type quoteParser struct{}

func (quoteParser) Trigger() []byte { return []byte{'{'} }

func (quoteParser) Parse(_ ast.Node, reader text.Reader, _ parser.Context) ast.Node {
	line, _ := reader.PeekLine()
	rest, isOpened := bytes.CutPrefix(line, []byte("{{"))
	readout, _, isClosed := bytes.Cut(rest, []byte("}}"))
	if !isOpened || !isClosed {
		return nil
	}
	reader.Advance(len(readout) + 4)
	return &quoteNode{readout: string(readout)}
}

// directiveParser reads the lines that start with "::".
type directiveParser struct{}

func (directiveParser) Trigger() []byte { return []byte{':'} }

func (directiveParser) Open(_ ast.Node, reader text.Reader, _ parser.Context) (ast.Node, parser.State) {
	line, _ := reader.PeekLine()
	words := strings.Fields(string(line))
	switch {
	case len(words) == 2 && words[0] == "::figure":
		reader.AdvanceToEOL()
		return &figureNode{id: words[1]}, parser.NoChildren
	case len(words) >= 2 && words[0] == ":::":
		reader.AdvanceToEOL()
		return &foldNode{kind: words[1], title: strings.Join(words[2:], " ")}, parser.HasChildren
	}
	return nil, parser.NoChildren
}

func (directiveParser) Continue(node ast.Node, reader text.Reader, _ parser.Context) parser.State {
	fold, ok := node.(*foldNode)
	if !ok {
		return parser.Close
	}
	line, _ := reader.PeekLine()
	inner, ok := fold.LastChild().(*foldNode)
	if isInnermost := !ok || inner.isClosed; isInnermost && string(bytes.TrimSpace(line)) == ":::" {
		reader.AdvanceToEOL()
		fold.isClosed = true
		return parser.Close
	}
	return parser.Continue | parser.HasChildren
}

func (directiveParser) Close(ast.Node, text.Reader, parser.Context) {}
func (directiveParser) CanInterruptParagraph() bool                 { return true }
func (directiveParser) CanAcceptIndentedLine() bool                 { return false }
