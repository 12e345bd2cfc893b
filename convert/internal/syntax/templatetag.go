package syntax

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// templateEnd starts the name of a template's closing tag.
const templateEnd = "end"

// ScanTemplateTag reads the {% name arguments %} or {% endname %} at src[at]. If there is none, the
// tag's End says how far it looked.
func ScanTemplateTag(src []byte, at int) (Tag, bool) {
	tag := Tag{Kind: dialect.TemplateTag, Start: at, End: at}
	if !hasPrefix(src[at:], "{%") {
		return tag, false
	}
	name, start := templateTagName(src, at)
	if len(name) == 0 || !isLetter(name[0]) && name[0] != '@' {
		return tag, false
	}
	tag.Name, tag.Closing = strings.CutPrefix(string(name), templateEnd)
	stop, ok := argumentsEnd(src, start, "{%", "%}")
	if tag.End = stop; !ok {
		return tag, false
	}
	tag.Attrs = attr.Arguments(bytes.TrimSuffix(src[start:stop], []byte("-")), start)
	tag.End += len("%}")
	return tag, true
}

// templateTagName returns the word after the "{%" at src[at], and the offset after it. A hyphen
// just inside either end of a tag only says what to do with white space.
func templateTagName(src []byte, at int) (name []byte, end int) {
	start := at + len("{%")
	if byteAt(src, start) == '-' {
		start++
	}
	start += span(src[start:], util.IsSpace)
	isPart := isNameByte
	if byteAt(src, start) == '@' { // @package/name
		isPart = func(c byte) bool { return isNameByte(c) || c == '@' || c == '/' }
	}
	name = bytes.TrimRight(src[start:start+span(src[start:], isPart)], "-")
	return name, start + len(name)
}
