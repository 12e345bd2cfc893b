package directive

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/fence"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// rubricLevel is that of a heading which is no section.
const rubricLevel = 4

// admonition settles a callout's type and title, which a tag would have given outright.
func (r *Reader) admonition(u *use) {
	row := *u.Component
	if row.Kind == "class" {
		classes := append(u.Options.Classes(), "note")
		row.Kind = dialect.Args("=" + classes[slices.IndexFunc(classes, r.Shape.IsCallout)])
	}
	if row.Text != "" && (row.Title == "" || u.Argument.Value == "") {
		// The first word of the argument is a version, and the rest starts the content.
		version, rest, _ := strings.Cut(u.Argument.Value, " ")
		row.Title = "title"
		u.args = append(u.args, attr.Attr{Name: "title", Value: fill(row.Text, version), Offset: u.offset})
		content := u.children
		u.children = func() {
			r.Shape.Markdown(rest, u.Argument.Offset+len(version)+1)
			r.Tree.EndParagraph()
			content()
		}
	}
	u.Component = &row
	r.asComponent(u)
}

// finishBox gives a card that has no title its header for one, or else the title of what it leads to.
func finishBox(env *doc.Env, u *use) {
	demote(env.Body)
	if u.Does != dialect.Card || u.Argument.Value != "" {
		return
	}
	var link *doc.Link
	if len(env.Title) == 1 {
		link, _ = env.Title[0].(*doc.Link)
	}
	switch header := headerOf(env, u); {
	case header != nil && link != nil:
		link.Inlines, env.Body = header, env.Body[1:]
	case header != nil:
		env.Title, env.Body = header, env.Body[1:]
	case link != nil:
		link.Title = doc.Mention
	}
}

// headerOf returns the words of a card's header, if that is one paragraph with no link of its own.
func headerOf(card *doc.Env, u *use) []doc.Inline {
	if len(card.Body) == 0 {
		return nil
	}
	hasHeader := u.Options.Get("header") != ""
	if u.HasChildren() {
		rule, ok := u.FirstChild().NextSibling().(*syntax.Aside)
		hasHeader = hasHeader || ok && rule.EndsHeader
	}
	isLink := func(in doc.Inline) bool { _, ok := in.(*doc.Link); return ok }
	if p, ok := card.Body[0].(*doc.Paragraph); ok && hasHeader && p.ID == "" && !slices.ContainsFunc(p.Inlines, isLink) {
		return p.Inlines
	}
	return nil
}

// demote keeps the headings within a directive out of the book's outline.
func demote(blocks []doc.Block) {
	for _, block := range blocks {
		if h, ok := block.(*doc.Heading); ok {
			h.Level, h.Unnumbered, h.Unlisted = max(h.Level, rubricLevel), true, true
		}
	}
}

// aside adds what fill does, with no box around it but as if it stood in one.
func (r *Reader) aside(offset int, fill func()) {
	r.Tree.Within(r.Tree.Open("", offset, func(f *tree.Frame, body []doc.Block) {
		demote(body)
		r.Tree.Unwrap(f, body)
	}), fill)
}

// openStatement starts a theorem, an exercise or a solution. Tag is what closes it.
func (r *Reader) openStatement(u *use, tag string) *tree.Frame {
	at := r.In.At(u.offset)
	env := &doc.Env{Name: u.Env}
	if u.Does == dialect.Solution {
		env.Title, _ = r.Tree.Phrase(func() {
			r.Line.Write(string(u.Text)+" ", u.offset)
			r.Line.Mention(doc.LabelScheme+u.Argument.Value, doc.Mention, u.Argument.Value, u.Argument.Offset)
		})
	} else {
		env.Title = r.phrase(u.Argument)
	}
	f := r.Shape.OpenEnv(tag, u.offset, env)
	f.Node.ID = u.label()
	key := func(name, value string) {
		f.Node.Keys = append(f.Node.Keys, doc.Key{Name: name, Value: value, Pos: at.Pos})
	}
	if kind := lastName(u.Name); u.Kind != "" && kind != "" {
		key("heading", strings.ToUpper(kind[:1])+kind[1:])
		key("number-counter", kind)
	}
	if u.Options.Has("nonumber") || u.Options.Get("enumerated") == "false" {
		key("number-counter", "")
	}
	return f
}

// IsGate reports whether a directive starts or ends a run of blocks that lie outside it.
func (r *Reader) IsGate(n *syntax.Directive) bool {
	rows := r.Profile.Named(dialect.Directive, n.Name)
	return rows != nil && (rows[0].Does == dialect.Start || rows[0].Does == dialect.End)
}

func (r *Reader) start(u *use) {
	u.Name = string(u.Kind)
	u.Component = r.Profile.Named(dialect.Directive, u.Name)[0]
	r.openStatement(u, "{"+u.Name+"}")
	u.children()
}

func (r *Reader) end(u *use) {
	if !r.Tree.CloseTag("{" + string(u.Kind) + "}") {
		r.Log.Add(diag.UnclosedMarkup.Warningf(r.In.Pos(u.offset), "{%s} ends nothing that has started", u.Name))
	}
	u.children()
}

