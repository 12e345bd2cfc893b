package preview

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	goimage "image"
	"image/png"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/model/paged"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
)

var fonts = font.NewLibrary()

// markupText must reach the reader as it is, wherever it stands.
const markupText = `</text><script>window.ran=1</script><img src=x onerror="window.ran=1">&`

func line(text string) *draw.Text {
	t, stack := &draw.Text{Size: 11}, fonts.Stack("", font.Serif, font.Style{}, "en")
	for word := range strings.SplitSeq(text, " ") {
		t.Words = stack.Shape(stack.Shape(t.Words, word, font.Options{}), " ", font.Options{})
	}
	return t
}

// book has one line on each page. The first page also links to the last page, to a site and to a script.
func book(lines ...string) *paged.Document {
	d := &paged.Document{Title: markupText, Root: &tag.Element{}}
	for i, text := range lines {
		d.Pages = append(d.Pages, paged.Page{Width: 595, Height: 842, Label: paged.Label{Number: i + 1},
			Placements: []paged.Placement{{X: 70, Y: 100, Items: []draw.Item{{Shape: line(text)}}}}})
		d.Outline = append(d.Outline, paged.Bookmark{Title: text, Dest: &tag.Dest{Page: i, Y: 80}})
	}
	for i, link := range []*tag.Link{
		{Dest: &tag.Dest{Page: len(lines) - 1, Y: 80}, Description: markupText}, {URI: `https://example.com/?a="&b`}, {URI: "javascript:window.ran=1"},
	} {
		e := d.Root.Add(tag.Type{})
		e.Extra = &tag.Extra{Link: link}
		e.Add(tag.Type{}).AddContent(tag.Content(i + 1))
		d.Pages[0].Placements = append(d.Pages[0].Placements, paged.Placement{X: 70, Y: unit.Pt(200 + 20*i), Base: tag.Content(i),
			Items: []draw.Item{{Slot: 1, Shape: &draw.Hotspot{Width: 50, Height: 12}}}})
	}
	return d
}

func numbered(n int) []string {
	lines := make([]string, n)
	for i := range lines {
		lines[i] = fmt.Sprint("This is page ", i+1)
	}
	return lines
}

// shapes has one of everything, for a test to look at or change.
type shapes struct {
	text    *draw.Text
	rect    *draw.Rect
	path    *draw.Path
	raster  *draw.Raster
	foreign *draw.ForeignPage
	group   *draw.Group
}

func newShapes() (*paged.Document, shapes) {
	var pixel bytes.Buffer
	_ = png.Encode(&pixel, goimage.NewGray(goimage.Rect(0, 0, 1, 1)))
	triangle := func() []draw.Segment {
		return []draw.Segment{{Verb: draw.MoveTo}, {Verb: draw.LineTo, Points: [3]draw.Point{{X: 1}}}, {Verb: draw.CubicTo, Points: [3]draw.Point{{X: 1}, {Y: 1}, {Y: 1}}}, {Verb: draw.Close}}
	}
	s := shapes{
		text: line("ab ba"), rect: &draw.Rect{Width: 5, Height: 6, Color: draw.Color{R: 255}},
		path: &draw.Path{Segments: triangle(), Stroke: &draw.Stroke{Width: 1, Dashes: []unit.Pt{1, 2}},
			Fill: &draw.Paint{Gradient: &draw.Gradient{Transform: draw.Scale(1, 1), Stops: []draw.Stop{{}, {Offset: 1}}}}},
		raster:  &draw.Raster{Data: pixel.Bytes(), Alpha: pixel.Bytes(), Width: 1, Height: 1},
		foreign: &draw.ForeignPage{Page: 3},
	}
	s.group = &draw.Group{Transform: draw.Scale(200, 100), Clip: &draw.Clip{Segments: triangle()}, Items: []draw.Item{{Shape: s.raster}, {Shape: s.foreign}}}
	d := book("")
	d.Pages[0].Placements[0].Items = []draw.Item{{Shape: s.text}, {Shape: s.rect}, {Shape: s.path}, {Shape: s.group}}
	return d, s
}

func get(s *Server, host, path string) *httptest.ResponseRecorder {
	w, r := httptest.NewRecorder(), httptest.NewRequest(http.MethodGet, path, nil)
	r.Host = host
	s.ServeHTTP(w, r.WithContext(context.WithValue(r.Context(), http.LocalAddrContextKey, &net.TCPAddr{IP: net.IPv4(192, 0, 2, 1)})))
	return w
}

func firstPage(d *paged.Document) (hash, svg string) {
	s := New()
	s.Update(Update{Document: d})
	hash = s.version().edition.hashes[0]
	return hash, get(s, "localhost", "/page/"+hash).Body.String()
}

