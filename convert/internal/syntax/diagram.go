package syntax

import "bytes"

// StartsDiagram reports whether the content of an element of the class "mermaid" is a diagram's source,
// rather than a fence, a template or a picture that has been drawn already.
func StartsDiagram(content []byte) bool {
	content = bytes.TrimLeft(content, " \t\n")
	if hasPrefix(content, "<code") {
		return true
	}
	return len(content) > 0 && bytes.IndexByte([]byte("<`~{!"), content[0]) < 0
}

// findDiagram keeps an HTML block going to the end of a div that holds a diagram's source, in which blank
// lines mean nothing.
func (h *htmlBlocks) findDiagram(l line) {
	start := bytes.LastIndex(l.text, []byte("<div"))
	if start < 0 || l.start+start < h.commentEnd {
		return
	}
	tag, _, closed := bytes.Cut(l.text[start:], []byte(">"))
	_, classes, _ := bytes.Cut(tag, []byte("class="))
	content := l.start + start + len(tag) + 1
	if closed && bytes.Contains(classes, []byte("mermaid")) && StartsDiagram(h.p.src[content:]) {
		h.commentEnd = h.p.find("</div>", content, len(h.p.src))
	}
}
