package site_test

import (
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/testkit/pdftest"
	"github.com/mdtype/mdtype/layout/hook"
	"github.com/mdtype/mdtype/site"
)

// withFront builds a page that has some front matter, beside picture.svg.
func withFront(t *testing.T, front, text string) (*pdftest.File, string) {
	t.Helper()
	return build(t, folder("a.md", "---\n"+front+"\n---\n"+text), site.Options{Paths: []string{"a.md"}})
}

func artifactWords(file *pdftest.File, page int) string {
	var words []string
	for _, w := range file.Words(page) {
		if w.Artifact {
			words = append(words, w.Text)
		}
	}
	return strings.Join(words, " ")
}

func TestRunningHeadsSayWhatTheyWereGiven(t *testing.T) {
	for front, want := range map[string]string{
		"version: 2.10\nfooter: 'v{version} | | {page}'":                "v2.10 1",
		"variables: {client: '*A*'}\nfooter: '**{client}** `b`'":        "*A* b",
		"ref: R7\nfooter: {ref}":                                        "R7",
		"footer: |\n  a | b\n  c | d":                                   "a c b d",
		`footer: 'a \| b'`:                                              "a | b",
		"header: H\nfirst-header-right: F":                              "F 1",
		"title: T\nfirst-header: true\nfooter: false":                   "T",
		"title: T\nfooter-left: \\thetitle\nfooter-right: p.~\\thepage": "T p. 1",
		"header: H\ndisable-header-and-footer: true":                    "",
	} {
		file, warnings := withFront(t, front, "Text.")
		if got := strings.ReplaceAll(artifactWords(file, 0), "\u00a0", " "); got != want || warnings != "" {
			t.Errorf("%s\ngives %q and not %q %s", front, got, want, warnings)
		}
	}
}

func TestBadFurnitureIsAWarningWithItsLine(t *testing.T) {
	for front, want := range map[string]string{
		"header: '![](none.png) Rest'":                        `a.md:3:14: image "none.png" not found`,
		"header: '{logo} Rest'":                               "a.md:3:10: {logo} is left out",
		"logo: none.png\nheader: '{logo} Rest'":               `a.md:3:7: logo "none.png" not found`,
		"header: '{pgae} Rest'":                               "a.md:3:10: unknown placeholder {pgae}",
		"watermark: none.svg\nheader: Rest":                   `a.md:3:12: watermark "none.svg" not found`,
		"watermark: {text: A, opacity: 7}\nheader: Rest":      "a.md:3:31: watermark: opacity:",
		"first-background: ../above.png\nheader: Rest":        "a.md:3:19: ",
		"titlepage-color: greeen\nheader: Rest":               "a.md:3:18: titlepage-color: fill:",
		"header: \"Rest" + strings.Repeat(`\nline`, 90) + `"`: "a.md:3:9: the header is too tall",
	} {
		file, warnings := withFront(t, "lang: en\n"+front, "Text.")
		warnings = strings.Replace(warnings, "warning: ", "", 1)
		if !strings.HasPrefix(warnings, want) || strings.Count(warnings, "a.md:") != 1 {
			t.Errorf("%s\nsays %q and not %q", front, warnings, want)
		}
		if !strings.Contains(artifactWords(file, 0), "Rest") {
			t.Errorf("%s\nloses the rest of the header", front)
		}
	}
}

func TestNoHeadOrFootLiesOnTheText(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	part := func(word string) string {
		pieces := []string{word + " ", strings.Repeat(word+" ", 30), `\n`, "![](picture.svg){height=25mm}", "{chapter} "}
		text := word + " "
		for range random.IntN(8) {
			text += pieces[random.IntN(len(pieces))]
		}
		return text
	}
	text := "## " + strings.Repeat("long ", 40) + "\n\n" + strings.Repeat("Some words of the text.\n\n", 60)
	for range 12 {
		front := fmt.Sprintf("papersize: a5\nmargin: %dmm\nheader: [\"%s\", \"%s\"]\nfirst-header: \"%s\"\nfooter: \"%s\"",
			random.IntN(30), part("head"), part("head"), part("head"), part("foot"))
		file, _ := withFront(t, front, text)
		for page := range file.Pages {
			_, height := file.PageSize(page)
			words := file.Words(page)
			top, bottom := height, 0.0
			for _, w := range words {
				if !w.Artifact {
					top, bottom = min(top, w.Baseline-w.Size*0.7), max(bottom, w.Baseline)
				}
			}
			astray := func(w pdftest.Word) bool {
				return w.Text == "head" && (w.Baseline > top || w.Baseline < w.Size/2) ||
					w.Text == "foot" && (w.Baseline-w.Size < bottom || w.Baseline > height)
			}
			if i := slices.IndexFunc(words, astray); i >= 0 {
				t.Fatalf("%s\nputs %+v on page %d, whose text runs from %g to %g", front, words[i], page+1, top, bottom)
			}
		}
	}
}

func TestAWatermarkIsNoText(t *testing.T) {
	file, warnings := withFront(t, "watermark: DRAFT\nfooter: false", "Text.")
	if words := file.Words(0); len(words) != 1 || warnings != "" {
		t.Errorf("the page has the words %+v %s", words, warnings)
	}
}

