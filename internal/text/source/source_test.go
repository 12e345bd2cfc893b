package source

import (
	"bytes"
	"encoding/binary"
	"strings"
	"testing"
	"unicode/utf16"
	"unicode/utf8"
)

func asUTF16(text string, order binary.AppendByteOrder) string {
	var raw []byte
	for _, u := range utf16.Encode([]rune(text)) {
		raw = order.AppendUint16(raw, u)
	}
	return string(raw)
}

func TestEverySpellingGivesTheCleanText(t *testing.T) {
	for _, clean := range []string{"# Café\n\n\tÜber 😀\n", "Hi\n", "# 港の案内\n\n一番の船は朝に出る。\n", "# Порт\n\nКорабль\n"} {
		var wide []byte
		for _, r := range bom + clean {
			wide = binary.LittleEndian.AppendUint32(wide, uint32(r))
		}
		crlf := strings.ReplaceAll(clean, "\n", "\r\n")
		for name, raw := range map[string]string{
			"clean":        clean,
			"BOM":          bom + clean,
			"two BOMs":     bom + bom + clean,
			"CRLF":         crlf,
			"CR":           strings.ReplaceAll(clean, "\n", "\r"),
			"CRCRLF":       strings.ReplaceAll(clean, "\n", "\r\r\n"),
			"Ctrl-Z":       clean + "\x1a",
			"UTF-16LE":     asUTF16(bom+crlf, binary.LittleEndian),
			"UTF-16BE":     asUTF16(bom+clean, binary.BigEndian),
			"bare UTF-16L": asUTF16(clean, binary.LittleEndian),
			"bare UTF-16B": asUTF16(clean, binary.BigEndian),
			"UTF-32":       string(wide),
		} {
			if f, messages := Decode("a.md", "a.md", []byte(raw)); len(messages) > 0 || string(f.Text) != clean {
				t.Errorf("%s of %q: %+v, %v", name, clean, f, messages)
			}
		}
	}
}

func TestGuessesAreNamed(t *testing.T) {
	for _, c := range []struct{ raw, text, message string }{
		{"one\r\nCaf\xe9 \x93x\x94", "one\nCafé “x”", `a.md:2:4: the file is not UTF-8, so it was read as Windows-1252, in which byte 0xE9 is "é"`},
		{"Grüße\nit\x92s", "Grüße\nit’s", "a.md:2:3: the file has bytes that are not UTF-8"},
		{"one\ntwo \x00three\n\n", "one\ntwo \uFFFDthree\n\n", "a.md:2:5: the file holds NUL"},
		{"one two\x00\nthree\n\n", "one two\uFFFD\nthree\n\n", "a.md:1:8: the file holds NUL"},
		{"\xff\xfea\x00\x00\xd8b\x00", "a\uFFFDb", "a.md:1:2: the file is damaged UTF-16"},
	} {
		f, messages := Decode("a.md", "a.md", []byte(c.raw))
		if len(messages) != 1 || !strings.HasPrefix(messages[0].Error(), c.message) || string(f.Text) != c.text {
			t.Errorf("%q: %q, %v", c.raw, f.Text, messages)
		}
	}
}

func TestRefusals(t *testing.T) {
	for want, raws := range map[string][][]byte{
		"not a text file":       {[]byte("\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x00\x01"), []byte("%PDF-1.7\n%\xe2\xe3\xcf\xd3\n"), make([]byte, 100)},
		"larger than the limit": {make([]byte, MaxSize+1)},
	} {
		for _, raw := range raws {
			if f, messages := Decode("a.md", "a.md", raw); f != nil || len(messages) != 1 || !strings.Contains(messages[0].Text, want) {
				t.Errorf("%.10q: %v", raw, messages)
			}
		}
	}
}

func TestCleanTextIsNotCopied(t *testing.T) {
	raw := []byte("Café — ‘quoted’\n")
	if f, _ := Decode("a.md", "a.md", raw); &f.Text[0] != &raw[0] {
		t.Error("the text was copied")
	}
	if f, messages := Decode("a.md", "a.md", nil); f == nil || len(f.Text) > 0 || messages != nil {
		t.Errorf("an empty file gives %v, %v", f, messages)
	}
}

func FuzzDecode(f *testing.F) {
	f.Add([]byte("e\u0301\r\n"))
	f.Add([]byte("\xff\xfea\x00\x00\xd8"))
	f.Add([]byte("a\x00\xe9"))
	f.Fuzz(func(t *testing.T, raw []byte) {
		before := bytes.Clone(raw)
		file, messages := Decode("a.md", "a.md", raw)
		switch {
		case !bytes.Equal(raw, before):
			t.Fatal("the input was changed")
		case file == nil && len(messages) != 1:
			t.Fatalf("refused with %v", messages)
		case file != nil && (!utf8.Valid(file.Text) || bytes.ContainsAny(file.Text, "\r\x00")):
			t.Fatalf("not clean: %q", file.Text)
		}
	})
}

func BenchmarkDecode(b *testing.B) {
	raw := bytes.Repeat([]byte("The harbour’s tides are listed in the table that follows, with times in UTC.\n"), 16_000)
	b.SetBytes(int64(len(raw)))
	for b.Loop() {
		Decode("a.md", "a.md", raw)
	}
}
