package site_test

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/testkit/pdfjs"
	"github.com/mdtype/mdtype/internal/testkit/pdftest"
	"github.com/mdtype/mdtype/internal/testkit/tools"
	"github.com/mdtype/mdtype/site"
)

// forReaders builds a document into a file, and skips if one of its fonts is not installed.
func forReaders(t *testing.T, markdown string) (string, *pdftest.File) {
	t.Helper()
	var pdf bytes.Buffer
	report, err := site.Build(t.Context(), &pdf, folder("a.md", markdown), site.Options{})
	must(t, err)
	if hasCode(report, "missing-font") {
		tools.Missing(t, "noto", "the fonts of Debian's fonts-noto-core")
	}
	name := filepath.Join(t.TempDir(), "a.pdf")
	must(t, os.WriteFile(name, pdf.Bytes(), 0o644))
	return name, pdftest.Read(t, pdf.Bytes())
}

func popplerText(t *testing.T, name string) string {
	t.Helper()
	text, err := exec.CommandContext(t.Context(), tools.Program(t, "pdftotext"), "-enc", "UTF-8", name, "-").Output()
	must(t, err)
	return string(text)
}

func TestReadersJoinHyphenatedWords(t *testing.T) {
	const times = 12
	words := []string{"hydrographical", "Oceanographers", "thermodynamically", "überraschenderweise"}
	sentence := "hydrographical *Oceanographers* [thermodynamically](https://example.org) überraschenderweise "
	name, pdf := forReaders(t, "---\ntitle: T\n---\n> > > > "+strings.Repeat(sentence+"at sea ", times))
	if shown := pdf.PageText(0); strings.Count(shown, "-\n") < 3 {
		t.Fatalf("too few words are hyphenated:\n%s", shown)
	}
	check := func(t *testing.T, count func(word string) int) {
		for _, word := range words {
			if n := count(word); n != times {
				t.Errorf("%q is found %d times, want %d", word, n, times)
			}
		}
	}
	t.Run("tags", func(t *testing.T) {
		check(t, func(word string) int { return strings.Count(pdf.Text(), word) })
	})
	t.Run("pdf.js", func(t *testing.T) { check(t, pdfjs.Read(t, name, words...).Found) })
	t.Run("Poppler", func(t *testing.T) {
		text := popplerText(t, name)
		check(t, func(word string) int { return strings.Count(text, word) })
	})
}

func TestReadersCopyOtherScripts(t *testing.T) {
	hebrew := []string{"הספינה יצאה מן הנמל עם שחר", "סְפִינָה גְּדוֹלָה בַּיָּם"}
	arabic := []string{"لا يصل الأسطول إلى الميناء قبل الإفطار بسلام", "وَصَلَتِ السَّفِينَةُ لَيْلًا"}
	// Poppler misplaces spaces and commas at a change of direction, in any producer's files.
	mixed := []string{"ברציף 12 עוגנות **שתי ספינות** של Sea Line, כרגיל (בחורף).", "وصلت ٣ سفن في 2031 إلى Oslo، ثم غادرت."}
	for _, c := range []struct {
		lang, font   string
		plain, mixed []string
	}{
		{"he", "DejaVu Sans", slices.Concat(hebrew, arabic), mixed},
		{"en", "DejaVu Sans", nil, []string{"The sign said ברוכים הבאים in 1990."}},
		{"he", "Noto Serif Hebrew", hebrew, mixed[:1]},
		{"ar", "Noto Naskh Arabic", arabic, mixed[1:]},
		{"ur", "Noto Nastaliq Urdu", []string{"جہاز صبح بندرگاہ سے روانہ ہوا"}, nil},
		{"hi", "Noto Serif Devanagari", []string{"समुद्री क्षेत्र में स्थिति शांत हुई और किश्तियाँ लौटीं"}, nil},
		{"th", "Noto Sans Thai", []string{"น้ำขึ้นที่ท่าเรือ ทำให้ผู้คนกลับบ้าน"}, nil},
	} {
		t.Run(c.lang+" in "+c.font, func(t *testing.T) {
			t.Parallel()
			source := strings.Join(slices.Concat(c.plain, c.mixed), "\n\n")
			name, pdf := forReaders(t, "---\ntitle: T\nlang: "+c.lang+"\nmainfont: "+c.font+"\n---\n"+source)
			lines := strings.Split(strings.ReplaceAll(source, "**", ""), "\n\n")
			holds := func(t *testing.T, text string, lines []string) {
				for _, line := range lines {
					if !strings.Contains(text, line) {
						t.Errorf("%q is not in\n%s", line, text)
					}
				}
			}
			holds(t, pdf.Text(), lines)
			t.Run("Poppler", func(t *testing.T) { holds(t, popplerText(t, name), c.plain) })
			t.Run("pdf.js", func(t *testing.T) {
				reading := pdfjs.Read(t, name, lines...)
				holds(t, reading.Text(), c.plain)
				holds(t, strings.Join(strings.Fields(reading.Text()), " "), lines)
				for _, line := range lines {
					if reading.Found(line) != 1 {
						t.Errorf("a search does not find %q", line)
					}
				}
			})
		})
	}
}

func TestNoLinkIsEmpty(t *testing.T) {
	const drawing = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="10">%<rect width="40" height="10"/></svg>`
	pdf, warnings := build(t, folder(
		"titled.svg", strings.Replace(drawing, "%", "<title>Tests\n pass</title>", 1),
		"bare.svg", strings.Replace(drawing, "%", "", 1),
		"a.md", "# T\n\n[![](titled.svg)](https://a.example) [![](bare.svg)](https://b.example)\n"+
			`<a href="https://c.example" title="Home"><img src="bare.svg" alt=""></a> [ ](https://d.example)`,
	), site.Options{})
	want := []string{"Tests pass", "https://b.example", "Home"}
	if got := altTexts(pdf); !slices.Equal(got, want) || len(pdf.Find("Link")) != len(want) {
		t.Errorf("want a link around each of %q in\n%s", want, pdf.Tree())
	}
	if strings.Count(warnings, "\n") != 1 || !strings.Contains(warnings, "bare.svg") {
		t.Errorf("want one warning, of the picture that nothing describes:\n%s", warnings)
	}
}

func TestScriptsAndDeletionsHaveTheirAttributes(t *testing.T) {
	for standard, want := range map[string][]string{
		"ua-1": {"TextDecorationType=LineThrough", "BaselineShift=3", "BaselineShift=-1"},
		"ua-2": {"TextDecorationType=LineThrough", "TextPosition=Sup", "TextPosition=Sub"},
	} {
		text := "---\ntitle: T\nstandard: " + standard + "\n---\n~~old~~ m<sup>2</sup> CO<sub>2</sub>"
		pdf, _ := build(t, folder("a.md", text), site.Options{})
		for _, attribute := range want {
			if strings.Count(pdf.Tree(), attribute) != 1 {
				t.Errorf("%s: want one %s in\n%s", standard, attribute, pdf.Tree())
			}
		}
	}
}
