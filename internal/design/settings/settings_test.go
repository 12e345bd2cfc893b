package settings

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/unit"
	"github.com/mdtype/mdtype/internal/text/data"
)

// apply applies layers, which "---" parts, and returns the messages on one line.
func apply(t *testing.T, layers string, foreign bool) (Settings, string) {
	t.Helper()
	s, report := Default(), ""
	for text := range strings.SplitSeq(layers, "\n---\n") {
		n, err := data.YAML(&diag.File{Name: "f", Path: "f", Text: []byte(text)}, 0, len(text))
		if err != nil {
			t.Fatal(err)
		}
		for _, m := range s.Apply(n, foreign) {
			report += fmt.Sprintf("%s %s (%s)", [...]string{"note", "warning", "error"}[m.Severity-diag.Note], m.Error(), m.Hint)
		}
	}
	return s, report
}

// changes lists the fields that differ from the defaults, with sizes in millimetres.
func changes(s Settings) string {
	var list []string
	now, was := reflect.ValueOf(s), reflect.ValueOf(Default())
	for _, field := range reflect.VisibleFields(now.Type()) {
		// People and the written titles say the same again, and have their own tests.
		if !field.IsExported() || field.Name == "Origin" || field.Name == "People" || strings.HasPrefix(field.Name, "Written") {
			continue
		}
		value := now.FieldByIndex(field.Index).Interface()
		if reflect.DeepEqual(value, was.FieldByIndex(field.Index).Interface()) {
			continue
		}
		const mm = unit.Millimetre
		switch v := value.(type) {
		case Size:
			value = fmt.Sprintf("%.0fx%.0f", v.Width/mm, v.Height/mm)
		case Margins:
			value = fmt.Sprintf("%.0f %.0f %.0f %.0f", v.Top/mm, v.Right/mm, v.Bottom/mm, v.Left/mm)
		case Running:
			value = v.Left + ";" + v.Center + ";" + v.Right
		case []string:
			value = strings.Join(v, ";")
		case *data.Node:
			value = len(v.Items)
		case []Macro:
			text := ""
			for _, m := range v {
				text += m.Name + ":" + m.Body + ";"
			}
			value = text
		}
		list = append(list, fmt.Sprint(field.Name, "=", value))
	}
	return strings.Join(list, ", ")
}

func TestForms(t *testing.T) {
	for _, c := range [][2]string{
		{"title: >\n  Port\n  Manual\nsubtitle: 2.10", "Title=Port Manual, Subtitle=2.10"},
		{"title: x\ntoc: true\n---\ntitle:\ntoc:", "TOC=true"},
		{"abstract: |\n  One.\n\n  Two.\n", "Abstract=One.\n\nTwo."},
		{"author: Lovelace, Ada", "Authors=Lovelace, Ada"},
		{"authors: [A, {name: B, email: b}, {name: {given: C, family: D}}]", "Authors=A;B;C D"},
		{"author: {name: A}", "Authors=A"},
		{"keywords: a, b c", "Keywords=a;b c"},
		{"keywords: ['a, b', c]", "Keywords=a, b;c"},
		{"lang: en_US.UTF-8", "Lang=en-US"},
		{"lang: no", "Lang=no"},
		{"language: ZH-hans", "Lang=zh-Hans"},
		{"papersize: A5", "Paper=148x210"},
		{"papersize: b5paper", "Paper=176x250"},
		{"paper: US-Letter", "Paper=216x279"},
		{"papersize: a4 landscape", "Paper=297x210"},
		{"landscape: yes\n---\npapersize: a3", "Paper=420x297"},
		{"papersize: 6x9in", "Paper=152x229"},
		{"papersize: 17 cm × 240mm", "Paper=170x240"},
		{"papersize: 960pxx480px", "Paper=254x127"},
		{"papersize: {width: 10cm, height: 20cm}", "Paper=100x200"},
		{"margin: 2 cm", "Margin=20 20 20 20"},
		{"margin: 0", "Margin=0 0 0 0"},
		{"margin: 1cm, 2cm", "Margin=10 20 10 20"},
		{"margin: [1cm, 2cm, 3cm]", "Margin=10 20 30 20"},
		{"margin: 1cm 2cm 3cm 4cm", "Margin=10 20 30 40"},
		{"margin: {y: 1cm, inner: 3cm}\nmargin-right: 4cm", "Margin=10 40 10 30"},
		{"geometry: ['margin=1cm,top=2cm', a5paper, heightrounded]", "Paper=148x210, Margin=20 10 10 10"},
		{"classoption: [twocolumn, twoside, 12pt, draft]", "TwoSide=true, Columns=2, FontSize=12"},
		{"fontsize: 10.5\nlinestretch: 1.25\ncolumns: 3", "Columns=3, FontSize=10.5, LineStretch=1.25"},
		{"font-size: 16px", "FontSize=12"},
		{"justify: No\nhyphenate: off\ntwoside: TRUE\ntitlepage: 1", "TwoSide=true, Justify=false, Hyphenate=false, TitlePage=true"},
		{"mainfont: A\nsansfont: B\nmonofont: c.ttf\nmathfont: D", "MainFont=A, SansFont=B, MonoFont=c.ttf, MathFont=D"},
		{"fallbackfonts: A, B\nCJKmainfont: C\nmainfontfallback: ['D:mode=harf']", "FallbackFonts=A;B;C;D"},
		{"toc_depth: 2\nnumber-sections: true\nsecnumdepth: 1", "TOCDepth=2, NumberSections=true, NumberDepth=1"},
		{"paragraph-numbers: true\nline-numbers: true\ncover: c.png", "Cover=c.png, ParagraphNumbers=true, LineNumbers=true"},
		{"cover: c.png\n---\ncover: false", ""},
		{"header: Draft\nfooter: false", "Header=;Draft;, Footer=;;"},
		{"header: '{title} | | {page} of {pages}'", "Header={title};;{page} of {pages}"},
		{`header: a \| b | c`, "Header=a | b;;c"},
		{"header: {page}", "Header=;{page};"},
		{"header: {outer: {page}, centre: x}", "Header=;x;{page}"},
		{"footer: [a, b, c]\nfooter-left: d", "Footer=d;b;c"},
		{"macros: {R: x, '\\S': [y#1, 1]}\n---\nmacros: {R: z}", "Macros=R:z;S:y#1;"},
		{"version: 1\ntheme: book\nstandard: [ua-1, a-2a]\ndialect: MkDocs\nchapters: [a, b]\nsite-url: https://example.org/", "Theme=book, Standard=ua-1,a-2a, Dialect=mkdocs, Chapters=2, SiteURL=https://example.org/"},
		{"allow: no-room, bad-key\n---\nallow: [Broken-Link]", "Allow=[no-room bad-key broken-link]"},
		{"date: 2024-03-05\n---\nlang: de", "Date=5. März 2024, Lang=de"},
		{"date: 2024-03-01\nlang: fr-CA", "Date=1er mars 2024, Lang=fr-CA"},
		{"date: 2024-03-05\nlang: en-US", "Date=March 5, 2024, Lang=en-US"},
		{"date: 2024-03-05\nlang: ja", "Date=2024年3月5日, Lang=ja"},
		{"date: 5 March 2024\nlang: sw", "Date=2024-03-05, Lang=sw"},
	} {
		if s, report := apply(t, c[0], false); changes(s) != c[1] || report != "" {
			t.Errorf("%s\n got %s %s\nwant %s", c[0], changes(s), report, c[1])
		}
	}
}

