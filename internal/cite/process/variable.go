package process

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/cite/csl"
	"github.com/mdtype/mdtype/internal/cite/item"
	"github.com/mdtype/mdtype/internal/cite/rich"
)

// text returns a variable that holds text or a number: the item's, or one that the processor makes.
func (r *rendering) text(v item.Variable) rich.Text {
	switch v {
	case item.Locator:
		return rich.Parse(r.Locator)
	case item.CitationNumber:
		return rich.Plain(strconv.Itoa(r.work.number))
	case item.YearSuffix:
		return r.yearSuffix()
	case item.FirstNote:
		if r.position == first || r.work.firstNote == 0 {
			return nil
		}
		return rich.Plain(strconv.Itoa(r.work.firstNote))
	}
	if t, ok := r.work.Texts[v]; ok {
		return t
	}
	switch v {
	case item.PageFirst:
		pages := r.work.Texts[item.Page].String()
		return rich.Plain(strings.TrimSpace(pages[:strings.IndexAny(pages+",", "-–,&")]))
	case item.CitationKey:
		return rich.Verbatim(r.work.Key)
	case item.CitationLabel:
		return rich.Plain(citationLabel(r.work.Item))
	}
	return nil
}

func (r *rendering) variable(e *csl.Variable) rich.Text {
	t := r.text(e.Name)
	if e.Short {
		if short, ok := r.work.Texts[e.Name+"-short"]; ok {
			t = short
		}
	}
	if e.Name == item.YearSuffix && len(t) == 0 {
		return nil // it does not suppress the "n.d." beside it
	}
	if !r.use(e.Name, len(t) > 0) {
		return nil
	}
	switch {
	case r.sortKey != nil && e.Name.Class() == item.NumberClass:
		t = rich.Plain(sortableNumber(t.String()))
	case e.Name == item.Page || e.Name == item.Locator:
		t = t.Map(func(s string) string { return r.ranges(e.Name, s) })
	case e.Name == item.CitationLabel:
		t = rich.Join("", t, r.implicitYearSuffix())
	case resolver(e.Name) != "" || e.Name == item.URL:
		return r.link(t.String(), e)
	}
	return r.decorate(t, &e.Decor)
}

// resolver returns what makes an address of an identifier.
func resolver(v item.Variable) string {
	switch v {
	case item.DOI:
		return "https://doi.org/"
	case item.PMID:
		return "https://www.ncbi.nlm.nih.gov/pubmed/"
	case item.PMCID:
		return "https://www.ncbi.nlm.nih.gov/pmc/articles/"
	}
	return ""
}

// link prints an identifier as a link. An address that ends its prefix becomes part of that.
func (r *rendering) link(id string, e *csl.Variable) rich.Text {
	if _, bare, found := strings.Cut(id, "doi.org/"); found && e.Name == item.DOI {
		id = bare
	}
	address := id
	if e.Name != item.URL {
		address = resolver(e.Name) + strings.NewReplacer("#", "%23", "?", "%3F", " ", "%20").Replace(id)
	}
	decor := e.Decor
	if i := strings.Index(decor.Prefix, "http"); i >= 0 && strings.HasSuffix(decor.Prefix, "/") {
		decor.Prefix, id = decor.Prefix[:i], decor.Prefix[i:]+id
	}
	return r.decorate(rich.Verbatim(id).InValue(rich.Link, address), &decor)
}

func (r *rendering) yearSuffix() rich.Text {
	if r.hideSuffix || r.sortKey != nil {
		return nil
	}
	return rich.Plain(letters(r.work.yearSuffix))
}

// implicitYearSuffix returns the suffix for the first year of a style that does not place it.
func (r *rendering) implicitYearSuffix() rich.Text {
	if r.style.PlacesYearSuffix || r.suffixPlaced {
		return nil
	}
	r.suffixPlaced = true
	return r.yearSuffix()
}

// letters counts a to z, then aa, ab.
func letters(n int) string {
	s := ""
	for ; n > 0; n = (n - 1) / 26 {
		s = string(rune('a'+(n-1)%26)) + s
	}
	return s
}

// citationLabel makes a label such as "Knut84" or "AhSU86".
func citationLabel(it *item.Item) string {
	names := it.Names[item.Author]
	if names == nil {
		names = it.Names[item.Editor]
	}
	if names == nil {
		names = []item.Name{{Literal: it.Texts[item.Title].String()}}
	}
	shares := [...][]int{{4}, {2, 2}, {2, 1, 1}, {1, 1, 1, 1}}
	label := ""
	for i, share := range shares[min(len(names), len(shares))-1] {
		family := []rune(cmp.Or(names[i].Family, names[i].Literal))
		label += string(family[:min(share, len(family))])
	}
	if year := it.Dates[item.Issued].From.Year; year > 0 {
		label += fmt.Sprintf("%02d", year%100)
	}
	return label
}

func (r *rendering) locatorTerm() string { return csl.TermName(cmp.Or(r.Label, "page")) }

func (r *rendering) label(e *csl.Label) rich.Text {
	value := r.text(e.Variable).String()
	if value == "" {
		return nil
	}
	name, plural := string(e.Variable), r.isPlural(value)
	switch e.Variable {
	case item.Locator:
		name = r.locatorTerm()
	case item.NumberOfPages, item.NumberOfVolumes:
		n, _ := strconv.Atoi(value)
		plural = plural || n > 1
	}
	plural = e.Plural == csl.Always || plural && e.Plural != csl.Never
	if t := r.term(name, e.Form, plural); t != nil {
		return t
	}
	// Older locales have no terms for "chapter-number" and "number-of-volumes".
	if rest, found := strings.CutPrefix(name, "number-of-"); found {
		return r.term(strings.TrimSuffix(rest, "s"), e.Form, plural)
	}
	return r.term(strings.TrimSuffix(name, "-number"), e.Form, plural)
}
