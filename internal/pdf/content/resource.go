package content

import (
	"crypto/sha256"
	"encoding/base32"
	"strconv"

	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

// Kind says what a Resource is.
type Kind uint8

// A SoftMask is a graphics state whose mask is the one form that it uses.
const (
	Form Kind = iota
	Image
	Foreign
	ExtGState
	SoftMask
	Pattern
	Shading
	Properties
)

// Resource is something other than a font that a content stream names. Its name derives from its
// content, so equal ones are written once, and a stream does not depend on the pages before it.
type Resource struct {
	Name    string
	Kind    Kind
	Uses    []*Resource
	Raster  *draw.Raster      // of an Image
	Foreign *draw.ForeignPage // of a Foreign

	entries string
	stream  []byte
	body    struct{ entries, text string } // a form as last written, to compress it only once
}

func nameOf(sum []byte) string {
	const length = 10 // bytes, too many to collide even by design at any likely cost
	return "R" + base32.HexEncoding.EncodeToString(sum[:length])
}

func newResource(kind Kind, entries, stream []byte, uses []*Resource) *Resource {
	h := sha256.New()
	h.Write([]byte{byte(kind)})
	h.Write(entries)
	h.Write(stream)
	for _, r := range uses {
		h.Write([]byte(r.Name))
	}
	return &Resource{Name: nameOf(h.Sum(nil)), Kind: kind, Uses: uses, entries: string(entries), stream: stream}
}

func rasterResource(r *draw.Raster) *Resource {
	return &Resource{Name: nameOf(r.Key[:]), Kind: Image, Raster: r}
}

func foreignResource(p *draw.ForeignPage) *Resource {
	return &Resource{Name: nameOf(p.Key[:]) + "p" + strconv.Itoa(p.Page), Kind: Foreign, Foreign: p}
}

// softHyphen returns the properties of an added hyphen. Named, they cost a book far fewer bytes.
func (p *Painter) softHyphen() *Resource {
	if p.hyphen == nil {
		entries := new(syntax.Buffer).Raw("/ActualText").Text(softHyphen)
		p.hyphen = &Resource{Name: "H", Kind: Properties, entries: string(entries.Bytes)}
	}
	return p.hyphen
}

// use writes the name of a resource, and notes that the stream needs it.
func (c *canvas) use(r *Resource) *syntax.Buffer {
	if !c.used[r.Name] {
		if c.used == nil {
			c.used = map[string]bool{}
		}
		c.used[r.Name] = true
		c.uses = append(c.uses, r)
	}
	return c.out.Raw("/").Raw(r.Name)
}

func (c *canvas) asForm(box Rect, entries string) *Resource {
	var dict syntax.Buffer
	box = box.grown(1 / syntax.Unit(c.digits))
	dict.Raw("/Type/XObject/Subtype/Form/BBox[")
	for _, x := range [...]float64{box.Left, box.Bottom, box.Right, box.Top} {
		dict.Real(x, c.digits)
	}
	return newResource(Form, dict.Raw("]").Raw(entries).Bytes, c.out.Bytes, c.uses)
}

// Numbers tells where the file has put what content streams name.
type Numbers struct {
	Fonts   int            // the dictionary of all fonts
	Objects map[string]int // by a Resource's name
}

// Body returns the object for any resource but an Image or a Foreign. Those that it uses must have
// their numbers.
func (r *Resource) Body(n Numbers) string {
	var dict syntax.Buffer
	switch r.Kind {
	case Form:
		n.WriteResources(dict.Raw(r.entries), r.Uses)
		if r.body.entries != string(dict.Bytes) {
			r.body.entries = string(dict.Bytes)
			r.body.text = syntax.Compressed(r.body.entries, r.stream)
		}
		return r.body.text
	case SoftMask:
		dict.Raw("<</SMask<</S/Luminosity/G").Ref(n.Objects[r.Uses[0].Name]).Raw(">>>>\n")
		return string(dict.Bytes)
	}
	return "<<" + r.entries + ">>\n"
}

var categories = [...]string{
	Form: "/XObject", Image: "/XObject", Foreign: "/XObject",
	ExtGState: "/ExtGState", SoftMask: "/ExtGState", Pattern: "/Pattern", Shading: "/Shading",
	Properties: "/Properties",
}

// WriteResources writes the Resources entry of a page or a form.
func (n Numbers) WriteResources(out *syntax.Buffer, uses []*Resource) {
	out.Raw("/Resources<</Font").Ref(n.Fonts)
	for _, kind := range [...]Kind{Form, ExtGState, Pattern, Shading, Properties} {
		open := false
		for _, r := range uses {
			if categories[r.Kind] != categories[kind] {
				continue
			}
			if !open {
				open = true
				out.Raw(categories[kind]).Raw("<<")
			}
			out.Name(r.Name).Ref(n.Objects[r.Name])
		}
		if open {
			out.Raw(">>")
		}
	}
	out.Raw(">>")
}