func TestDates(t *testing.T) {
	for _, written := range []string{
		"2024-03-15", "2024/3/15", "2024.03.15", "2024-03-15T23:30:00-08:00", "2024-03-15 9:30", "2024-03-15T00:00:00.000Z",
		"15 March 2024", "March 15th, 2024", "Mar. 15, 2024", "15-Mar-2024", "Friday, 15 March 2024", "15/03/2024", "3/15/2024", "15.3.2024", "3/15/2024 1:00 PM",
	} {
		if s, _ := apply(t, "date: "+written, false); s.Date != "15 March 2024" {
			t.Errorf("%s is printed as %s", written, s.Date)
		}
	}
	for _, written := range []string{"03/04/2024", "15/03/24", "2024-02-30", "Spring 2024", "March 2024", "2024", "Draft of 2024-03-15", "2024-03-15, 10:00 at the quay"} {
		if s, _ := apply(t, "date: "+written, false); s.Date != written {
			t.Errorf("%s is printed as %s", written, s.Date)
		}
	}
}

func TestToday(t *testing.T) {
	for _, written := range []string{"today", "Now", `\today`, `\today{}`, "last-modified", "'{{ now() }}'", "'`r Sys.Date()`'"} {
		s, _ := apply(t, "lang: de\ndate: "+written, false)
		if m := s.SetToday(time.Time{}); len(m) != 1 || m[0].Severity != diag.Warning || m[0].Pos.File == nil || s.Date != "" {
			t.Errorf("%s on no day is printed as %q, with %v", written, s.Date, m)
		}
		if m := s.SetToday(time.Date(2024, 3, 5, 0, 0, 0, 0, time.UTC)); m != nil || s.Date != "5. März 2024" {
			t.Errorf("%s is printed as %q, with %v", written, s.Date, m)
		}
	}
	if s, _ := apply(t, "date: today\n---\ndate: Spring", false); s.SetToday(time.Time{}) != nil || s.Date != "Spring" {
		t.Errorf("a later layer gives %q", s.Date)
	}
}

