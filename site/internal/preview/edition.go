package preview

import (
	"encoding/binary"
	"encoding/hex"
	"hash/maphash"
	"math"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
)

// edition is a document whose pages and images have names. A page's name is a hash of all that
// its SVG depends on, which takes a small part of the time that drawing it would.
type edition struct {
	document *paged.Document
	hashes   []string // by page
	pages    map[string]*paged.Page
	images   map[string]image
	links    links
	// A text layer's name is a hash of its page's content alone, so it outlives a change of the page's number.
	layerNames []string       // by page
	layers     map[string]int // to a page, from 0
	leaves     leaves
	outline    []outlineItem
}

type image struct {
	contentType string
	data        []byte
}

// seed differs between runs, so a browser's cache never holds a page drawn by another version.
var seed = maphash.MakeSeed()

// newEdition takes all that it needs from the structure tree and the outline, which the next build changes.
func newEdition(d *paged.Document) *edition {
	e := &edition{document: d, pages: map[string]*paged.Page{}, images: map[string]image{}, links: links{}}
	e.layers = map[string]int{}
	e.leaves = surveyLeaves(d)
	e.outline = appendOutline([]outlineItem{}, d.Outline, 0)
	if d.Root != nil {
		e.links.collect(d.Root, nil)
	}
	h := hasher{edition: e, faces: map[*font.Face]uint64{}}
	for i := range d.Pages {
		hash := h.page(&d.Pages[i])
		e.hashes, e.pages[hash] = append(e.hashes, hash), &d.Pages[i]
		name := strconv.FormatUint(h.content.Sum64(), 36)
		e.layerNames, e.layers[name] = append(e.layerNames, name), i
	}
	return e
}

// links finds the link around a leaf of the structure tree. It holds copies, since the next build
// moves the places that they lead to.
type links map[tag.Content]*tag.Link

func (l links) collect(e *tag.Element, around *tag.Link) {
	if e.Extra != nil && e.Extra.Link != nil {
		around = new(*e.Extra.Link)
		if around.Dest != nil {
			around.Dest = new(*around.Dest)
		}
	}
	for _, kid := range e.Kids {
		if kid.Element != nil {
			l.collect(kid.Element, around)
		} else if around != nil {
			l[kid.Content] = around
		}
	}
}

// target returns where a hotspot leads, or "" if a browser should not or cannot go there.
func (l links) target(p *paged.Placement, slot draw.Slot) (href, description string) {
	link := l[p.Base+tag.Content(slot)]
	if link == nil || p.Use != paged.Body || slot == draw.Artifact {
		return "", ""
	}
	if link.Dest != nil {
		return "#page=" + strconv.Itoa(link.Dest.Page+1) + "&y=" + strconv.Itoa(int(link.Dest.Y)), link.Description
	}
	switch scheme, _, absolute := strings.Cut(link.URI, ":"); strings.ToLower(scheme) {
	case "http", "https", "mailto", "tel", "ftp":
		if absolute {
			return link.URI, link.Description
		}
	}
	return "", ""
}

func imageName(r *draw.Raster) string { return hex.EncodeToString(r.Key[:]) }

const alphaSuffix = "-alpha"

// hasher spells out a page's content as bytes. It notes the images on the way.
type hasher struct {
	*edition
	placement *paged.Placement
	faces     map[*font.Face]uint64
	buf       []byte
	targets   []byte       // of the links
	content   maphash.Hash // of the page without its furniture
}

// page returns a hash of what is painted, a hyphen, and a hash of where the links lead. The viewer
// does not call a page changed only because what it links to has moved.
func (h *hasher) page(page *paged.Page) string {
	h.buf, h.targets = h.buf[:0], h.targets[:0]
	add(h, [2]float64{float64(page.Width), float64(page.Height)})
	h.content.SetSeed(seed)
	_, _ = h.content.Write(h.buf) // it cannot fail
	for i := range page.Placements {
		start := len(h.buf)
		h.placement = &page.Placements[i]
		add(h, draw.Point{X: h.placement.X, Y: h.placement.Y})
		h.number(uint64(h.placement.Use))
		for _, item := range h.placement.Items {
			h.item(item, item.Slot)
		}
		if h.placement.Use == paged.Body {
			_, _ = h.content.Write(h.buf[start:])
		}
	}
	return strconv.FormatUint(maphash.Bytes(seed, h.buf), 36) + "-" + strconv.FormatUint(maphash.Bytes(seed, h.targets), 36)
}

