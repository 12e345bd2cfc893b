package pdftest

import (
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/pdf/parse"
)

// xmpText returns the text of the XMP packet by the prefix and name of the property that holds it.
func (f *File) xmpText() map[string]string {
	values := map[string]string{}
	var property []string
	for d := xml.NewDecoder(strings.NewReader(f.XMP)); ; {
		token, err := d.RawToken()
		if err != nil {
			if !errors.Is(err, io.EOF) || len(property) > 0 {
				f.fault("the XMP is not well formed")
			}
			return values
		}
		switch t := token.(type) {
		case xml.StartElement:
			if t.Name.Space != "rdf" {
				property = append(property, t.Name.Space+":"+t.Name.Local)
			}
		case xml.EndElement:
			if t.Name.Space != "rdf" && len(property) > 0 {
				property = property[:len(property)-1]
			}
		case xml.CharData:
			if len(property) > 0 {
				values[property[len(property)-1]] += string(t)
			}
		}
	}
}

// Claims returns the standards that the file claims, in the form of "ua-1,a-2a".
func (f *File) Claims() string {
	var claims []string
	xmp := f.xmpText()
	if part := xmp["pdfuaid:part"]; part != "" {
		claims = append(claims, "ua-"+part)
	}
	if part := xmp["pdfaid:part"]; part != "" {
		claims = append(claims, "a-"+part+strings.ToLower(xmp["pdfaid:conformance"]))
	}
	return strings.Join(claims, ",")
}

// Faults returns the ways in which the file breaks PDF/UA: part 2 for PDF 2.0, and else part 1. It
// covers content streams, tags, links and metadata, and does not open font programs.
func (f *File) Faults() []string {
	p := f.pdf
	for _, need := range []struct {
		what string
		met  bool
	}{
		{"a claim to PDF/UA", strings.HasPrefix(f.Claims(), "ua-"+f.Version[:1])},
		{"a title", f.Title != ""},
		{"a valid language", isLanguage(f.Lang)},
		{"DisplayDocTitle", p.Get(f.catalog, "ViewerPreferences", "DisplayDocTitle") == parse.Bool(true)},
		{"Marked", p.Get(f.catalog, "MarkInfo", "Marked") == parse.Bool(true)},
		{"a Document element", f.Root.Role == "Document"},
		{"an ID", len(p.List(p.Trailer["ID"])) == 2},
	} {
		if !need.met {
			f.fault("the file lacks %s", need.what)
		}
	}
	f.checkPages()
	f.checkTargets()
	f.checkElements()
	return slices.Clone(f.faults)
}

func (f *File) isPDF20() bool { return f.Version == "2.0" }

func isLanguage(tag string) bool {
	ok, _ := regexp.MatchString(`^[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8})*$`, tag)
	return ok
}

func (f *File) checkPages() {
	p := f.pdf
	parents := f.numberTree(p.Get(f.catalog, "StructTreeRoot", "ParentTree"))
	for _, page := range f.pages {
		row := p.List(parents[p.Int(page.Dict["StructParents"])])
		for id := range len(page.marks) {
			if s := page.marks[id]; s == nil || s.owner == nil {
				f.fault("marked content belongs to no element")
			} else if id >= len(row) || row[id] != s.owner.ref {
				f.fault("the parent tree disagrees with the structure tree")
			}
		}
		for _, o := range p.List(page.Dict["Annots"]) {
			ref, _ := o.(parse.Ref)
			owner, dict := f.owners[ref], p.Dict(o)
			switch {
			case owner == nil || owner.Role != "Link":
				f.fault("a link annotation is not in a Link element")
			case parents[p.Int(dict["StructParent"])] != owner.ref:
				f.fault("the parent tree disagrees about an annotation")
			case f.text(dict["Contents"]) == "":
				f.fault("a link annotation has no Contents")
			case p.Name(page.Dict["Tabs"]) != "S":
				f.fault("a page with links has no tab order")
			}
		}
	}
}

func (f *File) checkTargets() {
	check := func(t Target) {
		if t.URI == "" && t.Page < 0 {
			f.fault("a link, bookmark or name leads nowhere")
		} else if t.URI == "" && f.isPDF20() && t.Element == nil {
			f.fault("a link, bookmark or name has no structure destination")
		}
	}
	for _, link := range f.Links() {
		check(link.To)
	}
	for _, bookmark := range f.Outline() {
		check(bookmark.To)
	}
	for _, target := range f.Names() {
		check(target)
	}
}
