package convert

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/text"
	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/convert/internal/cell"
	"github.com/mdtype/mdtype/convert/internal/directive"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/shape"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// leaf adds the inline content of one of Markdown's blocks to the paragraph under way.
func (w *walker) leaf(n ast.BlockNode) {
	if lines := n.Source(); len(lines) > 0 {
		outer := w.In.LeafEnd
		w.In.LeafEnd = lines[len(lines)-1].Stop
		w.inlineChildren(n)
		w.In.LeafEnd = outer
	}
}

// inlineChildren does not recurse, since emphasis can nest as deep as the text is long.
func (w *walker) inlineChildren(parent ast.Node) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		for w.enterInline(n) {
			if !n.HasChildren() {
				w.Line.Close("")
				break
			}
			n = n.FirstChild()
		}
		for n.NextSibling() == nil && n.Parent() != parent {
			n = n.Parent()
			w.Line.Close("")
		}
	}
}

// enterInline adds a node, or opens a span for its children and returns true.
func (w *walker) enterInline(node ast.Node) bool {
	offset := node.Pos()
	w.In.Reach(offset)
	switch n := node.(type) {
	case *ast.Text:
		w.markdownText(n)
	case *ast.CodeSpan:
		w.codeSpan(n)
	case *syntax.Mark:
		w.Line.Open(line.Span{Pos: w.In.Pos(offset), Kind: n.Meaning, Lang: w.attachedLang(n)})
		return true
	case *ast.Link:
		dest, title := w.target(n.Destination, n.Title, offset)
		if w.Profile.Features.Has(dialect.Roles) && w.labelLink(n, dest) {
			return false
		}
		if w.Tree.In(tree.Mentions) {
			title = doc.Mention
		}
		if title != "" && w.Profile.Features.Has(dialect.ColonOptions) {
			if w.includeLink(n) {
				return false
			}
			title, _ = syntax.CutOptions(title, offset)
		}
		link := &doc.Link{Node: w.In.At(offset), Dest: dest, Title: title}
		w.Line.Open(line.Span{Link: link, Lang: w.attachedLang(n)})
		return true
	case *syntax.Span:
		if n.Label != "" {
			w.Line.Open(line.LinkTo(doc.LabelScheme+n.Label, w.In.At(offset)))
			return true
		}
		if !w.isForPaper(n.Attrs, offset) {
			return false
		}
		w.Tree.Anchor(n.Attrs)
		w.markSpan(n)
		span := w.Shape.SpanOf(n.Attrs, offset)
		shape.Dress(&span, w.Shape.SpanLook(n.Attrs))
		w.Line.Open(span)
		return true
	case *syntax.HeadingLink:
		w.Line.Open(w.headingLink(n))
		return true
	case *ast.AutoLink:
		w.autoLink(n)
	case *ast.Image:
		w.markdownImage(n)
	case *ast.RawHTML:
		w.html.Inline(n)
	case *syntax.InlineTag:
		w.html.Tag(n.Tag)
	default:
		w.extensionInline(node)
	}
	return false
}

// target decodes the destination and the title of a link or an image. Any number of them may
// share one long definition.
func (w *walker) target(dest text.SingleLineValue, title text.MultiLineValue, offset int) (string, string) {
	if !w.Includes.Afford(w.In.Pos(offset), len(dest.Bytes(w.In.Bytes))) {
		return "", ""
	}
	decoded := title.Value(w.In.Bytes)
	w.Includes.Afford(w.In.Pos(offset), len(decoded))
	return dest.Value(w.In.Bytes), decoded
}

func (w *walker) extensionInline(node ast.Node) {
	offset := node.Pos()
	switch n := node.(type) {
	case *syntax.WikiLink:
		w.wikiLink(n)
	case *syntax.BlockID:
		w.blockID(n)
	case *syntax.KramdownSpan:
		w.Line.DressLast(w.Shape.SpanLook(n.Attrs))
		w.Tree.Anchor(n.Attrs)
	case *syntax.Math:
		hasNeighbours := n.PreviousSibling() != nil || n.NextSibling() != nil
		if hasNeighbours && w.Profile.Features.Has(dialect.InlineDoubles) {
			n.Display = n.Display && strings.HasPrefix(n.TeX, `\begin`)
		}
		w.Shape.Formula(n.Formula, n.Display)
	case *syntax.Role:
		w.directives.Role(n)
	case *syntax.Substitution:
		w.substitution(n)
	case *syntax.TeX:
		w.tex.Command(n.Text, offset)
	case *syntax.RawInline:
		w.raw(n.Format, n.Text, offset)
	case *syntax.Example:
		w.Line.Write(strconv.Itoa(n.Number), offset)
	case *syntax.IndexHelper:
		w.indexHelper(n)
	case *syntax.NoteMark:
		w.notes.Cite(n)
	case *syntax.InlineNote:
		w.notes.InPlace(offset, func() { w.inlineChildren(n) })
	case *syntax.References:
		for i, ref := range n.List {
			if i > 0 {
				w.Line.Write(", ", ref.Offset)
			}
			if ref.Name != "" {
				w.markdown(ref.Name, offset)
				w.Line.Write("\u00a0", offset)
			}
			w.Line.Add(&doc.Ref{Node: w.In.At(ref.Offset), ID: ref.ID, Bare: ref.Bare})
		}
	case *syntax.TextReference:
		w.textReference(n)
	case *syntax.Citation:
		w.citation(n)
	case *syntax.Emoji:
		w.Shape.Icon(n.Text, n.Name, offset)
	case *syntax.Keys:
		for i, label := range n.Labels {
			if i > 0 {
				w.Line.Write("+", offset)
			}
			w.Line.Styled(doc.Keyboard, label, offset)
		}
	case *syntax.Edit:
		for _, part := range n.Parts {
			w.Line.Open(line.Span{Pos: w.In.Pos(part.Offset), Kind: part.Meaning})
			w.markdown(part.Text, part.Offset)
			w.Line.Close("")
		}
	case *syntax.InlineAttributes:
		switch _, isImage := n.PreviousSibling().(*ast.Image); {
		case isImage && n.Attached: // the image has taken them
		case n.Attached:
			w.Line.DressLast(w.Shape.SpanLook(n.Attrs))
			w.Tree.Anchor(n.Attrs)
		case !w.Tree.SetAttrs(n.Attrs):
			w.Tree.Anchor(n.Attrs)
		}
	}
}

