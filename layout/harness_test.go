package layout

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/mdtype/mdtype/convert"
	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/layout/hook"
	"github.com/mdtype/mdtype/layout/internal/paginate"
	"github.com/mdtype/mdtype/themes"
)

// gridTheme makes positions easy to work out: a letter is 6pt wide and a line 10pt high, and a page
// holds 10 lines of 30 letters.
const gridTheme = `
extends: base
mainfont: Source Code Pro
sansfont: Source Code Pro
monofont: Source Code Pro
fontsize: 10pt
papersize: 280ptx200pt
margin: 50pt
footer: ""
body: {font: /1, protrusion: false, expansion: 0%}
headings: {h1: {font: bold}, h2: {font: bold}, h3: {font: bold}}
levels: [{leftmargin: 24pt, label-sep: 6pt}]
footnotes: {font: "", mark-font: "", sep: 10pt, skip: 0pt, indent: 12pt}
tables: {padding: 0pt 3pt, outer-rule: none, head-rule: none, sep: 0pt}
figures: {sep: 0pt, caption-sep: 0pt}
contents: {top-skip: 0pt, indent: 12pt}
title-block: {sep: 0pt, after: 0pt}
`

const gridMargin = 50

var testFonts = sync.OnceValue(font.NewLibrary)

// trial is a document to lay out. An image named WxH is a picture of that many points.
// A paragraph such as "%2" starts a page of a site at that level, and "%0" a part.
type trial struct {
	markdown, theme string
	hooks           *hook.Set
	cache           *Cache
	trace           io.Writer
	// edit changes the tree, for what no syntax of the default dialect gives.
	edit func(*doc.Document)
}

type outcome struct {
	*paged.Document
	messages []diag.Message
}

func (tr trial) run(t testing.TB) outcome {
	t.Helper()
	name := "case.yaml"
	if !strings.Contains(tr.theme, "extends:") {
		tr.theme = "extends: grid.yaml\n" + tr.theme
	}
	th, messages := themes.Load(name, diag.Pos{}, func(file string, _ *diag.File) (*diag.File, error) {
		return &diag.File{Name: file, Text: []byte(map[string]string{name: tr.theme, "grid.yaml": gridTheme}[file])}, nil
	})
	if th == nil {
		t.Fatal(messages)
	}
	page := convert.File(&diag.File{Name: "in.md", Text: []byte(tr.markdown)}, markup.Options{})
	s, list := settings.Default(), &diag.List{}
	for _, layer := range append(slices.Clone(th.Settings), page.FrontMatter) {
		list.Add(s.Apply(layer, false)...)
	}
	d := &doc.Document{Sources: sourcesOf(page.Blocks), Targets: map[*doc.Link]doc.Target{}, Pictures: map[*doc.Image]*draw.Picture{}}
	for _, l := range page.Links {
		if id, ok := strings.CutPrefix(l.Dest, "#"); ok {
			d.Targets[l] = doc.Target{ID: id}
		}
	}
	for _, img := range page.Images {
		var p draw.Picture
		if _, err := fmt.Sscanf(img.Source, "%fx%f", &p.Width, &p.Height); err == nil {
			p.Items = []draw.Item{{Shape: &draw.Rect{Width: p.Width, Height: p.Height}}}
			d.Pictures[img] = &p
		}
	}
	standIns(d)
	if tr.edit != nil {
		tr.edit(d)
	}
	laid, err := Run(t.Context(), Job{
		Document: d, Theme: th, Settings: &s, Fonts: testFonts(), Hooks: tr.hooks, Messages: list, Cache: tr.cache,
		Trace: tr.trace, TracePara: true, TraceBlocks: true, TraceHooks: true,
	})
	if err != nil {
		t.Fatal(err)
	}
	return outcome{laid, append(page.Messages, list.Messages()...)}
}

