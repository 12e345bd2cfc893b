package csl

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/mdtype/mdtype/internal/cite/item"
)

// ParseStyle reads a .csl file. Its error is an *Error. Elements and attributes that CSL does not
// define are passed over.
func ParseStyle(text []byte) (*Style, error) {
	root, err := parseXML(text)
	if err != nil {
		return nil, err
	}
	if root.name != "style" {
		return nil, &Error{root.offset, fmt.Sprintf("it holds a <%s>, not a <style>", root.name)}
	}
	s := &Style{
		DefaultLocale:  root.attr("default-locale"),
		Notes:          root.attr("class") == "note",
		PageRanges:     PageRanges(root.attr("page-range-format")),
		Demote:         Demote(root.attrOr("demote-non-dropping-particle", string(DemoteAlways))),
		HyphenInitials: root.attr("initialize-with-hyphen") != "false",
	}
	citation := root.child("citation")
	if citation.child("layout") == nil {
		for _, link := range root.child("info").all("link") {
			if link.attr("rel") == "independent-parent" && link.attr("href") != "" {
				s.Parent = link.attr("href")
				return s, nil
			}
		}
		return nil, &Error{root.offset, "it has no <citation> with a <layout>"}
	}
	for _, n := range root.all("locale") {
		s.locales = append(s.locales, readLocale(n))
	}
	if err := s.readCitation(root, citation); err != nil {
		return nil, err
	}
	if n := root.child("bibliography"); n.child("layout") != nil {
		if err := s.readBibliography(root, n); err != nil {
			return nil, err
		}
	}
	return s, nil
}

func (s *Style) readCitation(root, n *node) error {
	layout, err := s.readLayout(root, n)
	rule := n.attrOr("givenname-disambiguation-rule", "by-cite")
	_, grouped := n.lookup("cite-group-delimiter")
	collapse := Collapse(n.attr("collapse"))
	inGroup := ", "
	if s.Notes {
		inGroup = layout.Delimiter // the cites in a note have commas of their own
	}
	s.Citation = Citation{
		Layout:        layout,
		AddNames:      n.is("disambiguate-add-names"),
		AddGivenName:  n.is("disambiguate-add-givenname"),
		AddYearSuffix: n.is("disambiguate-add-year-suffix"),
		GivenNameRule: GivenNameRule{
			Everywhere:   rule != "by-cite",
			PrimaryOnly:  strings.HasPrefix(rule, "primary-name"),
			InitialsOnly: strings.HasSuffix(rule, "with-initials"),
		},
		Collapse:               collapse,
		Grouped:                grouped || strings.HasPrefix(string(collapse), string(CollapseYears)),
		GroupDelimiter:         n.attrOr("cite-group-delimiter", inGroup),
		YearSuffixDelimiter:    n.attrOr("year-suffix-delimiter", n.attrOr("cite-group-delimiter", layout.Delimiter)),
		AfterCollapseDelimiter: n.attrOr("after-collapse-delimiter", layout.Delimiter),
		NearNoteDistance:       count(n.attrOr("near-note-distance", "5")),
	}
	return err
}

func (s *Style) readBibliography(root, n *node) error {
	layout, err := s.readLayout(root, n)
	s.Bibliography = &Bibliography{
		Layout:             layout,
		HangingIndent:      n.is("hanging-indent"),
		AlignSecondField:   n.attr("second-field-align") != "",
		RepeatedAuthorRule: RepeatRule(cmp.Or(n.attr("subsequent-author-substitute-rule"), string(CompleteAll))),
	}
	if text, ok := n.lookup("subsequent-author-substitute"); ok {
		s.Bibliography.RepeatedAuthor = &text
	}
	return err
}

func (s *Style) readLayout(root, section *node) (Layout, error) {
	r := reader{root: root, section: section, definitions: map[string]*node{}, macros: map[string]readMacro{}}
	for _, n := range root.all("macro") {
		r.definitions[n.attr("name")] = n
	}
	// Layouts for single languages, an extension of CSL, come before the general one.
	layouts := section.all("layout")
	layout := Layout{Group: *r.group(layouts[len(layouts)-1])}
	layout.Numbered = r.numbered
	s.PlacesYearSuffix = s.PlacesYearSuffix || r.placesYearSuffix

	for _, n := range section.child("sort").all("key") {
		key := SortKey{
			Variable:      item.Variable(n.attr("variable")),
			Descending:    n.attr("sort") == "descending",
			NamesMin:      count(n.attr("names-min")),
			NamesUseFirst: count(n.attr("names-use-first")),
		}
		if _, ok := n.lookup("names-use-last"); ok {
			key.NamesUseLast = new(n.is("names-use-last"))
		}
		if key.Variable == "" {
			key.Macro = r.macro(n)
		}
		if layout.Sort = append(layout.Sort, key); len(layout.Sort) > maxSortKeys {
			r.fail(n, "it has more than %d sort keys", maxSortKeys)
		}
	}
	return layout, r.err
}

const maxSortKeys = 32