func TestADrawingOnEveryPageIsStoredOnce(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	var path strings.Builder
	for range 2000 {
		fmt.Fprintf(&path, " %d %d", random.IntN(999), random.IntN(999))
	}
	drawing := `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 999 999"><path d="M` + path.String() + `"/></svg>`
	size := func(pages int) int {
		text := "---\nbackground: a.svg\nheader: '![](a.svg)'\n---\n" + strings.Repeat("Text.\n\n\\newpage\n\n", pages)
		report, err := site.Build(t.Context(), io.Discard, folder("a.md", text, "a.svg", drawing), site.Options{Paths: []string{"a.md"}})
		must(t, err)
		return report.Bytes
	}
	if one, ten := size(1), size(10); ten > 2*one {
		t.Errorf("one page takes %d bytes, and ten %d", one, ten)
	}
}

func TestTheTitlePageTakesALegibleInk(t *testing.T) {
	for front, want := range map[string][3]uint8{
		"titlepage-color: 000000":                                      {255, 255, 255},
		"titlepage-color: FFF2CC\ntheme: report":                       {0, 0, 0},
		"titlepage-color: 3C9F53\ntitlepage-text-color: 123456":        {0x12, 0x34, 0x56},
		"titlepage-text-color: 203040\ntheme: report\naccent: navy":    {255, 255, 255},
		"titlepage-background: picture.svg\ntitlepage-text-color: red": {255, 0, 0},
	} {
		file, warnings := withFront(t, "title: T\ntitlepage: true,\n"+front, "Text.")
		if got := file.Glyphs(0)[0].Color; got != want || warnings != "" {
			t.Errorf("%s\ngives a title in %v %s", front, got, warnings)
		}
	}
}

func TestANoteOnTheTitlePageIsLegible(t *testing.T) {
	for front, want := range map[string][3]uint8{
		"titlepage-color: 102040":                                      {255, 255, 255},
		"titlepage-background: picture.svg\ntitlepage-text-color: red": {255, 0, 0},
		"theme: article":                                               {0, 0, 0},
	} {
		file, _ := withFront(t, "title: T^[Thanks.]\ntitlepage: true\n"+front, "Text.")
		glyphs := file.Glyphs(0)
		if got := glyphs[len(glyphs)-1].Color; got != want || !strings.Contains(file.PageText(0), "Thanks.") {
			t.Errorf("%s\ngives a note in %v", front, got)
		}
	}
}

func TestEisvogelsKeysChangeThePages(t *testing.T) {
	const text = "# One\n\n```\ncode\n```\n\n# Two\n\nA note.[^a]\n\n[^a]: Here.\n"
	sizeOfCode := func(f *pdftest.File) float64 {
		words := f.Words(0)
		return words[slices.IndexFunc(words, func(w pdftest.Word) bool { return w.Text == "code" })].Size
	}
	plain, _ := withFront(t, "lang: en", text)
	for front, holds := range map[string]func(*pdftest.File) bool{
		"classoption: paper=landscape":           func(f *pdftest.File) bool { w, h := f.PageSize(0); return w > h },
		"book: true":                             func(f *pdftest.File) bool { return f.Pages == 2 },
		"toc: true\ntoc-own-page: true":          func(f *pdftest.File) bool { return f.Pages == 2 },
		"numbersections: true\nfirst-chapter: 4": func(f *pdftest.File) bool { return f.Outline()[1].Title == "5 Two" },
		`code-block-font-size: \tiny`:            func(f *pdftest.File) bool { return sizeOfCode(f) < 0.7*sizeOfCode(plain) },
		"footnotes-disable-backlinks: true":      func(f *pdftest.File) bool { return len(f.Links()) == len(plain.Links())-1 },
	} {
		if file, warnings := withFront(t, front, text); !holds(file) || warnings != "" {
			t.Errorf("%s\nhas no effect %s", front, warnings)
		}
	}
}

func TestKeysWithoutEffectGetANote(t *testing.T) {
	for front, want := range map[string]int{
		"linkcolor: blue\nfontfamily: libertine":                     2,
		"documentclass: article\ncolorlinks: true\nindent: false":    0,
		`header-includes: ['\fancyhead[L]{A}']`:                      1,
		`header-includes: \newcommand{\R}{x}`:                        0,
		"layout: post\nbackground: banner.jpg":                       1,
		"background: /img/banner.jpg\nwatermark: {enabled: true}":    1,
		"watermark: true\nlogo: https://example.org/logo.png":        2,
		"background: Born in 1815.\nbook: Emma\nsome-other-key: one": 0,
	} {
		report, err := site.Build(t.Context(), io.Discard, folder("a.md", "---\n"+front+"\n---\nText."),
			site.Options{Paths: []string{"a.md"}, Strict: true})
		if err != nil || len(report.Notes) != want {
			t.Errorf("%s\ngives %v and the notes %v", front, err, report.Notes)
		}
	}
}

func TestAProgramShowsALayer(t *testing.T) {
	hooks := new(hook.Set)
	hooks.Add(hook.EnvBegin("quote"), "stamp", func(c hook.Context) { hook.ShowLayer(c, "stamp") })
	size := func(text string) int {
		settings := map[string]string{"layers.stamp.picture": "picture.svg", "layers.stamp.pages": "none"}
		options := site.Options{Paths: []string{"a.md"}, Settings: settings}
		if strings.HasPrefix(text, "> ") {
			options.Hooks = hooks
		}
		report, err := site.Build(t.Context(), io.Discard, folder("a.md", text), options)
		must(t, err)
		return report.Bytes
	}
	if stamped, bare := size("> Text."), size(">Text."); stamped <= bare {
		t.Errorf("the PDF has %d bytes with the stamp, and %d without", stamped, bare)
	}
}
