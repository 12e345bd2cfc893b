package directive

import (
	"cmp"
	"path"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Role adds a role to the paragraph under way.
func (r *Reader) Role(n *syntax.Role) {
	offset, content := n.Pos(), n.Content.Value
	if r.Tree.In(tree.TableCell) {
		content = strings.ReplaceAll(content, `\|`, "|")
	}
	words, target := splitTarget(content)
	row := r.roleRow(n.Name)
	if row == nil {
		const text = "the role {%s} is not known, so only its text is printed"
		r.Log.Unrun(diag.UnknownTag.Warningf(r.In.Pos(offset), text, n.Name))
		r.Line.Write(cmp.Or(words, target), offset)
		return
	}
	switch row.Does {
	case dialect.Styled:
		r.styled(row.Env, content, offset)
	case dialect.Object:
		r.styled(row.Env, cmp.Or(words, shortName(target)), offset)
	case dialect.Badge:
		r.styled("badge", cmp.Or(words, target), offset)
	case dialect.Maths:
		r.Shape.Formula(syntax.Formula{TeX: content, Offset: n.Content.Offset}, false)
	case dialect.Abbreviation:
		short, long, _ := strings.Cut(content, "(")
		span := line.Span{Pos: r.In.Pos(offset), Kind: doc.Abbreviation, Value: strings.TrimSuffix(long, ")"), Plain: long == ""}
		r.Line.Within(span, func() { r.Line.Write(strings.TrimSpace(short), offset) })
	case dialect.Icon:
		name, _, _ := strings.Cut(content, ";")
		r.Shape.Icon(syntax.Icon(name), "", offset)
	case dialect.Cite:
		r.cite(row, content, offset)
	case dialect.IndexEntry:
		if words == "" {
			words, target = strings.TrimPrefix(target, "!"), strings.Replace("single: "+target, "single: !", "!single: ", 1)
		}
		r.indexEntry(target, offset)
		r.Line.Write(words, offset)
	case dialect.Value:
		r.Substitute(content, offset, false, func() { r.Line.Write(content, offset) })
	case dialect.Raw:
		r.LeaveOut(lastName(n.Name), offset)
	case dialect.Computed:
		r.reportComputed(n.Name, offset)
		r.Line.Styled(doc.InlineCode, content, offset)
	default:
		r.link(row, words, target, offset)
	}
}

// roleRow also knows the roles that the site defines as short forms of addresses.
func (r *Reader) roleRow(name string) *dialect.Component {
	if short := r.Options.LinkRoles.Get(name).Each(); len(short) > 0 {
		pattern := func(text string) dialect.Pattern {
			return dialect.Pattern(strings.ReplaceAll(text, "%s", "{"+dialect.Argument+"}"))
		}
		row := &dialect.Component{Does: dialect.Link, Address: pattern(short[0].Text)}
		if row.Text = row.Address; len(short) > 1 && short[1].Text != "" {
			row.Text = pattern(short[1].Text)
		}
		return row
	}
	if rows := r.Profile.Named(dialect.Role, name); rows != nil {
		return rows[0]
	}
	return nil
}

// splitTarget reads "words <target>", or else a target alone.
func splitTarget(content string) (words, target string) {
	open := strings.LastIndexByte(content, '<')
	if open < 0 || !strings.HasSuffix(content, ">") {
		return "", content
	}
	return strings.TrimSpace(content[:open]), strings.TrimSpace(content[open+1 : len(content)-1])
}

func shortName(dotted string) string {
	if strings.HasPrefix(dotted, "~") {
		return dotted[max(1, strings.LastIndexByte(dotted, '.')+1):]
	}
	return strings.TrimLeft(dotted, "!.")
}

func (r *Reader) styled(style, words string, offset int) {
	span := line.Span{Pos: r.In.Pos(offset), Plain: style == ""}
	switch style {
	case "code":
		span.Kind = doc.InlineCode
	case "emphasis":
		span.Kind = doc.Emphasis
	case "strong":
		span.Kind, words = doc.Strong, strings.ReplaceAll(words, "-->", "→") // the steps of a menu
	case "deleted":
		span.Kind = doc.Deleted
	case "inserted":
		span.Kind = doc.Inserted
	case "subscript":
		span.Kind = doc.Subscript
	case "superscript":
		span.Kind = doc.Superscript
	case "keyboard":
		span.Kind = doc.Keyboard
	case "smallcaps":
		span.Kind = doc.SmallCaps
	default:
		span.Kind, span.Value = doc.Styled, style
	}
	r.Line.Within(span, func() { r.Line.Write(words, offset) })
}

func (r *Reader) link(row *dialect.Component, words, target string, offset int) {
	dest, title := doc.LabelScheme+target, doc.Mention
	switch row.Does {
	case dialect.Number:
		title, words = doc.NumberMention, cmp.Or(words, string(row.Text))
	case dialect.Page:
		if dest = target; !strings.HasPrefix(target, "/") && !strings.Contains(target, ":") {
			dest = "./" + target // which no label can be taken for
		}
	case dialect.Term:
		dest, words = doc.LabelScheme+termID(target), cmp.Or(words, target)
	case dialect.File:
		dest, words = target, cmp.Or(words, path.Base(target))
	case dialect.Link:
		dest, words = fill(row.Address, target), cmp.Or(words, fill(row.Text, target))
	}
	if words != "" && !doc.AsksForNumber(words) {
		title = ""
	} else if words != "" {
		title = doc.NumberMention
	}
	r.Line.Within(line.Span{Link: &doc.Link{Node: r.In.At(offset), Dest: dest, Title: title}}, func() {
		if words == "" || title != "" {
			r.Line.Write(cmp.Or(words, target), offset)
		} else {
			r.Shape.Markdown(words, offset)
		}
	})
}

// cite reads keys with commas or semicolons between them. Words in braces may stand around each.
func (r *Reader) cite(row *dialect.Component, content string, offset int) {
	citation := &doc.Citation{Node: r.In.At(offset), Written: "[" + content + "]"}
	braced := func() []doc.Inline {
		content = strings.TrimSpace(content)
		inside, after, closed := strings.Cut(content, "}")
		if !closed || !strings.HasPrefix(inside, "{") {
			return nil
		}
		content = after
		return r.phrase(attr.Attr{Value: inside[1:], Offset: offset})
	}
	for content != "" {
		cite := doc.Cite{Node: citation.Node, Mode: citeMode(row.Kind), Prefix: braced()}
		end := strings.IndexAny(content, ",;{")
		if end < 0 {
			end = len(content)
		}
		cite.Key, content = strings.TrimSpace(content[:end]), content[end:]
		if suffix := braced(); suffix != nil {
			cite.Suffix = append(line.Words(", ", citation.Node), suffix...)
			if first, ok := suffix[0].(*doc.Text); ok { // a locator is looked for in one piece of text
				first.Text, cite.Suffix = ", "+first.Text, suffix
			}
		}
		content = content[min(1, len(content)):]
		if cite.Key != "" {
			citation.Cites = append(citation.Cites, cite)
		}
	}
	if citation.Cites != nil {
		r.Line.Add(citation)
	}
}

func citeMode(kind dialect.Args) doc.CiteMode {
	switch kind {
	case "text":
		return doc.InText
	case "year":
		return doc.NoAuthor
	case "author":
		return doc.AuthorOnly
	}
	return doc.Parenthetical
}
