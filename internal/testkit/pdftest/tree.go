package pdftest

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/pdf/parse"
)

// Element is a structure element, or a piece of text if Tag is empty.
type Element struct {
	Tag string
	// Role is the standard type that the tag maps to.
	Role string
	// Attributes holds those of its class and its own, and Alt, ActualText, E, Lang and MathML.
	Attributes map[string]string
	BBox       [4]float64 // left, bottom, right and top, as in PDF; kept apart so that Tree holds no layout
	Kids       []*Element
	Parent     *Element

	text string
	ref  parse.Ref
	dict parse.Dict
}

const (
	namespace17 = "http://iso.org/pdf/ssn"
	namespace20 = "http://iso.org/pdf2/ssn"

	inBoth = "Document Part Sect Div P H1 H2 H3 H4 H5 H6 Lbl Span Link L LI LBody Table TR TH TD THead TBody TFoot Caption Figure Formula"
	in17   = inBoth + " BlockQuote TOC TOCI Quote Note Reference Code BibEntry"
	in20   = inBoth + " Aside Title FENote Sub Em Strong H7 H8 H9"
)

// among reports whether a list of words holds one.
func among(word, list string) bool { return strings.Contains(" "+list+" ", " "+word+" ") }

func (f *File) readElement(o parse.Object, parent *Element, parentRef parse.Object) *Element {
	p := f.pdf
	e := &Element{Parent: parent, dict: p.Dict(o)}
	e.ref, _ = o.(parse.Ref)
	e.Tag = string(p.Name(e.dict["S"]))
	if f.byRef[e.ref] != nil || e.Tag == "" {
		f.fault("an element is missing, or stands in the tree twice")
		return e
	}
	f.byRef[e.ref] = e
	if e.dict["P"] != parentRef {
		f.fault("the P of a %s is not its parent", e.Tag)
	}
	e.Role, e.Attributes = f.role(e), f.attributes(e.dict)
	if box := p.List(p.Get(e.dict, "A", "BBox")); len(box) == len(e.BBox) {
		for i := range box {
			e.BBox[i] = p.Number(box[i])
		}
	}
	for _, kid := range p.List(e.dict["K"]) {
		switch dict := p.Dict(kid); {
		case dict == nil:
			f.addContent(e, e.dict["Pg"], kid)
		case dict["MCID"] != nil:
			f.addContent(e, dict["Pg"], dict["MCID"])
		case dict["Obj"] != nil:
			ref, _ := dict["Obj"].(parse.Ref)
			f.owners[ref] = e
		default:
			e.Kids = append(e.Kids, f.readElement(kid, e, o))
		}
	}
	return e
}

func (f *File) addContent(e *Element, pageRef, id parse.Object) {
	ref, _ := pageRef.(parse.Ref)
	page, ok := f.pageOf[ref]
	s := f.pages[page].marks[f.pdf.Int(id)]
	if !ok || s == nil || s.owner != nil {
		f.fault("a %s names an MCID that no page has, or that is taken", e.Tag)
		return
	}
	s.owner = e
	if n := len(e.Kids); n == 0 || e.Kids[n-1].Tag != "" {
		e.Kids = append(e.Kids, &Element{Parent: e})
	}
	e.Kids[len(e.Kids)-1].text += s.text.String()
}

func (f *File) role(e *Element) string {
	p, name, space := f.pdf, parse.Name(e.Tag), e.dict["NS"]
	for range 2 { // the writer maps in one step
		uri := f.text(p.Get(space, "NS"))
		if (uri == "" || uri == namespace17) && among(string(name), in17) || uri == namespace20 && among(string(name), in20) {
			return string(name)
		}
		target := p.Get(space, "RoleMapNS", name)
		if space == nil {
			target = p.Get(f.catalog, "StructTreeRoot", "RoleMap", name)
		}
		pair := append(p.List(target), nil, nil)
		name, space = p.Name(pair[0]), pair[1]
	}
	f.fault("the tag %s maps to no standard type", e.Tag)
	return ""
}

func (f *File) attributes(dict parse.Dict) map[string]string {
	p, attributes := f.pdf, map[string]string{}
	var sources parse.Array
	for _, class := range p.List(dict["C"]) {
		source := p.Get(f.catalog, "StructTreeRoot", "ClassMap", p.Name(class))
		if source == nil {
			f.fault("the class %s is not in the class map", class)
		}
		sources = append(sources, source)
	}
	for _, source := range append(sources, p.List(dict["A"])...) {
		for key, value := range p.Dict(source) {
			if key != "O" && key != "BBox" {
				attributes[string(key)] = fmt.Sprint(value)
			}
		}
	}
	for _, key := range [...]parse.Name{"Alt", "ActualText", "E", "Lang"} {
		if dict[key] != nil {
			attributes[string(key)] = f.text(dict[key])
		}
	}
	for _, file := range p.List(dict["AF"]) {
		data, _ := p.Data(p.Get(file, "EF", "F")) // a test that expects it sees it missing
		attributes["MathML"] = string(data)
	}
	return attributes
}

// Find returns the elements, in reading order, that have name as their tag or their role.
func (f *File) Find(name string) []*Element {
	var found []*Element
	f.Root.walk(func(e *Element) {
		if e.Tag == name || e.Role == name {
			found = append(found, e)
		}
	})
	return found
}

func (e *Element) walk(visit func(*Element)) {
	if e.Tag != "" {
		visit(e)
	}
	for _, kid := range e.Kids {
		kid.walk(visit)
	}
}

// Text returns the document's text in the order of the structure tree.
func (f *File) Text() string { return f.Root.Text() }

// Text returns an element's text without added hyphens. Blocks and lines of code end in a newline.
func (e *Element) Text() string {
	var text strings.Builder
	e.writeText(&text)
	return strings.ReplaceAll(text.String(), "\u00ad", "")
}

func (e *Element) writeText(text *strings.Builder) {
	start := text.Len()
	if actual, ok := e.Attributes["ActualText"]; ok {
		text.WriteString(actual)
	} else {
		text.WriteString(e.text)
		for _, kid := range e.Kids {
			kid.writeText(text)
		}
	}
	inline := e.Tag == "" || among(e.Role, "Span Em Strong Link Reference Code Quote Lbl Formula")
	if e.Tag == "codeline" && text.Len() == start || (!inline || e.Tag == "codeline") && text.Len() > 0 && !strings.HasSuffix(text.String(), "\n") {
		text.WriteByte('\n')
	}
}

// Tree returns the structure tree as an outline, indented by two spaces a level. An element is its
// tag with its attributes but MathML; text is quoted.
func (f *File) Tree() string {
	var out strings.Builder
	f.Root.outline(&out, "")
	return out.String()
}

func (e *Element) outline(out *strings.Builder, indent string) {
	out.WriteString(indent + e.Tag)
	if e.Tag == "" {
		out.WriteString(strconv.Quote(e.Text()))
	}
	for _, key := range slices.Sorted(maps.Keys(e.Attributes)) {
		if value := e.Attributes[key]; among(key, "Alt ActualText E") {
			fmt.Fprintf(out, " %s=%q", key, value)
		} else if key != "MathML" {
			fmt.Fprintf(out, " %s=%s", key, value)
		}
	}
	out.WriteByte('\n')
	for _, kid := range e.Kids {
		kid.outline(out, indent+"  ")
	}
}
