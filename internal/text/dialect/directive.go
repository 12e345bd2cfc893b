package dialect

import "strings"

// Argument is the name under which a Directive's row finds what follows the directive's name, and a
// Role's row the role's content. A directive's options go by their own names.
const Argument = "argument"

// The actions that only directives and roles have. Each has a case in convert/internal/directive.
const (
	// Theorem puts the content in Env. With Kind, that is its heading, and it has its own numbers.
	Theorem Action = iota + firstDirectiveAction
	// Solution puts the content in Env, under Text and a reference to the label in the argument.
	Solution
	// Start is Theorem or Solution, as the row Kind says, for all the blocks up to an End of that Kind.
	Start
	End
	// Rubric is a heading that is neither numbered nor listed.
	Rubric
	// Entry is a defined term in the style of code, such as a function or an option.
	Entry
	// Glossary is a list of terms that a Term can link to.
	Glossary
	// Captioned gives a caption and a label to the table in it.
	Captioned
	// ListTable makes a table of a list of lists, and CSVTable of values with commas between them.
	ListTable
	CSVTable
	// Demonstration prints the content as code, and then as what it makes.
	Demonstration
	// Cell is Code that the tool runs.
	Cell
	// Insert reads the file in the argument as Markdown, and InsertCode as code.
	Insert
	InsertCode
	// Only prints the content if the argument holds for a PDF.
	Only
	// Raw reads the content if the argument or Kind names a format that is understood.
	Raw
	// Lines keeps the ends of the content's lines.
	Lines
	// Computed stands for what only the tool's code could write. Its source is printed.
	Computed
	// Navigation lists pages for the site's order, and prints nothing.
	Navigation
	// IndexEntry enters its place in the index. Index and Bibliography ask for those lists.
	IndexEntry
	Index
	Bibliography

	// Styled sets a role's words in the style Env.
	Styled
	// Object is Styled for the name of something in a program, which "~" shortens to its last part.
	Object
	// Abbreviation reads "short (long)".
	Abbreviation
	// Label, Number, Page, Term and File link to what they name. Number shows the target's number in
	// Text, or else its name and number.
	Label
	Number
	Page
	Term
	File
	// Cite cites works. Kind is "text", "year" or "author", or else they stand in parentheses.
	Cite
	// Value prints a substitution.
	Value
)

const firstDirectiveAction = 128

// Named returns the rows for a directive or a role, in order: those with its name, and then those
// with a pattern such as "py:*" or "bdg-*" for its first word.
func (p *Profile) Named(kind TagKind, name string) []*Component {
	name = strings.ToLower(name)
	var rows []*Component
	for c := range p.ComponentsNamed(kind, name) {
		rows = append(rows, c)
	}
	if end := strings.IndexAny(name, ":-+"); end > 0 && rows == nil {
		for c := range p.ComponentsNamed(kind, name[:end+1]+"*") {
			rows = append(rows, c)
		}
	}
	return rows
}

// HoldsMarkdown reports whether the content of a directive is Markdown. That of an unknown one is
// taken to be if its fence is of colons, as is the custom.
func (p *Profile) HoldsMarkdown(name string, fence byte) bool {
	rows := p.Named(Directive, name)
	if rows == nil {
		return fence == ':'
	}
	switch rows[0].Does {
	case Code, Demonstration, Cell, Maths, Drop, Glossary, CSVTable, Raw, Lines, Computed, Navigation, IndexEntry, Bibliography:
		return false
	}
	return true
}
