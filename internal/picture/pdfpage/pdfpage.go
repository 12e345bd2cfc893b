// Package pdfpage copies one page of any PDF into a file of the simplest form. It is the only code
// that reads a stranger's PDF, within a budget; the writer then reads only what this package wrote.
package pdfpage

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"slices"
)

const (
	// maxBytes bounds all that is read and decompressed for one page. An object or a stream
	// counts for about the memory that it takes.
	maxBytes   = 512 << 20
	maxContent = 64 << 20 // of one stream that is held decompressed
	objectCost = 256
	streamCost = 16 << 10

	maxTreeDepth = 64
	// headerReach is how far into a file viewers look for its header.
	headerReach = 1024
	// A page's sides lie between these, in points.
	minSide, maxSide = 1, 1_000_000
)

// budget is how many bytes may still be read.
type budget int

func (b *budget) spend(n int) bool {
	if *b >= 0 {
		*b -= budget(n)
	}
	return *b >= 0
}

// refusal is the error for a sound file that cannot be used.
type refusal string

func (r refusal) Error() string { return string(r) }

const errTooLarge = refusal("the PDF page is too large: the limits are 64 MiB for a stream of drawing and 512 MiB in all")

// Page is a PDF of one upright page, whose media box starts at the origin. It has a classic
// cross-reference table and no object streams, tags or annotations.
type Page struct {
	File          []byte
	Width, Height float64 // in points
	Warnings      []string
}

// Sniff reports whether data starts as a PDF.
func Sniff(data []byte) bool { return headerOffset(data) >= 0 }

func headerOffset(data []byte) int {
	return bytes.Index(data[:min(len(data), headerReach)], []byte("%PDF-"))
}

// Extract returns a page, counted from 1, as a viewer shows it: cropped and rotated.
func Extract(data []byte, number int) (*Page, error) {
	r := newReader(data[max(headerOffset(data), 0):])
	p := r.extract(number)
	if r.budget < 0 {
		return nil, errTooLarge
	}
	if _, refused := errors.AsType[refusal](r.err); refused {
		return nil, r.err
	}
	if r.err != nil {
		return nil, fmt.Errorf("damaged PDF file: %w", r.err)
	}
	return p, nil
}

func (r *reader) extract(number int) *Page {
	if r.trailer.get("/Encrypt").kind != null {
		r.fail(refusal("the PDF is encrypted; save a copy without a password or restrictions"))
	}
	catalog := r.get(r.trailer, "/Root")
	search := pageSearch{reader: r, wanted: number, seen: map[int]bool{}}
	if !search.visit(catalog.get("/Pages"), 0) {
		if search.count == 0 {
			r.fail(errors.New("it has no pages"))
		}
		r.fail(refusal(fmt.Sprintf("the PDF has no page %d; its last is page %d", number, search.count)))
		return nil
	}
	page := search.path[0]
	form := object{kind: stream}.with("/Type", nameOf("/XObject")).with("/Subtype", nameOf("/Form"))
	form = form.with("/Resources", object{kind: dictionary}).with("/Group", page.get("/Group"))
	if resources := search.inherited("/Resources"); resources.kind == dictionary {
		form = form.with("/Resources", resources)
	}
	for _, part := range r.get(page, "/Contents").list() {
		if part = r.resolve(part); r.budget.spend(len(part.data)) {
			form.data = append(append(form.data, r.decode(part)...), '\n')
		}
	}
	p := new(Page)
	form = search.place(form, p)
	w := writer{reader: r, numbers: map[int]int{}}
	p.File = w.write(form, p.Width, p.Height)
	p.Warnings = r.losses(catalog, page)
	return p
}

// losses says how the extract differs from what a viewer shows.
func (r *reader) losses(catalog, page object) (warnings []string) {
	if slices.ContainsFunc(r.get(page, "/Annots").items, func(a object) bool { return r.get(r.resolve(a), "/Subtype").word != "/Link" }) {
		warnings = append(warnings, "the PDF page's annotations and form fields are left out")
	}
	if len(r.get(r.get(r.get(catalog, "/OCProperties"), "/D"), "/OFF").items) > 0 {
		warnings = append(warnings, "the PDF's hidden layers are shown")
	}
	return warnings
}

// pageSearch walks the page tree. It counts for itself, since /Count is often wrong.
type pageSearch struct {
	*reader
	wanted, count int
	seen          map[int]bool
	path          []object // the page that was found, then its ancestors
}

func (s *pageSearch) visit(ref object, depth int) bool {
	if ref.kind != reference || s.seen[ref.int()] || depth > maxTreeDepth || !s.budget.spend(1) {
		return false
	}
	node := s.resolve(ref)
	kids, found := s.get(node, "/Kids"), false
	if kids.kind == array {
		s.seen[ref.int()] = true
		found = slices.ContainsFunc(kids.items, func(kid object) bool { return s.budget.spend(1) && s.visit(kid, depth+1) })
	} else if node.kind == dictionary {
		s.count++
		found = s.count == s.wanted
	}
	if found {
		s.path = append(s.path, node)
	}
	return found
}

func (s *pageSearch) inherited(key string) object {
	for _, node := range s.path {
		if value := s.get(node, key); value.kind != null {
			return value
		}
	}
	return object{}
}

type box struct{ left, bottom, right, top float64 }

func (b box) empty() bool { return b.right <= b.left || b.top <= b.bottom }

func (s *pageSearch) box(key string) box {
	var v [4]float64
	items := s.inherited(key).items
	for i := range min(len(items), len(v)) {
		v[i] = s.resolve(items[i]).number
	}
	return box{min(v[0], v[2]), min(v[1], v[3]), max(v[0], v[2]), max(v[1], v[3])}
}

// place gives the form the box and the matrix that show the page upright at the origin, and
// gives p its size.
func (s *pageSearch) place(form object, p *Page) object {
	b, crop := s.box("/MediaBox"), s.box("/CropBox")
	if b.empty() {
		b = box{right: 612, top: 792} // viewers assume US Letter
	}
	crop = box{max(b.left, crop.left), max(b.bottom, crop.bottom), min(b.right, crop.right), min(b.top, crop.top)}
	if !crop.empty() {
		b = crop
	}
	k := s.get(s.path[0], "/UserUnit").number
	if k <= 0 {
		k = 1
	}
	w, h := (b.right-b.left)*k, (b.top-b.bottom)*k
	matrix := numbersOf(k, 0, 0, k, -b.left*k, -b.bottom*k)
	switch quarters := s.inherited("/Rotate").int() / 90 & 3; quarters {
	case 1:
		matrix, w, h = numbersOf(0, -k, k, 0, -b.bottom*k, b.right*k), h, w
	case 2:
		matrix = numbersOf(-k, 0, 0, -k, b.right*k, b.top*k)
	case 3:
		matrix, w, h = numbersOf(0, k, -k, 0, b.top*k, -b.left*k), h, w
	}
	if min(w, h) < minSide || max(w, h) > maxSide {
		s.fail(errors.New("its page has an impossible size"))
	}
	p.Width, p.Height = math.Round(w*100)/100, math.Round(h*100)/100 // as the media box has them
	return form.with("/BBox", numbersOf(b.left, b.bottom, b.right, b.top)).with("/Matrix", matrix)
}
