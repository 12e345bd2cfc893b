// Package foreign copies a page of another PDF as a form, and finds what in it breaks a standard.
//
// gopdf's own importer writes dictionaries in map order and ends each object twice, so its output
// is neither reproducible nor valid PDF/A.
package foreign

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/mdtype/mdtype/internal/pdf/parse"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

// Page is a form that fills the unit square, followed by all that it uses.
type Page struct {
	First   int // the form's number
	Objects []string
	Faults  []Fault
}

// Import copies a page, counted from 1, of a file that package picture made: the page is upright,
// has its corner at the origin and carries no tags. Objects are numbered from first.
func Import(data []byte, page, first int) (*Page, error) {
	file, err := parse.Open(data)
	if err != nil {
		return nil, err
	}
	pages := file.Pages()
	if page < 1 || page > len(pages) {
		return nil, errors.New("the PDF has no page " + strconv.Itoa(page))
	}
	dict := pages[page-1].Dict
	box := file.List(dict["MediaBox"])
	content, ok := file.Resolve(dict["Contents"]).(*parse.Stream)
	if !ok || len(box) != 4 || file.Number(box[2]) <= 0 || file.Number(box[3]) <= 0 {
		return nil, errors.New("the PDF's page is damaged")
	}
	zero := parse.Number(0)
	form := &parse.Stream{Raw: content.Raw, Dict: parse.Dict{
		"Type": parse.Name("XObject"), "Subtype": parse.Name("Form"), "BBox": box,
		"Matrix":    parse.Array{parse.Number(1 / file.Number(box[2])), zero, zero, parse.Number(1 / file.Number(box[3])), zero, zero},
		"Resources": dict["Resources"], "Filter": content.Dict["Filter"],
	}}

	// The audit has a budget of its own: to run out of it costs the claims, but not the page.
	audited, err := parse.Open(data)
	if err != nil {
		return nil, err
	}
	c := copier{audit: audit{File: audited}, file: file, first: first, numbers: map[parse.Ref]int{}, queue: []parse.Object{form}}
	p := &Page{First: first}
	for len(p.Objects) < len(c.queue) {
		p.Objects = append(p.Objects, c.object(c.queue[len(p.Objects)]))
	}
	if err := file.Err(); err != nil {
		return nil, fmt.Errorf("the PDF's page is damaged: %w", err)
	}
	if audited.Err() != nil {
		c.fail(all, unchecked)
	}
	p.Faults = c.faults
	return p, nil
}

// copier numbers objects as it meets them.
type copier struct {
	audit
	file    *parse.File
	first   int
	numbers map[parse.Ref]int
	queue   []parse.Object
	out     syntax.Buffer
}

func (c *copier) object(o parse.Object) string {
	c.out.Bytes = c.out.Bytes[:0]
	stream, ok := o.(*parse.Stream)
	if !ok {
		c.value(o)
		return string(c.out.Raw("\n").Bytes)
	}
	c.checkStream(stream)
	c.entries(stream.Dict, "Length")
	return syntax.Stream(string(c.out.Bytes), stream.Raw)
}

// entries writes those of a dictionary, but for the keys to skip.
func (c *copier) entries(dict parse.Dict, skip ...parse.Name) {
	c.checkDict(dict)
	switch {
	case dict["FontName"] != nil:
		skip = append(skip, "CIDSet", "CharSet") // optional, often wrong, and then a fault
	case c.file.Name(dict["Subtype"]) == "CIDFontType2" && dict["CIDToGIDMap"] == nil:
		c.out.Raw("/CIDToGIDMap/Identity") // the default, which the standards want spelled out
	}
	for _, key := range slices.Sorted(maps.Keys(dict)) {
		if dict[key] != nil && !slices.Contains(skip, key) {
			c.out.Name(string(key))
			c.value(dict[key])
		}
	}
}

func (c *copier) value(o parse.Object) {
	c.checkValue(o)
	switch o := o.(type) {
	case parse.Bool:
		c.out.Op(strconv.FormatBool(bool(o)))
	case parse.Number:
		c.out.Real(float64(o), syntax.MaxDigits)
	case parse.Name:
		c.out.Name(string(o))
	case parse.String:
		c.out.String(string(o))
	case parse.Array:
		c.out.Raw("[")
		for _, item := range o {
			c.value(item)
		}
		c.out.Raw("]")
	case parse.Dict:
		c.out.Raw("<<")
		c.entries(o)
		c.out.Raw(">>")
	case parse.Ref:
		if c.numbers[o] == 0 {
			c.numbers[o] = c.first + len(c.queue)
			c.queue = append(c.queue, c.file.Resolve(o))
		}
		c.out.Ref(c.numbers[o])
	default:
		c.out.Op("null")
	}
}
