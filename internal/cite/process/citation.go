package process

import (
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/internal/cite/csl"
	"github.com/mdtype/mdtype/internal/cite/item"
	"github.com/mdtype/mdtype/internal/cite/rich"
)

// setCite is a cite with its text, less the author's prefix and suffix.
type setCite struct {
	cite
	text     rich.Text
	author   rich.Text
	leadTerm bool
	// lostLocator means that it has one, which the style does not print.
	lostLocator bool
	// before is the delimiter that precedes it.
	before string
}

func (p *processor) setCite(c cite, hideAuthor bool) setCite {
	if c.work == nil {
		return setCite{cite: c, text: c.Unknown}
	}
	r := p.render(c)
	r.hideAuthor = hideAuthor
	text := r.sequence(p.style.Citation.Children, "")
	if hideAuthor {
		text = text.Trim()
	}
	lost := c.Locator != "" && !r.hasLocator
	return setCite{cite: c, lostLocator: lost, text: text, author: r.author, leadTerm: r.leadTerm}
}

func (p *processor) citation(citation Citation, cites []cite) Set {
	style := &p.style.Citation
	var set Set
	list := make([]setCite, len(cites))
	for i, c := range cites {
		apart := i == 0 && c.AuthorApart && c.work != nil
		list[i] = p.setCite(c, c.NoAuthor || apart)
		mayBeEmpty := (c.NoAuthor || apart) && (!p.style.Notes || citation.InSentence)
		if len(list[i].text) == 0 && c.work != nil && !mayBeEmpty {
			list[i] = p.neverEmpty(c)
		}
		set.LostLocator = set.LostLocator || list[i].lostLocator
		list[i].before = style.Delimiter
		if apart {
			set.Author = list[i].author
			if len(set.Author) == 0 {
				set.Author, set.AuthorIsExtra = p.plainAuthor(c), !p.style.Notes
			}
			set.Author = set.Author.Finish(p.quoting).InValue(rich.Work, c.work.Key)
		}
	}
	switch {
	case style.Collapse == csl.CollapseNumbers && style.Numbered:
		list = p.collapseNumbers(list)
	case style.Grouped:
		list = p.collapseGroups(list)
	}

	var text rich.Text
	for _, c := range list {
		opensNote := len(text) == 0 && !citation.InSentence
		text = appendCite(text, c.before, p.withAffixes(c, opensNote))
	}
	// A layout's looks cover its affixes too.
	suffix := style.Suffix
	if citation.Unfinished && p.style.Notes {
		suffix = strings.TrimSuffix(suffix, ".")
	}
	text = text.Between(style.Prefix, suffix)
	for _, mark := range style.Marks {
		text = text.In(mark)
	}
	set.Text = text.Finish(p.quoting)
	return set
}

// neverEmpty sets a cite that the reader would otherwise not see.
func (p *processor) neverEmpty(c cite) setCite {
	set := p.setCite(c, false)
	if len(set.text) == 0 {
		set.text = p.plainAuthor(c)
	}
	return set
}

// plainAuthor names a work's authors for a cite that does not.
func (p *processor) plainAuthor(c cite) rich.Text {
	limit := csl.Limit{Min: 3, UseFirst: 1}
	names := csl.Names{
		Variables: []item.Variable{item.Author},
		Name:      csl.Name{Form: csl.Short, And: csl.TextForm, Delimiter: ", ", Limit: limit, SubsequentLimit: limit},
		EtAl:      csl.Term{Name: "et-al"},
	}
	editors := names
	editors.Variables = []item.Variable{item.Editor}
	names.Substitute = []csl.Element{
		&editors, &csl.Variable{Name: item.Title, Short: true}, &csl.Variable{Name: item.CitationKey},
	}
	return p.render(c).names(&names)
}

func (p *processor) withAffixes(c setCite, opensNote bool) rich.Text {
	text := c.text
	startsSentence := opensNote && len(c.Prefix) == 0 || endsSentence(c.Prefix.String())
	if p.style.Notes && c.leadTerm && startsSentence {
		text = text.InCase(rich.CapitalizeFirst, p.locale.Tag)
	}
	if c.work != nil {
		text = text.InValue(rich.Work, c.work.Key)
	}
	return rich.Join("", c.Prefix, text, c.Suffix)
}

// endsSentence tells "It is so. " from "cf. ".
func endsSentence(prefix string) bool {
	prefix = strings.TrimRightFunc(prefix, func(r rune) bool { return unicode.IsSpace(r) || r == '”' || r == '’' })
	return strings.ContainsFunc(prefix, unicode.IsSpace) && strings.ContainsAny(prefix[len(prefix)-1:], ".!?")
}

// appendCite leaves out the delimiter's sign where the author has put one.
func appendCite(text rich.Text, delimiter string, next rich.Text) rich.Text {
	switch {
	case len(text) == 0 || len(next) == 0:
		delimiter = ""
	case strings.ContainsRune(",;.", next.First()):
		delimiter = ""
	case strings.ContainsRune(",;", text.Last()):
		delimiter = strings.TrimLeft(delimiter, ",;")
	}
	return append(append(text, rich.Plain(delimiter)...), next...)
}
