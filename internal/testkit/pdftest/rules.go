package pdftest

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/pdf/parse"
)

// mayHold returns the kinds of child that a role may have, or "" for any.
func mayHold(role string, pdf20 bool) string {
	switch role {
	case "L":
		return "L LI Caption"
	case "LI":
		return "Lbl LBody"
	case "TOC":
		return "Caption TOC TOCI"
	case "Table":
		return "THead TBody TFoot TR Caption"
	case "THead", "TBody", "TFoot":
		return "TR"
	case "TR":
		return "TH TD"
	}
	if !pdf20 {
		return ""
	}
	const (
		flow = "Part Div Sect BlockQuote Hn P L Table Figure Formula Code Link FENote"
		run  = "content Figure Formula Code Span Em Strong Quote Link Reference FENote"
	)
	switch role {
	case "Document":
		return flow + " Aside Title TOC"
	case "Sect":
		return flow + " Aside Title TOC Lbl Caption"
	case "Aside", "BlockQuote":
		return flow + " content Lbl Caption Reference TOC"
	case "Title":
		return run + " Part Div Aside P L Lbl Table Caption"
	case "Hn":
		return run + " Sect Lbl Sub"
	case "P":
		return run + " L Lbl Table Sub BibEntry"
	case "Span", "Em", "Strong", "Quote":
		return run + " Lbl Sub"
	case "Lbl":
		return run + " Sub"
	case "LBody":
		return run + " " + flow + " Aside Caption Sub"
	case "Code":
		return "content Part Div Sub Span Em Strong Link Reference FENote"
	case "Sub":
		return run + " L Lbl"
	case "Caption":
		return run + " " + flow + " Aside Lbl Sub"
	case "Figure":
		return run + " " + flow + " Aside Lbl Caption"
	case "Formula":
		return run + " Part Div Aside BlockQuote Hn P L Lbl Table Caption Sub"
	case "FENote":
		return run + " Part Div Sect Aside BlockQuote P L Lbl Table Sub"
	case "Link":
		return "content Div Sect Lbl Figure Formula Code Sub Span Em Strong Quote Reference FENote"
	case "Reference":
		return "content Lbl Figure Span Em Strong FENote"
	case "BibEntry":
		return "content Figure Span Em Strong Link Reference FENote"
	case "TOCI":
		return "Div P Lbl Reference TOC"
	case "TH", "TD":
		return run + " Div Sect Hn P L Lbl Table"
	}
	return ""
}

// level returns that of a heading, or 0.
func (e *Element) level() int {
	n, _ := strconv.Atoi(strings.TrimPrefix(e.Role, "H"))
	return n
}

func (e *Element) kind() string {
	switch {
	case e.Tag == "":
		return "content"
	case e.level() > 0:
		return "Hn"
	}
	return e.Role
}

// kinds lists those of the children. In PDF 2.0 the children of a Part or Div count as well.
func (e *Element) kinds(pdf20 bool) []string {
	var kinds []string
	for _, kid := range e.Kids {
		kinds = append(kinds, kid.kind())
		if pdf20 && among(kid.Role, "Part Div") {
			kinds = append(kinds, kid.kinds(pdf20)...)
		}
	}
	return kinds
}

func (f *File) checkElements() {
	level, ids := 0, map[string]bool{}
	f.Root.walk(func(e *Element) {
		f.checkChildren(e)
		if e.level() > level+1 {
			f.fault("a heading level is skipped")
		}
		if e.level() > 0 {
			level = e.level()
		}
		if lang, ok := e.Attributes["Lang"]; ok && !isLanguage(lang) {
			f.fault("the language %q is not valid", lang)
		}
		switch described := e.Attributes["Alt"]+e.Attributes["ActualText"] != ""; {
		case !described && (e.Role == "Figure" || e.Role == "Formula" && e.Attributes["MathML"] == ""):
			f.fault("a %s has no Alt", e.Role)
		case e.Role == "TH" && e.Attributes["Scope"] == "":
			f.fault("a TH has no Scope")
		case e.Role == "Table":
			f.checkTable(e)
		case e.Role == "Note":
			id := f.text(e.dict["ID"])
			if id == "" || ids[id] || f.isPDF20() {
				f.fault("a Note has no ID of its own, or stands in PDF 2.0")
			}
			ids[id] = true
		}
		if f.isPDF20() {
			f.check20(e)
		}
	})
}

func (f *File) checkChildren(e *Element) {
	kinds := e.kinds(f.isPDF20())
	allowed := mayHold(e.kind(), f.isPDF20())
	for _, kind := range kinds {
		needsParent := among(kind, "LI LBody TOCI THead TBody TFoot TR TH TD Document")
		if !among(kind, allowed) && (allowed != "" || needsParent) {
			f.fault("%s may not hold %s", e.kind(), kind)
		}
	}
	if among(e.Role, "Part Div") || !f.isPDF20() && !among(e.Role, "Table L TOC") {
		return
	}
	kinds = slices.DeleteFunc(kinds, func(kind string) bool { return among(kind, "content Part Div") })
	if i := slices.Index(kinds, "Caption"); i >= 0 {
		if slices.Contains(kinds[i+1:], "Caption") || i > 0 && (i < len(kinds)-1 || among(e.Role, "L TOC")) {
			f.fault("a Caption is out of place in %s", e.kind())
		}
	}
}

func (f *File) check20(e *Element) {
	refs := f.pdf.List(e.dict["Ref"])
	for _, o := range refs {
		ref, _ := o.(parse.Ref)
		other := f.byRef[ref]
		if other == nil {
			f.fault("a Ref leads nowhere")
		} else if (e.Role == "FENote" || other.Role == "FENote") && !slices.Contains(f.pdf.List(other.dict["Ref"]), parse.Object(e.ref)) {
			f.fault("an FENote and its marks do not refer to each other")
		}
	}
	if among(e.Role, "FENote TOCI") && len(refs) == 0 {
		f.fault("a %s has no Ref", e.Role)
	}
	if numbering := e.Attributes["ListNumbering"]; e.Role == "L" && (numbering == "" || numbering == "None") {
		f.fault("a list has no ListNumbering")
	}
}

func (f *File) checkTable(table *Element) {
	kinds := table.kinds(false)
	if (slices.Contains(kinds, "THead") || slices.Contains(kinds, "TFoot")) && !slices.Contains(kinds, "TBody") {
		f.fault("a table has a head or a foot but no body")
	}
	span := func(cell *Element, key string) int {
		n, _ := strconv.Atoi(cell.Attributes[key])
		return max(n, 1)
	}
	var widths []int
	y := 0
	for _, kid := range table.Kids {
		rows := []*Element{kid}
		if kid.Role != "TR" {
			rows = kid.Kids
		}
		for _, row := range rows {
			if row.Role != "TR" {
				continue
			}
			for _, cell := range row.Kids {
				for below := y; below < y+span(cell, "RowSpan"); below++ {
					widths = append(widths, make([]int, max(0, below+1-len(widths)))...)
					widths[below] += span(cell, "ColSpan")
				}
			}
			y++
		}
		if kid.Role != "TR" && len(widths) > y {
			f.fault("a cell reaches beyond its group of rows")
		}
	}
	if len(widths) > 0 && (len(widths) != y || slices.Min(widths) != slices.Max(widths)) {
		f.fault("a table's rows differ in width")
	}
}