func TestPageHasEveryShape(t *testing.T) {
	d, s := newShapes()
	s.text.WordSpace, s.text.Expansion = 11, 0.1
	_, svg := firstPage(d)
	secondWord := onGrid(float64(s.text.Words[0].Width) + float64(s.text.Words[1].Width) + 1/1.1)
	for _, want := range []string{
		`matrix(0.00605 0 0 0.0055 70 100)`, fmt.Sprintf(`-2" x="%v"`, secondWord), `>ab ba </text>`,
		`width="5" height="6" fill="#ff0000"`, `d="M0 0L1 0C1 0 0 1 0 1Z"`, `<linearGradient`, `stroke-dasharray="1 2"`,
		`<clipPath`, `<mask`, `width="200" height="100"`, "Page 3 of a PDF",
	} {
		if !strings.Contains(svg, want) {
			t.Errorf("no %s in %s", want, svg)
		}
	}
	if defined, used := strings.Count(svg, "<path id="), strings.Count(svg, "<use "); defined != 2 || used != 4 {
		t.Errorf("%d glyphs are defined and %d used", defined, used)
	}
}

func TestHashFollowsWhatIsDrawn(t *testing.T) {
	d, _ := newShapes()
	original, _ := firstPage(d)
	if d, _ = newShapes(); newEdition(d).hashes[0] != original {
		t.Fatal("equal pages have different names")
	}
	for i, change := range []func(*paged.Document, shapes){
		func(d *paged.Document, _ shapes) { d.Pages[0].Height++ },
		func(d *paged.Document, _ shapes) { d.Pages[0].Placements[0].Y++ },
		func(d *paged.Document, _ shapes) { d.Pages[0].Placements[0].Items[1].X++ },
		func(d *paged.Document, _ shapes) { d.Root.Kids[0].Element.Extra.Link.Dest.Y++ },
		func(_ *paged.Document, s shapes) { s.text.Words = line("ab bb").Words },
		func(_ *paged.Document, s shapes) { s.text.WordSpace++ },
		func(_ *paged.Document, s shapes) { s.text.Color.G++ },
		func(_ *paged.Document, s shapes) { s.rect.Color.G++ },
		func(_ *paged.Document, s shapes) { s.path.Segments[1].Points[0].Y++ },
		func(_ *paged.Document, s shapes) { s.path.Fill.Gradient.Stops[1].Color.B++ },
		func(_ *paged.Document, s shapes) { s.path.Fill.Gradient.Radial = true },
		func(_ *paged.Document, s shapes) { s.path.Stroke.Cap++ },
		func(_ *paged.Document, s shapes) { s.raster.Key[0]++ },
		func(_ *paged.Document, s shapes) { s.foreign.Page++ },
		func(_ *paged.Document, s shapes) { s.group.Clip.EvenOdd = true },
		func(_ *paged.Document, s shapes) { s.group.Transparency = 0.5 },
	} {
		d, s := newShapes()
		if change(d, s); newEdition(d).hashes[0] == original {
			t.Errorf("change %d keeps the page's name", i)
		}
	}
}

func TestDocumentTextStaysText(t *testing.T) {
	d := book(markupText)
	d.Root.Kids[1].Element.Extra.Link.Description = "\x00\xff\uffff"
	_, svg := firstPage(d)
	var texts, targets []string
	for decoder := xml.NewDecoder(strings.NewReader(svg)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.CharData:
			texts = append(texts, strings.TrimSpace(string(token)))
		case xml.StartElement:
			if token.Name.Local == "a" {
				targets = append(targets, token.Attr[0].Value)
			}
		}
	}
	if !slices.Equal(texts, []string{markupText, markupText, "\ufffd"}) || !slices.Equal(targets, []string{"#page=1&y=80", `https://example.com/?a="&b`}) {
		t.Errorf("texts %q, links %q", texts, targets)
	}
}

func TestHostsAndRoutes(t *testing.T) {
	s := New()
	for host, want := range map[string]int{
		"localhost:8000": 200, "LOCALHOST": 200, "127.0.0.1:8000": 200, "[::1]:8000": 200, "192.0.2.1:8000": 200,
		"192.0.2.2:8000": 403, "example.com": 403, "localhost.example.com:8000": 403, "127.0.0.1.example.com": 403, "": 403,
	} {
		if w := get(s, host, "/"); w.Code != want || !strings.Contains(w.Header().Get("Content-Security-Policy"), "default-src 'none'") {
			t.Errorf("Host %q: status %d, want %d; %v", host, w.Code, want, w.Header())
		}
	}
	for _, path := range []string{"/document.pdf", "/server.go", "/assets/", "/page/none", "/image/..%2fserver.go"} {
		if w := get(s, "localhost", path); w.Code != http.StatusNotFound {
			t.Errorf("%s: status %d", path, w.Code)
		}
	}
	d, shapes := newShapes()
	s.Update(Update{Document: d})
	if w := get(s, "localhost", "/image/"+imageName(shapes.raster)+alphaSuffix); !bytes.Equal(w.Body.Bytes(), shapes.raster.Alpha) {
		t.Errorf("the image: status %d", w.Code)
	}
}

