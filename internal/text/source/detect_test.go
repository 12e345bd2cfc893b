package source

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/htmlindex"

	"github.com/mdtype/mdtype/internal/model/diag"
)

func encoded(t *testing.T, text string, e Encoding) []byte {
	t.Helper()
	table, err := htmlindex.Get(string(e))
	if err != nil {
		t.Fatal(err)
	}
	raw, err := table.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return raw
}

const (
	japanese = "# 港の案内\n\n一番の船は朝に出ます。切符はWebで買えます。\n"
	chinese  = "# 港口指南\n\n第一班船在早上出发，你可以在网上买票。\n"
	russian  = "# Порт\n\nПервый корабль отходит рано утром, а билеты продаются на сайте.\n"
)

func TestEncodingsAreDetected(t *testing.T) {
	for e, text := range map[Encoding]string{
		"shift_jis": japanese, "euc-jp": japanese, "gbk": chinese,
		"big5":         "# 港口指南\n\n第一班船在早上出發，你可以在網上買票。\n",
		"euc-kr":       "# 항구 안내\n\n첫 배는 아침에 떠납니다. 표는 인터넷에서 살 수 있습니다.\n",
		"windows-1251": russian, "koi8-r": russian, "ibm866": russian,
		"windows-1253": "Το πρώτο πλοίο φεύγει νωρίς το πρωί από το λιμάνι.\n",
	} {
		raw := encoded(t, text, e)
		f, messages := Decode("a.md", "a.md", raw)
		if string(f.Text) != text || len(messages) != 1 || !strings.Contains(messages[0].Hint, "encoding: "+string(e)) {
			t.Errorf("%v: %q, %v", e, f.Text, messages)
		}
		if f, messages := (Encodings{Usual: e}).Decode("a.md", "a.md", raw); string(f.Text) != text || messages != nil {
			t.Errorf("%v, named: %q, %v", e, f.Text, messages)
		}
	}
}

func TestUnmistakableEncodingsNeedNoMessage(t *testing.T) {
	text := strings.Repeat("一番の船は朝に出ます。", 30) + "\n"
	for _, e := range []Encoding{utf16LE, utf16BE, iso2022JP} {
		if f, messages := Decode("a.md", "a.md", encoded(t, text, e)); messages != nil || string(f.Text) != text {
			t.Errorf("%v: %v", e, messages)
		}
	}
}

func TestWesternTextStaysWestern(t *testing.T) {
	for _, text := range []string{
		"L’élève a été reçu à l’école.", "Größe, Maß, Übergröße", "informações não são", "Hääyö ja pääsiäinen",
		"Þú átt þá að fá það", "áéíóú àèìòù äëïöü âêîôû", "ÄÖÜ äöüß", "“it’s”—‘so’… ½ × ¾ °C ±5 µm ©®",
	} {
		if f, _ := Decode("a.md", "a.md", encoded(t, text, "windows-1252")); string(f.Text) != text {
			t.Errorf("%q became %q", text, f.Text)
		}
	}
}

func TestTooLittleTextIsOnlyNamed(t *testing.T) {
	_, messages := Decode("a.md", "a.md", encoded(t, "# Привет\n", "windows-1251"))
	if len(messages) != 1 || !strings.HasSuffix(messages[0].Text, "it may be Windows-1251") {
		t.Errorf("got %v", messages)
	}
}

func TestWhoseWordCounts(t *testing.T) {
	const own = "---\ntitle: Я\nEncoding: \"KOI8-R\" # old\n---\nЯ\n"
	for _, c := range []struct {
		said       Encodings
		path, text string
		actual     Encoding
	}{
		{Encodings{Usual: "gbk"}, "a.md", own, "koi8-r"},
		{Encodings{Forced: "windows-1251"}, "a.md", own, "windows-1251"},
		{Encodings{Forced: "gbk"}, "a.md", russian, utf8Encoding},
		{Encodings{Usual: "windows-1251"}, "a.md", "---\n---\nencoding: gbk\nЯ\n", "windows-1251"},
		{Encodings{}, "a.md", "+++\nencoding = 'cp1250'\n+++\nŁódź\n", "windows-1250"},
		{Encodings{}, "mdtype.yaml", "title: 港\nencoding: sjis\n", "shift_jis"},
		{Encodings{Usual: utf16BE}, "a.md", "船長", utf16BE},
	} {
		f, messages := c.said.Decode(c.path, c.path, encoded(t, c.text, c.actual))
		if string(f.Text) != c.text || messages != nil {
			t.Errorf("%+v: %q, %v", c, f.Text, messages)
		}
	}
}

func TestEncodingNames(t *testing.T) {
	for name, want := range map[string]Encoding{
		"Shift-JIS": "shift_jis", "CP932": "shift_jis", "GB2312": "gbk", "euc_kr": "euc-kr", "Win1251": "windows-1251",
		"latin-1": "windows-1252", "UTF-16": utf16LE, "utf_16_be": utf16BE, "KOI8R": "koi8-r", "cp866": "ibm866",
		"base64": "", "iso-2022-kr": "", "": "",
	} {
		if got, err := ParseEncoding(name); got != want || (err != nil) != (want == "") {
			t.Errorf("%q: %q, %v", name, got, err)
		}
	}
}

func TestTerminalEscapesAreDropped(t *testing.T) {
	raw := "$ test\n\x1b[1;32mok\x1b(B\x1b[m \x1b]8;;file:a\x1b\\a.go\x1b]8;;\a\x1b[?25h \x1b]x\n\x1b"
	f, messages := Decode("a.md", "a.md", []byte(raw))
	if string(f.Text) != "$ test\nok a.go ]x\n" || len(messages) != 1 || messages[0].Severity != diag.Note {
		t.Errorf("%q, %v", f.Text, messages)
	}
}
