package settings

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/unit"
)

const (
	maxColumns = 4
	// The least room for text: a column that holds a short word, and a page that holds a heading
	// with its first line.
	minColumnEms, minLines = 5, 3
	columnGapEms           = 1.5
	leadingEms             = 1.2
)

// page is the sheet, and what stands around the text on it.
type page struct {
	Paper          Size
	Margin         Margins // on two-sided pages Left is the inner margin
	TwoSide        bool
	Columns        int
	Header, Footer Running

	FirstHeader, FirstFooter FirstRunning
	NoRunning                bool // no page has a head or a foot, whatever else is set

	landscape bool // Paper is turned, whichever layer gives it
}

func pageRows() []row {
	header := func(s *Settings) *Running { return &s.Header }
	footer := func(s *Settings) *Running { return &s.Footer }
	rows := []row{{
		name: "papersize", aliases: "pagesize", ownAliases: "paper", initial: "a4",
		value: kind[Size]{paper, paperShape}.in(func(s *Settings) *Size { return &s.Paper }),
		doc: "`a0` to `a8`, `b0` to `b8`, `letter`, `legal`, `executive`, `tabloid`, `statement`, `trade`; " +
			"or a size such as `170mm x 240mm` or `6x9in`. `landscape` may follow.",
	}, {
		name: "landscape", initial: "off",
		value: value{(*Settings).setLandscape, switchShape},
		doc:   "A switch that turns the paper.",
	}, {
		name: "margin", aliases: "margins", initial: "25mm",
		value: value{(*Settings).setMargin, marginShape},
		doc: "One to four lengths in the order of CSS (top, right, bottom, left), or a map with any of `top`, " +
			"`right`, `bottom`, `left`, `inner`, `outer`, `x` and `y`. `margin-top` and its like set one side.",
	}, {
		name: "twoside", initial: "off",
		value: aSwitch.in(func(s *Settings) *bool { return &s.TwoSide }),
		doc:   "A switch. Left then means inner, and right means outer.",
	}, {
		name: "columns", initial: "1",
		value: aWholeNumber(1, maxColumns).in(func(s *Settings) *int { return &s.Columns }),
		doc:   "1 to 4.",
	}, {
		name: "header", clearable: true,
		value: running(header),
		doc:   "The [running head](page.md#headers-and-footers).",
	}, {
		name: "footer", clearable: true, initial: "{page}",
		value: running(footer),
		doc:   "The running foot, in the same forms.",
	}}
	return slices.Concat(
		rows, marginSideRows(), runningPartRows("header", header), runningPartRows("footer", footer),
		firstRunningRows("header", func(s *Settings) *FirstRunning { return &s.FirstHeader }),
		firstRunningRows("footer", func(s *Settings) *FirstRunning { return &s.FirstFooter }),
	)
}

// Check refuses a page that has no room for text. Call it when all layers are applied.
func (s *Settings) Check() []diag.Message {
	width := s.Paper.Width - s.Margin.Left - s.Margin.Right
	width = (width - unit.Pt(s.Columns-1)*columnGapEms*s.FontSize) / unit.Pt(s.Columns)
	height := s.Paper.Height - s.Margin.Top - s.Margin.Bottom
	if width >= minColumnEms*s.FontSize && height >= minLines*leadingEms*unit.Pt(s.LineStretch)*s.FontSize {
		return nil
	}
	// Blame what the user set rather than what a built-in theme did, which has no path.
	var at diag.Pos
	for _, key := range []string{"margin", "papersize", "columns", "fontsize", "linestretch"} {
		if p := s.Origin[key]; p.File != nil && p.File.Path != "" {
			at = p
			break
		}
	}
	mm := func(p unit.Pt) float64 { return float64(max(p, 0) / unit.Millimetre) }
	m := diag.NoRoom.Errorf(at,
		"the page has no room for text: paper of %.0f x %.0f mm leaves %.0f x %.0f mm for a column of %g pt type",
		mm(s.Paper.Width), mm(s.Paper.Height), mm(width), mm(height), s.FontSize)
	return []diag.Message{m.WithHint("use a larger papersize, or a smaller margin or fontsize, or fewer columns")}
}
