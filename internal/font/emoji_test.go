package font

import (
	"strconv"
	"testing"

	"github.com/mdtype/mdtype/internal/font/builtin"
	"github.com/mdtype/mdtype/internal/testkit/fonttest"
)

// withFiles returns a library that has the files as 0.ttf, 1.ttf and so on.
func withFiles(t *testing.T, files ...[]byte) *Library {
	t.Helper()
	l := bare()
	for i, data := range files {
		if err := l.AddFile(strconv.Itoa(i)+".ttf", data); err != nil {
			t.Fatal(err)
		}
	}
	return l
}

func TestEmojiSequencesAreOnePictureInColor(t *testing.T) {
	s := bare().Stack("", Serif, Style{}, "en")
	for _, text := range []string{
		"🟢", "👩\u200d💻", "👨\u200d👩\u200d👧\u200d👦", "🇩🇪", "1\ufe0f\u20e3", "#\u20e3", "❤\ufe0f", "©\ufe0f", "👍🏽", "☝🏿",
		"🏳\ufe0f\u200d🌈", "🏳\u200d🌈", "⛹\u200d♀", "🏴\U000e0067\U000e0062\U000e0073\U000e0063\U000e0074\U000e007f",
	} {
		words := s.Shape(nil, text, Options{})
		if w := words[0]; w.Text != text || len(w.Glyphs) != 1 || w.Face.Layers(w.Glyphs[0].ID) == nil {
			t.Errorf("%+q gives %s, %v", text, summary(words), w.Glyphs)
		}
	}
}

func TestWhichFontSetsAnEmoji(t *testing.T) {
	red := fonttest.Colors(fonttest.Triangle(fonttest.Solid(fonttest.Red, fonttest.One)))
	l := withFiles(t, fonttest.Font{Family: "Pictures", Blanks: "🟢⚠7", Tables: red}.Bytes())
	for _, c := range []struct{ fallback, text, want string }{
		{"", "©™↔7\ufe0f", "SourceSerif4-Regular:©™ DejaVuSerif:↔ SourceSerif4-Regular:7\ufe0f"},
		{"", "✅\ufe0e", "NotoEmoji-Regular:✅\ufe0e"},
		{"", "🐦\u200d🔥", "NotoEmoji-Regular:🐦\u200d🔥"}, // newer than Twemoji, which has only its parts
		{"Pictures", "🟢🔴", "Pictures:🟢 TwemojiMozilla:🔴"},
		{"Pictures", "⚠\ufe0f⚠7", "Pictures:⚠\ufe0f DejaVuSans:⚠ SourceSerif4-Regular:7"},
		{builtin.NotoEmoji, "🟢", "NotoEmoji-Regular:🟢"},
		{builtin.DejaVuSans, "😀", "TwemojiMozilla:😀"},
	} {
		l.SetFallbacks([]string{c.fallback})
		if got := summary(l.Stack("", Serif, Style{}, "en").Shape(nil, c.text, Options{})); got != c.want {
			t.Errorf("%+q with %q: got %+q", c.text, c.fallback, got)
		}
	}
}
