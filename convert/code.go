package convert

import (
	"cmp"
	"strings"

	"github.com/yuin/goldmark/v2/ast"
	"github.com/yuin/goldmark/v2/text"
	"github.com/yuin/goldmark/v2/util"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/fence"
	"github.com/mdtype/mdtype/convert/internal/include"
	"github.com/mdtype/mdtype/convert/internal/syntax"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

func (w *walker) codeBlock(n *ast.CodeBlock) {
	lines := n.Value.Segments()
	code := &doc.Code{Text: strings.TrimSuffix(w.joinLines(lines), "\n")}
	info := n.Info.Str(w.In.Bytes)
	var attrs attr.List
	if strings.ContainsAny(info, " \t,{.:=\"") {
		attrs = fence.Parse(code, info, n.Info.Index().Start)
	} else {
		code.Lang = n.Info.Value(w.In.Bytes)
	}
	textOffset := n.Pos()
	if len(lines) > 0 {
		textOffset = lines[0].Start
		code.From = w.In.Ranges(textOffset, lines[len(lines)-1].Stop)
	}
	readAsMarkdown := func() { w.document(include.Plain([]byte(code.Text), w.In.Pos(textOffset))) }

	switch holds := w.Profile.FenceHolds(code.Lang, info); {
	case holds == dialect.MathsFence:
		w.Shape.Equation(syntax.Formula{TeX: withoutDollars(code.Text), Offset: textOffset, Attrs: attrs})
	case holds == dialect.HTMLFence:
		w.html.Lines(lines)
	case holds == dialect.TeXFence && syntax.IsPageBreak(code.Text):
		w.Shape.PageBreak(n.Pos())
	case holds == dialect.TeXFence && w.Profile.Features.Has(dialect.RawTeX):
		w.tex.Read(code.Text+"\n", textOffset)
	case w.cellOrRaw(code, info, attrs, n.Pos()):
	case holds == dialect.MarkdownFence && !w.Tree.TooDeep(textOffset):
		readAsMarkdown()
	case holds == dialect.CalloutFence && !w.Tree.TooDeep(textOffset):
		w.Tree.Within(w.openCalloutFence(attrs, n.Pos()), readAsMarkdown)
	case holds == dialect.TypedCalloutFence && !w.Tree.TooDeep(textOffset):
		w.typedCallout(code, n.Pos(), textOffset)
	case holds == dialect.QueryFence:
		const notRun = "a %s block is not run, so its source is printed in place of its result"
		w.Log.Unrun(diag.ScriptNotRun.Warningf(w.In.Pos(n.Pos()), notRun, code.Lang))
		fallthrough
	default:
		if holds == dialect.TeXFence {
			w.signs.features |= dialect.RawTeX
		}
		attrs = w.Shape.DescribeDiagram(code, attrs, textOffset)
		code.BlockNode = w.Tree.BlockAt(n.Pos())
		w.Shape.PutCode(code, attrs)
	}
}

// openCalloutFence reads the options of a fence such as `admonish warning "Title"`, or title="Title".
func (w *walker) openCalloutFence(attrs attr.List, offset int) *tree.Frame {
	name := "note"
	if len(attrs) > 0 && attrs[0].Bare {
		name = attrs[0].Name
	}
	title, titled := attrs.Lookup("title")
	if !titled {
		title, titled = attrs.Lookup("")
	}
	return w.openCallout(offset, cmp.Or(attrs.Get("type"), name), w.Shape.Phrase(title), titled && title.Value == "")
}

// joinLines shares the source's bytes if the lines follow each other there.
func (w *walker) joinLines(lines []text.Segment) string {
	if len(lines) == 0 {
		return ""
	}
	for i, line := range lines {
		if line.Padding > 0 || i > 0 && lines[i-1].Stop != line.Start {
			return text.NewLinesFromSegments(lines).Str(w.In.Bytes)
		}
	}
	return util.BytesToReadOnlyString(w.In.Bytes[lines[0].Start:lines[len(lines)-1].Stop])
}

// withoutDollars blanks the $$ that some tools want around a formula in a fence. Its offsets stay true.
func withoutDollars(tex string) string {
	inside, opens := strings.CutPrefix(strings.TrimRight(tex, " \n"), "$$")
	if inside, closes := strings.CutSuffix(inside, "$$"); opens && closes && !strings.Contains(inside, "$$") {
		return "  " + inside
	}
	return tex
}
