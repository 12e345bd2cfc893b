package markup

import (
	"cmp"
	"path"
	"slices"
	"sort"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// Catalogue finds a site's files by their names, in whichever folder they lie. It is one sorted
// text, so that watch mode can compare the Options of every page at little cost. The zero value is empty.
type Catalogue struct {
	top     string
	records string // name NUL path NUL NUL, in the order of the folded names
}

const (
	afterName   = "\x00"
	afterRecord = "\x00\x00"
)

// NewCatalogue lists files that lie below the folder top. All paths are from the root.
func NewCatalogue(top string, files []string) Catalogue {
	records := make([]string, len(files))
	for i, name := range files {
		records[i] = fold(path.Base(name)) + afterName + name + afterRecord
	}
	slices.Sort(records)
	return Catalogue{top, strings.Join(records, "")}
}

func fold(name string) string { return strings.ToLower(norm.NFC.String(name)) }

// Find returns the file that the file from means by a name or by the end of a path, or "". Case
// does not count, and ".md" may be left out. A path from the top comes first, then one from the
// folder of from, then the nearest file whose path ends so.
func (c Catalogue) Find(written, from string) string {
	if written == "" {
		return ""
	}
	return cmp.Or(c.find(fold(written), from), c.find(fold(written)+".md", from))
}

func (c Catalogue) find(written, from string) string {
	dir := path.Dir(from)
	atTop, beside := path.Join(fold(c.top), written), path.Join(fold(dir), written)
	tail := path.Join("/", written) // a path that climbs too far still ends in the right names
	isRelative := strings.HasPrefix(written, "./") || strings.HasPrefix(written, "../")
	best, bestRank := "", 0
	for _, name := range c.named(path.Base(written)) {
		rank := 0
		switch folded := fold(name); {
		case folded == beside && (isRelative || !strings.Contains(written, "/")):
			rank = 5
		case folded == atTop:
			rank = 4
		case folded == beside:
			rank = 3
		case !strings.HasSuffix("/"+folded, tail):
		case strings.HasPrefix(name, dir+"/"):
			rank = 2
		default:
			rank = 1
		}
		if rank > bestRank || rank == bestRank && len(name) < len(best) {
			best, bestRank = name, rank
		}
	}
	return best
}

// named returns the paths of the files with a folded name.
func (c Catalogue) named(name string) []string {
	key := name + afterName
	recordAfter := func(offset int) string {
		if offset == 0 {
			return c.records
		}
		_, rest, _ := strings.Cut(c.records[offset:], afterRecord)
		return rest
	}
	rest := recordAfter(sort.Search(len(c.records), func(offset int) bool {
		rest := recordAfter(offset)
		return rest == "" || rest >= key
	}))
	var found []string
	for strings.HasPrefix(rest, key) {
		name, rest, _ = strings.Cut(rest[len(key):], afterRecord)
		found = append(found, name)
	}
	return found
}