func (h *hasher) number(n uint64) { h.buf = binary.LittleEndian.AppendUint64(h.buf, n) }

func add[T comparable](h *hasher, value T) { h.number(maphash.Comparable(seed, value)) }

func addAll[T comparable](h *hasher, values []T) {
	h.number(uint64(len(values)))
	for _, v := range values {
		add(h, v)
	}
}

func (h *hasher) item(item draw.Item, slot draw.Slot) {
	add(h, draw.Point{X: item.X, Y: item.Y})
	switch s := item.Shape.(type) {
	case *draw.Text:
		h.text(s)
	case *draw.Rect:
		add(h, *s)
	case *draw.Path:
		addAll(h, s.Segments)
		add(h, [3]bool{s.EvenOdd, s.Fill != nil, s.Stroke != nil})
		if s.Fill != nil {
			h.paint(*s.Fill)
		}
		if k := s.Stroke; k != nil {
			h.paint(k.Paint)
			add(h, [...]float64{float64(k.Width), float64(k.Cap), float64(k.Join), k.MiterLimit, float64(k.DashOffset)})
			addAll(h, k.Dashes)
		}
	case *draw.Raster:
		add(h, s.Key)
		contentType := "image/png"
		if s.Format == draw.JPEG {
			contentType = "image/jpeg"
		}
		h.images[imageName(s)] = image{contentType, s.Data}
		if s.Alpha != nil {
			h.images[imageName(s)+alphaSuffix] = image{"image/png", s.Alpha}
		}
	case *draw.ForeignPage:
		add(h, s.Key)
		add(h, s.Page)
	case *draw.Group:
		add(h, s.Transform)
		add(h, s.Transparency)
		if s.Clip != nil {
			addAll(h, s.Clip.Segments)
			add(h, s.Clip.EvenOdd)
		}
		h.number(uint64(len(s.Items)))
		for _, kid := range s.Items {
			h.item(kid, slot)
		}
	case *draw.Hotspot:
		href, description := h.links.target(h.placement, slot)
		add(h, *s)
		h.targets = append(append(append(h.targets, href...), 0), description...)
	}
}

func (h *hasher) paint(p draw.Paint) {
	g := p.Gradient
	p.Gradient = nil
	add(h, p)
	if g != nil {
		add(h, g.Radial)
		add(h, [...]draw.Point{g.From, g.To, {X: g.FromRadius, Y: g.ToRadius}})
		add(h, g.Transform)
		addAll(h, g.Stops)
	}
}

func (h *hasher) text(t *draw.Text) {
	if len(t.Words) == 0 {
		return
	}
	add(h, [...]float64{float64(t.Size), float64(t.WordSpace), t.Expansion})
	add(h, t.Color)
	add(h, t.Silent)
	h.number(h.face(t.Words[0].Face))
	for _, w := range t.Words {
		h.buf = append(append(h.buf, w.Text...), 0)
		for _, g := range w.Glyphs {
			h.number(uint64(g.ID)<<32 | uint64(math.Float32bits(float32(g.Advance))))
			if g.DX != 0 || g.DY != 0 {
				add(h, g)
			}
		}
	}
}

// face tells faces apart by name and by the head table, which holds a checksum of the font.
func (h *hasher) face(f *font.Face) uint64 {
	hash, ok := h.faces[f]
	if !ok {
		hash = maphash.String(seed, f.Name()+string(f.Table("head")))
		h.faces[f] = hash
	}
	return hash
}
