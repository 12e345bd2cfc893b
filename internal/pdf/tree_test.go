package pdf

import (
	"fmt"
	"math/rand/v2"
	"os"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/testkit/pdftest"
)

// parseTree builds a tree from the notation of testdata/trees.txt.
func parseTree(s *sheet, notation string) {
	open := []*tag.Element{s.Root}
	for token := range strings.FieldsSeq(strings.NewReplacer("(", "( ", ")", " ) ").Replace(notation)) {
		parent := open[len(open)-1]
		name, opens := strings.CutSuffix(token, "(")
		switch {
		case opens:
			name, role, mapped := strings.Cut(name, ":")
			if !mapped {
				role = name
			}
			e := parent.Add(tag.Type{Name: name, Role: tag.Role(role)})
			if role == "Figure" || role == "Formula" {
				e.Extra = &tag.Extra{Alt: "alt"}
			}
			open = append(open, e)
		case token == ")":
			open = open[:len(open)-1]
		default:
			s.draw(parent, plain(token))
		}
	}
}

func notation(elements []*pdftest.Element) string {
	var parts []string
	for _, e := range elements {
		if e.Tag == "" {
			parts = append(parts, e.Text())
		} else {
			parts = append(parts, e.Tag+"("+notation(e.Kids)+")")
		}
	}
	return strings.Join(parts, " ")
}

func TestTrees(t *testing.T) {
	data, err := os.ReadFile("testdata/trees.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, paragraph := range strings.Split(string(data), "\n\n")[1:] {
		lines := strings.Split(strings.TrimSpace(paragraph), "\n")
		t.Run(lines[0], func(t *testing.T) {
			s := newSheet()
			parseTree(s, lines[1])
			for standard, want := range map[Standard]string{a2a: lines[2], a4f: lines[len(lines)-1]} {
				equal(t, standard.String(), notation(read(t, s, standard).Root.Kids), want)
			}
		})
	}
}

// randomTree nests every role in every other, with well-formed lists, tables and contents among them.
type randomTree struct {
	*sheet
	*rand.Rand
	words    []string
	elements []*tag.Element
	links    int
}

func (r *randomTree) add(parent *tag.Element, role string) *tag.Element {
	t := tag.Standard(tag.Role(role))
	if r.IntN(3) == 0 { // names clash with each other and with standard ones
		t.Name = []string{"my " + role, "shared", "Note", "text", ""}[r.IntN(5)]
	}
	e := parent.Add(t)
	e.Class = []tag.Class{"", "", tag.Justify, tag.Enumerate, tag.RowHeader, "own/class"}[r.IntN(6)]
	e.Extra = &tag.Extra{Lang: []string{"", "", "de_CH", "not a tag"}[r.IntN(4)]}
	other := r.elements[r.IntN(len(r.elements))]
	switch role {
	case "Figure", "Formula":
		e.Extra.Alt, e.Extra.MathML = "alt", "<math><mn>"+strconv.Itoa(r.IntN(3))+"</mn></math>"
	case "Link":
		e.Extra.Link = &tag.Link{Dest: r.here(other)}
		r.leaf(e, &draw.Hotspot{Width: 9, Height: 9})
		r.links++
	case "FENote", "TOCI", "Lbl":
		if r.IntN(4) > 0 {
			e.Extra.Refs = []*tag.Element{other}
		}
	}
	r.elements = append(r.elements, e)
	return e
}

func (r *randomTree) leaf(e *tag.Element, more ...draw.Shape) {
	word := "w" + strconv.Itoa(len(r.words)) + ";"
	r.words = append(r.words, word)
	r.draw(e, append(more, plain(word))...)
}

func (r *randomTree) fill(e *tag.Element, depth int) {
	roles := append(tag.Roles(), "Document", "Part", "Part", "P", "Caption", "Unheard")
	for range r.IntN(4) {
		switch n := r.IntN(16); {
		case n == 0:
			r.draw(e) // a leaf that draws nothing
		case n < 5 || depth == 0:
			r.leaf(e)
		case n == 5:
			item := r.add(r.add(e, "L"), "LI")
			r.fill(r.add(item, "Lbl"), 0)
			r.fill(r.add(item, "LBody"), depth-1)
		case n == 6:
			r.table(r.add(e, "Table"), depth-1)
		case n == 7:
			r.fill(r.add(r.add(e, "TOC"), "TOCI"), depth-1)
		default:
			r.fill(r.add(e, roles[r.IntN(len(roles))]), depth-1)
		}
	}
}

