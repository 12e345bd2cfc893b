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
		{"fa", "Figure", "“”‘’", true},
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
		if regional := strings.Contains(entry.Name(), "-"); !regional && len(l.words) != len(english.words) {
			t.Errorf("%s has %d words, want %d", entry.Name(), len(l.words), len(english.words))
		}
		if slices.Contains(l.Quotes[:], "") {
			t.Errorf("%s has the quotation marks %q", entry.Name(), l.Quotes)
		}
	}
}
