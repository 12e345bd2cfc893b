// Package builtin holds the font files that are part of the binary. The operating system pages
// them in as they are read, so a font that is not used costs nothing.
package builtin

//go:generate go run ./packemoji

import (
	_ "embed" // for the files beside this one

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/dejavu/dejavusansbold"
	"codeberg.org/go-fonts/dejavu/dejavusansboldoblique"
	"codeberg.org/go-fonts/dejavu/dejavusansmono"
	"codeberg.org/go-fonts/dejavu/dejavusansmonobold"
	"codeberg.org/go-fonts/dejavu/dejavusansmonoboldoblique"
	"codeberg.org/go-fonts/dejavu/dejavusansmonooblique"
	"codeberg.org/go-fonts/dejavu/dejavusansoblique"
	"codeberg.org/go-fonts/dejavu/dejavuserif"
	"codeberg.org/go-fonts/dejavu/dejavuserifbold"
	"codeberg.org/go-fonts/dejavu/dejavuserifbolditalic"
	"codeberg.org/go-fonts/dejavu/dejavuserifitalic"
	"codeberg.org/go-fonts/latin-modern/lmmath"
	"codeberg.org/go-fonts/latin-modern/lmmono10italic"
	"codeberg.org/go-fonts/latin-modern/lmmono10regular"
	"codeberg.org/go-fonts/latin-modern/lmmonolt10bold"
	"codeberg.org/go-fonts/latin-modern/lmmonolt10boldoblique"
	"codeberg.org/go-fonts/latin-modern/lmroman10bold"
	"codeberg.org/go-fonts/latin-modern/lmroman10bolditalic"
	"codeberg.org/go-fonts/latin-modern/lmroman10italic"
	"codeberg.org/go-fonts/latin-modern/lmroman10regular"
	"codeberg.org/go-fonts/latin-modern/lmroman12bold"
	"codeberg.org/go-fonts/latin-modern/lmroman12italic"
	"codeberg.org/go-fonts/latin-modern/lmroman12regular"
	"codeberg.org/go-fonts/latin-modern/lmromancaps10oblique"
	"codeberg.org/go-fonts/latin-modern/lmromancaps10regular"
	"codeberg.org/go-fonts/latin-modern/lmsans10bold"
	"codeberg.org/go-fonts/latin-modern/lmsans10boldoblique"
	"codeberg.org/go-fonts/latin-modern/lmsans10oblique"
	"codeberg.org/go-fonts/latin-modern/lmsans10regular"
	"codeberg.org/go-fonts/stix/stix2mathregular"
)

// The names of the families.
const (
	SourceSerif        = "Source Serif 4"
	SourceSans         = "Source Sans 3"
	SourceCode         = "Source Code Pro"
	LatinModernRoman   = "Latin Modern Roman"
	LatinModernRoman12 = "Latin Modern Roman 12"
	LatinModernCaps    = "Latin Modern Roman Caps"
	LatinModernSans    = "Latin Modern Sans"
	LatinModernMono    = "Latin Modern Mono"
	LatinModernMath    = "Latin Modern Math"
	STIXMath           = "STIX Two Math"
	DejaVuSerif        = "DejaVu Serif"
	DejaVuSans         = "DejaVu Sans"
	DejaVuMono         = "DejaVu Sans Mono"
	NotoEmoji          = "Noto Emoji"
	Twemoji            = "Twemoji"
)

var (
	//go:embed sourceserif4/regular.ttf
	serifRegular []byte
	//go:embed sourceserif4/italic.ttf
	serifItalic []byte
	//go:embed sourceserif4/semibold.ttf
	serifSemibold []byte
	//go:embed sourceserif4/semibolditalic.ttf
	serifSemiboldItalic []byte
	//go:embed sourcesans3/regular.ttf
	sansRegular []byte
	//go:embed sourcesans3/italic.ttf
	sansItalic []byte
	//go:embed sourcesans3/semibold.ttf
	sansSemibold []byte
	//go:embed sourcesans3/semibolditalic.ttf
	sansSemiboldItalic []byte
	//go:embed sourcecodepro/regular.ttf
	codeRegular []byte
	//go:embed sourcecodepro/italic.ttf
	codeItalic []byte
	//go:embed sourcecodepro/semibold.ttf
	codeSemibold []byte
	//go:embed sourcecodepro/semibolditalic.ttf
	codeSemiboldItalic []byte
	//go:embed notoemoji/regular.ttf
	emojiRegular []byte
	//go:embed twemoji/regular.ttf
	emojiInColor []byte
)

// Credit returns what a family's licence asks to be said where the family is offered, or "".
func Credit(family string) string {
	if family == Twemoji {
		return "pictures by Twitter, Inc. and other contributors, CC BY 4.0"
	}
	return ""
}

// Family is the files of one family. A style that it lacks is nil.
type Family struct {
	Name                              string
	Regular, Italic, Bold, BoldItalic []byte
}

// Families returns every built-in family.
func Families() []Family {
	return []Family{
		{SourceSerif, serifRegular, serifItalic, serifSemibold, serifSemiboldItalic},
		{SourceSans, sansRegular, sansItalic, sansSemibold, sansSemiboldItalic},
		{SourceCode, codeRegular, codeItalic, codeSemibold, codeSemiboldItalic},
		{LatinModernRoman, lmroman10regular.TTF, lmroman10italic.TTF, lmroman10bold.TTF, lmroman10bolditalic.TTF},
		{LatinModernRoman12, lmroman12regular.TTF, lmroman12italic.TTF, lmroman12bold.TTF, lmroman10bolditalic.TTF},
		{LatinModernCaps, lmromancaps10regular.TTF, lmromancaps10oblique.TTF, nil, nil},
		{LatinModernSans, lmsans10regular.TTF, lmsans10oblique.TTF, lmsans10bold.TTF, lmsans10boldoblique.TTF},
		{LatinModernMono, lmmono10regular.TTF, lmmono10italic.TTF, lmmonolt10bold.TTF, lmmonolt10boldoblique.TTF},
		{LatinModernMath, lmmath.TTF, nil, nil, nil},
		{STIXMath, stix2mathregular.TTF, nil, nil, nil},
		{DejaVuSerif, dejavuserif.TTF, dejavuserifitalic.TTF, dejavuserifbold.TTF, dejavuserifbolditalic.TTF},
		{DejaVuSans, dejavusans.TTF, dejavusansoblique.TTF, dejavusansbold.TTF, dejavusansboldoblique.TTF},
		{DejaVuMono, dejavusansmono.TTF, dejavusansmonooblique.TTF, dejavusansmonobold.TTF, dejavusansmonoboldoblique.TTF},
		{NotoEmoji, emojiRegular, nil, nil, nil},
		{Twemoji, emojiInColor, nil, nil, nil},
	}
}
