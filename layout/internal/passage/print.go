package passage

import (
	"encoding/binary"
	"math"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// printer writes values as bytes that are equal only for equal values. It goes by reflection, so a
// new field of a node cannot be forgotten.
type printer struct {
	*content
	book  *Book
	bytes []byte
}

var printers = sync.Pool{New: func() any { return new(printer) }}

func newPrinter(book *Book) *printer {
	p := printers.Get().(*printer)
	p.book = book
	return p
}

func (p *printer) release() {
	*p = printer{bytes: p.bytes[:0]}
	printers.Put(p)
}

func (p *printer) number(n uint64) { p.bytes = binary.AppendUvarint(p.bytes, n) }

func (p *printer) text(s string) {
	p.number(uint64(len(s)))
	p.bytes = append(p.bytes, s...)
}

func (p *printer) flag(on bool) bool {
	if on {
		p.number(1)
	} else {
		p.number(0)
	}
	return on
}

func (p *printer) any(value any) { p.value(reflect.ValueOf(value)) }

func (p *printer) value(v reflect.Value) {
	switch v.Kind() {
	case reflect.Bool:
		p.flag(v.Bool())
	case reflect.String:
		p.text(v.String())
	case reflect.Struct:
		p.fields(v)
	case reflect.Slice, reflect.Array:
		p.number(uint64(v.Len()))
		for i := range v.Len() {
			p.value(v.Index(i))
		}
	case reflect.Map:
		p.entries(v)
	case reflect.Interface:
		if p.flag(!v.IsNil()) {
			p.dynamic(v.Elem())
		}
	case reflect.Pointer:
		if p.flag(!v.IsNil()) {
			p.pointee(v)
		}
	default:
		p.scalar(v)
	}
}

func (p *printer) scalar(v reflect.Value) {
	switch {
	case v.CanInt():
		p.number(uint64(v.Int()))
	case v.CanUint():
		p.number(v.Uint())
	case v.CanFloat():
		p.number(math.Float64bits(v.Float()))
	default:
		p.number(uint64(v.Pointer()))
	}
}

func (p *printer) fields(v reflect.Value) {
	if v.Type() != reflect.TypeFor[diag.Pos]() {
		for i := range v.NumField() {
			p.value(v.Field(i))
		}
	} else if p.book.WantsPositions && v.CanInterface() {
		pos, _ := reflect.TypeAssert[diag.Pos](v)
		p.positions = append(p.positions, pos)
	}
}

func (p *printer) entries(v reflect.Value) {
	start := len(p.bytes)
	var all []string
	for key, value := range v.Seq2() {
		p.value(key)
		p.value(value)
		all = append(all, string(p.bytes[start:]))
		p.bytes = p.bytes[:start]
	}
	slices.Sort(all)
	p.text(strings.Join(all, ""))
}

// pointee writes what a pointer leads to. A note may cite itself, so it is written only once.
func (p *printer) pointee(v reflect.Value) {
	if v.Type() == reflect.TypeFor[*doc.Note]() {
		note, _ := reflect.TypeAssert[*doc.Note](v)
		seen := slices.Index(p.notes, note)
		if p.number(uint64(seen + 1)); seen >= 0 {
			return
		}
		p.notes = append(p.notes, note)
	}
	p.value(v.Elem())
}

// dynamic writes a value with its type.
func (p *printer) dynamic(v reflect.Value) {
	if v.CanInterface() && v.Kind() == reflect.Pointer {
		if text, ok := reflect.TypeAssert[*doc.Text](v); ok {
			p.words(text)
			return
		}
		p.node(v.Interface())
	}
	p.number(uint64(reflect.ValueOf(v.Type()).Pointer()))
	p.value(v)
}

// words is the short way for most nodes. The conversion fails to compile if Text gains a field.
func (p *printer) words(t *doc.Text) {
	all := struct {
		doc.Node
		Text  string
		Seams *doc.Seam
	}(*t)
	p.number(0)
	p.text(all.Text)
	if len(p.book.Reworded) > 0 {
		if reworded, ok := p.book.Reworded[t]; p.flag(ok) {
			p.text(reworded)
		}
	}
	if p.book.WantsPositions {
		p.positions = append(p.positions, all.Pos)
		p.any(all.Seams)
	}
}

// node notes what a node's fields do not say. A kind that is not named here ties its passage.
func (p *printer) node(n any) {
	switch n := n.(type) {
	case *doc.Span, *doc.Math, *doc.NoteMark, *doc.Ref, *doc.Break, *doc.Anchor, *doc.Fill:
	case *doc.Paragraph, *doc.Env, *doc.Item, *doc.Equation, *doc.Rule, *doc.PageBreak, *doc.Space:
	case *doc.Link, *doc.Image:
		p.listed = append(p.listed, n)
	case *doc.Citation:
		if inlines, ok := p.book.Citations[n]; p.flag(ok) {
			p.any(inlines)
		}
	case *doc.Heading:
		p.quoted(n.Inlines)
	case *doc.Code:
		p.listed = append(p.listed, n)
		p.quoted(n.Caption)
	case *doc.Table:
		p.quoted(n.Caption, n.ShortCaption)
	case *doc.Figure:
		p.quoted(n.Caption, n.ShortCaption)
	default:
		p.isTied = true
	}
}

// quoted looks at text that the contents may set again. They get the nodes of the build that walked
// it, which today's tables do not hold.
func (p *printer) quoted(texts ...[]doc.Inline) {
	for _, inlines := range texts {
		for _, in := range inlines {
			switch in := in.(type) {
			case *doc.Span:
				p.quoted(in.Inlines)
			case *doc.Link:
				p.quoted(in.Inlines)
			case *doc.Math, *doc.Citation:
				p.isTied = true
			}
		}
	}
}

// beside writes what the tables beside the tree hold for a node, and adds its drawings to a list.
func (p *printer) beside(node any, drawings []any) []any {
	book := p.book
	address := func(drawing any) {
		at := reflect.ValueOf(drawing).Pointer()
		if p.number(uint64(at)); at != 0 {
			drawings = append(drawings, drawing)
		}
	}
	switch n := node.(type) {
	case *doc.Link:
		if target, ok := book.Targets[n]; p.flag(ok) {
			p.any(target)
		}
	case *doc.Image:
		address(book.Pictures[n])
		address(book.Mermaid[&n.Node])
		if remote, ok := book.Remote[n]; p.flag(ok) {
			p.text(remote)
		}
	case *doc.Code:
		address(book.Diagrams[n])
		address(book.Mermaid[&n.Node])
	}
	return drawings
}
