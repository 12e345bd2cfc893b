package furniture

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/internal/compose"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/inline"
	"github.com/mdtype/mdtype/layout/internal/pages"
	"github.com/mdtype/mdtype/layout/internal/title"
)

// running is a head or a foot on one page.
type running struct {
	parts    settings.Running
	values   map[string]string
	mirrored bool
	style    *inline.Style
	baseline unit.Pt
	use      paged.Use
}

func (f *Furniture) headAndFoot(page int, sheet *pages.Sheet, topic topic) {
	c, design := f.c, &f.c.Theme.Page
	even := page%2 == 1
	head := running{
		values:   f.values(page, topic),
		mirrored: c.Settings.TwoSide && even != c.Pages.RTL,
		style:    c.Font(&design.HeaderFont),
		use:      paged.Header,
	}
	foot := head
	foot.style = c.Font(&design.FooterFont)
	foot.use = paged.Footer
	head.parts, foot.parts = f.parts(page, topic)

	// In a narrow margin they move closer to the text, and stay on the paper.
	top, em := sheet.Margin.Top, head.style.Size
	head.baseline = max(top-c.Length(design.HeaderSep), min(top-em/2, compose.PaperEdge+em))
	bottom := sheet.Paper.Height - sheet.Margin.Bottom
	lowest := max(bottom+foot.style.Size, sheet.Paper.Height-compose.PaperEdge)
	foot.baseline = min(bottom+c.Length(design.FooterSep), lowest)

	hasHead := f.line(sheet, &head)
	if rule := c.Rule(design.HeaderRule); hasHead && rule.Thickness > 0 {
		sheet.Fills = append(sheet.Fills, flow.Fill{
			X: sheet.Left, Y: head.baseline + em/2,
			Width: sheet.Right - sheet.Left, Height: rule.Thickness,
			Color: rule.Color,
		})
	}
	f.line(sheet, &foot)
}

// parts chooses what a page's head and foot say.
func (f *Furniture) parts(page int, topic topic) (header, footer settings.Running) {
	s, theme := f.c.Settings, f.c.Theme
	header, footer = s.Header, s.Footer
	opening := topic.opening
	themed := theme.Sets(s.Origin["header"])
	if even := theme.Page.EvenHeader; s.TwoSide && page%2 == 1 && even != "" && themed {
		header = threeParts(even)
	}
	if _, given := s.Origin["header"]; !given && f.c.Document.IsSite() {
		header = threeParts(theme.Page.SiteHeader)
		opening = opening || topic.headed
	}
	// A page that opens with a title needs no head. Its number, if the head had it, goes to the foot.
	if opening || page == 0 && themed {
		if footer == (settings.Running{}) && names(header, "{page}") {
			footer.Center = "{page}"
		}
		header = settings.Running{}
	}
	return header, footer
}

func threeParts(text string) settings.Running {
	parts := append(strings.SplitN(text, "|", 3), "", "")
	return settings.Running{
		Left:   strings.TrimSpace(parts[0]),
		Center: strings.TrimSpace(parts[1]),
		Right:  strings.TrimSpace(parts[2]),
	}
}

func names(r settings.Running, placeholder string) bool {
	return strings.Contains(r.Left+r.Center+r.Right, placeholder)
}

// values returns what the placeholders stand for on a page.
func (f *Furniture) values(page int, topic topic) map[string]string {
	c := f.c
	document := c.Curled(clip(title.Of(&c.Input)))
	return map[string]string{
		"page":    f.numbers.Text(page),
		"pages":   f.numbers.Text(f.numbers.Count() - 1),
		"title":   document,
		"author":  c.Curled(clip(strings.Join(c.Settings.Authors, ", "))),
		"date":    c.Settings.Date,
		"chapter": cmp.Or(topic.chapter, document),
		"section": cmp.Or(topic.section, topic.chapter, document),
	}
}

// texts returns the left, middle and right texts, with their placeholders filled.
func (r *running) texts() [3]string {
	texts := [...]string{r.parts.Left, r.parts.Center, r.parts.Right}
	if r.mirrored {
		texts[0], texts[2] = texts[2], texts[0]
	}
	// Where no section has begun, {section} is the chapter, which one line should not say twice.
	twice := r.values["section"] == r.values["chapter"] && names(r.parts, "{chapter}")
	for i, text := range texts {
		if text == "{section}" && twice {
			text = ""
		}
		texts[i] = clip(compose.Expand(clip(text), func(key string) (string, bool) {
			value, ok := r.values[key]
			return clip(value), ok
		}))
	}
	return texts
}

// line sets a head or a foot as raw paragraphs, and reports whether it has any text.
func (f *Furniture) line(sheet *pages.Sheet, r *running) bool {
	texts := r.texts()
	left, middle, right := r.style.TextWidth(texts[0]), r.style.TextWidth(texts[1]), r.style.TextWidth(texts[2])
	widths := [...]unit.Pt{left, middle, right}

	// Each part may take what the others leave, and at least a third.
	width, gap := sheet.Right-sheet.Left, r.style.Size
	rooms := [...]unit.Pt{width - right - gap, width - 2*max(left, right) - 2*gap, width - left - gap}
	if texts[1] != "" {
		rooms[0] = (width-middle)/2 - gap
		rooms[2] = rooms[0]
	}
	for i, instance := range [...]string{"raggedright", "center", "raggedleft"} {
		if texts[i] == "" {
			continue
		}
		p := f.c.NewPen(r.style, nil, instance)
		p.Text.Use = r.use
		p.Text.RTL = false
		room := max(rooms[i], width/3-gap)
		p.Write(shorten(texts[i], widths[i], r.style, room), f.c.Settings.Origin["header"])
		row := f.setter.Alone(p.Text, width)[0]
		sheet.Include(row, sheet.Left, r.baseline-row.Baseline)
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

// shorten cuts text that is wider than its room, and ends it with an ellipsis.
func shorten(text string, width unit.Pt, st *inline.Style, room unit.Pt) string {
	for runes := []rune(text); width > room && len(runes) > 1; width = st.TextWidth(text) {
		fitting := max(int(unit.Pt(len(runes))*room/width), 1)
		runes = runes[:min(len(runes)-1, fitting)]
		text = strings.TrimSpace(string(runes)) + "…"
	}
	return text
}
