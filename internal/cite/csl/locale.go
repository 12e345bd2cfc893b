package csl

import (
	"cmp"
	"fmt"
	"maps"
	"strings"

	"github.com/mdtype/mdtype/internal/cite/rich"
)

// Locale holds a language's terms and its formats of dates. It never changes once it is made.
type Locale struct {
	Tag     string
	terms   map[termKey]term
	dates   map[Form]*Date
	options map[string]bool
}

// Gender is that of a noun, with which an ordinal agrees. It is empty for the neuter.
type Gender string

type termKey struct {
	name   string
	form   Form
	gender Gender // of the nouns that it goes with
}

type term struct {
	single, multiple string
	gender           Gender
	match            string
}

func (k termKey) isOrdinal() bool { return strings.HasPrefix(k.name, "ordinal") }

func newLocale(tag string) *Locale {
	return &Locale{Tag: tag, terms: map[termKey]term{}, dates: map[Form]*Date{}, options: map[string]bool{}}
}

// ParseLocale reads a locale's file. Its error is an *Error.
func ParseLocale(text []byte) (*Locale, error) {
	root, err := parseXML(text)
	if err != nil {
		return nil, err
	}
	return readLocale(root), nil
}

func readLocale(n *node) *Locale {
	l := newLocale(n.attr("lang"))
	for _, t := range n.child("terms").all("term") {
		value := term{single: string(t.text), gender: Gender(t.attr("gender")), match: t.attr("match")}
		if strings.Contains(value.single, "\n") {
			value.single = strings.TrimSpace(value.single)
		}
		if single := t.child("single"); single != nil {
			value.single = string(single.text)
		}
		value.multiple = value.single
		if multiple := t.child("multiple"); multiple != nil {
			value.multiple = string(multiple.text)
		}
		key := termKey{TermName(t.attr("name")), Form(t.attrOr("form", string(Long))), Gender(t.attr("gender-form"))}
		l.terms[key] = value
	}
	for _, date := range n.all("date") {
		l.dates[Form(date.attr("form"))] = readDate(date)
	}
	for _, options := range n.all("style-options") {
		for _, a := range options.attrs {
			l.options[a.Name.Local] = a.Value == "true"
		}
	}
	return l
}

// TermName returns the present name of a term that earlier versions of CSL spelled otherwise.
func TermName(name string) string {
	if name == "sub verbo" {
		return "sub-verbo"
	}
	return name
}

// Localize returns the style's locale for a language. Each of files overrides those before it, and
// what the style itself says overrides them all.
func (s *Style) Localize(tag string, files ...*Locale) *Locale {
	l := newLocale(tag)
	for _, file := range files {
		l.override(file)
	}
	language, _, _ := strings.Cut(tag, "-")
	for _, wanted := range [...]string{"", language, tag} {
		for _, own := range s.locales {
			if strings.EqualFold(own.Tag, wanted) {
				l.override(own)
			}
		}
	}
	return l
}

func (l *Locale) override(with *Locale) {
	for key := range with.terms {
		if key.isOrdinal() { // ordinals are replaced as a set
			maps.DeleteFunc(l.terms, func(k termKey, _ term) bool { return k.isOrdinal() })
			break
		}
	}
	maps.Copy(l.terms, with.terms)
	maps.Copy(l.dates, with.dates)
	maps.Copy(l.options, with.options)
}

// Term returns a word in a form, or in the nearest form that the locale has. It may be empty.
func (l *Locale) Term(name string, form Form, plural bool) string {
	for {
		t, ok := l.terms[termKey{name: TermName(name), form: form}]
		switch {
		case ok && plural:
			return t.multiple
		case ok || form == Long:
			return t.single
		case form == VerbShort:
			form = Verb
		case form == Symbol:
			form = Short
		default:
			form = Long
		}
	}
}

// Gender returns the gender of a term.
func (l *Locale) Gender(name string) Gender { return l.terms[termKey{name: name, form: Long}].gender }

// DateFormat returns the format TextForm or Numeric, or nil.
func (l *Locale) DateFormat(form Form) *Date { return l.dates[form] }

// OnlyFirstDayIsOrdinal reports whether the other days of a month are plain numbers.
func (l *Locale) OnlyFirstDayIsOrdinal() bool { return l.options["limit-day-ordinals-to-day-1"] }

// Quoting returns how the language quotes.
func (l *Locale) Quoting() rich.Quoting {
	q := rich.Quoting{PunctuationInside: l.options["punctuation-in-quote"]}
	for i, name := range [...]string{"open-quote", "close-quote", "open-inner-quote", "close-inner-quote"} {
		q.Marks[i] = l.Term(name, Long, false)
	}
	return q
}

func (l *Locale) gendered(name string, gender Gender) (term, bool) {
	for _, g := range [...]Gender{gender, "", cmp.Or(gender, "masculine")} {
		if t, ok := l.terms[termKey{name, Long, g}]; ok {
			return t, true
		}
	}
	return term{}, false
}

// LongOrdinal returns a word such as "second", or "" if the locale has none.
func (l *Locale) LongOrdinal(n int, gender Gender) string {
	t, _ := l.gendered(fmt.Sprintf("long-ordinal-%02d", n), gender)
	return t.single
}

// OrdinalSuffix returns the "nd" of "2nd".
func (l *Locale) OrdinalSuffix(n int, gender Gender) string {
	numbered := func(n int) (term, bool) { return l.gendered(fmt.Sprintf("ordinal-%02d", n), gender) }
	general, hasGeneral := l.gendered("ordinal", gender)
	if fourth, ok := numbered(4); ok && !hasGeneral { // the scheme of CSL 1.0
		if t, ok := numbered(n % 10); ok && n%100/10 != 1 {
			return t.single
		}
		return fourth.single
	}
	for _, end := range [...]int{n % 100, n % 10} {
		t, ok := numbered(end)
		if ok && (t.match != "whole-number" || n == end) && (t.match != "last-two-digits" || n%100 == end) {
			return t.single
		}
	}
	return general.single
}
