package include

import (
	"bytes"
	"path"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/gotemplate"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/internal/text/data"
)

// ownShortcode follows a shortcode whose template is in the site, if that only puts values into
// text, prints a file or sets code. It returns how much of p it took, or 0.
func (e *Expander) ownShortcode(tag syntax.Tag, p part) int {
	own := e.templateOf(tag.Name)
	switch {
	case own.Template == nil:
		return 0
	case e.spot() != inText && !own.ReadsFile() && !own.MakesCode():
		return e.shortcodeInCode(own, tag, p)
	case own.TakesContent():
		if !own.MakesCode() || tag.Empty {
			return 0
		}
		return e.shortcodeAsCode(tag, p)
	case own.ReadsFile():
		if e.includeFile(tag, ".", own.MakesCode(), p.sub(0, tag.End)) {
			return tag.End
		}
		return 0
	}
	text, ok := own.Text(e.valuesFor(tag))
	if !ok {
		return 0
	}
	if own.isHTML {
		text = asOneBlock(text)
	}
	e.indented(func() { e.insert(strings.TrimSpace(text), p.pos()) })
	return tag.End
}

// ownTemplate is the definition of a shortcode. The zero value says that the site has none.
type ownTemplate struct {
	*gotemplate.Template
	isHTML bool
}

func (e *Expander) templateOf(name string) ownTemplate {
	if known, ok := e.shortcodes[name]; ok || strings.Contains(name, "..") {
		return known
	}
	var paths []string
	for _, dir := range e.options.ShortcodeDirs {
		paths = append(paths, path.Join(dir, name+".html"), path.Join(dir, name+".md"))
	}
	var own ownTemplate
	if f, err := e.read(paths); err == nil {
		own = ownTemplate{gotemplate.Parse(string(f.Text)), !isMarkdown(f.Path)}
	}
	if e.shortcodes == nil {
		e.shortcodes = map[string]ownTemplate{}
	}
	e.shortcodes[name] = own
	return own
}

func (e *Expander) valuesFor(tag syntax.Tag) gotemplate.Values {
	scalar := func(n *data.Node) (string, bool) { return n.String(), n != nil && n.Kind == data.Scalar }
	return gotemplate.Values{
		Argument: func(key string) (string, bool) {
			positional := tag.Attrs.Positional()
			if i, err := strconv.Atoi(key); err == nil && i >= 0 && i < len(positional) {
				return positional[i].Value, true
			}
			return tag.Attrs.Value(key)
		},
		Page: func(name string) (string, bool) { return scalar(e.parameter(name)) },
		Site: func(name string) (string, bool) { return scalar(lookUp(e.options.Params, name)) },
	}
}

// asOneBlock drops the indentation and the blank lines of HTML, which Markdown would take for code.
func asOneBlock(html string) string {
	var lines []string
	for line := range strings.Lines(html) {
		if line = strings.TrimSpace(line); line != "" {
			lines = append(lines, line)
		}
	}
	return strings.Join(lines, "\n")
}

// shortcodeAsCode puts a fence in the place of the tags around some code.
func (e *Expander) shortcodeAsCode(tag syntax.Tag, p part) int {
	closing, ok := closingTag(tag, p.text())
	if !ok {
		return 0
	}
	code := p.sub(tag.End, closing.Start)
	marks := strings.Repeat("`", len("```")+bytes.Count(code.text(), []byte("```")))
	lang := tag.Attrs.Get("lang", "language")
	if positional := tag.Attrs.Positional(); lang == "" && len(positional) > 0 {
		lang = positional[0].Value
	}
	if bytes.HasPrefix(code.text(), []byte("\n")) {
		e.insert(marks+lang, p.pos())
	} else {
		e.indented(func() { e.insert(marks+lang+"\n", p.pos()) })
	}
	e.expand(code)
	if !bytes.HasSuffix(bytes.TrimRight(code.text(), " \t>"), []byte("\n")) {
		e.insert("\n", p.pos())
	}
	e.insert(marks, p.after(closing.Start).pos())
	return closing.End
}

// closingTag finds the end of a shortcode, unless another of its name opens first.
func closingTag(opening syntax.Tag, text []byte) (syntax.Tag, bool) {
	for at := opening.End; ; at++ {
		next := bytes.Index(text[at:], []byte("{{"))
		if next < 0 {
			return syntax.Tag{}, false
		}
		at += next
		if tag, ok := syntax.ScanShortcode(text[:min(len(text), at+longestDirective)], at); ok && tag.Name == opening.Name {
			return tag, tag.Closing
		}
	}
}
