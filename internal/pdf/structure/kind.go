package structure

import (
	"strconv"

	"github.com/mdtype/mdtype/internal/model/tag"
)

// Kind is a standard structure type, with all levels of heading as one.
type Kind uint8

// The kinds, named as in PDF 2.0. Content stands for marked content.
const (
	Content Kind = iota
	Document
	Part
	Sect
	Div
	Aside
	BlockQuote
	Title
	Heading
	P
	L
	LI
	Lbl
	LBody
	Table
	THead
	TBody
	TFoot
	TR
	TH
	TD
	Caption
	Figure
	Formula
	Code
	Sub
	Span
	Em
	Strong
	Quote
	Link
	Reference
	FENote
	TOC
	TOCI
	BibEntry
	Ruby
	RB
	RT
	kinds
)

var kindNames = [kinds]string{
	Document: "Document", Part: "Part", Sect: "Sect", Div: "Div", Aside: "Aside", BlockQuote: "BlockQuote",
	Title: "Title", P: "P", L: "L", LI: "LI", Lbl: "Lbl", LBody: "LBody",
	Table: "Table", THead: "THead", TBody: "TBody", TFoot: "TFoot", TR: "TR", TH: "TH", TD: "TD",
	Caption: "Caption", Figure: "Figure", Formula: "Formula", Code: "Code", Sub: "Sub", Span: "Span", Em: "Em",
	Strong: "Strong", Quote: "Quote", Link: "Link", Reference: "Reference", FENote: "FENote", TOC: "TOC", TOCI: "TOCI",
	BibEntry: "BibEntry", Ruby: "Ruby", RB: "RB", RT: "RT",
}

// role is a standard type in full.
type role struct {
	kind  Kind
	level int // of a Heading, from 1
}

// parseRole reads a standard type. What it does not know is a Div.
func parseRole(name tag.Role) (r role, known bool) {
	if len(name) > 1 && name[0] == 'H' {
		if level, err := strconv.Atoi(string(name[1:])); err == nil && level > 0 {
			return role{Heading, level}, true
		}
	}
	for k, n := range kindNames {
		if n == string(name) && n != "" {
			return role{kind: Kind(k)}, true
		}
	}
	if name == "Note" {
		return role{kind: FENote}, true
	}
	return role{kind: Div}, false
}

func (r role) String() string {
	if r.kind == Heading {
		return "H" + strconv.Itoa(r.level)
	}
	return kindNames[r.kind]
}

// maxLevel17 is the deepest heading of PDF 1.7.
const maxLevel17 = 6

// in17 returns the nearest type of PDF 1.7.
func (r role) in17() string {
	switch r.kind {
	case Heading:
		r.level = min(r.level, maxLevel17)
	case Title:
		r.kind = P
	case Aside:
		r.kind = Sect // LaTeX's choice, Note, would be announced as a footnote
	case Sub, Em, Strong:
		r.kind = Span
	case FENote:
		return "Note"
	}
	return r.String()
}

// set is a set of kinds.
type set uint64

func (s set) has(k Kind) bool { return s>>k&1 != 0 }

const (
	only17      set = 1<<Code | 1<<BlockQuote | 1<<Quote | 1<<TOC | 1<<TOCI | 1<<Reference | 1<<BibEntry
	transparent set = 1<<Part | 1<<Div // their kids count as their parent's
	rowGroups   set = 1<<THead | 1<<TBody | 1<<TFoot
	cells       set = 1<<TH | 1<<TD

	anywhere set = 1<<Figure | 1<<Formula | 1<<Code | 1<<Link | 1<<FENote
	phrases  set = 1<<Content | 1<<Span | 1<<Em | 1<<Strong | 1<<Quote | 1<<Reference
	// inline is what both a Span and a P may hold.
	inline set = anywhere | phrases | 1<<Lbl | 1<<Sub | 1<<Ruby
	blocks set = transparent | 1<<Sect | 1<<Aside | 1<<BlockQuote | 1<<Heading | 1<<P | 1<<L | 1<<Table | 1<<Caption
	// rigid kinds hold nothing but their own parts, in every standard.
	rigid set = 1<<L | 1<<LI | 1<<Table | rowGroups | 1<<TR | 1<<TOC | 1<<TOCI
)

