package structure

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

// Namespace is a set of tag names in PDF 2.0.
type Namespace uint8

// The namespaces. Own has the tags that neither PDF nor LaTeX defines.
const (
	PDF20 Namespace = iota
	PDF17
	LaTeX
	Own
	Namespaces
)

// URI returns the name of the namespace.
func (n Namespace) URI() string {
	return [...]string{
		"http://iso.org/pdf2/ssn", "http://iso.org/pdf/ssn",
		"https://www.latex-project.org/ns/dflt", "https://github.com/mdtype/mdtype/ns",
	}[n]
}

// Type is a tag name as it is written, and what it maps to.
type Type struct {
	Name           string
	Namespace      Namespace
	Role17, Role20 string
	RoleNamespace  Namespace // of Role20
}

// IsName reports whether every standard accepts s as the name of a tag or a class.
func IsName(s string) bool {
	return s != "" && len(s) <= syntax.MaxName && utf8.ValidString(s) && !strings.ContainsRune(s, 0)
}

// otherStandardNames are the standard types that no Kind stands for. They cannot be given a new meaning.
const otherStandardNames = "Annot Art Artifact DocumentFragment Form H Index NonStruct Private RP WP WT Warichu"

// latexTags are the tags of LaTeX's namespace, each with its role there.
const latexTags = "text-unit:Part text:P list:L itemize:L enumerate:L description:L item:LI itemlabel:Lbl itembody:LBody " +
	"quote:BlockQuote quotation:BlockQuote verbatim:Code codeline:Sub theorem-like:Sect section:H1 subsection:H2 " +
	"subsubsection:H3 paragraph:H4 subparagraph:H5 section-number:Span title:Title part:Title footnote:FENote " +
	"footnotemark:Lbl footnotelabel:Lbl float:Aside figures:Sect tables:Sect"

// declared is a tag.Type, parsed.
type declared struct {
	tag.Type
	role
	written int32 // in types, or None before its first use
}

// names chooses the tag names. A name has one meaning in a file: the first that it is used with.
type names struct {
	pdf20     bool
	types     []Type
	declared  map[tag.Type]*declared
	recent    [64]*declared // spares most lookups in the map
	standards map[role]int32
	taken     map[string]bool
}

func newNames(pdf20 bool) names {
	return names{pdf20: pdf20, declared: map[tag.Type]*declared{}, standards: map[role]int32{}, taken: map[string]bool{}}
}

func (n *names) declare(t tag.Type) *declared {
	slot := 0
	if t.Name != "" {
		slot = (len(t.Name)*7 + int(t.Name[0]) + int(t.Name[len(t.Name)-1])*3) % len(n.recent)
	}
	d := n.recent[slot]
	if d != nil && d.Type == t {
		return d
	}
	if d = n.declared[t]; d == nil {
		r, _ := parseRole(t.Role)
		d = &declared{Type: t, role: r, written: None}
		n.declared[t] = d
	}
	n.recent[slot] = d
	return d
}

func (n *names) named(d *declared) int32 {
	if d.written != None {
		return d.written
	}
	_, isStandard := parseRole(tag.Role(d.Name))
	if isStandard || !IsName(d.Name) || n.taken[d.Name] || slices.Contains(strings.Fields(otherStandardNames), d.Name) {
		d.written = n.standard(d.role)
		return d.written
	}
	t := standardType(d.role)
	t.Name, t.Namespace = d.Name, Own
	if slices.Contains(strings.Fields(latexTags), d.Name+":"+t.Role20) {
		t.Namespace = LaTeX
	}
	n.taken[d.Name] = true
	d.written = n.addType(t)
	return d.written
}

func (n *names) standard(r role) int32 {
	if r.kind == Heading && !n.pdf20 {
		r.level = min(r.level, maxLevel17)
	}
	i, ok := n.standards[r]
	if !ok {
		i = n.addType(standardType(r))
		n.standards[r] = i
	}
	return i
}

func (n *names) addType(t Type) int32 {
	n.types = append(n.types, t)
	return int32(len(n.types) - 1)
}

func standardType(r role) Type {
	space := PDF20
	if only17.has(r.kind) {
		space = PDF17
	}
	return Type{Name: r.String(), Namespace: space, Role17: r.in17(), Role20: r.String(), RoleNamespace: space}
}
