package layout

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/pages"
)

// runningHeads adds heads and feet to the pages, in order.
type runningHeads struct {
	*builder
	setter *flow.Setter
	pages  []paged.Page
	// The headings in force at the end of the last page.
	chapter, section string
}

func (r *runningHeads) add(i int, sheet *pages.Sheet) {
	chapter, section, opening := r.readMarks(sheet)
	if sheet.Blank || sheet.Numbering == paged.Cover {
		return
	}
	s, design := r.Settings, &r.Theme.Page
	header, footer, themed := s.Header, s.Footer, r.Theme.Sets(s.Origin["header"])
	if s.TwoSide && i%2 == 1 && design.EvenHeader != "" && themed {
		parts := append(strings.SplitN(design.EvenHeader, "|", 3), "", "")
		header = settings.Running{Left: strings.TrimSpace(parts[0]), Center: strings.TrimSpace(parts[1]), Right: strings.TrimSpace(parts[2])}
	}
	// A page that opens with a title needs no head. Its number, if the head had it, goes to the foot.
	if opening || i == 0 && themed {
		if footer == (settings.Running{}) && strings.Contains(header.Left+header.Center+header.Right, "{page}") {
			footer.Center = "{page}"
		}
		header = settings.Running{}
	}
	title := r.curled(clip(r.title()))
	values := map[string]string{
		"page": pageNumber(r.pages[i].Label), "pages": pageNumber(r.pages[len(r.pages)-1].Label),
		"title": title, "author": r.curled(clip(strings.Join(s.Authors, ", "))), "date": s.Date,
		"chapter": cmp.Or(chapter, title), "section": cmp.Or(section, chapter, title),
	}
	mirrored := s.TwoSide && i%2 == 1 != r.design.RTL
	head, foot := r.styles.with(r.style, &design.HeaderFont), r.styles.with(r.style, &design.FooterFont)
	top, bottom := sheet.Margin.Top, sheet.Paper.Height-sheet.Margin.Bottom
	// In a narrow margin they move closer to the text, and stay on the paper.
	baseline := max(top-r.length(design.HeaderSep), min(top-head.Size/2, paperEdge+head.Size))
	if r.line(sheet, header, values, mirrored, head, baseline, paged.Header) {
		if rule := r.rule(design.HeaderRule); rule.Thickness > 0 {
			sheet.Fills = append(sheet.Fills, flow.Fill{X: sheet.Left, Y: baseline + head.Size/2, Width: sheet.Right - sheet.Left, Height: rule.Thickness, Color: rule.Color})
		}
	}
	baseline = min(bottom+r.length(design.FooterSep), max(bottom+foot.Size, sheet.Paper.Height-paperEdge))
	r.line(sheet, footer, values, mirrored, foot, baseline, paged.Footer)
}

// readMarks returns the headings that a page's head names: the first on the page, else those that
// continue on it. It also reports whether a heading opens the page.
func (r *runningHeads) readMarks(sheet *pages.Sheet) (chapter, section string, opening bool) {
	chapter, section = r.chapter, r.section
	var newChapter, newSection bool
	for _, pin := range sheet.Pins {
		switch h := pin.Heading; {
		case h == nil:
		case h.Level <= r.outline.top:
			r.chapter, r.section, opening = h.Title, "", opening || h.OpensPage
			// A chapter that starts far down the page is not what the page is about.
			if !newChapter && (chapter == "" || pin.Top < sheet.Paper.Height/2) {
				chapter, section, newChapter, newSection = h.Title, "", true, false
			}
		case h.Level == r.outline.top+1:
			if r.section = h.Title; !newSection && r.chapter == chapter {
				section, newSection = h.Title, true
			}
		}
	}
	return chapter, section, opening
}

// line sets a head or a foot as raw paragraphs, and reports whether it has any text.
func (r *runningHeads) line(sheet *pages.Sheet, parts settings.Running, values map[string]string, mirrored bool,
	st *inline.Style, baseline unit.Pt, use paged.Use,
) bool {
	texts := [...]string{parts.Left, parts.Center, parts.Right}
	if mirrored {
		texts[0], texts[2] = texts[2], texts[0]
	}
	var widths [3]unit.Pt
	for i, text := range texts {
		// Where no section has begun, {section} is the chapter, which one line should not say twice.
		if text == "{section}" && values["section"] == values["chapter"] && strings.Contains(parts.Left+parts.Center+parts.Right, "{chapter}") {
			text = ""
		}
		texts[i] = clip(expand(clip(text), func(key string) (string, bool) { v, ok := values[key]; return clip(v), ok }))
		widths[i] = r.textWidth(texts[i], st)
	}
	// Each part may take what the others leave, and at least a third.
	width, gap := sheet.Right-sheet.Left, st.Size
	rooms := [3]unit.Pt{width - widths[2] - gap, width - 2*max(widths[0], widths[2]) - 2*gap, width - widths[0] - gap}
	if texts[1] != "" {
		rooms[0], rooms[2] = (width-widths[1])/2-gap, (width-widths[1])/2-gap
	}
	for i, instance := range [...]string{"raggedright", "center", "raggedleft"} {
		if texts[i] == "" {
			continue
		}
		p := r.newPen(st, nil, r.paraInstance(instance).Para)
		p.text.Use, p.text.RTL = use, false
		p.write(r.shorten(texts[i], widths[i], st, max(rooms[i], width/3-gap)), r.Settings.Origin["header"])
		row := r.setter.Alone(p.text, width)[0]
		sheet.Include(row, sheet.Left, baseline-row.Baseline)
	}
	return texts != [3]string{}
}

// clip drops what no line could show, so that a huge title is not measured on every page.
func clip(text string) string {
	const longest = 1000
	if len(text) <= longest {
		return text
	}
	return strings.ToValidUTF8(text[:longest], "")
}

func (r *runningHeads) textWidth(text string, st *inline.Style) unit.Pt {
	if text == "" {
		return 0
	}
	return inline.Width([]inline.Span{{Text: text, Style: st}}, st)
}

// shorten cuts text that is wider than its room, and ends it with an ellipsis.
func (r *runningHeads) shorten(text string, width unit.Pt, st *inline.Style, room unit.Pt) string {
	for runes := []rune(text); width > room && len(runes) > 1; width = r.textWidth(text, st) {
		runes = runes[:min(len(runes)-1, max(int(unit.Pt(len(runes))*room/width), 1))]
		text = strings.TrimSpace(string(runes)) + "…"
	}
	return text
}
