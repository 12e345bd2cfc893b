package pdf

import (
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
	"github.com/mdtype/mdtype/internal/text/lang"
)

// pointDigits are the decimals of positions outside content streams.
const pointDigits = 2

func (f *file) writeCatalog(out *syntax.Buffer) {
	n := &f.numbers
	out.Raw("<</Type/Catalog/Pages").Ref(pageTreeObject).Raw("/Lang").String(f.language())
	out.Raw("/Metadata").Ref(n.metadata).Raw("/StructTreeRoot").Ref(n.structRoot).Raw("/Names").Ref(n.names)
	out.Raw("/MarkInfo<</Marked true>>/ViewerPreferences<</DisplayDocTitle true")
	if f.doc.RTL {
		out.Raw("/Direction/R2L")
	}
	if f.doc.TwoSide {
		out.Raw("/Duplex/DuplexFlipLongEdge")
	}
	out.Raw(">>")
	if len(f.doc.Outline) > 0 {
		out.Raw("/PageMode/UseOutlines/Outlines").Ref(outlineObject)
	}
	if n.profile != 0 {
		out.Raw("/OutputIntents[<</Type/OutputIntent/S/GTS_PDFA1/OutputConditionIdentifier(sRGB)/Info(sRGB IEC61966-2.1)")
		out.Raw("/DestOutputProfile").Ref(n.profile).Raw(">>]")
	}
	f.writePageLabels(out)
	out.Raw(">>")
}

// language returns the document's, or the tag for one that is undetermined.
func (f *file) language() string {
	if tag, ok := languageTag(f.doc.Lang); ok {
		return tag
	}
	return "und"
}

// languageTag returns s in the form that the standards demand, if it has one.
func languageTag(s string) (string, bool) {
	const maxSubtag = 8
	s = strings.ReplaceAll(strings.TrimSpace(s), "_", "-")
	first := true
	for subtag := range strings.SplitSeq(s, "-") {
		wrong := strings.ContainsFunc(subtag, func(r rune) bool {
			return (r|0x20 < 'a' || r|0x20 > 'z') && (first || r < '0' || r > '9')
		})
		if wrong || subtag == "" || len(subtag) > maxSubtag {
			return "", false
		}
		first = false
	}
	return s, true
}

func (f *file) writePageLabels(out *syntax.Buffer) {
	out.Raw("/PageLabels<</Nums[")
	for i := range f.doc.Pages {
		label := f.doc.Pages[i].Label
		if i > 0 && f.doc.Pages[i-1].Label == (paged.Label{Style: label.Style, Number: label.Number - 1}) && label.Number > 1 {
			continue
		}
		switch out.Int(i); {
		case label.Style == paged.Cover:
			f.text(out.Raw("<</P"), lang.For(f.doc.Lang).Renamed(f.doc.Words).Word("cover"))
		case label.Number < 1: // PDF counts from 1
			out.Raw("<</P").Text(strconv.Itoa(label.Number))
		case label.Style == paged.Roman:
			out.Raw("<</S/r/St").Int(label.Number)
		default:
			out.Raw("<</S/D/St").Int(label.Number)
		}
		out.Raw(">>")
	}
	out.Raw("]>>")
}

func (f *file) writePageTree(out *syntax.Buffer) {
	out.Raw("<</Type/Pages/Count").Int(len(f.doc.Pages)).Raw("/Kids[")
	for i := range f.doc.Pages {
		out.Ref(f.page(i))
	}
	out.Raw("]>>")
}

func (f *file) writePage(out *syntax.Buffer, i int) {
	p := &f.doc.Pages[i]
	out.Raw("<</Type/Page/Parent").Ref(pageTreeObject).Raw("/Tabs/S/MediaBox[0 0")
	out.Real(float64(p.Width), pointDigits).Real(float64(p.Height), pointDigits).Raw("]")
	f.numbers.resources.WriteResources(out, f.work.pages[i].Resources)
	out.Raw("/Contents").Ref(f.numbers.contents + i).Raw("/StructParents").Int(i)
	if from, to := f.tags.pageAnnotations[i], f.tags.pageAnnotations[i+1]; from < to {
		out.Raw("/Annots[")
		for a := from; a < to; a++ {
			out.Ref(f.tags.annotations[a].object)
		}
		out.Raw("]")
	}
	out.Raw(">>")
}

func (f *file) writeFontList(out *syntax.Buffer) {
	out.Raw("<<")
	for i, s := range f.subsets {
		out.Name(s.Name).Ref(f.numbers.fonts + 2*i)
	}
	out.Raw(">>")
}

// writeFont writes a font's dictionary for an even i, and its descriptor for the odd one after.
func (f *file) writeFont(out *syntax.Buffer, i int) {
	font, program := f.fonts[i/2], f.numbers.fontStreams+i/2*2
	if i%2 == 0 {
		out.Raw("<<").Raw(font.Entries).Raw("/FontDescriptor").Ref(f.numbers.fonts + i + 1).Raw("/ToUnicode").Ref(program + 1)
	} else {
		out.Raw("<<").Raw(font.Descriptor).Raw("/FontFile3").Ref(program)
	}
	out.Raw(">>")
}

// serial returns a name that sorts among count of its kind as i does, since PDF's trees are sorted.
func serial(prefix string, i, count int) string {
	digits := strconv.Itoa(i + 1)
	return prefix + strings.Repeat("0", len(strconv.Itoa(count))-len(digits)) + digits
}

func (f *file) attachmentName(i int) string {
	return serial("formula-", i, len(f.tags.formulas)) + ".mml"
}

func (f *file) writeAttachment(out *syntax.Buffer, i int) {
	name, stream := f.attachmentName(i), f.numbers.formulas+i
	out.Raw("<</Type/Filespec/AFRelationship/Supplement/Desc(MathML)/F").String(name).Raw("/UF").String(name)
	out.Raw("/EF<</F").Ref(stream).Raw("/UF").Ref(stream).Raw(">>>>")
}

func (f *file) writeNames(out *syntax.Buffer) {
	out.Raw("<<")
	f.writeNamedDests(out)
	// Only PDF/A-4f demands this list, even an empty one. Viewers show it as attachments.
	if f.Standard.pdf20 && f.Standard.archival {
		out.Raw("/EmbeddedFiles<</Names[")
		for i := range f.tags.formulas {
			out.String(f.attachmentName(i)).Ref(f.numbers.attachments + i)
		}
		out.Raw("]>>")
	}
	out.Raw(">>")
}
