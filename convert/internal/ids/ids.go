// Package ids gives every heading of a finished page an ID, and lists what the page holds.
package ids

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/convert/internal/report"
	"github.com/mdtype/mdtype/convert/internal/slug"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/internal/text/source"
)

// Index holds the IDs of one page.
type Index struct {
	rule     dialect.Slug
	second   *dialect.Slug
	seconds  slug.Set // the IDs that the second rule alone would give
	log      *report.Log
	typed    map[*doc.Heading]string
	unlisted map[*doc.Heading]bool
	taken    slug.Set
	titled   []*doc.Env
	unnamed  []*doc.Heading
	notes    map[*doc.Note]bool // those that have been visited
	page     *markup.Page

	contents map[*doc.Env]*contents
	lists    []*contents // those on the page, in order
}

// New returns an empty index.
func New(p *dialect.Profile, log *report.Log) *Index {
	return &Index{rule: p.Slug, second: p.SecondSlug, log: log, typed: map[*doc.Heading]string{}, notes: map[*doc.Note]bool{}}
}

// Heading tells what a heading's ID is to be made from, should it have none.
func (x *Index) Heading(h *doc.Heading, typed string) { x.typed[h] = typed }

// Complete names the headings of a page, and fills in its lists. The IDs that the author chose
// come first, wherever they are.
func (x *Index) Complete(page *markup.Page) {
	x.page = page
	x.walk(page.Lead)
	x.walk(page.Blocks)
	page.Labels = x.taken.All
	for _, h := range x.unnamed {
		x.name(h)
	}
	for _, env := range x.titled {
		if id := slug.Make(doc.PlainText(env.Title), x.rule); x.taken.Claim(id) {
			env.ID = id
		}
	}
	if x.second != nil {
		x.nameAgain()
	}
	x.fillContents()
	page.IDs = x.taken.All
}

func (x *Index) walk(blocks []doc.Block) {
	tree.Visitor{Block: x.block, Inlines: x.inlines}.Walk(blocks)
}

func (x *Index) block(block doc.Block) {
	x.collect(block)
	node := block.Common()
	node.ID = norm.NFC.String(node.ID) // as links are
	if node.ID != "" && !x.taken.Claim(node.ID) {
		x.log.Add(diag.DuplicateID.Warningf(node.Pos, "the ID %q is used twice; links lead to the first", node.ID))
		node.ID = ""
	}
	switch block := block.(type) {
	case *doc.Heading:
		if block.ID == "" || x.rule.Always {
			x.unnamed = append(x.unnamed, block)
		}
	case *doc.Env:
		block.Name = norm.NFC.String(block.Name) // as a theme's names are
		if block.ID == "" && x.rule.Titled.Has(block.Name) {
			x.titled = append(x.titled, block)
		}
	case *doc.Code:
		x.page.Codes = append(x.page.Codes, block)
	}
}

func (x *Index) inlines(inlines []doc.Inline) {
	for _, in := range inlines {
		switch in := in.(type) {
		case *doc.Span:
			in.Value = source.Compose(in.Value)
			x.inlines(in.Inlines)
		case *doc.Link:
			if strings.HasPrefix(in.Dest, doc.LabelScheme) {
				in.Dest = norm.NFC.String(in.Dest)
			}
			x.page.Links = append(x.page.Links, in)
			x.inlines(in.Inlines)
		case *doc.Image:
			x.page.Images = append(x.page.Images, in)
		case *doc.Citation:
			x.page.Cites = true
			for _, cite := range in.Cites {
				x.inlines(cite.Prefix)
				x.inlines(cite.Suffix)
			}
		case *doc.Ref:
			in.ID = norm.NFC.String(in.ID)
		case *doc.Anchor:
			in.ID = norm.NFC.String(in.ID)
			x.taken.Claim(in.ID)
		case *doc.NoteMark:
			if !x.notes[in.Note] {
				x.notes[in.Note] = true
				x.walk(in.Note.Body)
			}
		}
	}
}

func (x *Index) name(h *doc.Heading) {
	text := x.typed[h]
	if h.ID != "" {
		if h.ID != slug.Make(text, x.rule) {
			h.Inlines = append(slices.Clip(h.Inlines), &doc.Anchor{Node: h.Node, ID: x.taken.Name(text, x.rule)})
		}
		return
	}
	h.ID = x.taken.Name(text, x.rule)
	if !x.rule.ASCII {
		return
	}
	if whole := slug.Make(text, dialect.Slug{}); !isASCII(whole) && x.taken.Claim(whole) {
		h.Inlines = append(h.Inlines, &doc.Anchor{Node: h.Node, ID: whole})
	}
}

// nameAgain lets the headings answer to the IDs of a second rule too, where those are free.
func (x *Index) nameAgain() {
	for _, h := range x.unnamed {
		if id := x.seconds.Name(x.typed[h], *x.second); x.taken.Claim(id) {
			h.Inlines = append(slices.Clip(h.Inlines), &doc.Anchor{Node: h.Node, ID: id})
		}
	}
}

func isASCII(s string) bool {
	for _, c := range []byte(s) {
		if c > '~' {
			return false
		}
	}
	return true
}
