package syntax

import (
	"bytes"
	"slices"

	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/convert/internal/attr"
)

func isShortcodeNameByte(c byte) bool { return isNameByte(c) || c == '/' || c == '.' }

// ScanShortcode reads the {{< name arguments >}} or {{% name %}} at src[at]. If there is none,
// the tag's End says how far it looked.
func ScanShortcode(src []byte, at int) (Tag, bool) {
	tag := Tag{Kind: Shortcode, Start: at, End: at}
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
	var quote byte
	for tag.End = i; tag.End < len(src); tag.End++ {
		switch c := src[tag.End]; {
		case quote == '"' && c == '\\':
			tag.End++
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '"' || c == '`':
			quote = c
		case hasPrefix(src[tag.End:], "{{"):
			return tag, false
		case hasPrefix(src[tag.End:], closer):
			var arguments []byte
			arguments, tag.Empty = bytes.CutSuffix(util.TrimRightSpace(src[i:tag.End]), []byte("/"))
			tag.Attrs = attr.Arguments(arguments, i)
			tag.End += len(closer)
			return tag, true
		}
	}
	return tag, false
}

// scanShortcode also takes in the content and the closer of a shortcode that holds no Markdown.
func (p *Parser) scanShortcode(src []byte, at int) (Tag, bool) {
	if p.IsShown(at) {
		return Tag{}, false
	}
	tag, ok := ScanShortcode(src, at)
	if ok && tag.Name == "tabpane" {
		p.codeTabs = !tag.Closing && tag.Attrs.Get("text") != "true" && tag.Attrs.Get("code") != "false"
	}
	if !ok || tag.Closing || tag.Empty || !p.holdsCode(tag) {
		return tag, ok
	}
	stop := p.Closer(tag)
	if stop < 0 || stop >= len(src) {
		return tag, true
	}
	body := src[tag.End:stop]
	if closer, ok := ScanShortcode(src, stop); ok && !hasPrefix(util.TrimLeftSpace(body), "```") {
		tag.Body, tag.Empty, tag.End = string(body), true, closer.End
	}
	return tag, true
}

func (p *Parser) holdsCode(tag Tag) bool {
	switch tag.Name {
	case "highlight", "mermaid", "katex", "math", "comment", "code", "codeblock", "code-toggle", "terminal":
		return true
	case "tab":
		isMarkdown := hasPrefix(p.src[tag.Start:], "{{%") || tag.Attrs.Get("text") == "true"
		return (p.codeTabs || tag.Attrs.Has("codelang")) && !isMarkdown
	}
	return false
}

// IsShown reports whether the shortcode at an offset was escaped, and is only text.
func (t *Tree) IsShown(offset int) bool {
	_, found := slices.BinarySearch(t.shown, offset)
	return found
}
