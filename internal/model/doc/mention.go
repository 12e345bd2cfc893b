package doc

import "strings"

// Mention is the Title of a link that asks for the title of the page or the heading that it leads
// to. In a site that follows such links, its own words are only for when that is not found.
const Mention = "mention"

// NumberMention is the Title of a link that asks for the number of what it leads to. Its words may
// have a place for that: see AsksForNumber.
const NumberMention = "mention number"

// LabelScheme starts the address of a link that can only mean a label, on whichever page that is.
const LabelScheme = "label:"

// EquationPrefix starts the ID of an equation whose label something else on its page has too.
const EquationPrefix = "equation-"

// TermPrefix starts the ID of a term in a glossary.
const TermPrefix = "term-"

// AsksForNumber reports whether a link's words have "%s" or "{number}" for the number of its
// target, or "{name}" for its title.
func AsksForNumber(words string) bool {
	return strings.Contains(words, "%s") || strings.Contains(words, "{number}") || strings.Contains(words, "{name}")
}