func sourcesOf(blocks []doc.Block) []doc.Source {
	sources := []doc.Source{{}}
	for i, block := range blocks {
		var top int
		if p, ok := block.(*doc.Paragraph); ok {
			if _, err := fmt.Sscanf(doc.PlainText(p.Inlines), "%%%d", &top); err == nil {
				sources = append(sources[:min(i, len(sources))], doc.Source{Top: max(top, 1), Shift: max(top-1, 0), Part: top == 0})
				continue
			}
		}
		last := &sources[len(sources)-1]
		last.Blocks = append(last.Blocks, block)
	}
	return sources
}

// shown is an item at its place, measured from the corner of the grid theme's text.
type shown struct {
	draw.Item
	leaf tag.Content // -1 for an artifact
}

func itemsOn(page paged.Page) (all []shown) {
	for _, p := range page.Placements {
		for _, item := range p.Items {
			s := shown{item, p.Base + tag.Content(item.Slot)}
			s.X, s.Y = s.X+p.X-gridMargin, s.Y+p.Y-gridMargin
			if item.Slot == draw.Artifact || p.Use != paged.Body {
				s.leaf = -1
			}
			all = append(all, s)
		}
	}
	return all
}

func textOf(t *draw.Text) (text string, inkWidth unit.Pt) {
	var width unit.Pt
	for _, w := range t.Words {
		text += w.Text
		if width += unit.Pt(w.Width) * t.Size * unit.Pt(1+t.Expansion); w.IsSpace() {
			width += t.WordSpace
		} else {
			inkWidth = width
		}
	}
	return strings.NewReplacer("\u00ad", "¬", "\u00a0", " ").Replace(text), inkWidth
}

func number(v unit.Pt) string {
	return strings.TrimSuffix(strings.Replace(fmt.Sprintf("%.1f", v), "-0.0", "0.0", 1), ".0")
}

// firstBaseline is taken off, so that the grid's lines are at 0, 10, 20 and so on.
const firstBaseline = 7.7

func (o outcome) eachPage(describe func(items []shown) []string) string {
	var out []string
	for i, page := range o.Pages {
		if i > 0 {
			out = append(out, "page "+paginate.Format(page.Label))
		}
		out = append(out, describe(itemsOn(page))...)
	}
	return strings.Join(out, "\n")
}

// lines shows each baseline as "y: left-right text", once for each stretch of touching text.
func (o outcome) lines() string {
	return o.eachPage(func(items []shown) (out []string) {
		byLine := map[float64][]shown{}
		for _, s := range items {
			if _, ok := s.Shape.(*draw.Text); ok {
				y := float64(int(s.Y*10+1000.5))/10 - 100
				byLine[y] = append(byLine[y], s)
			}
		}
		for _, y := range slices.Sorted(maps.Keys(byLine)) {
			slices.SortStableFunc(byLine[y], func(a, b shown) int { return cmp.Compare(a.X, b.X) })
			line, joined := number(unit.Pt(y-firstBaseline))+":", ""
			var left, right unit.Pt
			flush := func() {
				if joined = strings.TrimRight(joined, " "); joined != "" {
					line += fmt.Sprintf(" %s-%s %q", number(left), number(right), joined)
				}
			}
			for i, s := range byLine[y] {
				text, width := textOf(s.Shape.(*draw.Text))
				if i == 0 || s.X > right+0.1 && !(strings.HasSuffix(joined, " ") && s.X < right+6.1) {
					flush()
					left, joined = s.X, ""
				}
				if joined += text; width > 0 {
					right = s.X + width
				}
			}
			flush()
			out = append(out, line)
		}
		return out
	})
}

// looks shows each run of text with its face, size and colour.
func (o outcome) looks() string {
	return o.eachPage(func(items []shown) (out []string) {
		for _, s := range items {
			if t, ok := s.Shape.(*draw.Text); ok {
				text, _ := textOf(t)
				_, face, _ := strings.Cut(t.Words[0].Face.Name(), "-")
				out = append(out, fmt.Sprintf("%q %s %s #%02x%02x%02x", text, face, number(t.Size), t.Color.R, t.Color.G, t.Color.B))
			}
		}
		return out
	})
}

