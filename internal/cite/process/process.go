// Package process sets citations and their bibliography by a style, as the CSL 1.0.2 specification says.
// It takes all of a document's citations at once, since each depends on the others.
package process

import (
	"context"
	"errors"

	"github.com/mdtype/mdtype/internal/cite/csl"
	"github.com/mdtype/mdtype/internal/cite/item"
	"github.com/mdtype/mdtype/internal/cite/rich"
)

// Input is a document's citations, in order.
type Input struct {
	Style     *csl.Style
	Locale    *csl.Locale
	Citations []Citation
	// Uncited lists works that the bibliography holds even if nothing cites them.
	Uncited []*item.Item
}

// Citation is one or more cites at one place.
type Citation struct {
	Cites []Cite
	Note  int // the number of the footnote that holds it, or 0
	// InSentence means that it is not a note's first word, and so gets no capital.
	InSentence bool
	// Unfinished means that the author's sentence goes on, so a note style's full stop is left out.
	Unfinished bool
}

// Cite refers to one work.
type Cite struct {
	Item *item.Item
	// Unknown is printed in place of the work if Item is nil.
	Unknown        rich.Text
	Prefix, Suffix rich.Text
	Locator        string
	Label          string // the locator's term; empty for "page"
	NoAuthor       bool
	// AuthorApart moves the author to Set.Author. It counts on a citation's first cite.
	AuthorApart bool
}

// Output has a Set for each citation, and the entries of the bibliography in their order.
type Output struct {
	Citations []Set
	Entries   []Entry
}

// Set is a citation as it is printed. Each cite in it is marked as rich.Work.
type Set struct {
	Text   rich.Text
	Author rich.Text
	// AuthorIsExtra means that the style's citations name no author, as when they are numbers.
	AuthorIsExtra bool
	// LostLocator means that the style does not print a locator that was given.
	LostLocator bool
}

// Entry is a work in the bibliography. Text is empty if the style prints nothing of it.
type Entry struct {
	Item        *item.Item
	Label, Text rich.Text
}

// ErrTooCostly means that a style asks for far more work or output than any real one does.
var ErrTooCostly = errors.New("its macros multiply without bound")

// work is an item with what the whole document decides about it.
type work struct {
	*item.Item
	number    int
	firstNote int
	allowance int // see rendering.spend
	distinction
}

type processor struct {
	ctx     context.Context
	style   *csl.Style
	locale  *csl.Locale
	quoting rich.Quoting
	sorter  *sorter
	works   map[*item.Item]*work
	listed  []*work // in the order of the bibliography
	// givenLevels holds how much of their given names people need, throughout the document.
	givenLevels map[item.Name]givenLevel
	err         error
}

// Run sets the citations and the bibliography. Its error is ErrTooCostly or that of the context.
func Run(ctx context.Context, in Input) (Output, error) {
	p := &processor{
		ctx:         ctx,
		style:       in.Style,
		locale:      in.Locale,
		quoting:     in.Locale.Quoting(),
		sorter:      newSorter(in.Locale.Tag),
		works:       map[*item.Item]*work{},
		givenLevels: map[item.Name]givenLevel{},
	}
	for _, citation := range in.Citations {
		for _, cite := range citation.Cites {
			p.register(cite.Item, citation.Note)
		}
	}
	for _, it := range in.Uncited {
		p.register(it, 0)
	}
	p.sortWorks()
	p.disambiguate()

	var out Output
	history := newHistory(p.style.Citation.NearNoteDistance)
	for _, citation := range in.Citations {
		cites := p.sortedCites(citation.Cites)
		history.place(cites, citation.Note)
		out.Citations = append(out.Citations, p.citation(citation, cites))
	}
	out.Entries = p.bibliography()
	if p.err != nil {
		return Output{}, p.err
	}
	return out, nil
}

func (p *processor) register(it *item.Item, note int) {
	if it == nil || p.works[it] != nil {
		return
	}
	w := &work{Item: it, number: len(p.listed) + 1, firstNote: note, allowance: allowance(it)}
	p.works[it] = w
	p.listed = append(p.listed, w)
}
