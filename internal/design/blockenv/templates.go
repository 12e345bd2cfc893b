// Package blockenv holds the five object types of LaTeX's block design, and resolves a use of an
// environment into one value of each. docs/keys.md says what every key does.
package blockenv

import (
	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// Recipe is how an environment is tagged.
type Recipe string

// The recipes.
const (
	Basic      Recipe = "basic"
	Standard   Recipe = "standard"
	ListRecipe Recipe = "list"
	Standalone Recipe = "standalone"
)

// Env is the blockenv template, which ties the others together.
type Env struct {
	Name              string `key:"env-name"`
	TagName           string `key:"tag-name"`
	Role              Role   `key:"role"`
	TagClass          string `key:"tag-class"`
	Recipe            Recipe `key:"tagging-recipe" default:"standard" choices:"basic standard list standalone"`
	LevelIncrease     bool   `key:"level-increase" default:"true"`
	SetupCode         string `key:"setup-code"`
	BlockInstance     string `key:"block-instance" default:"displayblock"`
	ParaInstance      string `key:"para-instance"`
	InnerLevelCounter string `key:"inner-level-counter"`
	MaxInnerLevels    int    `key:"max-inner-levels"`
	InnerType         string `key:"inner-instance-type" default:"list" choices:"list para"`
	InnerInstance     string `key:"inner-instance"`
	ParaFlattened     bool   `key:"para-flattened"`
	FinalCode         string `key:"final-code"`
	NumberCounter     string `key:"number-counter"`
	NumberWithin      Within `key:"number-within" default:"none" choices:"none section chapter"`
	Landscape         bool   `key:"landscape"`
}

// Within says whether a counter restarts at each top-level heading, and carries its number.
// That heading is a section in an article and a chapter in a book, so both words mean it.
type Within string

// Restarts reports whether the counter restarts.
func (w Within) Restarts() bool { return w != "none" }

// Flow is the direction in which a block is laid out.
type Flow string

// The block templates.
const (
	Display Flow = "display"
	Inline  Flow = "inline"
)

// Block is the block templates: the edges of an environment.
type Block struct {
	Flow         Flow         `key:"template" default:"display" choices:"display inline"`
	BeginSep     unit.Skip    `key:"beginsep topsep"`
	BeginParSkip unit.Skip    `key:"begin-par-skip partopsep"`
	ParSkip      *unit.Skip   `key:"par-skip parsep"`
	EndSkip      unit.Skip    `key:"end-skip" default:"beginsep"`
	EndParSkip   unit.Skip    `key:"end-par-skip" default:"begin-par-skip"`
	BeginPenalty int          `key:"beginpenalty" default:"-51"`
	EndPenalty   int          `key:"endpenalty" default:"-51"`
	LeftMargin   unit.Length  `key:"leftmargin"`
	RightMargin  unit.Length  `key:"rightmargin"`
	ParIndent    unit.Length  `key:"parindent listparindent"`
	IndentAfter  bool         `key:"indent-after" default:"true"`
	Font         style.Change `key:"font"`
	Color        style.Ink    `key:"colour color"`
	Background   style.Ink    `key:"background"`
	Border       style.Border `key:"border"`
	Padding      style.Sides  `key:"padding"`

	Heading       string       `key:"heading"`
	HeadingFont   style.Change `key:"heading-font" default:"bold"`
	HeadingPara   string       `key:"heading-para" default:"heading"`
	HeadingRunIn  bool         `key:"heading-run-in"`
	HeadingEnd    string       `key:"heading-end"`
	HeadingSep    unit.Skip    `key:"heading-sep" default:"0.3em"`
	TitleFormat   string       `key:"title-format"`
	TitleFont     style.Change `key:"title-font"`
	Icon          string       `key:"icon"`
	EndMark       string       `key:"end-mark"`
	VisibleSpaces bool         `key:"visible-spaces"`
}

// LineEnd is what a forced line break does to the line before it.
type LineEnd string

// The choices for cr-cmd.
const (
	Newline   LineEnd = "newline"   // fills the line with space
	LineBreak LineEnd = "linebreak" // justifies it
	Ignore    LineEnd = "space"     // does not break
)

// Para is the para template. The keys from parshape on are meant for one paragraph.
type Para struct {
	IndentWidth         *unit.Length `key:"indent-width"`
	StartSkip           unit.Skip    `key:"start-skip"`
	LeftSkip            unit.Skip    `key:"left-skip"`
	RightSkip           unit.Skip    `key:"right-skip"`
	EndSkip             unit.Skip    `key:"end-skip" default:"0pt plus 1fil"`
	FixedWordSpaces     bool         `key:"fixed-word-spaces"`
	FinalHyphenDemerits int          `key:"final-hyphen-demerits" default:"5000"`
	CR                  LineEnd      `key:"cr-cmd" default:"newline" choices:"newline linebreak space"`
	Class               string       `key:"para-class" default:"justify"`
	Hyphenate           bool         `key:"hyphenate" default:"true"`

	Shape      Shape       `key:"parshape"`
	HangIndent unit.Length `key:"hangindent"`
	HangAfter  int         `key:"hangafter" default:"1"`
	Looseness  int         `key:"looseness"`
}

// Numbering says whether the labels of nested lists start with the numbers of the items around them.
type Numbering string

// The choices for numbering, beside "plain".
const (
	InheritedNumbering Numbering = "inherit"
	LegalNumbering     Numbering = "legal"
)

// List is the list template.
type List struct {
	Counter      string      `key:"counter"`
	ItemLabel    string      `key:"item-label"`
	Numbering    Numbering   `key:"numbering" default:"inherit" choices:"inherit legal plain"`
	Start        *int        `key:"start"`
	Resume       bool        `key:"resume"`
	Reversed     bool        `key:"reversed"`
	ItemInstance string      `key:"item-instance" default:"basic"`
	ItemSkip     unit.Skip   `key:"item-skip itemsep"`
	TightSkip    *unit.Skip  `key:"tight-skip"`
	ItemPenalty  int         `key:"item-penalty" default:"-51"`
	ItemIndent   unit.Length `key:"item-indent"`
	LabelIndent  unit.Length `key:"label-indent"`
	LabelWidth   Width       `key:"label-width"`
	LabelSep     unit.Length `key:"label-sep" default:"0.5em"`
	NoSep        bool        `key:"nosep"`
	MidSep       bool        `key:"midsep"`
	Columns      int         `key:"columns" default:"1"`
	ColumnSep    unit.Length `key:"column-sep" default:"1em"`
}

// LabelAlign is where a label stands in its box.
type LabelAlign string

// The choices for label-align.
const (
	LabelLeft    LabelAlign = "left"
	LabelCenter  LabelAlign = "center"
	LabelRight   LabelAlign = "right"
	LabelParLeft LabelAlign = "parleft"
)

// Item is the item template. In its formats, #1 stands for the argument.
type Item struct {
	Label        string       `key:"label"`
	CounterLabel string       `key:"counter-label" default:"1"`
	CounterRef   string       `key:"counter-ref" default:"counter-label"`
	LabelRef     string       `key:"label-ref" default:"#1"`
	LabelAutoref string       `key:"label-autoref" default:"{item} #1"`
	LabelFormat  string       `key:"label-format" default:"#1"`
	LabelFont    style.Change `key:"label-font" default:"upright"`
	LabelStrut   bool         `key:"label-strut"`
	LabelAlign   LabelAlign   `key:"label-align" default:"right" choices:"left center right parleft"`
	LabelBoxed   bool         `key:"label-boxed" default:"true"`
	NextLine     bool         `key:"next-line"`
	TextFont     style.Change `key:"text-font"`
}