// serve serves on a loopback port until the test ends.
func serve(t *testing.T, s *Server) (url string) {
	t.Helper()
	l, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	done := make(chan error)
	go func() { done <- s.Serve(t.Context(), l) }()
	t.Cleanup(func() {
		if err := <-done; err != nil {
			t.Error(err)
		}
	})
	return "http://" + l.Addr().String()
}

func TestEventsFollowBuilds(t *testing.T) {
	s := New()
	url := serve(t, s)
	response, err := http.Get(url + "/events")
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	lines := bufio.NewScanner(response.Body)
	next := func() (st state) {
		for lines.Scan() {
			if data, ok := bytes.CutPrefix(lines.Bytes(), []byte("data: ")); ok {
				if err := json.Unmarshal(data, &st); err != nil {
					t.Fatal(err)
				}
				break
			}
		}
		return st
	}
	if st := next(); st.Status != waiting {
		t.Errorf("before a build: %+v", st)
	}
	d := book("one", "two")
	d.Pages[0].Label = paged.Label{Style: paged.Roman, Number: 14}
	s.Update(Update{Document: d, PDF: []byte("%PDF")})
	good := next()
	if good.Status != built || good.Pages[0].Label != "xiv" || good.Outline[1] != (outlineItem{"two", 0, 2, 80}) {
		t.Errorf("after a build: %+v", good)
	}
	long := strings.Repeat("é", 1000)
	s.Update(Update{Messages: []Message{{Text: "mild"}, {Severity: diag.Error, File: "a.md", Line: 3, Column: 1001, Caret: 1001, Source: long + "!" + long}}})
	bad, side := next(), long[:2*sourceContext]
	if m := bad.Messages[0]; bad.Status != failed || m.Place != "a.md:3:1001" || m.Source != [3]string{"…" + side, "!", side + "…"} {
		t.Errorf("after a failure: %+v", bad)
	}
	if !slices.Equal(bad.Pages, good.Pages) || get(s, "localhost", "/document.pdf").Body.String() != "%PDF" {
		t.Error("the last good build is gone")
	}
}

func fullBook(pages int) *paged.Document {
	d := book(numbered(pages)...)
	for i := range d.Pages {
		for range 45 {
			text := line("The ferry leaves the pier at seven each morning, unless the wind is too strong.")
			d.Pages[i].Placements = append(d.Pages[i].Placements, paged.Placement{Items: []draw.Item{{Shape: text}}})
		}
	}
	return d
}

func BenchmarkNameEveryPage(b *testing.B) {
	d := fullBook(450)
	for b.Loop() {
		newEdition(d)
	}
}

func BenchmarkDrawPage(b *testing.B) {
	d := fullBook(1)
	for b.Loop() {
		b.SetBytes(int64(len(renderPage(&d.Pages[0], "hash", nil))))
	}
}

func TestNotesComeLastAndAreNoWarnings(t *testing.T) {
	messages := []Message{{Severity: diag.Note, Code: "set-twice"}, {Code: "broken-link"}}
	var s state
	if err := json.Unmarshal(encodeState(newEdition(new(paged.Document)), history{}, built, messages), &s); err != nil {
		t.Fatal(err)
	}
	if s.Warnings != 1 || s.Notes != 1 || s.Messages[0].Code != "broken-link" || s.Messages[0].Note || !s.Messages[1].Note {
		t.Errorf("the state is %+v", s)
	}
}

func TestQueries(t *testing.T) {
	s := New()
	p := newProject(t, s, map[string]string{"main.md": "One\ntwo"})
	two := p.words()[2].bounds
	for path, want := range map[string]string{
		fmt.Sprintf("/source?page=1&x=%f&y=%f", two.left+1, two.top+1): `{"file":"main.md","line":2,"column":1,"url":""}`,
		"/source?page=1&x=NaN&y=0":                                     `{"file":"","line":0,"column":0,"url":""}`,
		"/source?page=2&x=0&y=0":                                       "needs a page",
		"/source?page=1":                                               "needs a page",
		"/words?names=gone":                                            "{}",
		"/words?names=gone," + p.edition().layerNames[0]:               `"text":"One two"`,
	} {
		if got := get(s, "localhost", path).Body.String(); !strings.Contains(got, want) {
			t.Errorf("%s gives %s", path, got)
		}
	}
}

func TestAWatermarkIsNoTranslucentGroup(t *testing.T) {
	p := newProject(t, New(), map[string]string{"main.md": "---\nwatermark: DRAFT\n---\nText."})
	svg := get(p.server, "localhost", "/page/"+p.edition().hashes[0]).Body.String()
	if strings.Contains(svg, ` opacity="`) || !strings.Contains(svg, ` fill-opacity="0.`) {
		t.Errorf("the page is %s", svg)
	}
}
