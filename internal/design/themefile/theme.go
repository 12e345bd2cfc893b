// Package themefile is a theme after loading: the design of a document, as typed values.
// docs/themes.md describes the file, and docs/keys.md every key.
package themefile

import (
	"slices"

	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/design/layer"
	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/data"
)

// HeadingLevels is the deepest heading level with a design of its own. Level 0 is a part.
const HeadingLevels = 6

// Theme never changes once it is built.
type Theme struct {
	Name, Description string
	// Settings are the theme's defaults for the settings, to be applied in order.
	Settings []*data.Node

	Catalog        *blockenv.Catalog
	MaxBlockLevels int // 0 for no limit
	Styles         map[string]*style.Change
	Cuts           []Cut
	Hooks          []Hook
	Rules          []Rule
	PagePos        diag.Pos // of the last section page that has a running head
	Layers         []layer.Declared

	Body     Body
	Headings [HeadingLevels + 1]Heading
	// The titles of a site's pages within a chapter, and of the pages under those.
	PageHeading, SubpageHeading Heading

	TitleBlock TitleBlock
	Contents   Contents
	Index      Index
	Page       Page
	Code       Code
	Tables     Tables
	Figures    Figures
	Diagrams   Diagrams
	Footnotes  Footnotes
	Equations  Equations
}

// Sets reports whether the setting at a position is the theme's own, and not the author's.
func (t *Theme) Sets(pos diag.Pos) bool {
	return slices.ContainsFunc(t.Settings, func(layer *data.Node) bool {
		return pos.File != nil && len(layer.Fields) > 0 && layer.Fields[0].Pos.File == pos.File
	})
}

// Cut names the relative of a family that is drawn for text from a size upwards, or for small
// capitals.
type Cut struct {
	Family, Name string
	From         unit.Pt
	SmallCaps    bool
}

// Body is the running text.
type Body struct {
	Font       style.Change `key:"font"`
	ParIndent  unit.Length  `key:"parindent"`
	ParSkip    unit.Skip    `key:"par-skip"`
	Protrusion bool         `key:"protrusion" default:"true"`
	Expansion  unit.Length  `key:"expansion" default:"2%"`
	RuleWidth  unit.Length  `key:"rule-width" default:"100%"`
	RuleColor  style.Ink    `key:"rule-colour rule-color" default:"black"`
	RuleSep    unit.Skip    `key:"rule-sep" default:"1em"`
}

// NewPage says where something starts.
type NewPage string

// The choices for new-page.
const (
	SamePage NewPage = "no"
	AnyPage  NewPage = "any"
	OddPage  NewPage = "odd"
)

// Heading is the design of one level of headings.
type Heading struct {
	Font         style.Change `key:"font"`
	ParaInstance string       `key:"para-instance" default:"heading"`
	Before       unit.Skip    `key:"before"`
	After        unit.Skip    `key:"after"`
	Penalty      int          `key:"penalty" default:"-300"`
	NewPage      NewPage      `key:"new-page" default:"no" choices:"no any odd"`
	Drop         unit.Length  `key:"drop"`
	OwnPage      bool         `key:"own-page"`
	NumberFormat string       `key:"number-format" default:"#1"`
	NumberFont   style.Change `key:"number-font"`
	NumberSep    unit.Length  `key:"number-sep" default:"0.6em"`
	NumberAbove  bool         `key:"number-above"`
	Rule         style.Border `key:"rule"`
	RuleSep      unit.Length  `key:"rule-sep" default:"0.3em"`
	Scale        unit.Length  `key:"scale" default:"100%"`
	TopRule      style.Border `key:"top-rule"`
	TopRuleSep   unit.Length  `key:"top-rule-sep" default:"0.6em"`
	// CodeFont is for the code in a heading that starts with some, which would else look like any in the text.
	CodeFont style.Change `key:"code-font"`
	// Trail parts the titles that the heading stands under. If it is empty, they are not shown.
	Trail     string       `key:"trail"`
	TrailFont style.Change `key:"trail-font" default:"0.85em"`
}

