// Package settings gives types to what themes, mdtype.yaml, front matter and flags may set.
package settings

import (
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Settings is the result of all layers. Each field's comment names its key where that differs.
type Settings struct {
	Title, Subtitle string
	Authors         []string // author
	Date            string   // as it is printed
	Abstract        string
	Keywords        []string
	Lang            string // a valid BCP 47 tag

	Paper       Size    // papersize
	Margin      Margins // on two-sided pages Left is the inner margin
	FontSize    unit.Pt
	LineStretch float64
	Columns     int
	TwoSide     bool
	Justify     bool
	Hyphenate   bool

	// A family name, or the path of a font file.
	MainFont, SansFont, MonoFont, MathFont string
	FallbackFonts                          []string // fallbackfonts

	TOC              bool
	TOCDepth         int // toc-depth
	NumberSections   bool
	NumberDepth      int // number-depth
	TitlePage        bool
	Cover            string // an image, or a page of a PDF
	Header, Footer   Running
	ParagraphNumbers bool // paragraph-numbers
	LineNumbers      bool // line-numbers: for every code block
	Macros           []Macro

	Theme    string // a built-in theme's name, or the path of a file; empty for the default
	Standard string // as the flag takes it; empty for the default
	SiteURL  string // site-url: where the pages are published, for links that leave the PDF
	Dialect  *dialect.Profile
	Chapters *data.Node // read by package project; nil if not set

	// Origin says where each key was last set, for messages about its value. A path in a value
	// starts at the folder of that file.
	Origin map[string]diag.Pos

	day       day  // what Date spells, if that is certain, so that a later lang can spell it anew
	landscape bool // Paper is turned, whichever layer gives it
}

// Default returns the settings before any layer is applied.
func Default() Settings {
	const margin = 25 * unit.Millimetre
	return Settings{
		Lang:        "en",
		Dialect:     dialect.MDType,
		Paper:       millimetres(210, 297),
		Margin:      Margins{margin, margin, margin, margin},
		FontSize:    11,
		LineStretch: 1,
		Columns:     1,
		Justify:     true,
		Hyphenate:   true,
		TOCDepth:    3,
		NumberDepth: 3,
		Footer:      Running{Center: "{page}"},
	}
}

// Size is a sheet of paper.
type Size struct{ Width, Height unit.Pt }

// Margins surround the text block.
type Margins struct{ Top, Right, Bottom, Left unit.Pt }

// Running is a running head or foot. Its parts may name {page}, {pages}, {title}, {author},
// {date}, {chapter} and {section}. On two-sided pages Left is inner and Right is outer.
type Running struct{ Left, Center, Right string }

// Macro is a TeX macro for all formulas. Body may use #1 to #9.
type Macro struct {
	Name, Body string // Name has no backslash
	Pos        diag.Pos
}
