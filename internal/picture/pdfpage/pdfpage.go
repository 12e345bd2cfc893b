// Package pdfpage copies one page of any PDF into a file of the simplest form, within a budget. The
// PDF writer then meets only what this package wrote.
package pdfpage

import (
	"errors"
	"fmt"
	"slices"

	"github.com/mdtype/mdtype/internal/pdf/parse"
)

const (
	maxBytes   = 512 << 20 // of all that is read and decompressed for one page
	maxContent = 64 << 20  // of one stream that is held decompressed
)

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
func Sniff(data []byte) bool { return parse.Sniff(data) }

// Extract returns a page, counted from 1, as a viewer shows it: cropped and rotated.
func Extract(data []byte, number int) (*Page, error) {
	file, err := parse.OpenForeign(data, parse.Limits{Total: maxBytes, Stream: maxContent})
	if err != nil {
		return nil, explain(err)
	}
	s := &source{File: file}
	p := s.extract(number)
	if s.fail(nil); s.err != nil {
		return nil, explain(s.err)
	}
	return p, nil
}

func explain(err error) error {
	if errors.Is(err, parse.ErrTooLarge) {
		return errTooLarge
	}
	if filter, ok := errors.AsType[parse.UnknownFilter](err); ok {
		return filter
	}
	if errors.As(err, new(refusal)) {
		return err
	}
	return fmt.Errorf("damaged PDF file: %w", err)
}

// source is the file that a page is copied from, with the first reason why it cannot be.
type source struct {
	*parse.File
	err error
}

// fail keeps err, which may be nil. A fault in the file goes before it, being the likely cause.
func (s *source) fail(err error) {
	if s.err == nil {
		s.err = s.Err()
	}
	if s.err == nil {
		s.err = err
	}
}

// decode returns a stream's content.
func (s *source) decode(stream *parse.Stream) []byte {
	if s.err != nil {
		return nil
	}
	data, err := s.Data(stream)
	s.fail(err)
	return data
}

func (s *source) extract(number int) *Page {
	if s.Trailer["Encrypt"] != nil {
		s.fail(refusal("the PDF is encrypted; save a copy without a password or restrictions"))
		return nil
	}
	catalog := s.Dict(s.Trailer["Root"])
	search := pageSearch{source: s, wanted: number, seen: map[parse.Ref]bool{}}
	if !search.visit(catalog["Pages"], 0) {
		if search.count == 0 {
			s.fail(errors.New("it has no pages"))
		}
		s.fail(refusal(fmt.Sprintf("the PDF has no page %d; its last is page %d", number, search.count)))
		return nil
	}
	page := search.path[0]
	resources, _ := search.inherited("Resources").(parse.Dict)
	form := &parse.Stream{Dict: parse.Dict{
		"Type": parse.Name("XObject"), "Subtype": parse.Name("Form"), "Resources": resources, "Group": page["Group"],
	}}
	for _, part := range s.List(page["Contents"]) {
		if stream, ok := s.Resolve(part).(*parse.Stream); ok && s.Spend(len(stream.Raw)) {
			form.Raw = append(form.Raw, s.decode(stream)...)
		}
		form.Raw = append(form.Raw, '\n')
	}
	p := new(Page)
	p.Width, p.Height = search.place(form.Dict)
	w := writer{source: s, numbers: map[parse.Ref]int{}}
	p.File = w.write(form, p.Width, p.Height)
	p.Warnings = s.losses(catalog, page)
	return p
}

// losses says how the extract differs from what a viewer shows.
func (s *source) losses(catalog, page parse.Dict) (warnings []string) {
	isShown := func(annotation parse.Object) bool { return s.Name(s.Get(annotation, "Subtype")) != "Link" }
	if slices.ContainsFunc(s.Array(page["Annots"]), isShown) {
		warnings = append(warnings, "the PDF page's annotations and form fields are left out")
	}
	if len(s.Array(s.Get(catalog, "OCProperties", "D", "OFF"))) > 0 {
		warnings = append(warnings, "the PDF's hidden layers are shown")
	}
	return warnings
}
