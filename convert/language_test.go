package convert

import (
	"strings"
	"testing"

	"github.com/mdtype/mdtype/convert/internal/scripts"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
)

func TestOtherScript(t *testing.T) {
	const (
		english = "The ferry leaves the north quay each morning, and calls at every island on its way. "
		russian = "Паром уходит каждое утро и заходит на все острова по пути. "
	)
	for _, c := range []struct{ lang, text, script string }{
		{"en", "# Привет, мир", "Cyrillic"},
		{"en", english + english + "\n\n- " + russian, "Cyrillic"},
		{"en", english + "\n\n渡船每天早上从北码头出发，沿途停靠各岛。", "Han"},
		{"ru", russian + "\n\n" + english + english, "Latin"},
		{"sr", "Trajekt polazi svakog jutra.", "Latin"},
		{"en", "<p lang=de>" + russian, "Cyrillic"},
		{"en", english + "Фёдор Михайлович Достоевский, 東京, α and β. " + english, ""},
		{"en", "[Русский](ru.md) | [简体中文](zh.md) | [日本語](ja.md)\n\nHi `" + russian + "`", ""},
		{"en", "[" + russian + "]{lang=ru}\n\n" + russian + "\n{lang=ru}", ""},
		{"ru", russian + "Visual Studio Code\n\n## Kubernetes Deployment", ""},
		{"ja", "フェリーは毎朝、北の港から出ます。途中ですべての島に寄ります。", ""},
		{"sr-Latn", "Trajekt polazi svakog jutra.", ""},
		{"grc", "μῆνιν ἄειδε θεὰ Πηληϊάδεω Ἀχιλῆος", ""},
	} {
		note := File(&diag.File{Name: "a.md", Text: []byte(c.text + "\n")}, markup.Options{Lang: c.lang}).OtherScript
		if (note == nil) != (c.script == "") || note != nil && !strings.Contains(note.Text, c.script) {
			t.Errorf("%s, %q: got %v, want %q", c.lang, c.text, note, c.script)
		}
	}
}

func BenchmarkOtherScript(b *testing.B) {
	text := strings.Repeat("The ferry’s timetable lists *each* crossing, with its fare and its `vessel`.\n\n", 1000)
	page := File(&diag.File{Name: "a.md", Text: []byte(text)}, markup.Options{})
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		if note := scripts.Find(page.Blocks, "en"); note != nil {
			b.Fatal(note)
		}
	}
}
