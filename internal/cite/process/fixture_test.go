package process_test

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/cite/builtin"
	"github.com/mdtype/mdtype/internal/cite/csl"
	"github.com/mdtype/mdtype/internal/cite/csldata"
	"github.com/mdtype/mdtype/internal/cite/item"
	"github.com/mdtype/mdtype/internal/cite/process"
	"github.com/mdtype/mdtype/internal/cite/rich"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

// TestSuite runs the CSL project's fixtures, from the checkout of citation-style-language/test-suite
// that MDTYPE_CSL_SUITE names. With -v it shows those that fail.
func TestSuite(t *testing.T) {
	const wanted = 0.9
	dir := os.Getenv("MDTYPE_CSL_SUITE")
	if dir == "" {
		t.Skip("MDTYPE_CSL_SUITE is not set")
	}
	passed, total := 0, 0
	visit := func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".txt" {
			return err
		}
		text, err := os.ReadFile(path)
		total++
		if failure := readFixture(string(text)).check(t.Context()); failure != nil {
			t.Logf("%s: %v", filepath.Base(path), failure)
		} else {
			passed++
		}
		return err
	}
	if err := filepath.WalkDir(filepath.Join(dir, "processor-tests", "humans"), visit); err != nil {
		t.Fatal(err)
	}
	t.Logf("%d of %d pass", passed, total)
	if total == 0 || float64(passed) < wanted*float64(total) {
		t.Fail()
	}
}

// fixture holds the sections of a file by their names.
type fixture map[string]string

var (
	section = regexp.MustCompile(`(?s)>>=+ ([A-Z-]+) =+>>[^\n]*\n(.*?)\n?<<=+ `)
	// These marks say which citations a word processor must refresh after an edit. We set them all anew.
	refreshMark = regexp.MustCompile(`(?m)^(\.\.|>>)\[\d+\] `)
	aroundDiv   = regexp.MustCompile(`\s*\n\s*(</?div)`)
)

func readFixture(text string) fixture {
	f := fixture{}
	for _, m := range section.FindAllStringSubmatch(strings.ReplaceAll(text, "\r\n", "\n"), -1) {
		f[m[1]] = m[2]
	}
	return f
}

func (f fixture) check(ctx context.Context) error {
	in, err := f.input()
	if err != nil {
		return err
	}
	out, err := process.Run(ctx, in)
	if err != nil {
		return err
	}
	var lines []string
	for _, c := range out.Citations {
		lines = append(lines, html(c.Text))
	}
	got := strings.Join(lines, "\n")
	if strings.TrimSpace(f["MODE"]) == "bibliography" {
		got = bibliographyHTML(out.Entries)
	}
	want := aroundDiv.ReplaceAllString(refreshMark.ReplaceAllString(f["RESULT"], ""), "$1")
	if strings.TrimSpace(got) != strings.TrimSpace(want) {
		return fmt.Errorf("\n got %q\nwant %q", got, want)
	}
	return nil
}

func (f fixture) json(name string) (*data.Node, error) {
	return data.JSON(&diag.File{Text: []byte(f[name])}, 0, len(f[name]))
}

func (f fixture) input() (process.Input, error) {
	style, styleErr := csl.ParseStyle([]byte(f["CSL"]))
	items, itemsErr := f.items()
	clusters, clustersErr := f.json("CITATION-ITEMS")
	edits, editsErr := f.json("CITATIONS")
	if err := errors.Join(styleErr, itemsErr, clustersErr, editsErr); err != nil {
		return process.Input{}, err
	}
	if style.Parent != "" {
		return process.Input{}, errors.New("the style is dependent")
	}
	in := process.Input{Style: style, Locale: builtin.Locale(style, cmp.Or(style.DefaultLocale, "en-US"))}
	if edits.Items != nil {
		in.Citations = afterEdits(edits, items)
		return in, nil
	}
	in.Uncited = items
	for i, cluster := range clusters.Items {
		in.Citations = append(in.Citations, process.Citation{Cites: cites(cluster, items), Note: i + 1})
	}
	if clusters.Items == nil {
		in.Citations = make([]process.Citation, 1)
		for _, it := range items {
			in.Citations[0].Cites = append(in.Citations[0].Cites, process.Cite{Item: it})
		}
	}
	return in, nil
}

func (f fixture) items() ([]*item.Item, error) {
	// An item that is not cited by name may have no id.
	input, err := f.json("INPUT")
	if err != nil {
		return nil, err
	}
	text := f["INPUT"]
	for i, n := range slices.Backward(input.Items) {
		if n.Kind == data.Map && n.Get("id") == nil {
			text = fmt.Sprintf(`%s"id": "unnamed-%d", %s`, text[:n.Pos.Offset+1], i, text[n.Pos.Offset+1:])
		}
	}
	entries, _ := csldata.JSON(&diag.File{Text: []byte(text)})
	var items []*item.Item
	for _, entry := range entries {
		if it, _ := entry.Decode(); it != nil {
			items = append(items, it)
		}
	}
	return items, nil
}

func cites(list *data.Node, items []*item.Item) []process.Cite {
	var all []process.Cite
	for _, n := range list.Each() {
		c := process.Cite{
			Prefix:  rich.Parse(n.Get("prefix").String()),
			Suffix:  rich.Parse(n.Get("suffix").String()),
			Locator: strings.TrimSpace(n.Get("locator").String()),
			Label:   n.Get("label").String(),
		}
		for _, it := range items {
			if it.Key == n.Get("id").String() {
				c.Item = it
			}
		}
		all = append(all, c)
	}
	return all
}

// afterEdits returns the document that a series of edits leaves. Each is a citation, then the names and the
// notes of those before it and of those after it.
func afterEdits(edits *data.Node, items []*item.Item) []process.Citation {
	known := map[string][]process.Cite{}
	var document []process.Citation
	place := func(id, note *data.Node) {
		number, _ := strconv.Atoi(note.String())
		document = append(document, process.Citation{Cites: known[id.String()], Note: number})
	}
	for _, edit := range edits.Items {
		citation, before, after := edit.Items[0], edit.Items[1], edit.Items[2]
		known[citation.Get("citationID").String()] = cites(citation.Get("citationItems"), items)
		document = nil
		for _, other := range before.Items {
			place(other.Items[0], other.Items[1])
		}
		place(citation.Get("citationID"), citation.Get("properties", "noteIndex"))
		for _, other := range after.Items {
			place(other.Items[0], other.Items[1])
		}
	}
	return document
}
