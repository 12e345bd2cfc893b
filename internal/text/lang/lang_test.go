package lang

import (
	"slices"
	"strings"
	"testing"
)

func TestFor(t *testing.T) {
	for _, c := range []struct {
		tag, figure, quotes string
		rtl                 bool
	}{
		{"", "Figure", "“”‘’", false},
		{"tlh", "Figure", "“”‘’", false},
		{"../en", "Figure", "“”‘’", false},
		{"de-AT", "Abbildung", "„“‚‘", false},
		{"DE_ch", "Abbildung", "«»‹›", false},
		{"fr", "Figure", "«\u00a0\u00a0»“”", false},
		{"no", "Figur", "«»‘’", false},
		{"zh-CN", "图", "“”‘’", false},
		{"zh-TW", "圖", "「」『』", false},
		{"zh-Hans-HK", "图", "“”‘’", false},
		{"he", "איור", "””’’", true},
		{"fa", "شکل", "«»‹›", true},
		{"ur", "Figure", "“”‘’", true},
		{"cs-CZ", "Obrázek", "„“‚‘", false},
		{"sr", "Слика", "„“’’", false},
		{"sr-Latn-RS", "Slika", "„“’’", false},
		{"sh", "Slika", "„“’’", false},
		{"pa-Arab", "Figure", "“”‘’", true},
		{"ug-Latn", "Figure", "“”‘’", false},
	} {
		l := For(c.tag)
		if quotes := strings.Join(l.Quotes[:], ""); l.Word("figure") != c.figure || quotes != c.quotes || l.RTL != c.rtl {
			t.Errorf("%q: got %s %s %v, want %+v", c.tag, l.Word("figure"), quotes, l.RTL, c)
		}
	}
	if got := For("de").Word("quotes"); got != "" {
		t.Errorf("an unknown key gives %q", got)
	}
}

// English would hide a missing or misspelt key, so each file is read alone.
func TestFilesAreComplete(t *testing.T) {
	entries, err := files.ReadDir("words")
	if err != nil {
		t.Fatal(err)
	}
	english := For("en")
	for _, entry := range entries {
		text, err := files.ReadFile("words/" + entry.Name())
		if err != nil {
			t.Fatal(err)
		}
		l := &Language{words: map[string]string{}}
		l.apply(string(text))
		for key, word := range l.words {
			if word == "" || english.Word(key) == "" {
				t.Errorf("%s: %q is empty or unknown", entry.Name(), key)
			}
		}
		regional := strings.Contains(entry.Name(), "-")
		if !regional && (l.dates.format == "" || l.Quotes[0] == "") {
			t.Errorf("%s lacks a date or quotation marks", entry.Name())
		}
		if !regional && len(l.words) != len(english.words) {
			t.Errorf("%s has %d words, want %d", entry.Name(), len(l.words), len(english.words))
		}
		if n := len(l.dates.months); n != 0 && n != 12 {
			t.Errorf("%s has %d months", entry.Name(), n)
		}
		if l.Quotes != [4]string{} && slices.Contains(l.Quotes[:], "") {
			t.Errorf("%s has the quotation marks %q", entry.Name(), l.Quotes)
		}
	}
}

func TestDate(t *testing.T) {
	for tag, want := range map[string]string{
		"en": "1 April 2024", "en-US": "April 1, 2024", "fr-CH": "1er avril 2024", "cs": "1. dubna 2024",
		"hu": "2024. április 1.", "ca": "1 d’abril de 2024", "vi": "1 tháng 4 năm 2024", "tlh": "2024-04-01",
	} {
		if got := For(tag).Date(2024, 4, 1); got != want {
			t.Errorf("%s: got %s, want %s", tag, got, want)
		}
	}
}

func TestForms(t *testing.T) {
	for _, c := range []struct{ tag, key, renamed, word, name string }{
		{"en", "figure", "", "Figure", "Figure 2"},
		{"hu", "figure", "", "Ábra", "2. ábra"},
		{"lv", "figure", "", "Attēls", "2. attēls"},
		{"lt", "figure", "Schema", "Schema", "2 Schema"},
		{"ja", "chapter", "", "章", "第2章"},
		{"ja", "chapter", "話", "話", "第2話"},
		{"ja", "page", "", "ページ", "2ページ"},
		{"ko", "chapter", "", "장", "제2장"},
		{"zh-TW", "page", "", "頁", "第2頁"},
		{"hu", "figure", "Kép #1", "Kép", "Kép 2"},
		{"en", "figure", "Plate | Pl. #1", "Plate", "Pl. 2"},
	} {
		l := For(c.tag)
		if c.renamed != "" {
			l = l.Renamed(map[string]string{c.key: c.renamed})
		}
		if word, name := l.Word(c.key), l.Form(c.key).Spoken("2"); word != c.word || name != c.name {
			t.Errorf("got %q and %q, want %+v", word, name, c)
		}
	}
	for format, want := range map[string]string{
		"{chapter} #1:": "第#1章:", "#1{chapter}": "#1{chapter}", "{figure} #1": "{figure} #1", "} #1": "} #1",
	} {
		if got := For("ja").Reorder(format); got != want {
			t.Errorf("%q becomes %q, want %q", format, got, want)
		}
	}
}
