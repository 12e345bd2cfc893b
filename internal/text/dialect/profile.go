package dialect

import (
	"iter"
	"strings"

	"github.com/mdtype/mdtype/internal/text/emoji"
)

// Profile is a dialect. There is one value for each, which never changes.
type Profile struct {
	Name string

	// Suffixes are those of files that are in this dialect wherever they lie, such as ".mdx".
	Suffixes Words
	// OwnKeys are keys of front matter that only this dialect's tool reads. They choose it for a
	// page whose project's dialect Yields.
	OwnKeys Words
	Yields  bool
	// AllowsTeX reads raw TeX on a page that plainly uses it.
	AllowsTeX bool
	// Guessed, if it is not nil, stands in for this dialect where a page only gives it away.
	Guessed *Profile

	// Features are always on. The others depend on whether the site has turned maths on.
	Features, WithMaths, WithoutMaths Features

	FrontMatter FrontMatter
	Slug        Slug
	SecondSlug  *Slug // a heading also answers to the ID that this gives
	Includes    Includes
	Fences      []Fence
	CodeMarks   CodeMarks
	// TerminalClasses are those of elements whose script shows the code in them as HTML.
	TerminalClasses Words
	// Callouts come before the types that all dialects know.
	Callouts   []Callout
	Components []Table
	// Groups are the names of containers that only hold their blocks together.
	Groups Words
	// Output describes the HTML that the tool builds. It may be nil.
	Output *Output

	// SmartPunctuation curls quotation marks, and makes dashes and ellipses.
	SmartPunctuation bool
	// ImageCaptions makes the text of an image that stands alone its caption too.
	ImageCaptions bool
	// LayoutKeys says that attributes are meant for mdtype, which checks them. A site's are meant
	// for its own tool.
	LayoutKeys bool
	// SharedLabels says that the IDs which authors give are known on every page, and that a link may
	// name one in place of a file.
	SharedLabels bool
	// FreeClasses says that a div may have any class, which need not be an environment of the theme.
	FreeClasses bool
	// Interpolates says that the tool replaces {{ … }} in the text by running code.
	Interpolates bool
	// DivsAreCallouts makes ":::name" a callout whatever the name, and not an environment of the theme.
	DivsAreCallouts bool
	// MarkdownInCallouts says that the text in an element of the class "admonition" is Markdown.
	MarkdownInCallouts bool
}

func (p *Profile) String() string { return p.Name }

// WithEmoji returns a title from front matter or a navigation with its emoji, if the dialect has their codes.
func (p *Profile) WithEmoji(title string) string {
	if p == nil || !p.Features.Has(GitHub) {
		return title
	}
	return emoji.Replace(title)
}

// Words is a list with a space between its words.
type Words string

// All returns the words in order.
func (w Words) All() iter.Seq[string] { return strings.FieldsSeq(string(w)) }

// Has reports whether a word is in the list.
func (w Words) Has(word string) bool {
	for own := range w.All() {
		if own == word {
			return true
		}
	}
	return false
}

// FrontMatter is a set of the forms that front matter may take beside YAML and TOML.
type FrontMatter uint8

// The forms.
const (
	AnyJSON     FrontMatter = 1 << iota // an object at the start of the file
	TitledJSON                          // the same, if it has a title: any other may be meant to be read
	TitleBlock                          // "% title", "% authors", "% date"
	OnlyIfSound                         // YAML or TOML that cannot be parsed is text, and no fault
	MayStayOpen                         // YAML that is all of the page needs no closing line
)

// Has reports whether any of the forms g is in f.
func (f FrontMatter) Has(g FrontMatter) bool { return f&g != 0 }

// Includes is a set of the directives that are replaced before any Markdown is read.
type Includes uint32

// The kinds. Each has a line in the list of convert/internal/include.
const (
	Helpers          Includes = 1 << iota // {{#include file:range}}
	Snippets                              // --8<-- "file:range"
	CommentIncludes                       // <!--@include: ./file.md#region{3,9}-->
	ShortcodeValues                       // {{< param name >}}, {{< ref page >}}, {{< include file >}}
	Variables                             // {{ name }}, where the name has a value; any other braces stay
	Jinja                                 // {{ name | filter }}, and the statements that need no code: raw, include, set, if
	Liquid                                // the same in Liquid's spelling
	MarkdownIncludes                      // {% include-markdown "file" %} and {% include "file" start="…" %}
	BangIncludes                          // {!file!} and {!> file [ln:1-3] !}
	StarIncludes                          // {* file ln[1:3] hl[2] *}
	LinkTags                              // {% link file %} and {% post_url name %}
	Remarks                               // %%private%%, outside code
	CodeIncludes                          // a link between <!--codeinclude--> and <!--/codeinclude-->
	PlainIncludes                         // {{< include file >}} of any file as it is, and the escape {{{< name >}}}
	RuleLabels                            // r[some.rule] on a line of its own
	FenceTitles                           // ```go title="The `main` one", whose backticks CommonMark would not allow
	Placeholders                          // {{ name }} outside code, for the author's variables and front matter
)

// Has reports whether any of the kinds j is in i.
func (i Includes) Has(j Includes) bool { return i&j != 0 }