// TitleBlock is the title with its authors and date, at the top of the text or on a page alone.
type TitleBlock struct {
	ParaInstance    string       `key:"para-instance" default:"center"`
	TitleFont       style.Change `key:"title-font"`
	SubtitleFont    style.Change `key:"subtitle-font"`
	AuthorFont      style.Change `key:"author-font"`
	DateFont        style.Change `key:"date-font"`
	AffiliationFont style.Change `key:"affiliation-font" default:"0.9em"`
	AddressFont     style.Change `key:"address-font" default:"0.8em"`
	Before          unit.Length  `key:"before"`
	Sep             unit.Skip    `key:"sep" default:"1em"`
	After           unit.Skip    `key:"after" default:"2em"`
	Rule            style.Border `key:"rule"`
	PageFont        style.Change `key:"page-font"`
	PageDrop        unit.Length  `key:"page-drop" default:"25%"`
	LogoHeight      unit.Length  `key:"logo-height" default:"3.6em"`
	PageLogoHeight  unit.Length  `key:"page-logo-height" default:"11%"`
	LogoWidth       unit.Length  `key:"logo-width" default:"50%"`
	LogoSep         unit.Skip    `key:"logo-sep" default:"1.6em"`

	// These hold on a title page only. The heights are from the top of the paper.
	PageTitleFont    style.Change  `key:"page-title-font"`
	PageSubtitleFont style.Change  `key:"page-subtitle-font"`
	PageRule         *style.Border `key:"page-rule"`
	PageTitleBottom  unit.Length   `key:"page-title-bottom"`
	PageAuthorsTop   unit.Length   `key:"page-authors-top"`
	PageLogo         LogoPlace     `key:"page-logo" default:"above" choices:"above foot"`
	PageLogoPara     string        `key:"page-logo-para"`
	PageAbstract     bool          `key:"page-abstract" default:"true"`
}

// LogoPlace says where the logo stands on a title page.
type LogoPlace string

// LogoAtFoot is the choice that is not above the title.
const LogoAtFoot LogoPlace = "foot"

// Contents is the table of contents.
type Contents struct {
	Font       style.Change `key:"font"`
	TopFont    style.Change `key:"top-font" default:"bold"`
	PartFont   style.Change `key:"part-font" default:"bold 1.1em"`
	TopSkip    unit.Skip    `key:"top-skip" default:"0.8em"`
	Indent     unit.Length  `key:"indent" default:"1.5em"`
	Leader     string       `key:"leader" default:"."`
	LeaderFont style.Change `key:"leader-font"`
	NumberFont style.Change `key:"number-font"`
	// TopRule stands over each chapter, and leads the eye to its page in place of leaders.
	TopRule style.Border `key:"top-rule"`
}

// Index is the index at the back of a book.
type Index struct {
	Font       style.Change `key:"font" default:"0.9em"`
	Columns    int          `key:"columns" default:"2"`
	Indent     unit.Length  `key:"indent" default:"1.2em"`
	Hang       unit.Length  `key:"hang" default:"2.4em"`
	Letters    bool         `key:"letters" default:"true"`
	LetterFont style.Change `key:"letter-font" default:"bold 1.15em"`
	LetterSkip unit.Skip    `key:"letter-skip" default:"1em plus 0.3em minus 0.2em"`
	MainFont   style.Change `key:"main-font" default:"bold"`
	SeeFont    style.Change `key:"see-font" default:"italic"`
}

