package csl

// Form is the form of a term, a number, a name or a date.
type Form string

// The forms.
const (
	Long         Form = "long"
	Short        Form = "short"
	Verb         Form = "verb"
	VerbShort    Form = "verb-short"
	Symbol       Form = "symbol"
	TextForm     Form = "text"
	Numeric      Form = "numeric"
	LeadingZeros Form = "numeric-leading-zeros"
	Ordinal      Form = "ordinal"
	LongOrdinal  Form = "long-ordinal"
	Roman        Form = "roman"
	Count        Form = "count"
)

// When says when a label is plural, or when a delimiter is printed. Any other value leaves it to
// the number of things.
type When string

// The cases.
const (
	Always        When = "always"
	Never         When = "never"
	AfterInverted When = "after-inverted-name"
)

// Unit is a part of a date.
type Unit uint8

// The units, smallest first.
const (
	Day Unit = iota
	Month
	Year
)

// Match says how many of a branch's tests must hold. Any other value means all.
type Match string

// The matches.
const (
	Any  Match = "any"
	None Match = "none"
)

// Condition is what a test asks.
type Condition uint8

// The conditions.
const (
	IsType Condition = iota
	HasVariable
	IsNumeric
	IsUncertainDate
	HasLocator
	HasPosition
	Disambiguate
)

// PageRanges says how the second number of a range of pages is shortened. If it is empty the number
// stays as it is.
type PageRanges string

// The formats.
const (
	Chicago    PageRanges = "chicago"
	Chicago15  PageRanges = "chicago-15"
	Chicago16  PageRanges = "chicago-16"
	Expanded   PageRanges = "expanded"
	Minimal    PageRanges = "minimal"
	MinimalTwo PageRanges = "minimal-two"
)

// Demote says when a particle such as "van" leaves its family name.
type Demote string

// The cases.
const (
	DemoteNever  Demote = "never"
	DemoteInSort Demote = "sort-only"
	DemoteAlways Demote = "display-and-sort"
)

// GivenNameRule says which names get their given names, to tell people or works apart.
type GivenNameRule struct {
	Everywhere   bool // even in cites that are not ambiguous
	PrimaryOnly  bool // only the first name of a cite
	InitialsOnly bool
}

// Collapse says what neighbouring cites share.
type Collapse string

// The ways.
const (
	CollapseNumbers      Collapse = "citation-number"
	CollapseYears        Collapse = "year"
	CollapseSuffixes     Collapse = "year-suffix"
	CollapseSuffixRanges Collapse = "year-suffix-ranged"
)

// RepeatRule says which repeated names an entry replaces.
type RepeatRule string

// The rules.
const (
	CompleteAll  RepeatRule = "complete-all"
	CompleteEach RepeatRule = "complete-each"
	PartialEach  RepeatRule = "partial-each"
	PartialFirst RepeatRule = "partial-first"
)
