package pdftest

import (
	"math"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/pdf/parse"
)

type matrix [6]float64

func move(x, y float64) matrix { return matrix{1, 0, 0, 1, x, y} }

func (m matrix) then(n matrix) matrix {
	return matrix{
		m[0]*n[0] + m[1]*n[2], m[0]*n[1] + m[1]*n[3], m[2]*n[0] + m[3]*n[2], m[2]*n[1] + m[3]*n[3],
		m[4]*n[0] + m[5]*n[2] + n[4], m[4]*n[1] + m[5]*n[3] + n[5],
	}
}

type graphicsState struct {
	ctm                                   matrix
	font                                  *font
	color                                 [3]uint8
	size, wordSpace, scale, rise, leading float64
}

// open is a text object, a saved state or a marked-content sequence that has not ended yet.
type open struct {
	end      parse.Keyword
	saved    graphicsState
	sequence *sequence
	artifact bool
	actual   *string // replacement text; emptied once it is used
}

// interpreter runs a content stream as a viewer does.
type interpreter struct {
	*File
	graphicsState
	page      *page
	resources parse.Object
	pen, line matrix
	stack     []open
	inherited int // how much of the stack belongs to the streams that drew this one
}

func (f *File) readPage(source parse.Page, content []byte) *page {
	box := append(f.pdf.List(source.Dict["MediaBox"]), nil, nil, nil, nil)
	p := &page{Page: source, width: f.pdf.Number(box[2]), height: f.pdf.Number(box[3]), marks: map[int]*sequence{}}
	in := interpreter{File: f, page: p, resources: source.Dict["Resources"], graphicsState: graphicsState{ctm: move(0, 0), scale: 1}}
	in.run(content)
	return p
}

func (in *interpreter) run(content []byte) {
	for op, err := range in.pdf.Operations(content) {
		if err != nil {
			in.fault("a content stream cannot be read: %v", err)
			continue
		}
		args := make([]parse.Object, 2) // those that are missing stay nil
		copy(args, op.Operands)
		var n matrix
		for i, operand := range op.Operands[:min(len(op.Operands), len(n))] {
			n[i] = in.pdf.Number(operand)
		}
		switch op.Operator {
		case "q":
			in.outsideText(op.Operator)
			in.stack = append(in.stack, open{end: "Q", saved: in.graphicsState})
		case "BT":
			in.outsideText(op.Operator)
			in.stack = append(in.stack, open{end: "ET"})
			in.pen, in.line = move(0, 0), move(0, 0)
		case "BMC", "BDC":
			in.beginSequence(in.pdf.Name(args[0]), in.properties(args[1]))
		case "Q", "ET", "EMC":
			in.end(op.Operator)
		case "cm":
			in.ctm = n.then(in.ctm)
		case "g":
			n[1], n[2] = n[0], n[0]
			fallthrough
		case "rg":
			for i := range in.color {
				in.color[i] = uint8(math.Round(255 * n[i]))
			}
		case "f", "f*", "B", "B*", "S", "sh":
			in.outsideText(op.Operator)
			in.paint()
		case "Do":
			in.outsideText(op.Operator)
			in.draw(in.resource("XObject", args[0]))
		case "gs":
			in.resource("ExtGState", args[0])
		default:
			in.textOperation(op.Operator, args, n)
		}
	}
	if len(in.stack) > in.inherited {
		in.fault("a content stream lacks %s", in.stack[len(in.stack)-1].end)
	}
}

func (in *interpreter) textOperation(operator parse.Keyword, args []parse.Object, n matrix) {
	newLine := func(m matrix) { in.pen, in.line = m, m }
	switch operator {
	case "Tf":
		in.graphicsState.font, in.size = in.File.font(in.resource("Font", args[0])), n[1]
	case "Tw":
		in.wordSpace = n[0]
	case "Tz":
		in.scale = n[0] / 100
	case "Ts":
		in.rise = n[0]
	case "Tm":
		newLine(n)
	case "TD":
		in.leading = -n[1]
		fallthrough
	case "Td":
		newLine(move(n[0], n[1]).then(in.line))
	case "T*", "'":
		newLine(move(0, -in.leading).then(in.line))
	}
	if operator != "Tj" && operator != "TJ" && operator != "'" {
		return
	}
	for _, part := range in.pdf.List(args[0]) {
		codes, _ := part.(parse.String)
		in.pen = move(-in.pdf.Number(part)/1000*in.size*in.scale, 0).then(in.pen)
		for _, code := range []byte(codes) {
			in.show(code)
		}
	}
}