func (w *walker) markdownText(n *ast.Text) {
	at := n.Value.Index()
	stop := at.Stop
	if n.SoftLineBreak() {
		// goldmark leaves the spaces at a line's end if a parser looked at the text before them.
		stop -= util.TrimRightSpaceLength(w.In.Bytes[at.Start:stop])
	}
	if w.Line.InLink() && isAddress(w.In.Bytes[at.Start:stop]) {
		w.Line.Write(n.Value.Value(w.In.Bytes), at.Start) // an address keeps its hyphens
	} else {
		w.findStrayMarkup(n)
		w.Line.WriteMarkdown(at.Start, stop)
	}
	if n.HardLineBreak() || n.SoftLineBreak() && w.Profile.Features.Has(dialect.HardBreaks) {
		w.Line.Break(stop)
	} else if n.SoftLineBreak() {
		w.Line.Write("\n", stop)
	}
}

// findStrayMarkup looks at a line's run of text nodes, if it starts with this one. goldmark cuts
// text wherever markup might have started.
func (w *walker) findStrayMarkup(n *ast.Text) {
	before, followsText := n.PreviousSibling().(*ast.Text)
	if followsText && runsInto(before, n) || w.Line.InCode() || w.Tree.Preformatted() {
		return
	}
	last := n
	for next, ok := n.NextSibling().(*ast.Text); ok && runsInto(last, next); next, ok = next.NextSibling().(*ast.Text) {
		last = next
	}
	startsLine := followsText && before.SoftLineBreak() || n.PreviousSibling() == nil && ast.IsParagraph(n.Parent())
	if w.Profile.AllowsTeX {
		w.signs.tex.Scan(w.In.Bytes, n.Value.Index().Start, last.Value.Index().Stop, startsLine)
	}
	w.Stray.Scan(w.In.Bytes, n.Value.Index().Start, last.Value.Index().Stop, 0, startsLine)
}

func runsInto(first, second *ast.Text) bool {
	return !first.SoftLineBreak() && first.Value.Index().Stop == second.Value.Index().Start
}

func (w *walker) codeSpan(n *ast.CodeSpan) {
	code := n.Value.Str(w.In.Bytes)
	if strings.HasPrefix(code, " ") || strings.IndexByte(code, '\n') >= 0 {
		code = n.Value.Value(w.In.Bytes)
	}
	if w.Tree.In(tree.TableCell) {
		code = strings.ReplaceAll(code, `\|`, "|")
	}
	if w.Profile.Features.Has(dialect.PythonHabits) && strings.HasPrefix(code, "#!") {
		if lang, rest, ok := strings.Cut(code[len("#!"):], " "); ok && !strings.Contains(lang, "/") {
			code = rest
		}
	}
	if w.Profile.Features.Has(dialect.Cells) && cell.IsExpression(code) {
		w.Log.Once(w.cells.NotRun(w.In.Pos(n.Pos())))
	}
	w.Line.Styled(doc.InlineCode, code, n.Pos())
}

func isAddress(words []byte) bool {
	return bytes.HasPrefix(words, []byte("http")) && bytes.IndexByte(words, ' ') < 0
}

func (w *walker) markdownImage(n *ast.Image) {
	source, title := w.target(n.Destination, n.Title, n.Pos())
	if w.Profile.Features.Has(dialect.Roles) && directive.IsLabel(source) {
		w.directives.Embed(source, n.Pos())
		if words, _ := w.Tree.Phrase(func() { w.inlineChildren(n) }); words != nil {
			w.Line.Write(": ", n.Pos())
			w.Line.AddAll(words)
		}
		return
	}
	if shape.IsForDarkScreens(source) {
		return
	}
	isWiki := w.Profile.Features.Has(dialect.WikiLinks)
	if isWiki && w.embedsPage(source, n.Pos()) {
		return
	}
	words, labels := w.Tree.Phrase(func() { w.inlineChildren(n) })
	p := shape.Picture{Image: &doc.Image{Node: w.In.At(n.Pos()), Source: source, Alt: doc.PlainText(words), Title: title}}
	if next, ok := n.NextSibling().(*syntax.InlineAttributes); ok && next.Attached {
		p.Attrs = next.Attrs
	}
	if w.Profile.Features.Has(dialect.RawTeX) {
		p.Attrs = append(labels, p.Attrs...)
	}
	if w.Profile.Features.Has(dialect.ColonOptions) && !w.sizeFromTitle(&p, n.Pos()) {
		return
	}
	if w.Profile.ImageCaptions {
		p.Caption = words
	}
	w.sizeFromAlt(&p, n.Pos())
	w.Shape.AddPicture(p)
}
