package running

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/data"
)

const frontMatter = `
version: 2.10
stars: "*a* {page}"
tags: [a, b]
address: "1 Quay\nTown"
client: {name: Acme, id: 7}
totals: {net: 1}
`

// read shows what a text becomes, and then its messages.
func read(t *testing.T, written string) string {
	t.Helper()
	front, err := data.YAML(&diag.File{Text: []byte(frontMatter)}, 0, len(frontMatter))
	if err != nil {
		t.Fatal(err)
	}
	s := settings.Default()
	today := time.Date(2031, time.May, 4, 0, 0, 0, 0, time.UTC)
	r := Reader{Values: &Values{Settings: &s, Maps: []*data.Node{nil, front}, Today: today}, Messages: new(diag.List)}
	shown := show(r.Read(written, diag.Pos{File: &diag.File{Name: "f", Text: []byte(written)}}).Inlines)
	for _, m := range r.Messages.Messages() {
		if m.Severity == diag.Warning {
			shown += " ! " + m.Error()
		}
	}
	return shown
}

func show(inlines []doc.Inline) (shown string) {
	for _, in := range inlines {
		switch in := in.(type) {
		case *doc.Text:
			shown += in.Text
		case *doc.Field:
			shown += "‹" + in.Name + "›"
		case *doc.Break:
			shown += "⏎"
		case *doc.Math:
			shown += "math(" + in.TeX + ")"
		case *doc.Image:
			shown += fmt.Sprintf("image(%s %.0f)", in.Source, in.Size.Width.Pt+in.Size.Height.Pt)
		case *doc.Span:
			shown += map[doc.SpanKind]string{doc.Emphasis: "em", doc.Strong: "strong", doc.InlineCode: "code"}[in.Kind]
			shown += "(" + show(in.Inlines) + ")"
		}
	}
	return shown
}

func TestSignsThatMarkNothingUpStay(t *testing.T) {
	for _, written := range []string{
		"- 3 -", "# 3", "1. Draft", "> Draft", "* 3 *", "*** DRAFT ***", "2*3*4", "a_b_c", "*.md, *.*", "[3]",
		"Date: ___/___/___", "__init__.py", `C:\Users\bob`, `\\host\share`, `A \ B`, "<Draft> <a@example.org>",
		"$5 and $6", `a -- b; "c"`, "www.a_b.org", "x^[y]", "{1} { x } {}", "R&D; A&B", "\U00100000*",
	} {
		if got := read(t, written); got != written {
			t.Errorf("%s became %s", written, got)
		}
	}
}

func TestMarkupAndPlaceholders(t *testing.T) {
	for _, c := range [][2]string{
		{"**{title}**, _p._ `{page}`", "strong(‹title›), em(p.) code(‹page›)"},
		{"~{page}~ {title}_{version}_{page}", "~‹page›~ ‹title›_2.10_‹page›"},
		{"**A** <a@example.org>", "strong(A) <a@example.org>"},
		{"*{stars}*", "em(*a* {page})"},
		{"{{ version }} {Version} {client} {client.id} {tags}", "2.10 2.10 Acme 7 a, b"},
		{"{address}", "1 Quay⏎Town"},
		{"**A\nB**\nC", "strong(A ⏎ B) ⏎ C"},
		{`\{page\} &copy; $x^{a}$`, "{page} © math(x^{a})"},
		{"[Acme](https://example.org)", "Acme"},
		{"{logo} {logo}{height=20pt} ![]({logo}){width=30pt}", "image({logo} 0) image({logo} 20) image({logo} 30)"},
		{`![](img/{client}.png) <img src="a.png" height="40">`, "image(img/Acme.png 0) image(a.png 30)"},
		{"a {pgae} b", "a {pgae} b ! f:1:3: unknown placeholder {pgae} is printed as it stands"},
		{"{totals}", "{totals} ! f:1:1: the placeholder {totals} names no text, so it is printed as it stands"},

		{`Page \thepage\ of \pageref{LastPage}`, "Page ‹page› of ‹pages›"},
		{`\textbf{\leftmark}\\\small \theauthor{}`, "strong(‹chapter›) ⏎ ‹author›"},
		{`\textbf{title} \today`, "strong(title) 4 May 2031"},
		{`\hspace{1cm}`, ""},
		{`This is \LaTeX{}`, "This is LaTeX"},
		{`\includegraphics[width=72pt]{a.pdf}`, "image(a.pdf 72)"},
	} {
		if got := read(t, c[0]); strings.TrimSpace(got) != c[1] {
			t.Errorf("%s\nbecame %s\nand not %s", c[0], got, c[1])
		}
	}
}

func TestNoTextLeaksAHiddenCharacter(t *testing.T) {
	pieces := strings.Fields(`* ** _ __ ~ \ \\ { } {{ }} {page} {logo} {stars} {x} $ ^ [ ] ( ) ! < > <b> </b> a é \textbf \thepage &`)
	pieces = append(pieces, " ", "\n", "`")
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		written := ""
		for range random.IntN(12) {
			written += pieces[random.IntN(len(pieces))]
		}
		if got := read(t, written); strings.ContainsFunc(got, func(r rune) bool { return r >= firstHidden }) {
			t.Fatalf("%q became %q", written, got)
		}
	}
}
