package pdfpage

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/pdf/parse"
)

func streamOf(entries, data string) string {
	return fmt.Sprintf("<<%s/Length %d>>stream\n%s\nendstream", entries, len(data), data)
}

// sample returns the objects, from 1, of a file of two pages. The second has extra entries.
func sample(extra string) []string {
	return []string{
		"<</Type/Catalog/Pages 2 0 R>>",
		"<</Type/Pages/Kids[3 0 R 4 0 R]/Count 2/MediaBox[0 0 200 100]/Resources<</XObject<</I 7 0 R>>>>>>",
		"<</Type/Page/Parent 2 0 R>>",
		"<</Type/Page/Parent 2 0 R/Contents[5 0 R 6 0 R]" + extra + ">>",
		streamOf("/Filter/FlateDecode", string(deflate([]byte("/P<</MCID 0>>BDC 0 0 9 9 re")))),
		streamOf("/Filter[/ASCIIHexDecode]", "66 20 45 4D 43>"),
		streamOf("/Subtype/Image/Width 1/Height 1/StructParent 3/Back 4 0 R", " "),
	}
}

func classic(objects []string, trailer string) []byte {
	out, table := []byte("%PDF-1.4\n"), fmt.Sprintf("xref\n0 %d\n0000000000 65535 f \n", len(objects)+1)
	for i, o := range objects {
		table += fmt.Sprintf("%010d 00000 n \n", len(out))
		out = fmt.Appendf(out, "%d 0 obj\n%s\nendobj\n", i+1, o)
	}
	return fmt.Appendf(out, "%strailer<</Root 1 0 R%s>>\nstartxref\n%d\n%%%%EOF", table, trailer, len(out))
}

// updated appends a section that replaces the second page from an object stream.
func updated(file []byte, page string) []byte {
	previous, container := bytes.LastIndex(file, []byte("\nxref"))+1, len(file)+1
	file = fmt.Appendf(file, "\n8 0 obj%s endobj\n", streamOf("/Type/ObjStm/N 1/First 4", "4 0 "+page))
	const up = 2
	rows := []byte{up, 2, 0, 8, 0, up, 255, byte(container >> 8), byte(container) - 8, 0}
	entries := fmt.Sprintf("/Type/XRef/Root 1 0 R/Prev %d/W[1 2 1]/Index[4 1 8 1]/Filter/FlateDecode/DecodeParms<</Predictor 12/Columns 4>>", previous)
	return fmt.Appendf(file, "9 0 obj%s endobj\nstartxref\n%d\n%%%%EOF", streamOf(entries, string(deflate(rows))), len(file))
}

// extract takes the second page, and reads the result.
func extract(t *testing.T, file []byte) (p *Page, r *source, form *parse.Stream) {
	t.Helper()
	p, err := Extract(file, 2)
	if err != nil {
		t.Fatal(err)
	}
	extracted, err := parse.Open(p.File)
	if err != nil {
		t.Fatal(err)
	}
	return p, &source{File: extracted}, extracted.Resolve(parse.Ref(formObject)).(*parse.Stream)
}

func TestGeometry(t *testing.T) {
	for extra, want := range map[string]string{
		"":                                     "200x100 [1 0 0 1 0 0]",
		"/CropBox[60 50 10 20]":                "50x30 [1 0 0 1 -10 -20]",
		"/CropBox[10 20 60 50]/Rotate 90":      "30x50 [0 -1 1 0 -20 60]",
		"/CropBox[10 20 999 999]/Rotate 180":   "190x80 [-1 0 0 -1 200 100]",
		"/MediaBox[10 20 60 50]/Rotate -90":    "30x50 [0 1 -1 0 50 -10]",
		"/UserUnit 2/CropBox[300 300 400 400]": "400x200 [2 0 0 2 0 0]",
	} {
		p, r, form := extract(t, classic(sample(extra), ""))
		var matrix []float64
		for _, item := range r.Array(form.Dict["Matrix"]) {
			matrix = append(matrix, r.Number(item)+0)
		}
		if got := fmt.Sprintf("%vx%v %v", p.Width, p.Height, matrix); got != want {
			t.Errorf("%q gives %s, want %s", extra, got, want)
		}
	}
}