// shapes shows what is not text.
func (o outcome) shapes() string {
	return o.eachPage(func(items []shown) (out []string) {
		for _, s := range items {
			at := number(s.X) + "," + number(s.Y)
			switch shape := s.Shape.(type) {
			case *draw.Rect:
				out = append(out, fmt.Sprintf("fill %s %sx%s #%02x%02x%02x", at, number(shape.Width), number(shape.Height), shape.Color.R, shape.Color.G, shape.Color.B))
			case *draw.Path:
				out = append(out, "path "+at)
			case *draw.Group:
				r := shape.Items[0].Shape.(*draw.Rect)
				out = append(out, fmt.Sprintf("picture %s %sx%s", at, number(r.Width*unit.Pt(shape.Transform.A)), number(r.Height*unit.Pt(shape.Transform.D))))
			}
		}
		return out
	})
}

// tags shows the structure tree. An element that holds only text is on one line with it.
func (o outcome) tags() string {
	texts := map[tag.Content]string{}
	for _, page := range o.Pages {
		for _, s := range itemsOn(page) {
			if t, ok := s.Shape.(*draw.Text); ok {
				text, _ := textOf(t)
				texts[s.leaf] += strings.ReplaceAll(text, "¬", "")
			}
		}
	}
	var out []string
	var visit func(kids []tag.Kid, indent string)
	visit = func(kids []tag.Kid, indent string) {
		for _, k := range kids {
			switch e := k.Element; {
			case e == nil:
				out = append(out, fmt.Sprintf("%s%q", indent, texts[k.Content]))
			case len(e.Kids) == 1 && e.Kids[0].Element == nil:
				out = append(out, fmt.Sprintf("%s%s %q", indent, describeElement(e), texts[e.Kids[0].Content]))
			default:
				out = append(out, indent+describeElement(e))
				visit(e.Kids, indent+"  ")
			}
		}
	}
	visit(o.Root.Kids, "")
	return strings.Join(out, "\n")
}

func describeElement(e *tag.Element) string {
	text := e.Type.Name
	if string(e.Type.Role) != text && e.Type != tag.Text && e.Type != tag.TextUnit {
		text += "/" + string(e.Type.Role)
	}
	if e.Class != "" && e.Class != tag.Justify {
		text += "." + string(e.Class)
	}
	if x := e.Extra; x != nil {
		if x.Link != nil && x.Link.Dest != nil {
			text += fmt.Sprintf(" to=%d,%s", x.Link.Dest.Page+1, number(x.Link.Dest.Y-gridMargin))
		}
		if x.ColSpan+x.RowSpan > 0 {
			text += fmt.Sprintf(" span=%dx%d", x.ColSpan, x.RowSpan)
		}
		if x.Rise != 0 {
			text += " rise=" + number(x.Rise)
		}
		text += strings.TrimRight(" "+string(x.Decoration)+x.Alt+x.Numbering+x.Lang, " ")
	}
	return text
}

func (o outcome) bookmarks() string {
	var out []string
	var visit func(marks []paged.Bookmark, indent string)
	visit = func(marks []paged.Bookmark, indent string) {
		for _, m := range marks {
			out = append(out, fmt.Sprintf("%s%s, sheet %d", indent, m.Title, m.Dest.Page+1))
			visit(m.Kids, indent+"  ")
		}
	}
	visit(o.Outline, "")
	return strings.Join(out, "\n")
}

func (o outcome) sizes() string {
	var out []string
	for _, p := range o.Pages {
		out = append(out, number(p.Width)+"x"+number(p.Height))
	}
	return strings.Join(out, " ")
}

func (o outcome) said() string {
	var out []string
	for _, m := range o.messages {
		out = append(out, [...]string{"note", "warning", "error"}[m.Severity-diag.Note]+" "+m.Error())
	}
	slices.Sort(out)
	return strings.Join(slices.Compact(out), "\n")
}
