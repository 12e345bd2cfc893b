package pdfpage

import (
	"errors"
	"math"
	"slices"

	"github.com/mdtype/mdtype/internal/pdf/parse"
)

const (
	maxTreeDepth = 64
	// A page's sides lie between these, in points.
	minSide, maxSide = 1, 1_000_000
)

// pageSearch walks the page tree. It counts for itself, since /Count is often wrong.
type pageSearch struct {
	*source
	wanted, count int
	seen          map[parse.Ref]bool
	path          []parse.Dict // the page that was found, then its ancestors
}

func (s *pageSearch) visit(o parse.Object, depth int) bool {
	ref, isRef := o.(parse.Ref)
	if !s.Spend(1) || !isRef || s.seen[ref] || depth > maxTreeDepth {
		return false
	}
	node, isDict := s.Resolve(ref).(parse.Dict)
	found := false
	if kids, branches := s.Get(node, "Kids").(parse.Array); branches {
		s.seen[ref] = true
		found = slices.ContainsFunc(kids, func(kid parse.Object) bool { return s.visit(kid, depth+1) })
	} else if isDict {
		s.count++
		found = s.count == s.wanted
	}
	if found {
		s.path = append(s.path, node)
	}
	return found
}

func (s *pageSearch) inherited(key parse.Name) parse.Object {
	for _, node := range s.path {
		if value := s.Get(node, key); value != nil {
			return value
		}
	}
	return nil
}

type box struct{ left, bottom, right, top float64 }

func (b box) empty() bool { return b.right <= b.left || b.top <= b.bottom }

func (s *pageSearch) box(key parse.Name) box {
	var v [4]float64
	items := s.Array(s.inherited(key))
	for i := range min(len(items), len(v)) {
		v[i] = s.Number(items[i])
	}
	return box{min(v[0], v[2]), min(v[1], v[3]), max(v[0], v[2]), max(v[1], v[3])}
}

// place gives the form the box and the matrix that show the page upright at the origin, and
// returns its size.
func (s *pageSearch) place(form parse.Dict) (width, height float64) {
	b, crop := s.box("MediaBox"), s.box("CropBox")
	if b.empty() {
		b = box{right: 612, top: 792} // viewers assume US Letter
	}
	crop = box{max(b.left, crop.left), max(b.bottom, crop.bottom), min(b.right, crop.right), min(b.top, crop.top)}
	if !crop.empty() {
		b = crop
	}
	k := s.Number(s.path[0]["UserUnit"])
	if k <= 0 {
		k = 1
	}
	form["BBox"] = numbers(b.left, b.bottom, b.right, b.top)
	width, height = (b.right-b.left)*k, (b.top-b.bottom)*k
	switch quarters := s.Int(s.inherited("Rotate")) / 90 & 3; quarters {
	case 0:
		form["Matrix"] = numbers(k, 0, 0, k, -b.left*k, -b.bottom*k)
	case 1:
		form["Matrix"] = numbers(0, -k, k, 0, -b.bottom*k, b.right*k)
		width, height = height, width
	case 2:
		form["Matrix"] = numbers(-k, 0, 0, -k, b.right*k, b.top*k)
	case 3:
		form["Matrix"] = numbers(0, k, -k, 0, b.top*k, -b.left*k)
		width, height = height, width
	}
	if min(width, height) < minSide || max(width, height) > maxSide {
		s.fail(errors.New("its page has an impossible size"))
	}
	return math.Round(width*100) / 100, math.Round(height*100) / 100 // as the media box has them
}

func numbers(values ...float64) parse.Array {
	array := make(parse.Array, len(values))
	for i, v := range values {
		array[i] = parse.Number(v)
	}
	return array
}
