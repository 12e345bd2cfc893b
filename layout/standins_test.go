package layout

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// standIns replaces code spans that start with % by nodes of a book's apparatus, so that the cases
// depend on no dialect. A block is a paragraph of its own.
//
//	`%ix a!sort@b main`   an index mark; also with ( or ), see=c or also=c
//	`%term key long`      a term; also with plural or capital
//	`%abbr key words`     a definition; also %define
//	`%index`, `%front`    a generated list or a division
func standIns(d *doc.Document) {
	for i := range d.Sources {
		blocks := d.Sources[i].Blocks
		for n, block := range blocks {
			if p, ok := block.(*doc.Paragraph); ok && len(p.Inlines) == 1 {
				blocks[n] = cmp.Or(blockFor(fieldsOf(p.Inlines[0]), p.BlockNode), block)
			}
		}
		doc.Walk(blocks, func(node interface{ Position() diag.Pos }) {
			if p, ok := node.(*doc.Paragraph); ok {
				for n, in := range p.Inlines {
					p.Inlines[n] = cmp.Or(inlineFor(fieldsOf(in), doc.Node{Pos: in.Position()}), in)
				}
			}
		})
	}
}

func fieldsOf(in doc.Inline) []string {
	if span, ok := in.(*doc.Span); ok && span.Kind == doc.InlineCode {
		return append(strings.Fields(doc.PlainText(span.Inlines)), "")
	}
	return []string{""}
}

func blockFor(fields []string, at doc.BlockNode) doc.Block {
	if i := slices.Index([]string{"%index", "%lof", "%lot", "%lol", "%glossary", "%abbreviations"}, fields[0]); i >= 0 {
		return &doc.Generated{BlockNode: at, List: doc.GeneratedList(i)}
	}
	if i := slices.Index([]string{"%main", "%front", "%appendix", "%back"}, fields[0]); i >= 0 {
		return &doc.Division{BlockNode: at, Matter: doc.Matter(i)}
	}
	if fields[0] == "%abbr" || fields[0] == "%define" {
		meaning := words(strings.TrimSpace(strings.Join(fields[2:], " ")))
		return &doc.Definition{BlockNode: at, Key: fields[1], Name: words(fields[1]), Meaning: meaning, Abbreviation: fields[0] == "%abbr"}
	}
	return nil
}

func inlineFor(fields []string, at doc.Node) doc.Inline {
	has := func(word string) bool { return slices.Contains(fields, word) }
	switch fields[0] {
	case "%term":
		t := &doc.Term{Node: at, Key: fields[1], Plural: has("plural"), Capital: has("capital")}
		if has("long") {
			t.Form = doc.Long
		}
		return t
	case "%ix":
		m := &doc.IndexMark{Node: at, Main: has("main")}
		for level := range strings.SplitSeq(fields[1], "!") {
			sortAs, shown, _ := strings.Cut(level, "@")
			m.Path = append(m.Path, doc.IndexTerm{Inlines: words(cmp.Or(shown, sortAs)), SortAs: sortAs})
		}
		switch key, value, _ := strings.Cut(fields[2], "="); key {
		case "(":
			m.Range = doc.RangeStart
		case ")":
			m.Range = doc.RangeEnd
		case "see":
			m.See = words(value)
		case "also":
			m.SeeAlso = words(value)
		}
		return m
	}
	return nil
}