func (r *randomTree) table(table *tag.Element, depth int) {
	if r.IntN(2) == 0 {
		r.fill(r.add(table, "Caption"), depth)
	}
	spans, rows := r.IntN(2) == 0, 1+r.IntN(3)
	for y := range rows {
		row := r.add(r.add(table, []string{"THead", "TBody", "TFoot"}[r.IntN(y+1)]), "TR")
		if y == 0 || !spans {
			if cell := r.add(row, "TH"); spans {
				cell.Extra.RowSpan = rows
			}
		}
		r.fill(r.add(row, "TD"), depth)
	}
}

func newRandomTree(seed uint64) *randomTree {
	r := &randomTree{sheet: newSheet(), Rand: rand.New(rand.NewPCG(seed, 0))}
	r.elements = []*tag.Element{r.Root}
	for range 8 {
		r.fill(r.Root, 5)
	}
	return r
}

func TestAnyTreeIsWrittenValid(t *testing.T) {
	for seed := range uint64(60) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			r := newRandomTree(seed)
			for _, standard := range []Standard{a2a, a4f} {
				f := read(t, r.sheet, standard)
				equal(t, "text", strings.ReplaceAll(f.Text(), "\n", ""), strings.Join(r.words, ""))
				equal(t, "links", len(f.Links()), r.links)
				equal(t, "figures", len(f.Find("Figure")), r.count("Figure"))
				equal(t, "notes", len(f.Find(standard.choose("Note", "FENote"))), r.count("FENote"))
			}
			if !reflect.DeepEqual(r.Root, newRandomTree(seed).Root) {
				t.Error("Write changed the tree")
			}
		})
	}
}

func (r *randomTree) count(role tag.Role) (n int) {
	for _, e := range r.elements {
		if e.Type.Role == role {
			n++
		}
	}
	return n
}

func TestRolesAreWrittenAsNamed(t *testing.T) {
	s := newSheet()
	parseTree(s, "Title(a) Aside(P(Em(b) Strong(c) Sub(d) FENote(e)))")
	for standard, want := range map[Standard]string{ua1: "P Sect Span Span Span Note", ua2: "Title Aside Em Strong Sub FENote"} {
		f := read(t, s, standard)
		var roles []string
		for _, name := range strings.Fields("Title Aside Em Strong Sub FENote") {
			roles = append(roles, f.Find(name)[0].Role)
		}
		equal(t, standard.String(), strings.Join(roles, " "), want)
	}
}

func TestAttributes(t *testing.T) {
	s := newSheet()
	text := s.paragraph()
	text.Class = tag.Justify
	s.draw(text.Add(tag.Standard("Span")), plain("PDF")).Extra = &tag.Extra{Expansion: "Portable", Lang: "en_GB"}
	const mathML = `<math xmlns="http://www.w3.org/1998/Math/MathML"><mi>x</mi></math>`
	s.draw(text.Add(tag.Standard("Formula")), plain("x")).Extra = &tag.Extra{Alt: "ex", MathML: mathML}
	s.Root.Add(tag.Standard("L")).Class = tag.Itemize
	s.Root.Add(tag.Standard("L")).Extra = &tag.Extra{Numbering: "LowerRoman"}
	s.Root.Add(tag.Standard("Table")).Add(tag.Standard("TR")).Add(tag.Standard("TH")).Extra = &tag.Extra{ColSpan: 2}
	const want = `Document
  text-unit
    text TextAlign=Justify
      Span E="Portable" Lang=en-GB
        "PDF"
      Formula Alt="ex"
        "x"
  L ListNumbering=%s
  L ListNumbering=LowerRoman
  Table
    TR
      TH ColSpan=2 Scope=Column
`
	for _, standard := range standards {
		f := read(t, s, standard)
		equal(t, "tree", f.Tree(), fmt.Sprintf(want, standard.choose("Disc", "Unordered")))
		equal(t, "MathML", f.Find("Formula")[0].Attributes["MathML"], standard.choose("", mathML))
	}
}

func TestLeafIsOneSequenceOnEachPage(t *testing.T) {
	s := newSheet()
	for range 70 {
		s.place(paged.Body, draw.Item{Shape: plain("x")}, draw.Item{X: 20, Shape: &draw.Rect{Width: 1, Height: 1}})
	}
	s.paragraph().AddContent(0)
	s.Leaves = 1
	cache := NewCache()
	write(t, &s.Document, Options{Cache: cache})
	for _, p := range cache.last.pages {
		equal(t, "sequences", len(p.Marks), 1)
	}
	f := read(t, s, ua1)
	equal(t, "pages", f.Pages, 2)
	equal(t, "text", f.Text(), strings.Repeat("x", 70)+"\n")
}
