package pdf

import (
	"slices"
	"strconv"

	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/pdf/content"
	"github.com/mdtype/mdtype/internal/pdf/structure"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

// tags is the structure tree, tied to the pages.
type tags struct {
	*structure.Tree
	heads    []string // the S entry of each type
	chapters []chapter
	order    []int32 // the nodes in the order of their objects
	objects  []int32 // by node
	targets  structure.Targets
	refs     map[int32][]int32
	notes    []int32
	classes  []tag.Class
	formulas []string       // MathML, each once
	formula  map[string]int // the index in formulas

	bases     []tag.Content // of each page
	marks     []mark        // sorted by leaf
	leafMarks []int32       // where each leaf's start, and the end of the last

	annotations     []annotation
	pageAnnotations []int // where each page's start, and the end of the last
	linkAnnotations map[int32][]int
}

// mark is a marked-content sequence.
type mark struct{ page, id int32 }

// buildTree does all that does not depend on the pages.
func (f *file) buildTree() {
	t := &f.tags
	t.Tree = structure.Build(f.doc.Root, f.doc.Leaves, f.Standard.pdf20)
	for _, typ := range t.Types {
		t.heads = append(t.heads, string(new(syntax.Buffer).Raw("/S").Name(typ.Name).Bytes))
	}
	t.cutChapters()
	t.sortByType()
	if f.Standard.pdf20 {
		t.targets = t.Targets(destinations(f.doc))
		t.refs = t.Refs(t.targets)
		t.formula = map[string]int{}
	}
	seen := map[tag.Class]bool{"": true}
	var last tag.Class
	for i := range t.Nodes {
		n := &t.Nodes[i]
		if n.Kind == structure.FENote {
			t.notes = append(t.notes, int32(i))
		}
		if class := classOf(n); class != "" && class != last {
			if last = class; !seen[class] {
				seen[class] = true
				t.classes = append(t.classes, class)
			}
		}
		if x := n.Extra(); x != nil && x.MathML != "" && f.Standard.pdf20 {
			if _, known := t.formula[x.MathML]; !known {
				t.formula[x.MathML] = len(t.formulas)
				t.formulas = append(t.formulas, x.MathML)
			}
		}
	}
}

// attachMarks finds where each leaf is drawn, and each link's areas.
func (f *file) attachMarks() {
	t, pages := &f.tags, f.work.pages
	t.bases = make([]tag.Content, len(pages))
	t.pageAnnotations = make([]int, len(pages)+1)
	t.linkAnnotations = map[int32][]int{}
	// A counting sort. The counts are kept two places on, so that filling leaves the starts behind.
	starts := make([]int32, len(t.Owners)+2)
	for i, p := range pages {
		t.bases[i] = content.Base(&f.doc.Pages[i])
		t.attachHotspots(i, t.bases[i], p.Hotspots)
		for _, leaf := range p.Marks {
			if leaf += t.bases[i]; t.owner(leaf) != structure.None {
				starts[leaf+2]++
			} else {
				f.drop(f.tagged(), "page "+strconv.Itoa(i+1)+" has content that is missing from the structure tree")
			}
		}
	}
	for i := 1; i < len(starts); i++ {
		starts[i] += starts[i-1]
	}
	t.marks = make([]mark, starts[len(starts)-1])
	for i, p := range pages {
		for id, leaf := range p.Marks {
			if leaf += t.bases[i]; t.owner(leaf) != structure.None {
				t.marks[starts[leaf+1]] = mark{int32(i), int32(id)}
				starts[leaf+1]++
			}
		}
	}
	t.leafMarks = starts
	t.shareAnnotations()
}

func (t *tags) owner(leaf tag.Content) int32 {
	if leaf < 0 || int(leaf) >= len(t.Owners) {
		return structure.None
	}
	return t.Owners[leaf]
}

func (t *tags) marksOf(leaf tag.Content) []mark {
	return t.marks[t.leafMarks[leaf]:t.leafMarks[leaf+1]]
}

// element returns the object of a node.
func (f *file) element(node int32) int { return int(f.tags.objects[node]) }

func (f *file) page(i int) int { return f.numbers.pages + i }

func (f *file) namespace(n structure.Namespace) int { return f.numbers.namespaces + int(n) }

// writeElement leaves out every entry that is optional, since a book has tens of thousands.
func (f *file) writeElement(out *syntax.Buffer, node int32) {
	t := &f.tags
	n := &t.Nodes[node]
	if n.Parent == structure.None {
		out.Raw("<</P").Ref(f.numbers.structRoot)
	} else {
		out.Raw("<</P").Ref(f.element(n.Parent))
	}
	out.Raw(t.heads[n.Type])
	if f.Standard.pdf20 {
		out.Raw("/NS").Ref(f.namespace(t.Types[n.Type].Namespace))
	}
	f.writeAttributes(out, n)
	if n.Kind == structure.FENote {
		note, _ := slices.BinarySearch(t.notes, node)
		out.Raw("/ID").String(t.noteID(note))
	}
	if refs := t.refs[node]; refs != nil {
		out.Raw("/Ref[")
		for _, target := range refs {
			out.Ref(f.element(target))
		}
		out.Raw("]")
	}
	f.writeKids(out, node)
	out.Raw(">>")
}

func (t *tags) noteID(note int) string { return serial("note-", note, len(t.notes)) }

func (f *file) writeKids(out *syntax.Buffer, node int32) {
	t := &f.tags
	n := &t.Nodes[node]
	var annotations []int
	if n.Kind == structure.Link {
		annotations = t.linkAnnotations[node]
	}
	kids := t.Kids(n)
	count, page := len(annotations), int32(-1)
	for _, kid := range kids {
		if leaf, isLeaf := kid.Leaf(); !isLeaf {
			count++
		} else if marks := t.marksOf(leaf); len(marks) > 0 {
			if count += len(marks); page < 0 {
				page = marks[0].page
			}
		}
	}
	if count == 0 {
		return
	}
	if page >= 0 {
		out.Raw("/Pg").Ref(f.page(int(page)))
	}
	if out.Raw("/K"); count > 1 {
		out.Raw("[")
	}
	for _, kid := range kids {
		leaf, isLeaf := kid.Leaf()
		if !isLeaf {
			out.Ref(f.element(int32(kid)))
			continue
		}
		for _, m := range t.marksOf(leaf) {
			if m.page == page {
				out.Int(int(m.id))
			} else {
				out.Raw("<</Type/MCR/Pg").Ref(f.page(int(m.page))).Raw("/MCID").Int(int(m.id)).Raw(">>")
			}
		}
	}
	for _, a := range annotations {
		out.Raw("<</Type/OBJR/Pg").Ref(f.page(t.annotations[a].page)).Raw("/Obj").Ref(t.annotations[a].object).Raw(">>")
	}
	if count > 1 {
		out.Raw("]")
	}
}

func (f *file) writeStructRoot(out *syntax.Buffer) {
	t := &f.tags
	out.Raw("<</Type/StructTreeRoot/K").Ref(f.element(0)).Raw("/ParentTree").Ref(f.numbers.parentTree)
	out.Raw("/ParentTreeNextKey").Int(f.numbers.metadata)
	out.Raw("/RoleMap<<") // in PDF 2.0 too, for readers that know no namespaces
	for _, typ := range t.Types {
		if typ.Name != typ.Role17 {
			out.Name(typ.Name).Name(typ.Role17)
		}
	}
	out.Raw(">>/ClassMap<<")
	for _, class := range t.classes {
		out.Name(string(class)).Raw("<<").Raw(f.classAttributes(class)).Raw(">>")
	}
	out.Raw(">>")
	if f.Standard.pdf20 {
		out.Raw("/Namespaces[")
		for n := range structure.Namespaces {
			out.Ref(f.namespace(n))
		}
		out.Raw("]")
	}
	if len(t.notes) > 0 {
		out.Raw("/IDTree<</Names[")
		for i, node := range t.notes {
			out.String(t.noteID(i)).Ref(f.element(node))
		}
		out.Raw("]>>")
	}
	out.Raw(">>")
}

func (f *file) writeNamespace(out *syntax.Buffer, i int) {
	space := structure.Namespace(i)
	out.Raw("<</Type/Namespace/NS").String(space.URI())
	if space != structure.PDF17 && space != structure.PDF20 {
		out.Raw("/RoleMapNS<<")
		for _, typ := range f.tags.Types {
			if typ.Namespace == space {
				out.Name(typ.Name).Raw("[").Name(typ.Role20).Ref(f.namespace(typ.RoleNamespace)).Raw("]")
			}
		}
		out.Raw(">>")
	}
	out.Raw(">>")
}

// writeParentTree writes the way back from content to elements: first for pages, then for
// annotations, whose keys are their objects' numbers.
func (f *file) writeParentTree(out *syntax.Buffer) {
	out.Raw("<</Nums[")
	for i := range f.doc.Pages {
		out.Int(i).Ref(f.numbers.rows + i)
	}
	for _, c := range f.tags.chapters {
		for _, a := range c.annotations {
			out.Int(a.object).Ref(f.element(a.node))
		}
	}
	out.Raw("]>>")
}

func (f *file) writeParentRow(out *syntax.Buffer, page int) {
	out.Raw("[")
	for _, leaf := range f.work.pages[page].Marks {
		if owner := f.tags.owner(f.tags.bases[page] + leaf); owner != structure.None {
			out.Ref(f.element(owner))
		} else {
			out.Op("null")
		}
	}
	out.Raw("]")
}