func (in *interpreter) resource(category parse.Name, name parse.Object) parse.Object {
	o := in.pdf.Dict(in.pdf.Get(in.resources, category))[in.pdf.Name(name)]
	if in.pdf.Resolve(o) == nil {
		in.fault("the resource %s is missing", name)
	}
	return o
}

func (in *interpreter) inText() bool {
	return slices.ContainsFunc(in.stack, func(o open) bool { return o.end == "ET" })
}

func (in *interpreter) outsideText(operator parse.Keyword) {
	if in.inText() {
		in.fault("%s stands in a text object", operator)
	}
}

func (in *interpreter) end(operator parse.Keyword) {
	top := len(in.stack) - 1
	if top < in.inherited || in.stack[top].end != operator {
		in.fault("%s is not properly nested", operator)
		return
	}
	if operator == "Q" {
		in.graphicsState = in.stack[top].saved
	}
	in.stack = in.stack[:top]
}

// properties returns those of a sequence, which the stream either holds or names.
func (in *interpreter) properties(operand parse.Object) parse.Dict {
	name, named := operand.(parse.Name)
	if !named {
		return in.pdf.Dict(operand)
	}
	dict := in.pdf.Dict(in.pdf.Get(in.resources, "Properties", name))
	if dict == nil {
		in.fault("the properties %s are not among the resources", name)
	}
	return dict
}

func (in *interpreter) beginSequence(tag parse.Name, properties parse.Dict) {
	o := open{end: "EMC", artifact: tag == "Artifact"}
	if id := properties["MCID"]; id != nil {
		if in.page.marks[in.pdf.Int(id)] != nil {
			in.fault("an MCID is used twice on a page")
		}
		o.sequence = new(sequence)
		in.page.marks[in.pdf.Int(id)] = o.sequence
	}
	if actual := properties["ActualText"]; actual != nil {
		o.actual = new(in.text(actual))
	}
	if outer := in.marking(); (o.artifact || o.sequence != nil) && (outer.artifact || outer.sequence != nil) {
		in.fault("tagged content or artifacts are nested")
	}
	in.stack = append(in.stack, o)
}

// marking sums up the open sequences.
func (in *interpreter) marking() (sum open) {
	for _, o := range in.stack {
		sum.artifact = sum.artifact || o.artifact
		if o.sequence != nil {
			sum.sequence = o.sequence
		}
		if o.actual != nil {
			sum.actual = o.actual
		}
	}
	return sum
}

func (in *interpreter) paint() open {
	m := in.marking()
	if !m.artifact && m.sequence == nil {
		in.fault("content is neither tagged nor an artifact")
	}
	return m
}

func (in *interpreter) draw(object parse.Object) {
	in.paint()
	dict := in.pdf.Dict(object)
	if in.pdf.Name(dict["Subtype"]) == "Image" {
		ref, _ := object.(parse.Ref)
		in.page.images = append(in.page.images, ref)
		return
	}
	content, err := in.pdf.Data(object)
	if err != nil {
		in.fault("%v", err)
	}
	form := *in
	form.resources, form.stack, form.inherited = dict["Resources"], slices.Clone(in.stack), len(in.stack)
	if values := in.pdf.List(dict["Matrix"]); len(values) == len(matrix{}) {
		var m matrix
		for i, v := range values {
			m[i] = in.pdf.Number(v)
		}
		form.ctm = m.then(form.ctm)
	}
	form.run(content)
}

func (in *interpreter) show(code byte) {
	font := in.graphicsState.font
	if font == nil || !in.inText() {
		in.fault("text has no font, or stands outside a text object")
		return
	}
	m := in.paint()
	text, mapped := font.text[code]
	if !mapped || text == "" || strings.ContainsAny(text, "\x00\ufeff\ufffe") {
		in.fault("a glyph of %s has no Unicode value", font.name)
	}
	if m.actual != nil {
		text, *m.actual = *m.actual, ""
	}
	if m.sequence != nil {
		m.sequence.text.WriteString(text)
	}
	width := font.widths[code] * in.size * in.scale
	at := move(0, in.rise).then(in.pen).then(in.ctm)
	in.page.glyphs = append(in.page.glyphs, Glyph{
		Text: text, X: at[4], Y: in.page.height - at[5], Width: width * math.Hypot(at[0], at[1]),
		Size: in.size * math.Hypot(at[2], at[3]), Font: font.name, Color: in.color, Artifact: m.artifact,
	})
	if code == ' ' {
		width += in.wordSpace * in.scale
	}
	in.pen = move(width, 0).then(in.pen)
}
