package convert

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// nestingCost is how many frames a source within a source counts as. Each is parsed anew, so few
// may nest.
const nestingCost = 8

// source is the text that is being walked: the page, a partial, or Markdown in a fence or an
// attribute. Every offset is in the current one.
type source struct {
	include.Text
	tree    *syntax.Tree
	outer   *source
	nesting int

	notes    map[string]*note
	bindings map[string]syntax.Binding
	props    attr.List // of a partial

	leafEnd   int  // where the Markdown paragraph under way ends; 0 outside one
	hideUntil int  // content before this offset is not printed
	muted     bool // the walk is at such content
}

func (s *source) pos(offset int) diag.Pos { return s.Pos(offset) }

func (s *source) at(offset int) doc.Node { return doc.Node{Pos: s.Pos(offset)} }

// reach tells where the walk has got to.
func (s *source) reach(offset int) { s.muted = offset < s.hideUntil }

// enter makes a parsed text the current source while walk runs.
func (b *builder) enter(s *source, walk func()) {
	if s.outer = b.source; s.outer != nil {
		if b.muted {
			return
		}
		s.nesting = s.outer.nesting + nestingCost
	}
	b.source = s
	slices.SortStableFunc(s.tree.Warnings, func(v, w syntax.Warning) int { return cmp.Compare(v.Offset, w.Offset) })
	for _, w := range s.tree.Warnings {
		b.report(diag.Message{Code: w.Code, Pos: s.pos(w.Offset), Text: w.Text, Hint: w.Hint})
	}
	b.abbreviations.define(s.tree.Abbreviations)
	b.defineNotes()
	walk()
	b.reportUncitedNotes()
	if s.muted = false; s.outer != nil {
		b.source = s.outer
	}
}

// document adds the blocks of a text to the innermost frame.
func (b *builder) document(text include.Text, props attr.List) {
	s := &source{Text: text, tree: b.parser.Parse(text.Bytes, text.Shown), props: props}
	b.enter(s, func() { b.children(s.tree.Root) })
}

// markdown adds Markdown that stood in an attribute or a mark to the paragraph under way.
func (b *builder) markdown(text string, offset int) {
	text = strings.ReplaceAll(text, "\n", " ")
	if strings.TrimSpace(text) == "" || b.tooDeep(offset) {
		b.write(text, offset)
		return
	}
	words := strings.TrimLeft(text, whiteSpace)
	indent := len(text) - len(words)
	b.write(text[:min(indent, 1)], offset)
	plain := include.Plain([]byte(words), b.pos(offset+indent))
	s := &source{Text: plain, tree: b.parser.ParsePhrase(plain.Bytes), leafEnd: len(plain.Bytes)}
	b.enter(s, func() {
		if paragraph := s.tree.Root.FirstChild(); paragraph != nil {
			b.inlineChildren(paragraph)
		}
	})
	if text[len(text)-1] == ' ' {
		b.write(" ", offset)
	}
}

// attributePhrase returns an attribute's value, read as Markdown.
func (b *builder) attributePhrase(a attr.Attr) []doc.Inline {
	if a.Value == "" {
		return nil
	}
	inlines, _ := b.phrase(func() { b.markdown(a.Value, a.Offset+len(a.Name)+len(`="`)) })
	return inlines
}
