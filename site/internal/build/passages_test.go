package build

import (
	"bytes"
	"cmp"
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/testkit/mdtest"
)

// manuscript is pages of blocks that depend on each other in every way: by numbers, references, notes and macros.
type manuscript struct {
	*rand.Rand
	kinds []string
	pages [][]string
}

func newManuscript(t *testing.T, seed uint64, pages int) *manuscript {
	t.Helper()
	kinds, err := os.ReadFile("testdata/blocks.txt")
	if err != nil {
		t.Fatal(err)
	}
	m := &manuscript{Rand: rand.New(rand.NewPCG(seed, 1)), kinds: strings.Split(string(kinds), "\n--\n")}
	m.pages = make([][]string, pages)
	for i := range 60 {
		m.pages[i%pages] = append(m.pages[i%pages], m.block())
	}
	return m
}

// block is often a heading, since the passages between those are what a build keeps.
func (m *manuscript) block() string {
	const headings = 4
	kind := m.kinds[m.IntN(len(m.kinds))]
	if m.IntN(3) == 0 {
		kind = m.kinds[m.IntN(headings)]
	}
	return strings.ReplaceAll(kind, "@N", strconv.Itoa(m.IntN(3)))
}

func (m *manuscript) edit() {
	page := &m.pages[m.IntN(len(m.pages))]
	if len(*page) > 0 && m.IntN(2) == 0 {
		at := m.IntN(len(*page))
		*page = slices.Delete(*page, at, at+1)
	} else {
		*page = slices.Insert(*page, m.IntN(len(*page)+1), m.block())
	}
}

func (m *manuscript) input(settings string) Input {
	files := fstest.MapFS{
		"mdtype.yaml": {Data: []byte(settings)},
		"picture.svg": {Data: []byte(mdtest.Picture)},
		"works.bib":   {Data: []byte("@book{tide, author = {Harbour Office}, year = 2001}")},
	}
	for i, blocks := range m.pages {
		text := strings.Join(blocks, "\n\n") + "\n\n[^shared]: For all.\n"
		files[fmt.Sprintf("%c.md", 'a'+i)] = &fstest.MapFile{Data: []byte(text)}
	}
	if len(m.pages) == 1 {
		return Input{FS: files, Paths: []string{"a.md"}}
	}
	return Input{FS: files}
}

func originsOf(r *Result) (all []string) {
	for _, o := range r.Document.Origins {
		all = append(all, fmt.Sprint(o.Pos, o.Text))
		for _, part := range o.From {
			all = append(all, fmt.Sprint(part.Pos))
		}
	}
	return all
}

// TestKeptPassagesGiveAColdBuild makes more edits if MDTYPE_SEEDS gives their number.
func TestKeptPassagesGiveAColdBuild(t *testing.T) {
	edits, err := strconv.Atoi(cmp.Or(os.Getenv("MDTYPE_SEEDS"), "15"))
	if err != nil {
		t.Fatal(err)
	}
	for seed, settings := range []string{
		"toc: true",
		"numbersections: true\ntoc: true\nlof: true\nlot: true\nindex: true\nstandard: ua-2",
		"theme: book\ntitle: T\nnumbersections: true\nbibliography: works.bib",
		"theme: article\ncolumns: 2\nnumbersections: true",
	} {
		for _, pages := range []int{1, 3} {
			t.Run(fmt.Sprint(seed, "-", pages), func(t *testing.T) {
				t.Parallel()
				m := newManuscript(t, uint64(10*seed+pages), pages)
				options := Options{Incremental: true, Origins: seed%2 == 1}
				session := newSession(options)
				for i := range edits {
					m.edit()
					in := m.input(settings)
					got, want := session.Build(t.Context(), in), newSession(options).Build(t.Context(), in)
					switch {
					case want.Outputs == nil || !slices.Equal(sortedMessages(got), sortedMessages(want)):
						t.Fatalf("after edit %d the messages are\n%q, want\n%q", i, sortedMessages(got), sortedMessages(want))
					case !bytes.Equal(got.Outputs[0].Data, want.Outputs[0].Data):
						t.Fatalf("after edit %d the bytes differ, for %q", i, m.pages)
					case !slices.Equal(originsOf(got), originsOf(want)):
						t.Fatalf("after edit %d the origins are\n%q, want\n%q", i, originsOf(got), originsOf(want))
					}
				}
			})
		}
	}
}

func TestRebuildWalksOnlyWhatChanged(t *testing.T) {
	book := mdtest.Book(3)
	for name, edited := range map[string]string{
		"a word":      strings.Replace(book, " the ", " the edited ", 1),
		"a paragraph": strings.Replace(book, " the ", " the\n\nother ", 1),
		"a heading":   strings.Replace(book, " the ", " the\n\n### New\n\nother ", 1),
	} {
		session := newSession(Options{Incremental: true})
		blocksOf := func(text string) []tag.Kid {
			return session.Build(t.Context(), inputOf([]byte(text))).Document.Root.Kids
		}
		before, after := blocksOf(book), blocksOf(edited)
		all := len(after)
		walked := len(slices.DeleteFunc(after, func(kid tag.Kid) bool { return slices.Contains(before, kid) }))
		if walked == 0 || walked > all/5 {
			t.Errorf("%s made %d of %d blocks anew", name, walked, all)
		}
	}
}
