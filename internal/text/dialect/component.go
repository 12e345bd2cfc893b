package dialect

import (
	"iter"
	"strings"
)

// TagKind is the language that a tag is written in.
type TagKind uint8

// The kinds.
const (
	Element     TagKind = iota // <name>, of HTML
	JSX                        // <Name>, in MDX
	Shortcode                  // {{< name >}}
	TemplateTag                // {% name %}
	Expression                 // {code}, in MDX
	Matter                     // a map in the front matter, or each of a list of them; its name is a path such as "hero.actions"
	Directive                  // ```{name} argument
	Role                       // {name}`content`
)

// Table lists the components of one kind. Profiles may share a table.
type Table struct {
	Kind       TagKind
	Components []Component
}

// Component says what a tag of a tool or a theme becomes on paper. Of the entries with a tag's
// name, the first whose Form and If fit is taken. Each Action names the fields that it reads.
type Component struct {
	Names Words // in lower case for an Element
	Form  Form
	If    Condition
	Does  Action

	Env string // an environment of the theme

	Kind, Title, Caption, Number, File, Source, Lang, Options, Key Args

	Text, Address Pattern

	// NoKinds are values of Kind that only name a colour.
	NoKinds Words
	// CodeIf says when a Tab holds code, or all the tabs of a Group, or an included file.
	CodeIf Condition
	// Folders are where a file may be, within the page's folder or any above it.
	Folders Words
	// RunsOn says that the argument of a Directive may be the start of its content.
	RunsOn bool
	// Guess marks a name that themes define differently, and which therefore still gets a warning.
	Guess bool
}

// Form is whether a tag has content.
type Form uint8

// The forms.
const (
	AnyForm Form = iota
	Paired       // it has a closing tag
	Alone        // it has none
)

// Action is one of the few things that a component can become.
type Action uint8

// The actions. Each has a case in convert/internal/component.
const (
	// Unwrap prints the content and nothing else.
	Unwrap Action = iota
	// Drop prints nothing.
	Drop
	// Group prints the content as blocks. Tabs stand in one.
	Group
	// Environment puts the content in Env, under Title.
	Environment
	// NamedList makes the list that is its content a use of Env.
	NamedList
	// Admonition makes a callout of the type Kind, under Title.
	Admonition
	// Tab prints the content under Title, or else under the label that its group's "values" give
	// to Key. If it holds code, that is in Lang.
	Tab
	// Code sets the content, or else Text or the value of Source, as code in Lang, under Title.
	// Options holds further options of a fence.
	Code
	// Maths sets the content as TeX.
	Maths
	// Text prints Text, as Markdown.
	Text
	// Badge sets Text, or the content, in the style "badge".
	Badge
	// Link makes the content a link to Address. With no content it prints Title, or the address.
	Link
	// Card puts Text, the content and Caption in Env, or else in "card", under Title as a link to
	// Address. The picture in Source, which Key describes, follows the content.
	Card
	// Image shows Source.
	Image
	// Figure shows Source as a link to Address, over every argument that Caption names.
	Figure
	// Listing prints the content between Title and Caption. The caption starts with the tag's name
	// and Number, and File is the title of the code within.
	Listing
	// Item is an entry of a list with Title as its words. Items in it make a list within the list.
	Item
	// List is the list Env, whose items are the tags in it.
	List
	// Mentions puts the content in Env, with each link in it reading as the title of its target.
	Mentions
	// Embed reads the page Source in the tag's place.
	Embed
	// Icon prints the character for the icon that Title names.
	Icon
	// PageContents lists the page's own headings, down to the level Number or else 3.
	PageContents
	// ChildList lists the pages below this one.
	ChildList

	// The rest are for shortcodes, and are replaced before any Markdown is read. Their argument is
	// the first.

	// PagePath prints the path of a page, for a link.
	PagePath
	// Parameter prints a value of the page, of the sections above it or of the site.
	Parameter
	// Include reads a file from one of Folders, as code if CodeIf holds.
	Include
)

// Args says where a value comes from: the first of these words that gives one.
//
//	name       the argument of that name
//	name.key   a property of an argument that is a JavaScript object
//	name/      the last element of a path in that argument
//	*          the next argument that has no name; each is used once
//	@          the tag's own name
//	=word      that word
type Args = Words

// Pattern is text in which Args in braces stand for their value: "https://vimeo.com/{id *}".
type Pattern string

// Condition holds if all its words do: "name" if that argument is there, "name=value" if it has
// that value, and either after "!" if not. The empty condition holds.
type Condition Words

// Holds tests a condition on a tag's arguments.
func (c Condition) Holds(argument func(name string) (value string, present bool)) bool {
	for term := range Words(c).All() {
		term, negated := strings.CutPrefix(term, "!")
		name, wanted, compares := strings.Cut(term, "=")
		value, holds := argument(name)
		if compares {
			holds = value == wanted
		}
		if holds == negated {
			return false
		}
	}
	return true
}

// Unknown is the general rule for a tag that no table has. Its words are kept, with a warning.
var Unknown = &Component{
	Does:    Listing,
	Title:   "title label header heading summary",
	Caption: "caption",
	Number:  "number",
	File:    "file-name filename file",
	Text:    "{text description}",
	Address: "{href to url link}",
	Guess:   true,
}

// UnknownFigure is the rule for such a tag if it has no content, and its source is a picture.
var UnknownFigure = &Component{
	Does:    Figure,
	Source:  "src image img",
	Caption: "title label header heading summary caption text description",
	Address: "{href to url link}",
}

// ComponentsNamed returns the entries for a tag, in order.
func (p *Profile) ComponentsNamed(kind TagKind, name string) iter.Seq[*Component] {
	return func(yield func(*Component) bool) {
		for _, table := range p.Components {
			if table.Kind != kind {
				continue
			}
			for i := range table.Components {
				if c := &table.Components[i]; c.Names.Has(name) && !yield(c) {
					return
				}
			}
		}
	}
}
