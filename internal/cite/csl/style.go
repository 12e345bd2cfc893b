// Package csl reads the styles and locales of the Citation Style Language 1.0.2.
// Its specification is at https://docs.citationstyles.org/en/stable/specification.html.
package csl

import (
	"github.com/mdtype/mdtype/internal/cite/item"
	"github.com/mdtype/mdtype/internal/cite/rich"
)

// Style says how works are cited and listed. It never changes once it is read.
type Style struct {
	// Parent is the address of the style for which a dependent style stands. Such a style has
	// nothing else but a DefaultLocale.
	Parent        string
	DefaultLocale string
	Notes         bool // citations are footnotes
	Citation      Citation
	Bibliography  *Bibliography // nil if the style has none

	PageRanges     PageRanges
	Demote         Demote
	HyphenInitials bool
	// PlacesYearSuffix means that the style says where the "a" of "1999a" goes.
	PlacesYearSuffix bool

	locales []*Locale
}

// Layout is what citations and the bibliography both have.
type Layout struct {
	Group
	Sort []SortKey
	// Numbered means that it prints the works' numbers.
	Numbered bool
}

// SortKey is a variable or a macro to sort by.
type SortKey struct {
	Variable   item.Variable
	Macro      *Macro
	Descending bool
	// These replace the limits of names where they are set.
	NamesMin, NamesUseFirst int
	NamesUseLast            *bool
}

// Citation is the style of citations.
type Citation struct {
	Layout
	AddNames, AddGivenName, AddYearSuffix bool
	GivenNameRule                         GivenNameRule
	Collapse                              Collapse
	// Grouped means that the cites of one author are brought together.
	Grouped bool

	GroupDelimiter, YearSuffixDelimiter, AfterCollapseDelimiter string
	NearNoteDistance                                            int
}

// Bibliography is the style of the list of works.
type Bibliography struct {
	Layout
	HangingIndent bool
	// AlignSecondField sets each entry's first field apart, as a label.
	AlignSecondField bool
	// RepeatedAuthor stands for names that the entry before has too. It is nil if they are printed.
	RepeatedAuthor     *string
	RepeatedAuthorRule RepeatRule
}

// Decor is what any element may do to its output.
type Decor struct {
	Prefix, Suffix string
	Marks          []rich.Mark // innermost first
	Case           rich.Case
	Display        rich.Mark
	Quotes         bool
	StripPeriods   bool
}

// Element is *Variable, *Call, *Term, *Value, *Number, *Label, *Date, *Names, *Group or *Choose.
type Element interface{ Decoration() *Decor }

// Decoration returns d.
func (d *Decor) Decoration() *Decor { return d }

// Variable prints a variable as it is.
type Variable struct {
	Decor
	Name  item.Variable
	Short bool
}

// Macro is a named list of elements. No macro calls itself, however indirectly.
type Macro struct{ Children []Element }

// Call prints a macro.
type Call struct {
	Decor
	Macro *Macro
}

// Term prints a word of the locale.
type Term struct {
	Decor
	Name   string
	Form   Form
	Plural bool
}

// Value prints fixed text.
type Value struct {
	Decor
	Text rich.Text
}

// Number prints the numbers in a variable.
type Number struct {
	Decor
	Variable item.Variable
	Form     Form
}

// Label prints the term for a variable, such as "pp.".
type Label struct {
	Decor
	Variable item.Variable // empty inside Names
	Form     Form
	Plural   When
}

// Date prints a date, in one of the locale's formats if Form is set.
type Date struct {
	Decor
	Variable  item.Variable
	Form      Form
	Smallest  Unit // of a locale's format, what is printed
	Delimiter string
	Parts     []DatePart
}

// DatePart prints the year, the month or the day.
type DatePart struct {
	Decor
	Unit           Unit
	Form           Form
	RangeDelimiter string
}

// Names prints lists of names, or the first substitute that has output.
type Names struct {
	Decor
	Variables  []item.Variable
	Delimiter  string
	Name       Name
	EtAl       Term
	Label      *Label
	LabelFirst bool
	Substitute []Element
}

// Name is the format of one list of names, with all that it inherits.
type Name struct {
	Decor
	Given, Family                Decor
	Form                         Form
	And                          Form // TextForm, Symbol or none
	Delimiter, SortSeparator     string
	BeforeEtAl, BeforeLast       When // whether the delimiter stands there
	Limit, SubsequentLimit       Limit
	UseLast                      bool
	InvertFirst, InvertAll       bool
	Initialize, HasInitialSuffix bool
	InitialSuffix                string
}

// Limit shortens a list of at least Min names to its first UseFirst. A Min of 0 is no limit.
type Limit struct{ Min, UseFirst int }

// Group prints its children, unless they call variables and all of those are empty.
type Group struct {
	Decor
	Delimiter string
	Children  []Element
}

// Choose prints the first branch that holds.
type Choose struct {
	Decor
	Branches []Branch
}

// Branch is an if, an else-if or, without tests, an else.
type Branch struct {
	Match    Match
	Tests    []Test
	Children []Element
}

// Test is one condition on one value.
type Test struct {
	Condition Condition
	Value     string
}
