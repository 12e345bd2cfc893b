package process

import (
	"bytes"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"github.com/mdtype/mdtype/internal/cite/csl"
	"github.com/mdtype/mdtype/internal/cite/item"
)

// sorter makes keys that compare as bytes in the order of a language.
type sorter struct {
	collator *collate.Collator
	buffer   collate.Buffer
}

func newSorter(tag string) *sorter {
	return &sorter{collator: collate.New(language.Make(tag), collate.IgnoreCase)}
}

// These part names, and the parts of a name, in a key. They sort in this order and before a space, so that
// "Li, Zhang" precedes "Li Chen, A.".
const (
	nameBreak = "\t"
	partBreak = "\n"
)

// key sorts word by word, and pays no heed to punctuation.
func (s *sorter) key(text string) []byte {
	words := strings.FieldsFunc(text, func(r rune) bool {
		return unicode.Is(unicode.Zs, r) || unicode.IsPunct(r) && r != '-' && r != '.'
	})
	if len(words) == 0 {
		return nil
	}
	return s.collator.KeyFromString(&s.buffer, strings.Join(words, " "))
}

func (p *processor) sortText(c cite, key *csl.SortKey, inBibliography bool) string {
	r := p.render(c)
	r.sortKey, r.inBibliography = key, inBibliography
	switch v := key.Variable; {
	case key.Macro != nil:
		return r.group(key.Macro.Children, "").String()
	case v.Class() == item.NameClass:
		return r.names(&csl.Names{Variables: []item.Variable{v}, Name: csl.Name{Form: csl.Long}}).String()
	case v.Class() == item.DateClass:
		parts := []csl.DatePart{{Unit: csl.Year}, {Unit: csl.Month}, {Unit: csl.Day}}
		return r.date(&csl.Date{Variable: v, Parts: parts}).String()
	default:
		return r.variable(&csl.Variable{Name: v}).String()
	}
}

// sort orders cites by keys. A key is worked out only for cites that those before it leave level.
func (p *processor) sort(cites []cite, keys []csl.SortKey, inBibliography bool) {
	if len(cites) < 2 || len(keys) == 0 {
		return
	}
	type keyed struct {
		cite
		key []byte
	}
	list := make([]keyed, len(cites))
	for i, c := range cites {
		list[i].cite = c
		if c.work != nil {
			list[i].key = p.sorter.key(p.sortText(c, &keys[0], inBibliography))
		}
	}
	slices.SortStableFunc(list, func(a, b keyed) int {
		// What has no key comes last in both directions.
		if len(a.key) == 0 || len(b.key) == 0 || keys[0].Descending {
			return bytes.Compare(b.key, a.key)
		}
		return bytes.Compare(a.key, b.key)
	})
	start := 0
	for i := range list {
		cites[i] = list[i].cite
		if i+1 == len(list) || !bytes.Equal(list[i].key, list[i+1].key) {
			p.sort(cites[start:i+1], keys[1:], inBibliography)
			start = i + 1
		}
	}
}

// sortWorks orders the bibliography, and numbers the works by it.
func (p *processor) sortWorks() {
	b := p.style.Bibliography
	if b == nil || len(b.Sort) == 0 {
		return
	}
	cites := make([]cite, len(p.listed))
	for i, w := range p.listed {
		cites[i].work = w
	}
	p.sort(cites, b.Sort, true)
	countsDown := b.Sort[0].Variable == item.CitationNumber && b.Sort[0].Descending
	for i, c := range cites {
		if p.listed[i] = c.work; !countsDown {
			c.work.number = i + 1
		}
	}
}

// sortedCites orders a citation. A cite with words of the author's beside it stays where it is, since they
// may speak of its neighbours, as "see also" does.
func (p *processor) sortedCites(given []Cite) []cite {
	cites := make([]cite, len(given))
	start := 0
	for i, c := range given {
		cites[i] = cite{Cite: c, work: p.works[c.Item]}
		if len(c.Prefix) > 0 || len(c.Suffix) > 0 || c.AuthorApart {
			p.sort(cites[start:i], p.style.Citation.Sort, false)
			start = i + 1
		}
	}
	p.sort(cites[start:], p.style.Citation.Sort, false)
	return cites
}