func (r *Reader) rubric(u *use) {
	if u.Argument.Value == "" {
		return
	}
	attrs := attr.List{{Name: "class", Value: "unnumbered unlisted"}, {Name: "id", Value: u.label()}}
	if u.Does != dialect.Rubric {
		attrs = attrs[:1]
	}
	r.Tree.Within(r.Shape.OpenHeading("", u.offset, rubricLevel, attrs), func() {
		r.Shape.Markdown(u.Argument.Value, u.Argument.Offset)
	})
	if u.Does == dialect.Rubric {
		u.children()
	}
}

// entry describes something in a program. Its options, such as a default, are for the reader too.
func (r *Reader) entry(u *use) {
	item := &doc.Item{}
	item.Label, _ = r.Tree.Phrase(func() { r.Line.Styled(doc.InlineCode, u.Argument.Value, u.Argument.Offset) })
	r.Tree.Within(r.Shape.OpenList("", u.offset, &doc.Env{Name: "description"}), func() {
		r.Tree.Within(r.Shape.OpenItem("", u.offset, item), func() {
			for _, option := range u.Options {
				if option.Value != "" && !dialect.Words("name class module canonical").Has(option.Name) {
					r.Line.Styled(doc.Emphasis, option.Name+": ", option.Offset)
					r.paragraph(r.phrase(option))
				}
			}
			name, _, _ := strings.Cut(u.Argument.Value, "(")
			r.anchor(cmp.Or(u.label(), name), u.offset)
			u.children()
		})
	})
}

// termID returns the ID of a glossary's term.
func termID(term string) string {
	isGap := func(c rune) bool {
		return !unicode.IsLetter(c) && !unicode.IsDigit(c) && !strings.ContainsRune("+#_", c)
	}
	return doc.TermPrefix + strings.Join(strings.FieldsFunc(strings.ToLower(term), isGap), "-")
}

// glossary reads terms at the margin, each over a definition that is indented or follows a colon.
func (r *Reader) glossary(u *use) {
	content := fence.Dedent(r.content(u))
	base := r.contentOffset(u)
	r.Tree.Within(r.Shape.OpenList("", u.offset, &doc.Env{Name: "description"}), func() {
		for offset := 0; offset < len(content); {
			written, _, _ := strings.Cut(content[offset:], "\n")
			start := min(offset+len(written)+1, len(content))
			definition := leadingDefinition(content[start:])
			term, _, _ := strings.Cut(written, " : ") // what follows only groups the index
			if term = strings.TrimSpace(term); term != "" && term[0] != '%' {
				r.term(attr.Attr{Value: term, Offset: base + offset}, definition, base+start)
			}
			offset = start + len(definition)
		}
	})
}

// leadingDefinition returns the lines before the next term.
func leadingDefinition(text string) string {
	length, inText := 0, false
	for row := range strings.Lines(text) {
		isBlank := strings.TrimSpace(row) == ""
		if !isBlank && !inText && row[0] != ' ' && row[0] != '\t' && row[0] != ':' {
			break
		}
		// The text after a colon may go on at the margin, unless that is the next term.
		length += len(row)
		_, afterNext, _ := strings.Cut(text[length:], "\n")
		inText = !isBlank && (inText || row[0] == ':') && !strings.HasPrefix(afterNext, ":")
	}
	return text[:length]
}

func (r *Reader) term(term attr.Attr, definition string, offset int) {
	item := &doc.Item{Label: r.phrase(term)}
	f := r.Shape.OpenItem("", term.Offset, item)
	f.Node.ID = termID(doc.PlainText(item.Label))
	r.Tree.Within(f, func() {
		text := fence.Dedent(strings.ReplaceAll("\n"+definition, "\n: ", "\n  "))
		r.document(include.Plain([]byte(text), r.In.Pos(offset)))
	})
}

// button is a link on a line of its own, with the directive's content as its words.
func (r *Reader) button(u *use) {
	dest := fill(u.Address, u.Argument.Value)
	words, _ := r.Tree.Phrase(u.children)
	r.anchor(u.label(), u.offset)
	if words == nil {
		r.Line.Mention(dest, doc.Mention, cmp.Or(u.Options.Get("title"), dest), u.offset)
	} else {
		r.Line.Within(line.LinkTo(dest, r.In.At(u.offset)), func() { r.Line.AddAll(words) })
	}
	r.Tree.EndParagraph()
}

func (r *Reader) lines(u *use) {
	for _, segment := range u.Lines {
		r.Line.Break(segment.Start)
		r.Shape.Markdown(strings.TrimSpace(string(segment.Bytes(r.In.Bytes))), segment.Start)
	}
	r.Tree.EndParagraph()
}

// Embed stands for a copy of what has a label. On paper a link to it will do.
func (r *Reader) Embed(dest string, offset int) {
	r.Log.Once(diag.PlainLink.Notef(r.In.Pos(offset), "what is embedded by its label is printed once, and a link leads there"))
	r.Line.Mention(dest, doc.Mention, strings.TrimPrefix(dest, "#"), offset)
}
