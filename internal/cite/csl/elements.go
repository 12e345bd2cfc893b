package csl

import (
	"fmt"
	"strings"

	"github.com/mdtype/mdtype/internal/cite/item"
	"github.com/mdtype/mdtype/internal/cite/rich"
)

// reader reads the elements of citations or of the bibliography. Each gets its own copy of a macro,
// since the names in it inherit from where it is used.
type reader struct {
	root, section *node
	definitions   map[string]*node
	macros        map[string]readMacro
	depth         int
	deepest       int // the greatest depth within the macro that is being read
	err           error

	numbered, placesYearSuffix bool
}

// readMacro has no Macro while its elements are being read.
type readMacro struct {
	macro  *Macro
	height int
}

func (r *reader) fail(n *node, format string, args ...any) {
	if r.err == nil {
		r.err = &Error{n.offset, fmt.Sprintf(format, args...)}
	}
}

// reach notes how deep the elements go below n, and reports whether reading may go on.
func (r *reader) reach(n *node, depth int) bool {
	r.deepest = max(r.deepest, depth)
	if depth > maxDepth {
		r.fail(n, "its macros nest more than %d deep", maxDepth)
	}
	return r.err == nil
}

// macro returns the macro that n calls.
func (r *reader) macro(n *node) *Macro {
	name := n.attr("macro")
	known, seen := r.macros[name]
	switch {
	case known.macro != nil:
		r.reach(n, r.depth+known.height)
		return known.macro
	case seen:
		r.fail(n, "the macro %q calls itself", name)
		return nil
	case r.definitions[name] == nil:
		r.fail(n, "it has no macro %q", name)
		return nil
	}
	r.macros[name] = readMacro{}
	outer := r.deepest
	r.deepest = r.depth
	m := &Macro{Children: r.children(r.definitions[name], nil)}
	r.macros[name] = readMacro{m, r.deepest - r.depth}
	r.deepest = max(r.deepest, outer)
	return m
}

// children reads the elements in n. Inside a substitute, parent is the names that it belongs to.
func (r *reader) children(n *node, parent *Names) []Element {
	r.depth++
	defer func() { r.depth-- }()
	if n == nil || !r.reach(n, r.depth) {
		return nil
	}
	var elements []Element
	for _, child := range n.children {
		if e := r.element(child, parent); e != nil {
			elements = append(elements, e)
		}
	}
	return elements
}

func (r *reader) element(n *node, parent *Names) Element {
	variable := item.Variable(n.attr("variable"))
	switch n.name {
	case "text":
		return r.text(n)
	case "number":
		r.note(variable)
		return &Number{Decor: readDecor(n), Variable: variable, Form: Form(n.attr("form"))}
	case "label":
		return readLabel(n)
	case "date":
		return readDate(n)
	case "names":
		return r.names(n, parent)
	case "group":
		return r.group(n)
	case "choose":
		return r.choose(n, parent)
	}
	return nil
}

func (r *reader) note(v item.Variable) {
	r.numbered = r.numbered || v == item.CitationNumber
	r.placesYearSuffix = r.placesYearSuffix || v == item.YearSuffix
}

func (r *reader) text(n *node) Element {
	decor, form := readDecor(n), Form(n.attrOr("form", string(Long)))
	if name, ok := n.lookup("variable"); ok {
		r.note(item.Variable(name))
		return &Variable{Decor: decor, Name: item.Variable(name), Short: form == Short}
	}
	if _, ok := n.lookup("macro"); ok {
		return &Call{Decor: decor, Macro: r.macro(n)}
	}
	if name, ok := n.lookup("term"); ok {
		return &Term{Decor: decor, Name: name, Form: form, Plural: n.is("plural")}
	}
	return &Value{Decor: decor, Text: rich.Parse(n.attr("value"))}
}

func (r *reader) group(n *node) *Group {
	return &Group{Decor: readDecor(n), Delimiter: n.attr("delimiter"), Children: r.children(n, nil)}
}

func (r *reader) choose(n *node, parent *Names) *Choose {
	conditions := [...]string{
		IsType: "type", HasVariable: "variable", IsNumeric: "is-numeric", IsUncertainDate: "is-uncertain-date",
		HasLocator: "locator", HasPosition: "position", Disambiguate: "disambiguate",
	}
	c := &Choose{}
	for _, child := range n.children {
		b := Branch{Match: Match(child.attr("match")), Children: r.children(child, parent)}
		for condition, name := range conditions {
			for value := range strings.FieldsSeq(child.attr(name)) {
				b.Tests = append(b.Tests, Test{Condition(condition), value})
			}
		}
		c.Branches = append(c.Branches, b)
	}
	return c
}

func readLabel(n *node) *Label {
	return &Label{
		Decor:    readDecor(n),
		Variable: item.Variable(n.attr("variable")),
		Form:     Form(n.attrOr("form", string(Long))),
		Plural:   When(n.attr("plural")),
	}
}

