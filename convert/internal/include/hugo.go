package include

import (
	"bytes"
	"path"
	"strings"

	"golang.org/x/net/html/atom"

	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

// UnknownShortcode is the warning for a shortcode of a site's own, the same wherever it is used.
func UnknownShortcode(at diag.Pos, name string) diag.Message {
	return diag.UnknownTag.Warningf(at, "shortcode %q belongs to the site or its theme, so only its text is printed", name)
}

// shortcode replaces one that stands for a value, and undoes the escape in {{</* name */>}}. The
// others are left to the parser.
func (e *Expander) shortcode(p part) int {
	p = p.sub(0, min(len(p.text()), longestDirective))
	text := p.text()
	if len(text) > len("{{<") && (text[2] == '<' || text[2] == '%') {
		if inside, escaped := bytes.CutPrefix(bytes.TrimLeft(text[len("{{<"):], " "), []byte("/*")); escaped {
			return e.unescapeShortcode(p, len(text)-len(inside))
		}
	}
	if tag, ok := syntax.ScanShortcode(text, 0); ok {
		if (tag.Name == "include" || tag.Name == "readfile") && e.includePage(tag, p.pos()) {
			return tag.End
		}
		if value, ok := e.value(tag, p.pos()); ok && e.Afford(p.pos(), len(value)) {
			e.out.add([]byte(value), p.pos())
			return tag.End
		}
	}
	return 0
}

func (e *Expander) unescapeShortcode(p part, start int) int {
	closer := "*/>}}"
	if p.text()[2] == '%' {
		closer = "*/%}}"
	}
	length := bytes.Index(p.text()[start:], []byte(closer))
	if length < 0 {
		e.copy(p.sub(0, start))
		return start
	}
	e.out.Shown = append(e.out.Shown, len(e.out.Bytes))
	e.copy(p.sub(0, start-len("/*")))
	e.copy(p.sub(start, start+length))
	e.copy(p.sub(start+length+len("*/"), start+length+len(closer)))
	return start + length + len(closer)
}

// mainArgument returns the path or the name that a shortcode is about.
func mainArgument(tag syntax.Tag) string {
	if args := tag.Attrs.Positional(); len(args) > 0 {
		return args[0].Value
	}
	return tag.Attrs.Get("path", "file", "url", "href")
}

// includePage follows the include shortcode that many themes define, and reports whether it could.
// Themes differ on where its path starts, so each folder above the page is tried.
func (e *Expander) includePage(tag syntax.Tag, at diag.Pos) bool {
	name := mainArgument(tag)
	file := name
	if path.Ext(name) == "" {
		file += ".md"
	}
	if name == "" || path.Ext(file) != ".md" || tag.Attrs.Get("code") == "true" {
		return false
	}
	var paths []string
	for dir := at.File.Path; dir != path.Dir(dir) && dir != e.options.ProjectDir; {
		dir = path.Dir(dir)
		paths = append(paths, path.Join(dir, file), path.Join(dir, "includes", file))
	}
	if _, err := e.read(paths); err != nil {
		return false
	}
	return e.Include(at, name, paths, "", func(f *diag.File) {
		e.expandLines([]part{whole(f, e.BodyStart(f))})
	})
}

func (e *Expander) value(tag syntax.Tag, at diag.Pos) (string, bool) {
	argument := mainArgument(tag)
	switch {
	case tag.Closing:
	case tag.Name == "ref" || tag.Name == "relref":
		return strings.ReplaceAll(argument, " ", "%20"), true
	case tag.Name == "param":
		for _, scope := range [...]*data.Node{e.frontMatter, lookUp(e.frontMatter, "params"), e.options.Params} {
			if value := lookUp(scope, argument); value != nil && value.Kind == data.Scalar {
				return value.Text, true
			}
		}
		e.log.Once(diag.UnknownValue.Warningf(at, "parameter %q is not set, so its name is printed", argument))
		return argument, true
	case endsBeforeAddress(e.out.Bytes):
		// In an address, the shortcode's spaces and quotes would break the link around it.
		e.log.Unrun(UnknownShortcode(at, tag.Name))
		return strings.ReplaceAll(argument, " ", "%20"), true
	case endsInTag(e.out.Bytes):
		e.log.Unrun(UnknownShortcode(at, tag.Name))
		return "", true
	}
	return "", false
}

// endsBeforeAddress reports whether text ends where a link's target or an attribute's value starts.
func endsBeforeAddress(text []byte) bool {
	text = bytes.TrimSuffix(text, []byte(" "))
	definesLink := bytes.HasSuffix(text, []byte("]:")) && !endsNoteLabel(text)
	return definesLink || bytes.HasSuffix(text, []byte("](")) || bytes.HasSuffix(text, []byte(`="`))
}

// endsInTag reports whether text ends among the attributes of an HTML tag.
func endsInTag(text []byte) bool {
	text = text[max(0, len(text)-longestDirective):]
	start := bytes.LastIndexAny(text, "<>`\n")
	if start < 0 || text[start] != '<' || start > 0 && text[start-1] == '{' {
		return false
	}
	name, attributes, spaced := bytes.Cut(text[start+1:], []byte(" "))
	return spaced && atom.Lookup(name) != 0 && (len(attributes) == 0 || bytes.ContainsRune(attributes, '='))
}

func endsNoteLabel(text []byte) bool {
	text = text[max(0, len(text)-longestDirective):]
	return bytes.HasPrefix(text[bytes.LastIndexByte(text, '[')+1:], []byte("^"))
}

// lookUp follows a dotted name, in any case.
func lookUp(n *data.Node, name string) *data.Node {
	for key := range strings.SplitSeq(name, ".") {
		if n == nil {
			return nil
		}
		fields := n.Fields
		n = nil
		for _, f := range fields {
			if strings.EqualFold(f.Key, key) {
				n = f.Value
			}
		}
	}
	return n
}
