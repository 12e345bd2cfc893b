package site_test

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/testkit/fonttest"
	"github.com/mdtype/mdtype/internal/testkit/pdftest"
	"github.com/mdtype/mdtype/site"
)

const letters = "abcdefghijklmnopqrstuvwxyz"

// fontsOf returns each word of the first page with its font, less the page number.
func fontsOf(file *pdftest.File) string {
	var words []string
	for _, w := range file.Words(0) {
		if !w.Artifact {
			words = append(words, w.Text+":"+w.Font[strings.Index(w.Font, "+")+1:])
		}
	}
	return strings.Join(words, " ")
}

func TestEmojiAreStoredOnceAndCopied(t *testing.T) {
	const line = "Go 🟢 👩🏽\u200d💻 🇩🇪 1\ufe0f\u20e3 on"
	forms := func(text, standard string) int {
		var pdf bytes.Buffer
		files := folder("a.md", "---\ntitle: T\nstandard: "+standard+"\n---\n"+text)
		_, err := site.Build(t.Context(), &pdf, files, site.Options{Strict: true})
		must(t, err)
		if file := pdftest.Read(t, pdf.Bytes()); !strings.Contains(file.Text(), line) || len(file.Faults()) > 0 {
			t.Errorf("%s: the text is %+q, with the faults %q", standard, file.Text(), file.Faults())
		}
		return bytes.Count(pdf.Bytes(), []byte("/Subtype/Form"))
	}
	everywhere := fmt.Sprintf("# %[1]s\n\n%[1]s\n\n```\n%[1]s\n```\n\n| %[1]s |\n|---|\n| **%[1]s** |\n", line)
	for _, standard := range []string{"ua-1", "ua-2", "ua-1,a-2a", "ua-2,a-4f"} {
		if got := forms(everywhere, standard); got != 4 {
			t.Errorf("%s: four emoji take %d forms", standard, got)
		}
	}
}

func TestStylesAreFoundBesideAFontFile(t *testing.T) {
	weights := map[string][]byte{"fvar": fonttest.Axes(fonttest.Axis{Tag: "wght", Least: 400, Default: 400, Most: 700})}
	upright := fonttest.Font{Family: "Box", Characters: letters, Tables: weights}
	italic := fonttest.Font{Family: "Box", Characters: letters, Tables: weights, Italic: true}
	for named, want := range map[string]string{
		"Box[wght].ttf":        "a:Box_400wght b:Box_700wght c:Box-Italic_400wght d:Box-Italic_700wght",
		"Box-Italic[wght].ttf": "a:Box-Italic_400wght b:Box-Italic_700wght c:Box-Italic_400wght d:Box-Italic_700wght",
	} {
		file, warnings := build(t, folder(
			"a.md", "---\nmainfont: fonts/"+named+"\n---\na **b** *c* ***d***",
			"fonts/Box[wght].ttf", string(upright.Bytes()), "fonts/Box-Italic[wght].ttf", string(italic.Bytes()),
			"fonts/Box-Bold.ttf", "damaged",
		), site.Options{})
		if got := fontsOf(file); got != want || warnings != "" {
			t.Errorf("%s: got %s %s", named, got, warnings)
		}
	}
}

func TestMessagesAboutFonts(t *testing.T) {
	plain := fonttest.Font{Family: "Box", Characters: letters}
	restricted := fonttest.Font{Family: "Box", Characters: letters, FSType: 2}
	svg := fonttest.Font{Family: "Box", Characters: "a", Blanks: "🟢", Tables: map[string][]byte{"SVG ": {0}}}
	const main, fallback = "mainfont: f.ttf", "fallbackfonts: [No Such Family]"
	for _, c := range []struct {
		font                 fonttest.Font
		settings, text, want string
	}{
		{plain, main, "all is well", ""},
		{plain, main, "a *word*", `warning missing-style 2: mainfont: font "f.ttf" has no italic, so text such as "word"`},
		{plain, main, "a **word**", `warning missing-style 2: mainfont: font "f.ttf" has no bold`},
		{plain, "monofont: f.ttf", "a **`word`**", `note missing-style 2: monofont: font "f.ttf" has no bold`},
		{fonttest.Font{Family: "Box", Characters: "一a"}, main, "*一*", ""},
		{plain, fallback, "plain", `note missing-font 2: fallbackfonts: font "No Such Family" not found`},
		{plain, fallback, "a 🟢", `warning missing-font 2: fallbackfonts: font "No Such Family" not found; text such as "🟢"`},
		{fonttest.Font{Family: "Box", Characters: "a", Blanks: "b"}, main, "aba", `warning missing-glyph 2: font "Box" cannot draw "b"`},
		{svg, "fallbackfonts: [f.ttf]", "🟢", `warning missing-glyph 2: font "Box" cannot draw "🟢": its pictures are SVG`},
		{svg, main, "a", `note missing-style 2: font "Box" has its colours as SVG`},
		{restricted, main, "a", `note restricted-font 2: font "Box" forbids embedding`},
		{restricted, main + "\nstandard: a-2a", "a", `warning restricted-font 2:`},
		{restricted, "fallbackfonts: [f.ttf]", "unused", ""},
		{fonttest.Font{Family: "Box", Characters: "a", FSType: 4}, main, "a", ""},
	} {
		files := folder("a.md", "---\n"+c.settings+"\n---\n"+c.text, "f.ttf", string(c.font.Bytes()))
		report, err := site.Build(t.Context(), io.Discard, files, site.Options{})
		must(t, err)
		var got []string
		for _, d := range slices.Concat(report.Diagnostics, report.Notes) {
			if strings.Contains(d.Message, "font") {
				got = append(got, fmt.Sprintf("%v %s %d: %s", d.Severity, d.Code, d.Line, d.Message))
			}
		}
		if len(got) != min(len(c.want), 1) || !strings.HasPrefix(strings.Join(got, ""), c.want) {
			t.Errorf("%q with %q: got %q, want %q", c.text, c.settings, got, c.want)
		}
	}
}

func TestWatchKeepsAnInstalledFontAsItReadIt(t *testing.T) {
	if runtime.GOOS == "darwin" || runtime.GOOS == "windows" {
		t.Skip("the test installs a font by XDG_DATA_HOME")
	}
	dir := t.TempDir()
	t.Chdir(dir)
	t.Setenv("XDG_DATA_HOME", dir)
	large := map[string][]byte{"DSIG": make([]byte, 2<<20)} // enough for a single build to map it
	installed := filepath.Join("fonts", "f.ttf")
	save(t, installed, string(fonttest.Font{Family: "Box", Characters: letters, Tables: large}.Bytes()))
	save(t, "a.md", "---\nmainfont: Box\n---\none")
	await := watching(t, func(done func(site.Report, error)) error {
		return site.Watch(t.Context(), site.Files{}, site.Options{Paths: []string{"a.md"}}, done)
	})
	shows := func(want string) func(site.Report) bool {
		return func(site.Report) bool {
			pdf, err := os.ReadFile("a.pdf")
			return err == nil && fontsOf(pdftest.Read(t, pdf)) == want
		}
	}
	await("the start", shows("one:Box"))
	must(t, os.Truncate(installed, 100))
	save(t, "a.md", "---\nmainfont: Box\n---\ntwo")
	await("a font cut short", shows("two:Box"))
}