func readDate(n *node) *Date {
	d := &Date{
		Decor:     readDecor(n),
		Variable:  item.Variable(n.attr("variable")),
		Form:      Form(n.attr("form")),
		Delimiter: n.attr("delimiter"),
	}
	switch n.attr("date-parts") {
	case "year":
		d.Smallest = Year
	case "year-month":
		d.Smallest = Month
	}
	for _, child := range n.all("date-part") {
		part := DatePart{
			Decor:          readDecor(child),
			Form:           Form(child.attr("form")),
			RangeDelimiter: child.attr("range-delimiter"),
		}
		switch child.attr("name") {
		case "year":
			part.Unit = Year
		case "month":
			part.Unit = Month
		}
		d.Parts = append(d.Parts, part)
	}
	return d
}

func (r *reader) names(n *node, parent *Names) *Names {
	names := &Names{Decor: readDecor(n), Delimiter: n.attrOr("delimiter", r.inherited("names-delimiter", ""))}
	for name := range strings.FieldsSeq(n.attr("variable")) {
		names.Variables = append(names.Variables, item.Variable(name))
	}
	if parent != nil && len(n.children) == 0 {
		names.Name, names.EtAl = parent.Name, parent.EtAl
		names.Label, names.LabelFirst = parent.Label, parent.LabelFirst
		return names
	}
	name, etAl := n.child("name"), n.child("et-al")
	names.Name = r.name(name)
	names.EtAl = Term{Decor: readDecor(etAl), Name: etAl.attrOr("term", "et-al"), Form: Long}
	if label := n.child("label"); label != nil {
		names.Label = readLabel(label)
		names.LabelFirst = name != nil && label.offset < name.offset
	}
	names.Substitute = r.children(n.child("substitute"), names)
	return names
}

func (r *reader) inherited(name, fallback string) string {
	return r.section.attrOr(name, r.root.attrOr(name, fallback))
}

func (r *reader) name(n *node) Name {
	const unset = "\x00" // XML cannot hold it
	option := func(name, fallback string) string { return n.attrOr(name, r.inherited(name, fallback)) }
	etAlMin, etAlFirst := option("et-al-min", ""), option("et-al-use-first", "")
	name := Name{
		Decor:           readDecor(n),
		Form:            Form(n.attrOr("form", r.inherited("name-form", string(Long)))),
		And:             Form(option("and", "")),
		Delimiter:       n.attrOr("delimiter", r.inherited("name-delimiter", ", ")),
		SortSeparator:   option("sort-separator", ", "),
		BeforeEtAl:      When(option("delimiter-precedes-et-al", "")),
		BeforeLast:      When(option("delimiter-precedes-last", "")),
		Limit:           readLimit(etAlMin, etAlFirst),
		SubsequentLimit: readLimit(option("et-al-subsequent-min", etAlMin), option("et-al-subsequent-use-first", etAlFirst)),
		UseLast:         option("et-al-use-last", "") == "true",
		InvertFirst:     option("name-as-sort-order", "") == "first",
		InvertAll:       option("name-as-sort-order", "") == "all",
		Initialize:      option("initialize", "") != "false",
	}
	if suffix := option("initialize-with", unset); suffix != unset {
		name.InitialSuffix, name.HasInitialSuffix = suffix, true
	}
	for _, part := range n.all("name-part") {
		if part.attr("name") == "given" {
			name.Given = readDecor(part)
		} else {
			name.Family = readDecor(part)
		}
	}
	return name
}

// readLimit returns no limit unless both of its numbers are given.
func readLimit(least, useFirst string) Limit {
	if useFirst == "" {
		return Limit{}
	}
	return Limit{Min: count(least), UseFirst: count(useFirst)}
}

// formats lists the attributes that make marks, innermost first.
var formats = [...]struct {
	name, value string
	mark        rich.Mark
}{
	{"font-style", "italic", rich.Italic},
	{"font-style", "oblique", rich.Italic},
	{"font-style", "normal", rich.Upright},
	{"font-variant", "small-caps", rich.SmallCaps},
	{"font-variant", "normal", rich.NotSmallCaps},
	{"font-weight", "bold", rich.Bold},
	{"font-weight", "normal", rich.NotBold},
	{"font-weight", "light", rich.NotBold},
	{"text-decoration", "underline", rich.Underline},
	{"text-decoration", "none", rich.NotUnderlined},
	{"vertical-align", "sup", rich.Superscript},
	{"vertical-align", "sub", rich.Subscript},
	{"vertical-align", "baseline", rich.Baseline},
}

func readDecor(n *node) Decor {
	d := Decor{
		Prefix:       n.attr("prefix"),
		Suffix:       n.attr("suffix"),
		Case:         rich.Case(n.attr("text-case")),
		Quotes:       n.is("quotes"),
		StripPeriods: n.is("strip-periods"),
	}
	for _, f := range &formats {
		if n.attr(f.name) == f.value {
			d.Marks = append(d.Marks, f.mark)
		}
	}
	switch n.attr("display") {
	case "block":
		d.Display = rich.Block
	case "left-margin":
		d.Display = rich.LeftMargin
	case "right-inline":
		d.Display = rich.RightInline
	case "indent":
		d.Display = rich.Indent
	}
	return d
}
