// Package markup holds what goes into convert and what comes out, so that convert itself has to
// export nothing but one function.
package markup

import (
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Options say how a file is to be read. The zero value reads the default dialect in English.
type Options struct {
	Dialect *dialect.Profile
	// PageDialect, if it is not nil, is that of one page which the site's tool does not read.
	PageDialect *dialect.Profile
	// ForceDialect keeps a page's front matter from choosing another.
	ForceDialect bool
	// Enable and Disable are the syntax that the site's configuration adds to the dialect's, and
	// takes away. Includes are the directives that its plugins add.
	Enable, Disable dialect.Features
	Includes        dialect.Includes
	// Lang picks the quotation marks. A lang in the front matter overrides it, unless ForceLang.
	Lang      string
	ForceLang bool
	// Read opens an included file by its slash-separated path from the root. The path may lead
	// out of the root, and it is Read that must refuse it. If Read is nil, nothing is included.
	Read func(path string) (*diag.File, error)
	// List returns the names in a folder, in order, with a slash after those of folders. It may be nil.
	List func(dir string) []string
	// ProjectDir is the project's folder, from the root: MkDocs's default base_path, and
	// Docusaurus's @site.
	ProjectDir string
	// ContentDir is the folder of the site's pages, from the root.
	ContentDir string
	// Aliases are for the paths of imports. The first that fits is taken.
	Aliases []Alias
	// TemplateDir is where {% include %} starts, from the root. If it is empty, ContentDir is.
	TemplateDir string
	// IncludeDir is where {!file!} and {* file *} start, from the root. If it is empty, ProjectDir is.
	IncludeDir string
	// SnippetBases are MkDocs's base_path folders, from the root.
	SnippetBases []string
	// Appended names the snippets that are added to the end of every page.
	Appended []string
	// HideLines maps a language to the prefix of the lines that mdBook hides.
	HideLines map[string]string
	// MathJax says that the site has turned maths on: dollars in mdBook, and \( \) in Hugo. Without
	// it, MkDocs's \( \) around plain words are escaped brackets.
	MathJax bool
	// Params are the site's parameters, for Hugo's param shortcode.
	Params *data.Node
	// ShortcodeDirs are the folders of the templates of a site's own shortcodes, from the root.
	ShortcodeDirs []string
	// Cascade holds the values that a page inherits from the sections above it.
	Cascade *data.Node
	// Values is a map of what {{ name }} may name, where Includes has a kind of template.
	Values *data.Node
	// Variables are the author's own values, in any dialect.
	Variables Variables
	// Callouts maps the classes that the site declares as callouts to their "title" and "color".
	Callouts *data.Node
	// LinkRoles maps the name of a role to a list of an address and words, in which "%s" is its content.
	LinkRoles *data.Node
	// Catalogue finds the files that a page embeds by name alone.
	Catalogue Catalogue
	// Delimiters are those that the site has chosen for its templates.
	Delimiters Delimiters
	// IndexRules holds mdbook-indexing's maps "see_instead" and "nest_under".
	IndexRules *data.Node
	// WantsIndex says that the settings ask for an index, so that any \index{…} is meant as an entry.
	WantsIndex bool
	// DetectFormat reads only files with one of the dialect's own suffixes as MDX.
	DetectFormat bool
	// Plugins names the site's plugins that may change a page and that are not run. With any,
	// text that looks like markup gets a warning and not a note.
	Plugins []string
	// Lead is a key of the front matter, or else of Cascade, whose value is page text, such as "description".
	Lead string
}

// Variables are maps of what {{ name }} may name. Either may be nil.
type Variables struct {
	// Declared is the setting of that name. With it, a name that has no value is a fault.
	Declared *data.Node
	// Implied holds the front matter and the title block.
	Implied *data.Node
}

// Alias is a prefix of paths that stands for a folder, from the root.
type Alias struct{ Prefix, Dir string }

// Delimiters mark a template's {{ value }}, {% statement %} and {# comment #}, and the directives
// of the plugin include-markdown.
type Delimiters struct{ Value, Statement, Comment, Include Marks }

// Marks open and close something. One that is empty stands for the usual one.
type Marks struct{ Open, Close string }

// Survey is what a page of a built site says about that site.
type Survey struct {
	Title, Lang string
	Redirects   bool // it only sends the browser elsewhere
	Menu        []MenuLine
	Links       []string // the addresses in its article
}

// MenuLine is a line of a built site's navigation.
type MenuLine struct {
	Title    string
	Address  string // as it is written; empty for a heading
	Children []MenuLine
}

// Page is one converted file.
type Page struct {
	Dialect     *dialect.Profile // that it was read in
	FrontMatter *data.Node       // nil if there is none
	Blocks      []doc.Block
	Lead        []doc.Block // the value that Options.Lead names
	// Unrun is the message about the first markup that only the site's own code could have read,
	// or nil. Such a page may lack text and anchors that the site has.
	Unrun *diag.Message
	// OtherScript is the note on the first text that is not in the script of its language, or nil.
	// A build reports only one.
	OtherScript *diag.Message
	// Cites means that the page has a citation.
	Cites bool
	// HasPlaceholders means that it has a {{ name }} in its text.
	HasPlaceholders bool
	// HTML is the file of the built site that the page was read from, or nil if it is from Markdown.
	HTML *diag.File
	// Twin is the same page from the other of the two, if there are both.
	Twin *Page
	// IDs holds every ID and anchor, slugged by the dialect's rules.
	IDs []string
	// Labels are those of the IDs that the author gave.
	Labels []string
	// Links, Images and Codes hold all such nodes, those in footnotes and captions too.
	Links  []*doc.Link
	Images []*doc.Image
	Codes  []*doc.Code
	// Messages with equal Text have one cause, and may be folded across pages.
	Messages []diag.Message
}
