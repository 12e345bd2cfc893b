package svg

import (
	"bytes"
	"fmt"
	"html"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/klauspost/compress/gzip"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
)

const (
	maxSourceSize = 64 << 20
	// Entities may add this much to a document, and nest this deep.
	maxEntityGrowth = 4 << 20
	maxEntityDepth  = 16
	maxEntityName   = 64

	gzipMagic = "\x1f\x8b"
	spaces    = " \t\r\n\f"
)

var (
	errTooLarge = fmt.Errorf("the SVG is larger than %d MiB", maxSourceSize>>20)
	errEntities = fmt.Errorf("the SVG's entities expand to more than %d MiB, or refer to themselves", maxEntityGrowth>>20)
)

// Sniff reports whether data starts as XML or as a compressed file, and so may be SVG.
func Sniff(data []byte) bool {
	return bytes.HasPrefix(data, []byte(gzipMagic)) ||
		bytes.HasPrefix(bytes.TrimLeft(data, spaces+"\x00\ufeff\ufffd"), []byte("<"))
}

// sourceText returns the document as UTF-8 that an XML parser accepts, with its entities expanded.
func sourceText(data []byte) (string, error) {
	if bytes.HasPrefix(data, []byte(gzipMagic)) {
		z, err := gzip.NewReader(bytes.NewReader(data))
		if err == nil {
			data, err = io.ReadAll(io.LimitReader(z, maxSourceSize+1))
		}
		if err != nil {
			return "", fmt.Errorf("damaged SVGZ file: %w", err)
		}
	}
	if len(data) > maxSourceSize {
		return "", errTooLarge
	}
	if e := encodingOf(data); e != nil {
		var err error
		if data, err = e.NewDecoder().Bytes(data); err != nil {
			return "", fmt.Errorf("damaged SVG file: %w", err)
		}
	}
	return expandEntities(strings.Map(func(r rune) rune {
		if r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == '\ufffe' || r == '\uffff' {
			return -1
		}
		return r
	}, strings.TrimPrefix(string(data), "\ufeff")))
}

// encodingOf returns nil for UTF-8. Valid UTF-8 wins over the declaration, which editors leave
// as it was when they save in another encoding.
func encodingOf(data []byte) encoding.Encoding {
	head := string(data[:min(len(data), 200)])
	switch {
	case strings.HasPrefix(head, "\xff\xfe"), strings.HasPrefix(head, "<\x00"):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case strings.HasPrefix(head, "\xfe\xff"), strings.HasPrefix(head, "\x00<"):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case utf8.Valid(data):
		return nil
	}
	_, declared, _ := strings.Cut(head, "encoding")
	name, _, _ := cutQuoted(strings.TrimLeft(declared, spaces+"="))
	if e, err := htmlindex.Get(name); err == nil {
		return e
	}
	if rest := bytes.ToValidUTF8(data, nil); utf8.RuneCount(rest) < len(rest) {
		return unicode.UTF8 // with stray bytes
	}
	return charmap.Windows1252
}

// hasReplacement reports whether an element's text has U+FFFD in it, as decoding leaves for a stray byte.
func (n *node) hasReplacement() bool {
	return strings.ContainsRune(n.text, utf8.RuneError) || slices.ContainsFunc(n.children, (*node).hasReplacement)
}

func cutQuoted(text string) (quoted, rest string, ok bool) {
	if text == "" || text[0] != '"' && text[0] != '\'' {
		return "", text, false
	}
	return strings.Cut(text[1:], text[:1])
}

// expandEntities replaces the entities that the DOCTYPE declares, and HTML's. External ones are
// never read. It works on the text because an entity may hold markup.
func expandEntities(text string) (string, error) {
	if !strings.Contains(text, "&") {
		return text, nil
	}
	e := expander{entities: declaredEntities(text)}
	e.out.Grow(len(text))
	if !e.expand(text, 0) {
		return "", errEntities
	}
	return e.out.String(), nil
}

func declaredEntities(text string) map[string]string {
	entities := map[string]string{}
	for {
		_, rest, found := strings.Cut(text, "<!ENTITY")
		rest = strings.TrimLeft(rest, spaces)
		end := strings.IndexAny(rest, spaces)
		if !found || end < 0 {
			return entities
		}
		value, after, ok := cutQuoted(strings.TrimLeft(rest[end:], spaces))
		if _, declared := entities[rest[:end]]; ok && !declared {
			entities[rest[:end]] = value
		}
		text = after
	}
}

type expander struct {
	entities map[string]string
	out      strings.Builder
	growth   int
}

func (e *expander) expand(text string, depth int) bool {
	for {
		before, rest, found := strings.Cut(text, "&")
		e.out.WriteString(before)
		if !found {
			return true
		}
		name, _, closed := strings.Cut(rest[:min(len(rest), maxEntityName)], ";")
		value, declared := e.entities[name]
		if !closed || !declared && !isHTMLEntity(name) {
			e.out.WriteByte('&')
			text = rest
			continue
		}
		text = rest[len(name)+1:]
		if !declared {
			e.out.WriteString(html.EscapeString(html.UnescapeString("&" + name + ";")))
			continue
		}
		e.growth += 1 + len(value)
		if depth == maxEntityDepth || e.growth > maxEntityGrowth || !e.expand(value, depth+1) {
			return false
		}
	}
}

// isHTMLEntity reports whether name is one that HTML knows and XML does not, such as nbsp.
func isHTMLEntity(name string) bool {
	switch name {
	case "", "amp", "lt", "gt", "quot", "apos":
		return false
	}
	return identifierLength(name) == len(name) && !strings.HasSuffix(html.UnescapeString("&"+name+";"), ";")
}
