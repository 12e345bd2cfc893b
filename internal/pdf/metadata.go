package pdf

import (
	"bytes"
	"html"
	"strings"
	"time"

	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

func pdfDate(t time.Time) string { return t.UTC().Format("D:20060102150405Z") }

// writeInfo repeats the metadata in the older form, which is the one that many viewers show.
func (f *file) writeInfo(out *syntax.Buffer) {
	out.Raw("<<")
	for _, entry := range [...]struct{ key, text string }{
		{"/Title", f.doc.Title}, {"/Author", strings.Join(f.doc.Authors, ", ")}, {"/Subject", f.doc.Subject},
		{"/Keywords", strings.Join(f.doc.Keywords, ", ")}, {"/Producer", f.Producer},
	} {
		if entry.text != "" {
			f.text(out.Raw(entry.key), xmlSafe(entry.text))
		}
	}
	if !f.Date.IsZero() {
		out.Raw("/CreationDate").String(pdfDate(f.Date)).Raw("/ModDate").String(pdfDate(f.Date))
	}
	out.Raw(">>")
}

// xmlSafe leaves out the characters that XML cannot hold in any form.
func xmlSafe(s string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' && r != '\n' && r != '\t' || r == 0xFFFE || r == 0xFFFF {
			return -1
		}
		return r
	}, s)
}

type xmpWriter struct{ bytes.Buffer }

func (x *xmpWriter) text(s string) {
	// Tools find the claims by searching the packet, so a user's text must not look like one.
	x.WriteString(strings.ReplaceAll(html.EscapeString(xmlSafe(s)), "id:", "id&#58;"))
}

func (x *xmpWriter) property(name, value string) {
	if value != "" {
		x.WriteString("<" + name + ">")
		x.text(value)
		x.WriteString("</" + name + ">\n")
	}
}

// array writes a property whose kind is Seq, Bag, or Alt for one text in the default language.
func (x *xmpWriter) array(name, kind string, values ...string) {
	if len(values) == 0 || values[0] == "" && len(values) == 1 {
		return
	}
	item := "<rdf:li>"
	if kind == "Alt" {
		item = `<rdf:li xml:lang="x-default">`
	}
	x.WriteString("<" + name + "><rdf:" + kind + ">")
	for _, value := range values {
		x.WriteString(item)
		x.text(value)
		x.WriteString("</rdf:li>")
	}
	x.WriteString("</rdf:" + kind + "></" + name + ">\n")
}

// describe writes the properties of one schema.
func (x *xmpWriter) describe(prefix, uri string, properties func()) {
	x.WriteString(`<rdf:Description rdf:about="" xmlns:` + prefix + `="` + uri + "\">\n")
	properties()
	x.WriteString("</rdf:Description>\n")
}

const pdfuaSchema = "http://www.aiim.org/pdfua/ns/id/"

// pdfuaExtension declares PDF/UA's property, which PDF/A-2 does not know.
const pdfuaExtension = `<pdfaExtension:schemas xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#" xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
<rdf:Bag><rdf:li rdf:parseType="Resource">
<pdfaSchema:schema>PDF/UA identification</pdfaSchema:schema>
<pdfaSchema:namespaceURI>` + pdfuaSchema + `</pdfaSchema:namespaceURI>
<pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
<pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
<pdfaProperty:name>part</pdfaProperty:name>
<pdfaProperty:valueType>Integer</pdfaProperty:valueType>
<pdfaProperty:category>internal</pdfaProperty:category>
<pdfaProperty:description>The part of ISO 14289 that the file conforms to</pdfaProperty:description>
</rdf:li></rdf:Seq></pdfaSchema:property>
</rdf:li></rdf:Bag>
</pdfaExtension:schemas>
`

func (f *file) xmp() []byte {
	var x xmpWriter
	d, s := f.doc, f.Standard
	x.WriteString("<?xpacket begin=\"\ufeff\" id=\"W5M0MpCehiHzreSzNTczkc9d\"?>\n" +
		`<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">` + "\n")
	if f.meets(accessible) {
		x.describe("pdfuaid", pdfuaSchema, func() {
			x.property("pdfuaid:part", s.choose("1", "2"))
			x.property("pdfuaid:rev", s.choose("", "2024"))
		})
	}
	if f.meets(archival) {
		x.describe("pdfaid", "http://www.aiim.org/pdfa/ns/id/", func() {
			x.property("pdfaid:part", s.choose("2", "4"))
			x.property("pdfaid:rev", s.choose("", "2020"))
			x.property("pdfaid:conformance", s.choose("A", "F"))
		})
	}
	if f.meets(accessible) && f.meets(archival) && !s.pdf20 {
		x.describe("pdfaExtension", "http://www.aiim.org/pdfa/ns/extension/", func() { x.WriteString(pdfuaExtension) })
	}
	x.describe("dc", "http://purl.org/dc/elements/1.1/", func() {
		x.property("dc:format", "application/pdf")
		x.array("dc:title", "Alt", d.Title)
		x.array("dc:creator", "Seq", d.Authors...)
		x.array("dc:description", "Alt", d.Subject)
		x.array("dc:subject", "Bag", d.Keywords...)
		x.array("dc:language", "Bag", f.language())
	})
	x.describe("pdf", "http://ns.adobe.com/pdf/1.3/", func() {
		x.property("pdf:PDFVersion", s.choose("1.7", "2.0"))
		x.property("pdf:Producer", f.Producer)
		x.property("pdf:Keywords", strings.Join(d.Keywords, ", "))
	})
	if !f.Date.IsZero() {
		x.describe("xmp", "http://ns.adobe.com/xap/1.0/", func() {
			for _, name := range [...]string{"xmp:CreateDate", "xmp:ModifyDate", "xmp:MetadataDate"} {
				x.property(name, f.Date.UTC().Format(time.RFC3339))
			}
		})
	}
	x.WriteString("</rdf:RDF></x:xmpmeta>\n<?xpacket end=\"r\"?>")
	return x.Bytes()
}
