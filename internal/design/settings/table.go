package settings

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/mdtype/mdtype/internal/text/data"
)

// row is one key.
type row struct {
	name string
	// aliases are other names, with spaces between. Case, "-" and "_" never matter.
	aliases string
	// ownAliases are not read in front matter, where other tools mean something else by them.
	ownAliases string
	// sets names the setting that this key is a part or another tool's form of, if it is one.
	sets string

	value value
	// initial is the value before any layer, as a user would write it.
	initial string
	// clearable lets a key with no value empty the setting. Otherwise such a key is passed over.
	clearable bool

	scope scope
	// vet looks at a value in front matter before it is read. It returns errTheirs for one that
	// is meant for another tool.
	vet func(*data.Node) error
	// advice is the hint of a note on a value in front matter that is passed over. Without it there is no note.
	advice string

	// doc says what the value is, in Markdown. A row with none is left out of the manual.
	doc string
	// usual is the manual's word on the default, where initial does not tell it.
	usual string
}

// scope says where a setting may stand, and what it speaks for.
type scope uint8

const (
	// anywhere is a theme, mdtype.yaml, front matter or a flag.
	anywhere scope = iota
	// wholeBook may stand anywhere, but a page that is built alone does not take its site's value.
	wholeBook
	// ownFiles is not read in front matter.
	ownFiles
	// projectFile has a meaning only in mdtype.yaml.
	projectFile
)

// setting returns the name under which the row's key is found in Settings.Origin.
func (r *row) setting() string { return cmp.Or(r.sets, r.name) }

func (r *row) names() []string { return strings.Fields(r.name + " " + r.aliases + " " + r.ownAliases) }

// vetForeign returns an error for a key or a value that front matter cannot give.
func (r *row) vetForeign(spelling string, v *data.Node) error {
	isOwnAlias := slices.ContainsFunc(strings.Fields(r.ownAliases), func(a string) bool { return squeeze(a) == spelling })
	switch {
	case isOwnAlias || r.scope == ownFiles || r.scope == projectFile:
		return errTheirs
	case r.vet != nil:
		return r.vet(v)
	}
	return nil
}

// index is the rows of all topics.
type index struct {
	rows       []row
	keys       []string
	bySpelling map[string]*row // squeezed
}

var table = sync.OnceValue(newIndex)

func newIndex() *index {
	x := new(index)
	for _, t := range topics() {
		x.rows = append(x.rows, t.rows...)
	}
	x.bySpelling = make(map[string]*row, 2*len(x.rows))
	for i := range x.rows {
		r := &x.rows[i]
		if r.sets == "" {
			x.keys = append(x.keys, r.name)
		}
		for _, name := range r.names() {
			x.bySpelling[squeeze(name)] = r
		}
	}
	return x
}

// Keys returns the name of every setting.
func Keys() []string { return slices.Clone(table().keys) }

// Canonical returns the name of the setting that a key sets, or "" if it sets none.
func Canonical(key string) string {
	if r := table().bySpelling[squeeze(key)]; r != nil {
		return r.setting()
	}
	return ""
}

// OfWholeBook reports whether a key speaks for a site's book as a whole, as its title does, and
// so not for one of its pages that is built alone.
func OfWholeBook(key string) bool { return scopeOf(key) == wholeBook }

// OfProjectFile reports whether a key has a meaning only in mdtype.yaml.
func OfProjectFile(key string) bool { return scopeOf(key) == projectFile }

func scopeOf(key string) scope {
	if r := table().bySpelling[squeeze(key)]; r != nil {
		return r.scope
	}
	return anywhere
}

// keySeparators are the marks between the words of a key, which no two tools agree on.
const keySeparators = "-_. "

// squeeze drops the case and the separators of a key.
func squeeze(key string) string {
	return strings.ToLower(strings.Map(func(r rune) rune {
		if strings.ContainsRune(keySeparators, r) {
			return -1
		}
		return r
	}, key))
}
