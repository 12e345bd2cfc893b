package mermaid

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"os"
	"reflect"
	"strings"
	"sync"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/mdtype/mdtype/internal/font"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/draw"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
)

var update = flag.Bool("update", false, "rewrite the expected results in testdata")

var fonts = sync.OnceValue(font.NewLibrary)

// The rooms of an A4 page.
const (
	column = iota
	wide
	landscape
)

func request() Request {
	style := Palette(draw.Color{R: 0x1a, G: 0x56, B: 0x85}, draw.Color{})
	style.Class, style.Size, style.Weight = font.Sans, 9, 0.65
	return Request{Style: style, Fonts: fonts(), Language: "en", Rooms: []Room{{420, 580}, {540, 580}, {780, 370}}}
}

func drawn(t testing.TB, source string) *Drawing {
	t.Helper()
	d, err := Parse(source)
	if err != nil {
		t.Fatal(err)
	}
	return d.Draw(request())
}

// walk visits the shapes of some pictures, in the order in which they are painted.
func walk(visit func(draw.Shape), pictures ...*draw.Picture) {
	for _, p := range pictures {
		for _, group := range p.Items {
			for _, item := range group.Shape.(*draw.Group).Items {
				visit(item.Shape)
			}
		}
	}
}

func words(text *draw.Text) (s string) {
	for _, w := range text.Words {
		s += w.Text
	}
	return s
}

func texts(pictures ...*draw.Picture) (all []string) {
	walk(func(s draw.Shape) {
		if text, ok := s.(*draw.Text); ok {
			all = append(all, words(text))
		}
	}, pictures...)
	return all
}

const casesFile = "testdata/diagrams.txtar"

// cases returns the archive without its expected results.
func cases(t testing.TB) *txtar.Archive {
	archive, err := txtar.ParseFile(casesFile)
	if err != nil {
		t.Fatal(err)
	}
	sources := &txtar.Archive{Comment: archive.Comment}
	for _, file := range archive.Files {
		if strings.HasSuffix(file.Name, ".mmd") {
			sources.Files = append(sources.Files, file)
		}
	}
	return sources
}

func describe(source []byte) string {
	d, err := Parse(string(source))
	if fault, ok := errors.AsType[*Error](err); ok {
		line, col, _ := diag.Pos{File: &diag.File{Text: source}, Offset: fault.Offset}.Place()
		return fmt.Sprintf("%d:%d: %s\n", line, col, fault.Text)
	}
	shown := strings.Join(texts(d.Draw(request()).Strips...), " | ")
	return strings.ReplaceAll(d.Reading("en"), ". ", ".\n") + "\n\n" + shown + "\n"
}

