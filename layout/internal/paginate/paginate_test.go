package paginate

import (
	"runtime"
	"testing"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/layout/internal/flow"
	"github.com/mdtype/mdtype/layout/internal/pages"
)

// book has a body of three pages, and back matter that takes a page for each page before the last
// place of the body.
type book struct {
	sections []*Section
	last     tag.Dest
	back     flow.Galley
	mark     flow.Mark
	calls    int
	// restless makes the back matter change at every call.
	restless bool
}

func fullPage() *flow.Node { return &flow.Node{Content: &flow.Band{Above: 100}} }

func newBook() *book {
	format := pages.Format{Paper: settings.Size{Width: 100, Height: 100}, Columns: 1}
	b := &book{mark: flow.Mark{Late: true}}
	body := []*flow.Node{fullPage(), fullPage(), fullPage()}
	body[2].Marks = []*flow.Mark{{Dest: &b.last}}
	back := []*flow.Node{{Content: &b.back, Marks: []*flow.Mark{&b.mark}}}
	b.sections = []*Section{
		{Format: format, Galley: &flow.Galley{Nodes: body}},
		{Format: format, Galley: &flow.Galley{Nodes: back}},
	}
	return b
}

func (b *book) Sections() []*Section { return b.sections }

func (b *book) WriteLate(numbers *Numbers) []*flow.Mark {
	b.calls++
	if !numbers.Known() || len(b.back.Nodes) == b.last.Page && !b.restless {
		return nil
	}
	b.back.Nodes = nil
	for range b.last.Page {
		b.back.Nodes = append(b.back.Nodes, fullPage())
	}
	return []*flow.Mark{&b.mark}
}

func run(t *testing.T, text Text) Result {
	t.Helper()
	result, err := Run(text, &pages.Design{}, &flow.Setter{Context: t.Context(), Missing: new(flow.Missing)}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestBackMatterIsWrittenFromTheBodysPages(t *testing.T) {
	result := run(t, newBook())
	if got := result.Numbers.Text(len(result.Sheets) - 1); got != "5" || result.Unsettled {
		t.Errorf("the last page is %s, and unsettled is %v", got, result.Unsettled)
	}
}

func TestMatterThatNeverSettlesEnds(t *testing.T) {
	b := newBook()
	b.restless = true
	if result := run(t, b); !result.Unsettled || b.calls != mostRounds+1 {
		t.Errorf("unsettled is %v after %d calls", result.Unsettled, b.calls)
	}
}

func TestAPanicOnAnotherCoreReachesTheCaller(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	b := newBook()
	body := b.sections[0].Galley
	for range 100 {
		body.Nodes = append(body.Nodes, &flow.Node{Content: (*flow.Band)(nil)})
	}
	defer func() {
		if recover() == nil {
			t.Error("no panic was recovered")
		}
	}()
	run(t, b)
}
