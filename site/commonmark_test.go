package site_test

import (
	"bytes"
	"cmp"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"
	"unicode"

	"golang.org/x/net/html"
	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/internal/testkit/pdftest"
	"github.com/mdtype/mdtype/site"
)

// outline is a document's text without white space, in which brackets mark its structure.
type outline struct{ strings.Builder }

func (o *outline) text(text string) {
	for _, r := range norm.NFC.String(text) {
		if !unicode.IsSpace(r) {
			o.WriteRune(r)
		}
	}
}

// group adds content, in brackets if it has a kind. An empty one makes no mark on a page.
func (o *outline) group(kind string, content func(*outline)) {
	var inner outline
	content(&inner)
	if kind != "" && inner.Len() > 0 {
		o.WriteString("⟦" + kind + " " + inner.String() + "⟧")
	} else {
		o.WriteString(inner.String())
	}
}

func (o *outline) addHTML(n *html.Node) {
	if n.Type == html.TextNode {
		o.text(n.Data)
		return
	}
	kind := ""
	switch n.Data {
	case "script", "style":
		return
	case "img": // No picture is at hand, so each shows as its description.
		o.text(cmp.Or(attribute(n, "alt"), attribute(n, "title"), attribute(n, "src")))
	case "h1", "h2", "h3", "h4", "h5", "h6":
		kind = "heading"
	case "i":
		kind = "em"
	case "b":
		kind = "strong"
	case "blockquote", "ul", "ol", "li", "pre", "em", "strong":
		kind = n.Data
	}
	o.group(kind, func(inner *outline) {
		for child := range n.ChildNodes() {
			inner.addHTML(child)
		}
	})
}

func attribute(n *html.Node, name string) string {
	for _, a := range n.Attr {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}

func (o *outline) addPDF(e *pdftest.Element) {
	kind := ""
	switch e.Tag {
	case "":
		o.text(e.Text())
		return
	case "Lbl":
		return
	case "H1", "H2", "H3", "H4", "H5", "H6":
		kind = "heading"
	case "quote":
		kind = "blockquote"
	case "itemize":
		kind = "ul"
	case "enumerate":
		kind = "ol"
	case "verbatim":
		kind = "pre"
	case "LI", "Em", "Strong":
		kind = strings.ToLower(e.Tag)
	}
	o.group(kind, func(inner *outline) {
		for _, kid := range e.Kids {
			inner.addPDF(kid)
		}
	})
}

// holdsTextOf reports whether o has all the text of another outline, in order.
func (o *outline) holdsTextOf(other *outline) bool {
	brackets := regexp.MustCompile(`⟦\w+ |⟧`)
	rest := brackets.ReplaceAllString(o.String(), "")
	for _, r := range brackets.ReplaceAllString(other.String(), "") {
		var found bool
		if _, rest, found = strings.Cut(rest, string(r)); !found {
			return false
		}
	}
	return true
}

// TestCommonMark builds each example of the specification that MDTYPE_COMMONMARK names, and compares
// the PDF with the example's HTML: its text, headings, lists, quotations, code blocks and emphasis.
func TestCommonMark(t *testing.T) {
	name := os.Getenv("MDTYPE_COMMONMARK")
	if name == "" {
		t.Skip("MDTYPE_COMMONMARK does not name the CommonMark specification")
	}
	spec, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	pattern := regexp.MustCompile("(?ms)^`{32} example\n(.*?)^\\.\n(.*?)^`{32}$")
	examples := pattern.FindAllStringSubmatch(strings.ReplaceAll(string(spec), "→", "\t"), -1)
	if len(examples) == 0 {
		t.Fatalf("%s has no examples", name)
	}
	// These, of the 655 in an edition of 0.31.2, have raw HTML that mdtype shows otherwise than a
	// browser: it prints a broken or unknown tag and CDATA, and sets pre and textarea as plain code.
	// They must only lose no text.
	unlikeBrowsers := []int{148, 150, 156, 157, 158, 173, 175, 184, 203, 493, 615}
	for i, example := range examples {
		t.Run(strconv.Itoa(i+1), func(t *testing.T) {
			t.Parallel()
			markdown := example[1]
			var pdf bytes.Buffer
			// The front matter keeps an example that starts with a rule from being taken for any.
			files := fstest.MapFS{"a.md": {Data: []byte("---\ndialect: commonmark\n---\n" + markdown)}}
			if _, err := site.Build(t.Context(), &pdf, files, site.Options{Paths: []string{"a.md"}}); err != nil {
				t.Fatal(err)
			}
			tree, err := html.Parse(strings.NewReader(example[2]))
			if err != nil {
				t.Fatal(err)
			}
			var got, want outline
			got.addPDF(pdftest.Read(t, pdf.Bytes()).Root)
			want.addHTML(tree)
			excused := slices.Contains(unlikeBrowsers, i+1) && got.holdsTextOf(&want)
			if got.String() != want.String() && !excused {
				t.Errorf("%q\n got %s\nwant %s", markdown, got.String(), want.String())
			}
		})
	}
}
