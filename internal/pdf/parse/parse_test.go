package parse

import (
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"
)

var small = Limits{Total: 1 << 20, Stream: 1 << 10}

// fileWith returns a file whose second object is given.
func fileWith(object string) []byte {
	const head = "%PDF-1.4\n1 0 obj<</Pages<<>>>>endobj\n"
	body := head + "2 0 obj " + object + " endobj\n"
	const tail = "xref\n1 2\n9 0 n\n%d 0 n\ntrailer<</Root 1 0 R>>\nstartxref\n%d\n%%%%EOF"
	return fmt.Appendf([]byte(body), tail, len(head), len(body))
}

func openForeign(t *testing.T, object string) *File {
	t.Helper()
	f, err := OpenForeign(fileWith(object), small)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestObjects(t *testing.T) {
	for source, want := range map[string]Object{
		"[1 -.5 2 0 R 3 4 true null --1 1e99]": Array{Number(1), Number(-.5), Ref(2), Number(3), Number(4), Bool(true), nil, Number(0), Number(0)},
		"<</A#20b/ % remark\n/C<<>>>>":         Dict{"A b": Name(""), "C": Dict{}},
		"(a(b)\\)\\101\\0\\n\\\r\nc\\q)":       String("a(b))A\x00\ncq"),
		"<4 1 4>":                              String("A@"),
		"9 0 R":                                nil,
	} {
		f := openForeign(t, source)
		if got := f.Resolve(Ref(2)); !reflect.DeepEqual(got, want) || f.Err() != nil {
			t.Errorf("%q is %#v, %v; want %#v", source, got, f.Err(), want)
		}
	}
}

func TestOnlyAStrangersFileIsForgiven(t *testing.T) {
	const wrongLength = "<</Length 1>>stream\nabc endstream"
	if data, err := openForeign(t, wrongLength).Data(Ref(2)); string(data) != "abc " {
		t.Errorf("a stranger's stream is %q, %v", data, err)
	}
	own, err := Open(fileWith(wrongLength))
	if err != nil {
		t.Fatal(err)
	}
	if own.Resolve(Ref(2)) != nil || own.Err() == nil {
		t.Error("a wrong length of our own goes unnoticed")
	}
}

func TestFilters(t *testing.T) {
	stream := func(entries, data string) string {
		return fmt.Sprintf("<<%s/Length %d>>stream\n%s\nendstream", entries, len(data), data)
	}
	for source, want := range map[string]string{
		stream("/Filter[/ASCIIHexDecode/LZWDecode]", "800B6050220C0C8501>"): "-----A---B",
		stream("/Filter/ASCII85Decode", "z~>"):                              "\x00\x00\x00\x00",
		stream("/Filter/ASCIIHexDecode/DecodeParms<</Predictor 15/Columns 2>>",
			"010101 020101 030101 040101"): "\x01\x02\x02\x03\x02\x03\x03\x04",
	} {
		if got, err := openForeign(t, source).Data(Ref(2)); string(got) != want {
			t.Errorf("%q gives %q, %v; want %q", source, got, err, want)
		}
	}
	f := openForeign(t, stream("/Filter/ASCII85Decode", strings.Repeat("z", small.Stream)))
	if _, err := f.Data(Ref(2)); !errors.Is(err, ErrTooLarge) || f.Err() != nil {
		t.Errorf("a long stream gives %v, and leaves the file with %v", err, f.Err())
	}
}

func TestManySmallObjectsSpendTheBudget(t *testing.T) {
	f := openForeign(t, "["+strings.Repeat("/", small.Total/objectCost)+"]")
	if f.Resolve(Ref(2)) != nil || !errors.Is(f.Err(), ErrTooLarge) {
		t.Errorf("got %v", f.Err())
	}
}

func FuzzOperations(f *testing.F) {
	f.Add([]byte("q [(a\\051)1]TJ /P<</A[x]>>BDC BI/W 1 ID \x80EI\x80 EI Q)"))
	f.Fuzz(func(t *testing.T, content []byte) {
		var sources []byte
		for op, err := range newFile(nil, small).Operations(content) {
			if (err == nil) == (op.Operator == "") {
				t.Errorf("the operator %q comes with the error %v", op.Operator, err)
			}
			sources = append(sources, op.Source...)
		}
		if !strings.HasPrefix(string(content), string(sources)) {
			t.Errorf("the sources add up to %q", sources)
		}
	})
}
