// Package scripts finds text that is in another script than its language is written in.
package scripts

import (
	"slices"
	"unicode"

	"github.com/go-text/typesetting/language"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/ascii"
	"github.com/mdtype/mdtype/internal/text/lang"
)

// How many letters of another script make a passage, and not a name or a symbol. Latin needs more, since
// text in every script quotes commands, products and titles in it.
const (
	passage      = 32
	latinPassage = 120
	// shortPage is enough where they are most of the page.
	shortPage = 8
	// A character of Chinese, Japanese or Korean says as much as a few letters.
	syllableWeight = 3
)

// Find returns a note on the first such passage of a page in a language, or nil.
func Find(blocks []doc.Block, tag string) *diag.Message {
	var f finder
	f.blocks(blocks, f.language(tag))
	mostOfPage := f.foreign > f.own && (f.own == 0 || f.first.script != language.Latin)
	if f.found == nil && mostOfPage && f.foreign >= shortPage {
		f.found = &f.first
	}
	if f.found == nil {
		return nil
	}
	const text = "this text is in %s script, but its language is %q"
	m := diag.OtherScript.Notef(f.found.pos, text, nameOf(f.found.letter), f.found.tag).
		WithHint("set `lang` in the front matter, or mark a passage as [text]{lang=…} or <div lang=…>")
	return &m
}

// expected is a language with its scripts.
type expected struct {
	tag     string
	scripts []lang.Script
}

type place struct {
	pos    diag.Pos
	tag    string
	script lang.Script
	letter rune
}

type finder struct {
	own, foreign int // the letters so far
	first        place
	found        *place
	latest       expected
}

func (f *finder) language(tag string) expected {
	if tag != f.latest.tag {
		f.latest = expected{tag, lang.ScriptsOf(tag)}
	}
	return f.latest
}

func (f *finder) blocks(blocks []doc.Block, around expected) {
	for _, block := range blocks {
		in := around
		if tag := block.Common().Lang; tag != "" {
			in = f.language(tag)
		}
		switch b := block.(type) {
		case *doc.Paragraph:
			f.passage(b.Inlines, in)
		case *doc.Heading:
			f.passage(b.Inlines, in)
		case *doc.Env:
			f.blocks(b.Body, in)
		case *doc.Item:
			f.blocks(b.Body, in)
		case *doc.Table:
			for _, row := range b.Rows {
				for i := range row.Cells {
					f.blocks(row.Cells[i].Body, in)
				}
			}
		}
	}
}

// tally counts the letters of one paragraph.
type tally struct {
	own, foreign   int
	first          place // of the foreign ones
	longest        int   // the most of those with none of the language's own between them
	run, runWeight int
}

func (f *finder) passage(inlines []doc.Inline, in expected) {
	if f.found != nil {
		return
	}
	var t tally
	f.inlines(&t, inlines, in)
	if f.foreign == 0 {
		f.first = t.first
	}
	f.own, f.foreign = f.own+t.own, f.foreign+t.foreign
	allLatin := t.first.script == language.Latin && t.own == 0
	if t.longest >= passage || allLatin && t.foreign >= latinPassage {
		first := t.first
		f.found = &first
	}
}

func (f *finder) inlines(t *tally, inlines []doc.Inline, in expected) {
	for _, node := range inlines {
		switch node := node.(type) {
		case *doc.Text:
			t.add(node, in)
		case *doc.Link:
			// A row of links to translations names each in its own script, and an address has no language.
			t.run = 0
		case *doc.Span:
			switch node.Kind {
			case doc.InlineCode, doc.Keyboard, doc.RubyText:
			case doc.Language:
				f.inlines(t, node.Inlines, f.language(node.Value))
			default:
				f.inlines(t, node.Inlines, in)
			}
		}
	}
}

func (t *tally) add(text *doc.Text, in expected) {
	if in.scripts == nil {
		return
	}
	if in.scripts[0] == language.Latin && isLatin(text.Text) {
		if t.own += len(text.Text); len(text.Text) > len(", ") {
			t.run = 0
		}
		return
	}
	for _, r := range text.Text {
		if !unicode.IsLetter(r) {
			continue
		}
		script, weight := language.LookupScript(r), 1
		if r >= firstSyllable {
			weight = syllableWeight
		}
		switch {
		case !script.Strong():
		case slices.Contains(in.scripts, script):
			t.own += weight
			t.run = 0
		default:
			if t.foreign == 0 || t.first.script == language.Latin && script != language.Latin {
				t.first = place{text.Pos, in.tag, script, r}
			}
			t.foreign += weight
			if script != language.Latin {
				// Japanese mixes its scripts; any other change is that to another name.
				if weight != t.runWeight {
					t.run, t.runWeight = 0, weight
				}
				t.run += weight
				t.longest = max(t.longest, t.run)
			}
		}
	}
}

const firstSyllable = 0x3040

// isLatin spares most text the decoding. It is true if no character lies beyond the Latin letters and
// their accents, but for punctuation and symbols.
func isLatin(text string) bool {
	isOther := func(r rune) bool { return r >= 0x380 && (r < 0x2000 || r > 0x2fff) } // from Greek on, but for symbols
	return ascii.IndexBeyond(text, isOther) < 0
}

func nameOf(letter rune) string {
	for name, script := range unicode.Scripts {
		if unicode.Is(script, letter) {
			return "the " + name
		}
	}
	return "another"
}