// holds20 is what each kind may hold under ISO 32005. Where validators' readings differ, it is
// what all of them allow.
var holds20 = [kinds]set{
	Document:   anywhere | blocks&^(1<<Caption) | 1<<Title | 1<<TOC,
	Sect:       anywhere | blocks | 1<<Title | 1<<TOC | 1<<Lbl,
	Aside:      anywhere | blocks&^(1<<Aside) | 1<<Content | 1<<Lbl | 1<<Reference | 1<<TOC,
	BlockQuote: anywhere | blocks&^(1<<Aside) | 1<<Content | 1<<Lbl | 1<<Reference | 1<<TOC,
	Title:      inline&^(1<<Sub) | blocks&^(1<<Sect|1<<BlockQuote|1<<Heading),
	Heading:    inline,
	P:          inline | 1<<L | 1<<Table | 1<<BibEntry,
	Span:       inline,
	Em:         inline,
	Strong:     inline,
	Quote:      inline,
	Lbl:        inline &^ (1 << Lbl),
	Sub:        inline&^(1<<Sub) | 1<<L,
	Code:       transparent | phrases&^(1<<Quote) | 1<<Sub | 1<<Link | 1<<FENote,
	Caption:    inline | blocks&^(1<<Caption),
	Figure:     inline&^(1<<Sub) | blocks,
	Formula:    inline | blocks&^(1<<Sect),
	FENote:     inline | blocks&^(1<<Heading|1<<Caption),
	Link:       inline&^(1<<Link) | 1<<Div | 1<<Sect,
	Reference:  phrases&^(1<<Quote|1<<Reference) | 1<<Lbl | 1<<Figure | 1<<FENote,
	BibEntry:   phrases&^(1<<Quote) | 1<<Link | 1<<Figure | 1<<FENote,
	Ruby:       1<<RB | 1<<RT,
	RB:         phrases&^(1<<Reference) | 1<<Link,
	RT:         phrases&^(1<<Reference) | 1<<Link,
	L:          1<<L | 1<<LI | 1<<Caption,
	LI:         1<<Lbl | 1<<LBody,
	LBody:      inline&^(1<<Lbl) | blocks,
	Table:      rowGroups | 1<<TR | 1<<Caption,
	THead:      1 << TR,
	TBody:      1 << TR,
	TFoot:      1 << TR,
	TR:         cells,
	TH:         inline&^(1<<Sub) | blocks&^(1<<Part|1<<Aside|1<<BlockQuote|1<<Caption),
	TD:         inline&^(1<<Sub) | blocks&^(1<<Part|1<<Aside|1<<BlockQuote|1<<Caption),
	TOC:        1<<TOC | 1<<TOCI | 1<<Caption,
	TOCI:       1<<Div | 1<<P | 1<<Lbl | 1<<Reference | 1<<TOC,
}

// holds17 returns what a kind may hold under PDF/UA-1, which restricts only lists, tables and contents.
func holds17(k Kind) set {
	switch {
	case rigid.has(k):
		return holds20[k]
	case k == Reference:
		return inline
	case cells.has(k):
		return holds20[k] | blocks&^(1<<Part) | 1<<Title | 1<<TOC // no Part, as in LaTeX
	}
	return holds20[k] | blocks | anywhere&^(1<<Link) | 1<<Title | 1<<TOC
}

// weaker returns what stands in for a kind that is out of place. Repeated, it ends at one that is inline.
func weaker(k Kind) Kind {
	switch k {
	case Title, Heading:
		return P
	case P:
		return Sub
	case Aside:
		return Sect
	case Div, BibEntry:
		return Span
	}
	return Div
}
