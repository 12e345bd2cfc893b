package settings

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
)

// Person is an author.
type Person struct {
	Name         string // as it was written, with any markup
	Email, ORCID string
	affiliations []affiliation
}

// affiliation is a place of work, or a mention of one by its ID.
type affiliation struct{ id, name string }

// setAuthors does not split a text at commas, since "Lovelace, Ada" is one person.
func (s *Settings) setAuthors(v *data.Node) error {
	var people []Person
	var names []string
	for _, item := range v.Each() {
		name, ok := personName(item)
		if !ok {
			return shapeError("a name, a list of names, or a list of maps that have a name")
		}
		if name == "" {
			continue
		}
		_, orcid, isAddress := strings.Cut(firstLine(item, "orcid"), "orcid.org/")
		if !isAddress {
			orcid = firstLine(item, "orcid")
		}
		places := cmp.Or(item.Get("affiliations"), item.Get("affiliation"), item.Get("institute"))
		people = append(people, Person{
			Name: name, Email: firstLine(item, "email"), ORCID: orcid, affiliations: affiliations(places),
		})
		names = append(names, name)
	}
	s.People, s.Authors = people, names
	return nil
}

// personName reads a name that is given whole or in parts.
func personName(item *data.Node) (name string, ok bool) {
	if whole := item.Get("name"); whole != nil {
		item = whole
	}
	if item.Kind != data.Map {
		name, err := line(item)
		return name, err == nil
	}
	family := firstLine(item, "family", "surname", "family-names", "literal")
	parts := []string{firstLine(item, "given", "given-names"), firstLine(item, "dropping-particle"), family}
	return strings.Join(strings.Fields(strings.Join(parts, " ")), " "), family != ""
}

// firstLine returns the first text that a map has under any of some keys.
func firstLine(item *data.Node, keys ...string) string {
	for _, key := range keys {
		if v := item.Get(key); v != nil {
			if text, _ := line(v); text != "" {
				return text
			}
		}
	}
	return ""
}

func (s *Settings) setAffiliations(v *data.Node) error {
	s.affiliations = affiliations(v)
	return nil
}

// affiliations reads one or a list of names, IDs and maps. v may be nil.
func affiliations(v *data.Node) []affiliation {
	if v == nil {
		return nil
	}
	var all []affiliation
	for _, item := range v.Each() {
		if a := readAffiliation(item); a != (affiliation{}) {
			all = append(all, a)
		}
	}
	return all
}

func readAffiliation(item *data.Node) affiliation {
	if item.Kind != data.Map {
		name, _ := line(item)
		return affiliation{name: name}
	}
	parts := []string{firstLine(item, "department"), firstLine(item, "name", "institution")}
	for _, key := range []string{"address", "city", "state", "country"} {
		parts = append(parts, firstLine(item, key))
	}
	parts = slices.DeleteFunc(parts, func(part string) bool { return part == "" })
	a := affiliation{id: firstLine(item, "id", "index", "ref"), name: strings.Join(parts, ", ")}
	if a == (affiliation{}) && len(item.Fields) == 1 {
		// As in "- mit: Massachusetts Institute of Technology".
		key := item.Fields[0].Key
		a = affiliation{id: key, name: firstLine(item, key)}
	}
	return a
}

// Places returns the names of all affiliations, and for each of People the indexes of their own.
func (s *Settings) Places() (names []string, held [][]int) {
	byID := map[string]int{}
	add := func(a affiliation) int {
		i := slices.Index(names, a.name)
		if i < 0 {
			i = len(names)
			names = append(names, a.name)
		}
		if a.id != "" {
			byID[a.id] = i
		}
		return i
	}
	for n, a := range s.affiliations {
		if a.name != "" {
			add(affiliation{id: cmp.Or(a.id, strconv.Itoa(n+1)), name: a.name})
		}
	}
	for _, person := range s.People {
		var own []int
		for _, a := range person.affiliations {
			mention := cmp.Or(a.name, a.id)
			if known, ok := lookUp(byID, mention); ok {
				own = append(own, known...)
			} else {
				own = append(own, add(affiliation{id: a.id, name: mention}))
			}
		}
		slices.Sort(own)
		held = append(held, slices.Compact(own))
	}
	return names, held
}

// lookUp reads a text as IDs with commas or semicolons between them.
func lookUp(byID map[string]int, text string) (places []int, ok bool) {
	for id := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' || r == ';' }) {
		place, known := byID[strings.TrimSpace(id)]
		if !known {
			return nil, false
		}
		places = append(places, place)
	}
	return places, true
}
