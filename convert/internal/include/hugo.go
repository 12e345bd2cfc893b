package include

import (
	"bytes"
	"cmp"
	"errors"
	"io/fs"
	"path"
	"strings"

	"golang.org/x/net/html/atom"

	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// UnknownShortcode is the warning for a shortcode of a site's own, the same wherever it is used.
func UnknownShortcode(at diag.Pos, name string) diag.Message {
	return diag.UnknownTag.Warningf(at, "shortcode %q belongs to the site or its theme, so only its text is printed", name)
}

// longestComment bounds the search for the end of the comment that a shortcode stands in.
const longestComment = 16 << 10

// shortcode replaces one that stands for a value, and undoes the escape in {{</* name */>}}. The
// others are left to the parser.
func (e *Expander) shortcode(p part) int {
	rest := p
	p = p.sub(0, min(len(p.text()), longestDirective))
	text := p.text()
	if len(text) > len("{{<") && (text[2] == '<' || text[2] == '%') {
		if inside, escaped := bytes.CutPrefix(bytes.TrimLeft(text[len("{{<"):], " "), []byte("/*")); escaped {
			return e.unescapeShortcode(p, len(text)-len(inside))
		}
	}
	tag, ok := syntax.ScanShortcode(text, 0)
	if !ok {
		return 0
	}
	where := e.spot()
	if where == inComment && rest.sub(0, min(len(rest.text()), longestComment)).has("-->") {
		return e.show(p.sub(0, tag.End))
	}
	if tag.Closing {
		return 0
	}
	c := cmp.Or(syntax.ComponentOf(e.options.Dialect, tag, false), dialect.Unknown)
	isUnknown := c == dialect.Unknown && syntax.ComponentOf(e.options.Dialect, tag, true) == nil
	if isUnknown {
		if taken := e.ownShortcode(tag, rest); taken > 0 {
			return taken
		}
	}
	isCode := c.CodeIf != "" && c.CodeIf.Holds(tag.Attrs.Value)
	if c.Does == dialect.Include && e.includeFile(tag, c.Folders, isCode, p.sub(0, tag.End)) {
		return tag.End
	}
	value, ok := e.value(tag, c, p.pos())
	if !ok {
		if isUnknown && (where == inFence || where == inCodeSpan) {
			e.reportInCode(tag, p.pos())
		}
		return 0
	}
	e.insert(value, p.pos())
	return tag.End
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
	e.show(p.sub(0, start-len("/*")))
	e.copy(p.sub(start, start+length))
	e.copy(p.sub(start+length+len("*/"), start+length+len(closer)))
	return start + length + len(closer)
}

// mainArgument returns the path or the name that a shortcode is about.
func mainArgument(tag syntax.Tag) string {
	if args := tag.Attrs.Positional(); len(args) > 0 {
		return args[0].Value
	}
	return tag.Attrs.Get("path", "file", "url", "href", "page", "name")
}

// includeFile follows a shortcode that includes a file, and reports whether it is one. Themes differ
// on where the path starts, so each folder above the page is tried, with the entry's own within it.
func (e *Expander) includeFile(tag syntax.Tag, folders dialect.Words, isCode bool, use part) bool {
	name, at := mainArgument(tag), use.pos()
	file, isFenced := name, e.spot() == inFence
	if path.Ext(name) == "" && !isCode && !isFenced {
		file += ".md"
	}
	isText := isMarkdown(file) || dialect.Words(".html .txt .part").Has(path.Ext(file))
	if name == "" || !isCode && !isFenced && !isText {
		return false
	}
	var paths []string
	for dir := at.File.Path; dir != path.Dir(dir) && dir != e.options.ProjectDir; {
		dir = path.Dir(dir)
		for folder := range folders.All() {
			paths = append(paths, path.Join(dir, folder, file))
		}
	}
	for _, mount := range e.options.Aliases {
		if rest, ok := strings.CutPrefix(path.Join("/", file), mount.Prefix); ok {
			paths = append(paths, path.Join(mount.Dir, rest))
		}
	}
	if _, err := e.read(paths); errors.Is(err, fs.ErrNotExist) && !isCode {
		return false // the site's own shortcode of that name may mean something else
	}
	included := e.Include(at, name, paths, "", func(f *diag.File) {
		switch {
		case isFenced:
			e.indented(func() { e.insert(strings.TrimRight(string(f.Text), "\n"), at) })
		case isCode:
			e.insertCode(cmp.Or(strings.ToLower(tag.Attrs.Get("lang", "language")), languageOf(f)), string(f.Text), at)
		default:
			e.expandLines([]part{e.body(f)})
		}
	})
	if !included {
		e.show(use)
	}
	return true
}

func (e *Expander) value(tag syntax.Tag, c *dialect.Component, at diag.Pos) (string, bool) {
	argument := mainArgument(tag)
	switch {
	case c.Does == dialect.PagePath:
		return strings.ReplaceAll(argument, " ", "%20"), true
	case c.Does == dialect.Parameter:
		if value := e.parameter(argument); value != nil {
			return value.Text, true
		}
		e.log.Once(diag.UnknownValue.Warningf(at, "parameter %q is not set, so its name is printed", argument))
		if endsInAddress(e.out.tail()) {
			return "{{" + argument + "}}", true // so that the linker does not call the link broken
		}
		return argument, true
	case endsInAddress(e.out.tail()):
		// In an address, the shortcode's spaces and quotes would break the link around it.
		e.log.Unrun(UnknownShortcode(at, tag.Name))
		return cmp.Or(strings.ReplaceAll(argument, " ", "%20"), "{{"+tag.Name+"}}"), true
	case endsInTag(e.out.tail()):
		e.log.Unrun(UnknownShortcode(at, tag.Name))
		return "", true
	}
	return "", false
}

// parameter looks for a value in the page, then in the sections above it, then in the site.
func (e *Expander) parameter(name string) *data.Node {
	own, inherited := e.frontMatter, e.options.Cascade
	scopes := [...]*data.Node{own, lookUp(own, "params"), inherited, lookUp(inherited, "params"), e.options.Params}
	for _, scope := range scopes {
		if value := lookUp(scope, name); value != nil && value.Kind == data.Scalar {
			return value
		}
	}
	return nil
}

// endsInAddress reports whether text ends where an attribute's value starts, or within the target
// of a link or of its definition.
func endsInAddress(text []byte) bool {
	wordStart := bytes.LastIndexAny(text, whiteSpace) + 1
	before, word := bytes.TrimSuffix(text[:wordStart], []byte(" ")), text[wordStart:]
	if len(word) == 0 {
		word = before[bytes.LastIndexAny(before, whiteSpace)+1:]
		return bytes.HasSuffix(word, []byte("](")) || bytes.HasSuffix(word, []byte(`="`)) || definesLink(before)
	}
	target := bytes.LastIndex(word, []byte("]("))
	inTarget := target >= 0 && !bytes.ContainsRune(word[target:], ')')
	return inTarget || bytes.HasSuffix(word, []byte(`="`)) || definesLink(before) || definesLink(text)
}

// definesLink reports whether text ends with the "[label]:" of a link, and not of a footnote.
func definesLink(text []byte) bool {
	label := text[bytes.LastIndexByte(text, '[')+1:]
	return bytes.HasSuffix(text, []byte("]:")) && !bytes.HasPrefix(label, []byte("^"))
}

// endsInTag reports whether text ends among the attributes of an HTML tag.
func endsInTag(text []byte) bool {
	start := bytes.LastIndexAny(text, "<>`\n")
	if start < 0 || text[start] != '<' || start > 0 && text[start-1] == '{' {
		return false
	}
	name, attributes, spaced := bytes.Cut(text[start+1:], []byte(" "))
	return spaced && atom.Lookup(name) != 0 && (len(attributes) == 0 || bytes.ContainsRune(attributes, '='))
}

// lookUp follows a dotted name, in any case.
func lookUp(n *data.Node, name string) *data.Node { return n.GetAnyCase(strings.Split(name, ".")...) }
