package doc

// Citation cites works of the bibliography, as [see @knuth84, p. 3; @lamport94] does.
// Document.Citations says how it is set.
type Citation struct {
	Node
	Cites []Cite
	// Written is the citation as its author wrote it, for titles and descriptions.
	Written string
}

// Cite is one work of a Citation.
type Cite struct {
	Node
	Key  string
	Mode CiteMode
	// Suffix may start with a locator, as in ", p. 3". Which words make one depends on the language,
	// so it is taken apart later.
	Prefix, Suffix []Inline
}

// CiteMode says where the author's name goes.
type CiteMode uint8

// The modes. InText and AuthorOnly count only on the first Cite of a Citation.
const (
	Parenthetical CiteMode = iota // (Knuth 1984)
	InText                        // Knuth (1984)
	NoAuthor                      // (1984)
	AuthorOnly                    // Knuth
)

// Bibliography asks for the list of the cited works at this place.
type Bibliography struct{ BlockNode }

func (*Citation) inline() {}

// PlainText is like the function of that name, but has the citations among inlines as they are set.
func (d *Document) PlainText(inlines []Inline) string {
	if d.Citations == nil {
		return PlainText(inlines)
	}
	var set []Inline
	for _, in := range inlines {
		c, _ := in.(*Citation)
		if text, ok := d.Citations[c]; ok {
			set = append(set, text...)
		} else {
			set = append(set, in)
		}
	}
	return PlainText(set)
}
