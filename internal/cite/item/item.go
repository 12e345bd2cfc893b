// Package item is the data of one work in a bibliography, in CSL's terms.
package item

import (
	"github.com/mdtype/mdtype/internal/cite/rich"
	"github.com/mdtype/mdtype/internal/model/diag"
)

// Item is one work. It has no empty values, and never changes once it is read.
type Item struct {
	Key   string
	Type  Type
	Pos   diag.Pos
	Texts map[Variable]rich.Text
	Names map[Variable][]Name
	Dates map[Variable]Date
}

// Type is one of CSL's types, such as "article-journal".
type Type string

// New returns an item without values.
func New(key string, pos diag.Pos) *Item {
	return &Item{
		Key:   key,
		Pos:   pos,
		Texts: map[Variable]rich.Text{},
		Names: map[Variable][]Name{},
		Dates: map[Variable]Date{},
	}
}

// SetText gives a variable a value, unless that is empty.
func (it *Item) SetText(v Variable, t rich.Text) {
	if len(t) > 0 {
		it.Texts[v] = t
	}
}

// SetNames gives a variable a value, unless that is empty.
func (it *Item) SetNames(v Variable, names []Name) {
	if len(names) > 0 {
		it.Names[v] = names
	}
}

// SetDate gives a variable a value, unless that is empty.
func (it *Item) SetDate(v Variable, d Date) {
	if !d.IsZero() {
		it.Dates[v] = d
	}
}

// Entry is a work in a file. It is decoded only when it is cited, since a file may hold thousands.
type Entry struct {
	Key string
	Pos diag.Pos
	// Decode returns the item, and what is wrong with it. The item is nil if it cannot be read.
	Decode func() (*Item, []diag.Message)
}
