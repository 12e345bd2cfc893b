package title

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/inline"
)

// authors sets the authors with their affiliations and addresses. The names share a line, or have their own.
func (b *block) authors() {
	c, s, design := b.c, b.c.Settings, b.design
	places, held := s.Places()
	// Where all share the same places, no numbers are needed to say who is where.
	numbered := slices.ContainsFunc(held, func(own []int) bool { return len(own) > 0 }) &&
		slices.ContainsFunc(held, func(own []int) bool { return len(own) < len(places) })
	pos := s.Origin["author"]
	if len(s.People) > 0 {
		b.line("P", &design.AuthorFont, strings.Join(s.Authors, " "), func(p compose.Pen) {
			for i, person := range s.People {
				if i > 0 && b.ownPage && !b.crowded {
					p.Content(inline.Break{}, pos)
				} else if i > 0 {
					p.Write(", ", pos)
				}
				name(c, p, person.Name, pos, held[i], numbered)
			}
		})
	}
	if len(places) > 0 {
		c.AddSkip(design.Sep.Scaled(0.4))
	}
	for i, place := range places {
		b.line("P", &design.AffiliationFont, place, func(p compose.Pen) {
			if numbered {
				p.In(tag.Standard("Lbl")).Named("superscript").Write(strconv.Itoa(i+1)+"\u00a0", pos)
			}
			write(c, p, place, pos)
		})
	}
	b.addresses()
}

// name writes an author's name, with the numbers of their places before any note that it has.
func name(c *compose.Composer, p compose.Pen, written string, pos diag.Pos, places []int, numbered bool) {
	words := inlinesOf(c, written, pos)
	end := len(words)
	for end > 0 && isNote(words[end-1]) {
		end--
	}
	c.Inlines(p, words[:end])
	if numbered && len(places) > 0 {
		numbers := make([]string, len(places))
		for i, place := range places {
			numbers[i] = strconv.Itoa(place + 1)
		}
		p.Named("superscript").Write(strings.Join(numbers, ","), pos)
	}
	c.Inlines(p, words[end:])
}

func isNote(in doc.Inline) bool {
	_, ok := in.(*doc.NoteMark)
	return ok
}

// addresses sets a line for each author who has an e-mail address or an ORCID iD.
func (b *block) addresses() {
	c, s, design := b.c, b.c.Settings, b.design
	pos, first := s.Origin["author"], true
	for i, person := range s.People {
		if person.Email == "" && person.ORCID == "" {
			continue
		}
		if first {
			c.AddSkip(design.Sep.Scaled(0.4))
			first = false
		}
		b.line("P", &design.AddressFont, s.Authors[i], func(p compose.Pen) {
			before := ""
			if len(s.People) > 1 {
				before = c.Curled(s.Authors[i]) + ": "
			}
			link := func(label, text, uri string) {
				p.Write(before+label, pos)
				linked := p.Link(&tag.Link{URI: uri, Description: label + text}).Named("link").InManner(inline.Address)
				linked.Style = c.Styles.Inked(linked.Style, b.creditsInk)
				linked.Write(text, pos)
				before = ", "
			}
			if person.Email != "" {
				link("", person.Email, "mailto:"+person.Email)
			}
			if person.ORCID != "" {
				link("ORCID\u00a0", person.ORCID, "https://orcid.org/"+person.ORCID)
			}
		})
	}
}
