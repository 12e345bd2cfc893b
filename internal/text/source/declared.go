package source

import (
	"bytes"
	"cmp"
	"fmt"
	"strings"

	"golang.org/x/text/encoding/htmlindex"
)

// Encoding is the name of an encoding, as the web's standard spells it. It is empty if none is named.
type Encoding string

const (
	utf8Encoding Encoding = "utf-8"
	utf16LE      Encoding = "utf-16le"
	utf16BE      Encoding = "utf-16be"
	iso2022JP    Encoding = "iso-2022-jp"
)

// ParseEncoding takes the names that browsers know, and those of Windows' code pages.
func ParseEncoding(name string) (Encoding, error) {
	label := strings.ToLower(strings.TrimSpace(name))
	squeezed := strings.NewReplacer("-", "", "_", "", " ", "").Replace(label)
	for _, spelling := range []string{label, otherSpelling(squeezed), squeezed} {
		if e, err := htmlindex.Get(spelling); err == nil {
			// Browsers blank out the text of a few encodings, by mapping them to this one.
			if canonical, _ := htmlindex.Name(e); canonical != "replacement" {
				return Encoding(canonical), nil
			}
		}
	}
	return "", fmt.Errorf("unknown encoding %q; use a name such as shift_jis, gbk, big5, euc-kr, windows-1251 or utf-16le", name)
}

func otherSpelling(squeezed string) string {
	page := squeezed
	for _, prefix := range []string{"windows", "win", "cp", "ms"} {
		page = strings.TrimPrefix(page, prefix)
	}
	switch page {
	case "932", "shiftjis":
		return "shift_jis"
	case "936":
		return "gbk"
	case "949", "euckr", "uhc":
		return "euc-kr"
	case "950":
		return "big5"
	case "eucjp", "eucjis":
		return "euc-jp"
	case "koi8r", "koi8u":
		return "koi8-" + page[4:]
	case "utf16", "utf16le", "utf16be":
		return "utf-" + page[3:]
	case "utf8sig", "utf8bom", "65001":
		return "utf-8"
	case "macroman":
		return "macintosh"
	}
	return "windows-" + page
}

// Encodings is what the user has said of the files that are not UTF-8 and have no byte order mark.
// A file's own word ranks between the two.
type Encodings struct{ Forced, Usual Encoding }

func (e Encodings) of(path string, raw []byte) Encoding {
	own := Declared(raw)
	if own == "" && (strings.HasSuffix(path, ".yaml") || strings.HasSuffix(path, ".yml")) {
		own = encodingKey(raw, "")
	}
	return cmp.Or(e.Forced, own, e.Usual)
}

// Declared returns the encoding that a page's front matter names. It has to be found before the
// page can be read, so it is looked for as ASCII.
func Declared(raw []byte) Encoding {
	raw = bytes.TrimLeft(raw, " \t\r\n")
	for _, fence := range []string{"---", "+++"} {
		if matter, ok := bytes.CutPrefix(raw, []byte(fence)); ok {
			return encodingKey(matter, fence)
		}
	}
	return ""
}

// encodingKey reads the key encoding from the lines of YAML or TOML before the fence, if there is one.
func encodingKey(text []byte, fence string) Encoding {
	for line := range bytes.FieldsFuncSeq(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		if end := string(bytes.TrimSpace(line)); fence != "" && (end == fence || end == "...") {
			break
		}
		at := bytes.IndexAny(line, ":=")
		if at < 0 || !strings.EqualFold(strings.TrimRight(string(line[:at]), " \t"), "encoding") {
			continue
		}
		value, _, _ := strings.Cut(string(line[at+1:]), "#")
		e, _ := ParseEncoding(strings.Trim(value, " \t\"'")) // The settings report a wrong name.
		return e
	}
	return ""
}

// decode puts U+FFFD for what is not valid.
func (e Encoding) decode(raw []byte) []byte {
	table, err := htmlindex.Get(string(e))
	if err == nil {
		raw, _ = table.NewDecoder().Bytes(raw) // These decoders replace, and do not fail.
	}
	return bytes.ToValidUTF8(raw, []byte(replacement))
}

func (e Encoding) isWide() bool { return e == utf16LE || e == utf16BE }

// String returns the name as people write it.
func (e Encoding) String() string {
	switch {
	case e == "shift_jis":
		return "Shift-JIS"
	case e == "big5" || strings.HasPrefix(string(e), "windows"):
		return strings.ToUpper(string(e[:1])) + string(e[1:])
	}
	return strings.ToUpper(string(e))
}
