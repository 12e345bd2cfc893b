// Package convert turns Markdown into the document tree.
package convert

import (
	"strconv"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/parser"

	"github.com/mdtype/mdtype/internal/diag"
	"github.com/mdtype/mdtype/internal/doc"
	"github.com/mdtype/mdtype/internal/markup"
)

// File converts one file. It is pure, and safe for concurrent use.
func File(f *diag.File, _ markup.Options) *markup.Page {
	w := walker{f, &markup.Page{}}
	w.page.Blocks = w.blocks(parser.New().Parse(f.Text))
	return w.page
}

type walker struct {
	file *diag.File
	page *markup.Page
}

func (w walker) at(n ast.Node) doc.Node {
	return doc.Node{Pos: diag.Pos{File: w.file, Offset: max(0, n.Pos())}}
}

func (w walker) blocks(parent ast.Node) (out []doc.Block) {
	src := w.file.Text
	for n := range parent.Children() {
		base := doc.BlockNode{Node: w.at(n)}
		switch n := n.(type) {
		case *ast.Paragraph:
			base.Pos.Offset = n.Source()[0].Start
			out = append(out, &doc.Paragraph{BlockNode: base, Inlines: w.inlines(n)})
		case *ast.Heading:
			base.ID = "section-" + strconv.Itoa(len(w.page.IDs))
			w.page.IDs = append(w.page.IDs, base.ID)
			out = append(out, &doc.Heading{BlockNode: base, Level: n.Level, Inlines: w.inlines(n)})
		case *ast.Blockquote:
			out = append(out, &doc.Env{BlockNode: base, Name: "quote", Body: w.blocks(n)})
		case *ast.List:
			name := "itemize"
			if n.IsOrdered() {
				name = "enumerate"
			}
			out = append(out, &doc.Env{BlockNode: base, Name: name, Tight: n.IsTight, Body: w.blocks(n)})
		case *ast.ListItem:
			out = append(out, &doc.Item{BlockNode: base, Body: w.blocks(n)})
		case *ast.CodeBlock:
			lang, _ := n.Language(src)
			lang, _, _ = strings.Cut(lang, ",")
			code := &doc.Code{BlockNode: base, Lang: lang, Text: strings.TrimSuffix(n.Value.Str(src), "\n")}
			w.page.Codes = append(w.page.Codes, code)
			out = append(out, code)
		case *ast.HTMLBlock:
			out = append(out, &doc.Code{BlockNode: base, Text: strings.TrimSuffix(n.Value.Str(src), "\n")})
		case *ast.ThematicBreak:
			out = append(out, &doc.Rule{BlockNode: base})
		}
	}
	return out
}

func (w walker) inlines(parent ast.Node) (out []doc.Inline) {
	src := w.file.Text
	for n := range parent.Children() {
		at := w.at(n)
		switch n := n.(type) {
		case *ast.Text:
			s := n.Value.Value(src)
			if n.SoftLineBreak() {
				s += "\n"
			}
			out = append(out, &doc.Text{Node: at, Text: s})
			if n.HardLineBreak() {
				out = append(out, &doc.Break{Node: at})
			}
		case *ast.CodeSpan:
			out = append(out, &doc.Span{Node: at, Kind: doc.InlineCode, Inlines: []doc.Inline{&doc.Text{Node: at, Text: n.Value.Value(src)}}})
		case *ast.Emphasis:
			out = append(out, &doc.Span{Node: at, Kind: doc.Emphasis, Inlines: w.inlines(n)})
		case *ast.Strong:
			out = append(out, &doc.Span{Node: at, Kind: doc.Strong, Inlines: w.inlines(n)})
		case *ast.Link:
			link := &doc.Link{Node: at, Dest: n.Destination.Value(src), Inlines: w.inlines(n)}
			w.page.Links = append(w.page.Links, link)
			out = append(out, link)
		case *ast.AutoLink:
			link := &doc.Link{Node: at, Dest: n.Destination.Value(src), Inlines: []doc.Inline{&doc.Text{Node: at, Text: n.Label.Value(src)}}}
			w.page.Links = append(w.page.Links, link)
			out = append(out, link)
		case *ast.Image:
			image := &doc.Image{Node: at, Source: n.Destination.Value(src), Alt: doc.PlainText(w.inlines(n))}
			w.page.Images = append(w.page.Images, image)
			out = append(out, image)
		}
	}
	return out
}
