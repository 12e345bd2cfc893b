package dialect

import "unicode"

// Slug is the rule by which a heading's text becomes its ID. In any rule letters and digits stay,
// in lower case, and a space becomes a hyphen. The zero value is GitHub's rule.
type Slug struct {
	Keep    string // punctuation that stays, beside "-" and "_"
	Hyphens string // punctuation that becomes a hyphen; any other is dropped
	// Spared are characters that stay, although they are no letters. It may be nil.
	Spared *unicode.RangeTable

	StripAccents bool
	// ASCII drops other letters. Sites in other scripts configure a rule that keeps them, so such
	// a heading also answers to GitHub's ID.
	ASCII bool

	Collapse    bool   // hyphens never repeat
	JoinWords   bool   // one hyphen stands between two words, whatever was dropped there
	Trim        bool   // no hyphen starts or ends an ID
	FromLetter  bool   // whatever comes before the first letter is dropped
	DigitPrefix string // goes before an ID that starts with a digit
	EmojiNames  bool   // :smile: counts as the word

	// Titled names the environments whose titles are anchors too, if no heading has that ID.
	Titled Words
	// Always makes a heading answer to its slug even if its author gave it an ID.
	Always bool

	// Repeat goes between an ID that is taken and a number. If it is empty, a hyphen does.
	Repeat string
	// MayBeEmpty gives a heading with no letters only a number, and not the ID "section".
	MayBeEmpty bool
}