// Page is the running heads and feet, and how pages are filled.
type Page struct {
	HeaderFont  style.Change `key:"header-font"`
	FooterFont  style.Change `key:"footer-font"`
	HeaderSep   unit.Length  `key:"header-sep" default:"2.2em"`
	FooterSep   unit.Length  `key:"footer-sep" default:"3em"`
	HeaderRule  style.Border `key:"header-rule"`
	EvenHeader  string       `key:"even-header"`
	SiteHeader  string       `key:"site-header"`
	ColumnSep   unit.Length  `key:"column-sep" default:"1.8em"`
	FlushBottom bool         `key:"flush-bottom"`
	MarginFont  style.Change `key:"margin-font" default:"0.75em"`
	// PictureHeight is the most that a picture in a head or a foot takes, unless it is given a size.
	PictureHeight unit.Length `key:"picture-height" default:"2em"`
	// HeadOpenings keeps the head on a page that a chapter opens.
	HeadOpenings bool `key:"head-openings"`
	// Chapters makes level-1 headings start a page in a document that has a title page.
	Chapters bool `key:"chapters"`
	// SiteChapters does so only in a site.
	SiteChapters bool `key:"site-chapters"`
}

// Code is what a code block has beyond its environment.
type Code struct {
	TitleFont  style.Change `key:"title-font"`
	NumberFont style.Change `key:"number-font" default:"gray"`
	Marked     style.Ink    `key:"marked" default:"lightyellow"`
	TabWidth   int          `key:"tab-width" default:"4"`
	KeepLines  int          `key:"keep-lines" default:"8"`
	Smallest   unit.Length  `key:"smallest" default:"85%"`
}

// Tables is the design of tables.
type Tables struct {
	Font           style.Change `key:"font"`
	HeadFont       style.Change `key:"head-font" default:"bold"`
	HeadBackground style.Ink    `key:"head-background"`
	Padding        style.Sides  `key:"padding" default:"0.25em 0.6em"`
	OuterRule      style.Border `key:"outer-rule" default:"0.8pt black"`
	HeadRule       style.Border `key:"head-rule" default:"0.5pt black"`
	RowRule        style.Border `key:"row-rule"`
	Stripe         style.Ink    `key:"stripe"`
	Width          unit.Length  `key:"width"`
	Centered       bool         `key:"centred centered"`
	Sep            unit.Skip    `key:"sep" default:"1em"`
}

// Figures is the design of figures, and of all captions.
type Figures struct {
	Sep         unit.Skip    `key:"sep" default:"1em"`
	CaptionFont style.Change `key:"caption-font"`
	// CaptionPara is a para instance. Without it a caption is ragged, and centred if it is short.
	CaptionPara string       `key:"caption-para"`
	CaptionSep  unit.Skip    `key:"caption-sep" default:"0.6em"`
	LabelFont   style.Change `key:"label-font"`
	LabelFormat string       `key:"label-format" default:"#1:"`
	Smallest    unit.Length  `key:"smallest" default:"75%"`
	PartFont    style.Change `key:"part-font" default:"0.94em"`
	PartFormat  string       `key:"part-format" default:"(#1)"`
	WrapSep     unit.Length  `key:"wrap-sep" default:"1.2em"`
	PartSep     unit.Length  `key:"part-sep" default:"1em"`
	// NumberWithin also holds for tables and equations.
	NumberWithin blockenv.Within `key:"number-within" default:"none" choices:"none section chapter"`
}

// Footnotes is the design of footnotes.
type Footnotes struct {
	Font      style.Change `key:"font" default:"0.8em"`
	MarkFont  style.Change `key:"mark-font" default:"raise=0.36em 0.7em"`
	Sep       unit.Length  `key:"sep" default:"1.2em"`
	Skip      unit.Length  `key:"skip" default:"0.15em"`
	Indent    unit.Length  `key:"indent" default:"1.4em"`
	Rule      style.Border `key:"rule" default:"0.4pt black"`
	RuleWidth unit.Length  `key:"rule-width" default:"40%"`
	Backlinks bool         `key:"backlinks" default:"true"`
}

// Equations is the design of formulas.
type Equations struct {
	Font         style.Change `key:"font"`
	Sep          unit.Skip    `key:"sep" default:"1em"`
	NumberFormat string       `key:"number-format" default:"(#1)"`
}