func TestMistakes(t *testing.T) {
	for _, c := range [][2]string{
		{"titel: x", `error f:1:1: unknown setting "titel" (the nearest is "title")`},
		{"just words", "error f:1:1: settings are lines"},
		{"toc: maybe", `error f:1:6: toc: "maybe" is neither true nor false`},
		{"title: [a]", "error f:1:8: title: expected text"},
		{"author: [{email: a}]", "author: expected a name"},
		{"lang: English", `"English" is not a language tag`},
		{"papersize: a11", "is not a paper size"},
		{"papersize: 1mm x 1mm", "each side must be from 0.5in to 200in"},
		{"margin: 25", `"25" is not a length`},
		{"margin: 2,5cm", `"2,5cm" is not a length`},
		{"margin: {top: 1cm, left: -1cm}", `f:1:26: margin: "-1cm" is not a length`},
		{"margin: 1cm 1cm 1cm 1cm 1cm", "one to four lengths"},
		{"fontsize: 0", "not a size from 4pt to 96pt"},
		{"linestretch: 1,5", "write decimals with a point"},
		{"linestretch: NaN", "not a number from"},
		{"columns: 1.5", "not a whole number from 1 to 4"},
		{"footer: a|b|c|d", "more than three parts"},
		{"macros: [a]", "expected a map"},
		{"dialect: rst", "unknown dialect"},
		{"site-url: example.org", "starts with https://"},
		{"version: 2\nnovelty: x\ntoc: true", "error f:1:10: version: this file has format 2, and this mdtype reads format 1 (install a later mdtype)"},
		{"version: 1.4.2", "is not a format"},
		{"toc: true\ntoc: false", "note f:2:1: toc is set twice"},
		{"allow: [no-room, broken-lnk]", `error f:1:18: allow: unknown code "broken-lnk"; the nearest is "broken-link"`},
	} {
		if s, report := apply(t, c[0], false); !strings.Contains(report, c[1]) || changes(s) != "" {
			t.Errorf("%s\n got %s %s\nwant %s", c[0], changes(s), report, c[1])
		}
	}
}

func TestFrontMatterOfOtherTools(t *testing.T) {
	const theirs = `layout: post
header: {overlay_image: a.png}
footer: true
toc: {sidebar: left}
cover: {image: a.png}
author: {twitter: x}
title: {en: Port}
version: 3
language: python
theme: gaia
standard: ISO 9001
chapters: [a]
macros: true
allow: [search, camera]
margin: {note: x}`
	if s, report := apply(t, theirs, true); report != "" || changes(s) != "" {
		t.Errorf("got %s %s", changes(s), report)
	}
	if s, report := apply(t, "columns: 80\ntheme: book", true); !strings.HasPrefix(report, "warning f:1:10") || changes(s) != "Theme=book" {
		t.Errorf("got %s %s", changes(s), report)
	}
	if _, report := apply(t, "theme: artcle", true); !strings.Contains(report, `warning f:1:8: theme: unknown theme "artcle" (did you mean "article"?)`) {
		t.Errorf("got %s", report)
	}
}

func TestRoomForText(t *testing.T) {
	for layers, fits := range map[string]bool{
		"toc: true":                               true,
		"papersize: 50x30mm\n---\nmargin: 2mm":    true,
		"margin: 10cm":                            false,
		"margin: {top: 29cm}":                     false,
		"papersize: a8":                           false,
		"papersize: a6\nfontsize: 14\ncolumns: 4": false,
	} {
		s, _ := apply(t, layers, false)
		if m := s.Check(); (m == nil) != fits || !fits && m[0].Pos.File == nil {
			t.Errorf("%s: %v", layers, m)
		}
	}
}

func TestCopiesAreIndependent(t *testing.T) {
	s, _ := apply(t, "macros: {R: x}", false)
	c := s
	c.Apply(&data.Node{Kind: data.Map, Fields: []data.Field{{Key: "toc", Value: &data.Node{Kind: data.Scalar, Text: "true"}}}}, false)
	if _, leaked := s.Origin["toc"]; leaked || len(c.Origin) != 2 {
		t.Errorf("origins are %v and %v", s.Origin, c.Origin)
	}
}

func TestEveryKeyIsItsOwnName(t *testing.T) {
	if i := slices.IndexFunc(Keys(), func(key string) bool { return Canonical(key) != key }); i >= 0 {
		t.Errorf("%s is not known", Keys()[i])
	}
}

func FuzzApply(f *testing.F) {
	f.Add("margin: 1cm 2 cm\npapersize: 6x9in landscape\ndate: Mar 3rd, 2024 1:00\nheader: a|{page}\ngeometry: top=1in\nlang: de_CH")
	f.Fuzz(func(t *testing.T, text string) {
		n, err := data.YAML(&diag.File{Text: []byte(text)}, 0, len(text))
		if err != nil {
			return
		}
		s := Default()
		s.Apply(n, false)
		if slices.ContainsFunc(s.Apply(n, true), func(m diag.Message) bool { return m.Severity == diag.Error }) {
			t.Fatal("front matter fails the build")
		}
		if s.Check() == nil && !(s.Paper.Width > s.Margin.Left+s.Margin.Right && s.FontSize > 0 && s.Columns > 0 && s.Lang != "") {
			t.Fatalf("accepted: %+v", s)
		}
	})
}