func TestContentAndResources(t *testing.T) {
	p, r, form := extract(t, classic(sample(""), ""))
	if got := strings.Fields(string(r.decode(form))); !slices.Equal(got, strings.Fields("0 0 9 9 re f")) {
		t.Errorf("the content is %q", got)
	}
	image := r.Get(form, "Resources", "XObject", "I").(*parse.Stream)
	if got := r.decode(image); string(got) != " " {
		t.Errorf("the image holds %q", got)
	}
	if image.Dict["StructParent"] != nil || image.Dict["Back"] != nil || len(p.Warnings) > 0 {
		t.Errorf("ties to the old file remain: %v, %q", image.Dict, p.Warnings)
	}
}

func TestUpdateInObjectStream(t *testing.T) {
	file := updated(classic(sample(""), ""), "<</Type/Page/MediaBox[0 0 7 8]>>")
	if p, _, _ := extract(t, append([]byte("junk\n"), file...)); p.Width != 7 || p.Height != 8 {
		t.Errorf("the page is %v by %v", p.Width, p.Height)
	}
}

func TestUntag(t *testing.T) {
	const content = `/Artifact BMC /Span<</ActualText(f\151)/MCID 1>>BDC(EMC \))Tj EMC BI/W 1 ID (EI` + "\x80 EI EMC EMC Q"
	_, r, _ := extract(t, classic(sample(""), ""))
	got := strings.Join(strings.Fields(string(r.untag([]byte(content)))), " ")
	if want := `/Span<</ActualText<6669>>>BDC (EMC \))Tj EMC BI /W 1 ID (EI` + "\x80 EI Q"; got != want || r.err != nil {
		t.Errorf("got %q, %v; want %q", got, r.err, want)
	}
}

func TestWarnings(t *testing.T) {
	extra := "/Annots[<</Subtype/Link>><</Subtype/Ink>>]"
	p, _, _ := extract(t, classic(sample(extra), ""))
	if len(p.Warnings) != 1 || !strings.Contains(p.Warnings[0], "annotations") {
		t.Errorf("got %q", p.Warnings)
	}
}

func TestErrors(t *testing.T) {
	replaced := func(n int, object string) []byte { return classic(slices.Replace(sample(""), n-1, n, object), "") }
	whole := classic(sample(""), "")
	for _, c := range []struct {
		file []byte
		want string
	}{
		{whole[:len(whole)/2], "cut short"},
		{classic(sample(""), "/Encrypt<<>>"), "encrypted"},
		{classic(sample("/MediaBox[0 0 .1 5]"), ""), "impossible size"},
		{replaced(2, "<</Kids[3 0 R]>>"), "no page 2; its last is page 1"},
		{replaced(2, "<</Kids[2 0 R 2 0 R]>>"), "no pages"},
		{replaced(5, "5 0 R"), "circle"},
		{replaced(5, strings.Repeat("[", 1000)), "bad syntax"},
		{replaced(7, streamOf("/Filter/FlateDecode", "xxxx")), "cannot be decompressed"},
		{replaced(5, streamOf("/Filter/FlateDecode", string(deflate(make([]byte, maxContent+1))))), "too large"},
		{replaced(5, streamOf("/Filter/Other", "x")), "not supported"},
	} {
		if _, err := Extract(c.file, 2); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func FuzzExtract(f *testing.F) {
	f.Add(classic(sample("/Group<</A(a\\n)/B<41>/C[1.5 true null 2 0 R]>>"), ""))
	f.Add(updated(classic(sample(""), ""), "<</Contents 6 0 R/Resources<</N/#20/D<</E[]>>>>>>"))
	f.Fuzz(func(t *testing.T, file []byte) {
		p, err := Extract(file, 2)
		if err != nil {
			return
		}
		if again, err := Extract(p.File, 1); err != nil || again.Width != p.Width {
			t.Errorf("the extract cannot be read again: %v", err)
		}
	})
}
