package pdftest

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// sound holds the objects, one a line, of a file that has no fault.
const sound = `<</Pages 2 0 R/Lang(en)/Metadata 5 0 R/MarkInfo<</Marked true>>/ViewerPreferences<</DisplayDocTitle true>>/StructTreeRoot 6 0 R>>
<</Kids[3 0 R]>>
<</MediaBox[0 0 100 100]/Contents 4 0 R/StructParents 0/Resources<</Font<</F<</FirstChar 97/Widths[500]/ToUnicode 9 0 R>>>>>>>>
stream BT/P<</MCID 0>>BDC/F 10 Tf 10 80 Td[(aa)-300(a)]TJ EMC ET/Artifact BMC 0 0 1 1 re f EMC
stream <x><pdfuaid:part>2</pdfuaid:part><dc:title>T</dc:title></x>
<</K 7 0 R/RoleMap<</text/P>>/ParentTree<</Nums[0[8 0 R]]>>>>
<</S/Document/P 6 0 R/K 8 0 R>>
<</S/text/P 7 0 R/Pg 3 0 R/K 0>>
stream 1 beginbfchar<61><00E9>endbfchar`

func assemble(objects string) []byte {
	data, table, count := []byte("%PDF-2.0\n"), "", 0
	for o := range strings.SplitSeq(objects, "\n") {
		if content, ok := strings.CutPrefix(o, "stream "); ok {
			o = fmt.Sprintf("<</Length %d>>stream\n%s\nendstream", len(content), content)
		}
		count++
		table += fmt.Sprintf("%010d 00000 n \n", len(data))
		data = fmt.Appendf(data, "%d 0 obj\n%s\nendobj\n", count, o)
	}
	return fmt.Appendf(data, "xref\n1 %d\n%strailer<</Root 1 0 R/ID[()()]>>\nstartxref\n%d\n%%%%EOF", count, table, len(data))
}

func TestRead(t *testing.T) {
	f := Read(t, assemble(sound))
	got := fmt.Sprintf("%q %q %q %v", f.Faults(), f.PageText(0), f.Tree(), f.Words(0))
	const want = `[] "éé é\n" "Document\n  text\n    \"ééé\"\n" [{éé 10 20 20 10  false} {é 23 28 20 10  false}]`
	if got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestFaultsAreFound(t *testing.T) {
	for _, c := range []struct{ old, new, fault string }{
		{"/Artifact BMC", "/Other BMC", "content is neither tagged nor an artifact"},
		{"EMC ET", "ET EMC", "ET is not properly nested"},
		{"<61>", "<62>", "a glyph of  has no Unicode value"},
		{"/K 0>>", ">>", "marked content belongs to no element"},
		{"[0[8", "[0[7", "the parent tree disagrees with the structure tree"},
		{"/text/P>>", ">>", "the tag text maps to no standard type"},
		{"/text/P>>", "/text/Span>>", "Document may not hold Span"},
		{"/text/P>>", "/text/Part>>", "Document may not hold content"},
		{"/text/P>>", "/text/H2>>", "a heading level is skipped"},
		{"/text/P>>", "/text/Figure>>", "a Figure has no Alt"},
		{"(en)", "(en_US)", "the file lacks a valid language"},
		{"part>2<", "part>1<", "the file lacks a claim to PDF/UA"},
	} {
		if faults := Read(t, assemble(strings.Replace(sound, c.old, c.new, 1))).Faults(); !slices.Contains(faults, c.fault) {
			t.Errorf("with %s: %q, want %q", c.new, faults, c.fault)
		}
	}
}
