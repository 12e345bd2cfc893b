package syntax

import (
	"bytes"

	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

func isShortcodeNameByte(c byte) bool { return isNameByte(c) || c == '/' || c == '.' }

// ScanShortcode reads the {{< name arguments >}} or {{% name %}} at src[at]. If there is none,
// the tag's End says how far it looked.
func ScanShortcode(src []byte, at int) (Tag, bool) {
	tag := Tag{Kind: dialect.Shortcode, Start: at, End: at}
	closer := ">}}"
	if hasPrefix(src[at:], "{{%") {
		closer = "%}}"
	} else if !hasPrefix(src[at:], "{{<") {
		return tag, false
	}
	i := at + len("{{<")
	i += span(src[i:], util.IsSpace)
	if tag.Closing = byteAt(src, i) == '/'; tag.Closing {
		i++
		i += span(src[i:], util.IsSpace)
	}
	name := bytes.TrimRight(src[i:i+span(src[i:], isShortcodeNameByte)], "/")
	if len(name) == 0 {
		return tag, false
	}
	tag.Name = string(name)
	i += len(name)
	stop, ok := argumentsEnd(src, i, "{{", closer)
	if tag.End = stop; !ok {
		return tag, false
	}
	var arguments []byte
	arguments, tag.Empty = bytes.CutSuffix(util.TrimRightSpace(src[i:stop]), []byte("/"))
	tag.Attrs = attr.Arguments(arguments, i)
	tag.End += len(closer)
	return tag, true
}

// argumentsEnd returns the offset of the closer after a tag's arguments, or how far it looked. It
// gives up at the opener of another tag.
func argumentsEnd(src []byte, at int, opener, closer string) (stop int, ok bool) {
	var quote byte
	for ; at < len(src); at++ {
		switch c := src[at]; {
		case quote == '"' && c == '\\':
			at++
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '"' || c == '`':
			quote = c
		case hasPrefix(src[at:], opener):
			return at, false
		case hasPrefix(src[at:], closer):
			return at, true
		}
	}
	return at, false
}