func TestDiagrams(t *testing.T) {
	sources := cases(t)
	got := &txtar.Archive{Comment: sources.Comment}
	for _, file := range sources.Files {
		result := txtar.File{Name: strings.TrimSuffix(file.Name, ".mmd") + ".want", Data: []byte(describe(file.Data))}
		got.Files = append(got.Files, file, result)
	}
	if *update {
		if err := os.WriteFile(casesFile, txtar.Format(got), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	want, err := txtar.ParseFile(casesFile)
	if err != nil || len(want.Files) != len(got.Files) {
		t.Fatalf("a diagram has no expected result, or: %v", err)
	}
	for i, file := range got.Files {
		if !bytes.Equal(file.Data, want.Files[i].Data) {
			t.Errorf("%s: got\n%s\nwant\n%s", file.Name, file.Data, want.Files[i].Data)
		}
	}
}

func TestTheSameSourceGivesTheSameDrawing(t *testing.T) {
	for _, file := range cases(t).Files {
		if _, err := Parse(string(file.Data)); err != nil {
			continue
		}
		first := drawn(t, string(file.Data))
		for _, source := range []string{string(file.Data), strings.ReplaceAll(string(file.Data), "\n", "\r\n")} {
			if !reflect.DeepEqual(first, drawn(t, source)) {
				t.Errorf("%s came out differently", file.Name)
			}
		}
	}
}

func TestADrawingIsKeptForItsRequestAlone(t *testing.T) {
	d, err := Parse("graph\na --> b")
	if err != nil {
		t.Fatal(err)
	}
	first, other := d.Draw(request()), request()
	other.Style.Node.Fill = draw.Color{R: 1}
	if d.Draw(other) == first || d.Draw(request()) != first {
		t.Error("a drawing was reused for another style, or made again for the same")
	}
}

func TestAReadingOutsideEnglishHasNoEnglish(t *testing.T) {
	d, err := Parse("flowchart LR\n Anfang -->|ja| Ende & Pause")
	if err != nil {
		t.Fatal(err)
	}
	if got, want := d.Reading("de-AT"), "Diagramm. Anfang → Ende (ja), Pause (ja)."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

// repeat joins count lines, each with its number and the next in place of %[1]d and %[2]d.
func repeat(count int, format string) string {
	var out strings.Builder
	for i := range count {
		out.WriteString(strings.NewReplacer("%[1]d", fmt.Sprint(i), "%[2]d", fmt.Sprint(i+1)).Replace(format) + "\n")
	}
	return out.String()
}

func TestALargerDiagramTakesALargerRoom(t *testing.T) {
	for _, test := range []struct {
		steps, room int
		turned      bool
	}{{4, column, false}, {10, wide, false}, {13, landscape, false}, {19, column, true}} {
		d := drawn(t, "flowchart LR\n"+repeat(test.steps-1, "Process%[1]d --> Process%[2]d"))
		p, room := d.Strips[0], request().Rooms[d.Room]
		if d.Room != test.room || p.Height > p.Width != test.turned || len(d.Strips) > 1 {
			t.Errorf("%d steps: %d strips in room %d, %.0f by %.0f", test.steps, len(d.Strips), d.Room, p.Width, p.Height)
		}
		if d.TextSize < Legible || p.Width > room.Width+0.01 || p.Height > room.Height+0.01 {
			t.Errorf("%d steps: %.1f pt text, %.0f by %.0f", test.steps, d.TextSize, p.Width, p.Height)
		}
	}
}

func TestNodesWithoutEdgesFoldIntoRows(t *testing.T) {
	if d := drawn(t, "flowchart TB\n"+repeat(30, "Service%[1]d")); d.Room != column || d.TextSize < Legible {
		t.Errorf("they have %.1f pt text in room %d", d.TextSize, d.Room)
	}
}

func TestATallDiagramIsCutBetweenItsRows(t *testing.T) {
	for source, head := range map[string]string{
		"sequenceDiagram\nloop\n" + repeat(60, "Ann->>Bo: row%[1]d.") + "end": "Ann Bo",
		"flowchart TB\n" + repeat(60, "n%[1]d[row%[1]d.] --> n%[2]d"):         "",
	} {
		d := drawn(t, source)
		if d.TextSize != request().Style.Size || len(d.Strips) < 10 {
			t.Fatalf("%.1f pt text in %d strips", d.TextSize, len(d.Strips))
		}
		all := strings.Join(texts(d.Strips...), " ")
		for i := range 60 {
			if n := strings.Count(all, fmt.Sprintf("row%d.", i)); n != 1 {
				t.Errorf("row %d is drawn %d times", i, n)
			}
		}
		if (d.Head == nil) != (head == "") || d.Head != nil && strings.Join(texts(d.Head), " ") != head {
			t.Errorf("the head is not %q", head)
		}
	}
}

func TestAnAuthorsColoursHoldAndLabelsStayReadable(t *testing.T) {
	d := drawn(t, `flowchart LR
		dark --> pale --> kept
		style dark fill:#101040
		style pale fill:#ffffe0,color:#fff
		classDef gold fill:#402000,color:gold
		class kept gold
		linkStyle 1 stroke:#c00`)
	painted, inks := map[draw.Color]bool{}, map[string]draw.Color{}
	walk(func(s draw.Shape) {
		switch s := s.(type) {
		case *draw.Text:
			inks[words(s)] = s.Color
		case *draw.Path:
			if s.Fill != nil {
				painted[s.Fill.Color] = true
			}
		}
	}, d.Strips...)
	for _, color := range []string{"#101040", "#ffffe0", "#402000", "#c00"} {
		if !painted[css.ParseInk(color).Color] {
			t.Errorf("nothing is filled with %s", color)
		}
	}
	for text, color := range map[string]string{"dark": "white", "pale": "black", "kept": "gold"} {
		if inks[text] != css.ParseInk(color).Color {
			t.Errorf("%s is in %v, not %s", text, inks[text], color)
		}
	}
}

func TestBounds(t *testing.T) {
	for want, source := range map[string]string{
		"longer than 100000 bytes":  "pie\n" + strings.Repeat(" ", maxSource),
		"more than 400 nodes":       "graph\n" + repeat(401, "n%[1]d"),
		"more than 500 edges":       "graph\n" + strings.Repeat("a & ", 30) + "a --> " + strings.Repeat("b & ", 30) + "b",
		"nested more than 12 deep":  "graph\n" + repeat(13, "subgraph s%[1]d"),
		"too many long edges":       "graph\n" + repeat(200, "n%[1]d --> n%[2]d\nn0 --> n%[2]d"),
		"more than 60 participants": "sequenceDiagram\n" + repeat(61, "actor a%[1]d"),
		"more than 1000 steps":      "sequenceDiagram\n" + repeat(1001, "a->>b: x"),
		"more than 250 years":       "gantt\n" + repeat(3, "task : 100y"),
	} {
		if _, err := Parse(source); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
