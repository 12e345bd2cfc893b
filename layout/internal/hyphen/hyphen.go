// Package hyphen finds where words may be hyphenated, by Liang's algorithm with the hyph-utf8 patterns.
// In the scripts that have no spaces it finds where words start, with ICU's dictionaries.
//
// The patterns are read in place from patterns.bin, so a language costs nothing to load. That file has an
// entry for each record, an empty string, and then the records. A "string" is a length byte and that many
// bytes, and an "offset" is three bytes, low byte first:
//
//	entry   tag (string), size of its record (offset)
//	record  left minimum (byte), right minimum (byte), alphabet (string), root node (offset), nodes
//	node    levels (string), labels (string), one child (offset) for each label
//
// The nodes form a trie in which equal subtrees are shared. A label is the position of a letter in the
// alphabet. Levels are pairs of bytes: a gap, counted from the start of the pattern, and its level.
// An exception is a pattern for a whole word whose levels outrank all others. A dictionary is a record
// whose tag starts with "+", and in which each word's last node has a level.
package hyphen

import (
	_ "embed"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unsafe"
)

//go:generate go run ./packpatterns

// As bytes, only the parts that are read take memory. A string would lie among the program's
// constants, which Linux may map 2 MiB at a time.
//
//go:embed patterns.bin
var packed []byte

const (
	// maxLetters is the longest word that is hyphenated. It is above any real compound, and lets Points
	// work on the stack.
	maxLetters = 126

	offsetSize = 3
	wordEdge   = '.'
	// foreign stands for a letter outside the alphabet. No label has this value.
	foreign = 0xff
)

// Patterns are the hyphenation rules of one language. They are safe for concurrent use.
type Patterns struct {
	left, right int // the fewest letters before and after a hyphen
	alphabet    string
	nodes       string
	root        int
	casing      unicode.SpecialCase
}

// For returns the patterns for a BCP 47 language tag, or nil if there are none. The same patterns
// are always the same pointer.
func For(tag string) *Patterns { return named(strings.TrimLeft(patternName(tag), "+")) }

// Tags returns the languages that have patterns, in order.
func Tags() []string {
	tags := slices.Sorted(maps.Keys(records()))
	return slices.DeleteFunc(tags, func(name string) bool { return name[0] == '+' })
}

func named(name string) *Patterns {
	if read := records()[name]; read != nil {
		return read()
	}
	return nil
}

// records reads only the entries, so that no other language's part of the file is paged in.
var records = sync.OnceValue(func() map[string]func() *Patterns {
	all := map[string]func() *Patterns{}
	var data string // the records, which follow the last entry
	name, rest := cutString(unsafe.String(&packed[0], len(packed)))
	for start := 0; name != ""; name, rest = cutString(rest[offsetSize:]) {
		tag, from, size := name, start, offset(rest)
		all[tag] = sync.OnceValue(func() *Patterns { return readRecord(tag, data[from:][:size]) })
		start += size
	}
	data = rest
	return all
})

func readRecord(name, record string) *Patterns {
	p := &Patterns{left: int(record[0]), right: int(record[1])}
	p.alphabet, record = cutString(record[2:])
	p.root, p.nodes = offset(record), record[offsetSize:]
	if name == "tr" {
		p.casing = unicode.TurkishCase
	}
	return p
}

// patternName returns the name of the record that serves tag.
func patternName(tag string) string {
	language, subtags, _ := strings.Cut(strings.ReplaceAll(strings.ToLower(tag), "_", "-"), "-")
	switch language {
	case "en":
		for subtag := range strings.SplitSeq(subtags, "-") {
			switch subtag {
			case "gb", "uk", "ie", "au", "nz", "za", "in":
				return "en-gb"
			}
		}
		return "en-us"
	case "no", "nn":
		return "nb" // the two written standards share their patterns
	case "sr", "bs", "sh", "cnr":
		if strings.Contains(subtags, "cyrl") || language == "sr" && !strings.Contains(subtags, "latn") {
			return "sr"
		}
		return "sr-latn"
	case "ku":
		return "kmr"
	}
	return language
}

// Points appends to dst the byte offsets in word where a hyphen may go, in ascending order.
// The word is letters in any case. Points allocates only if dst must grow.
func (p *Patterns) Points(dst []int, word string) []int {
	if len(word) < p.left+p.right {
		return dst
	}
	var letters [maxLetters + 2]byte
	edge := p.label(wordEdge)
	letters[0] = edge
	n := 0
	for _, r := range word {
		if n == maxLetters {
			return dst
		}
		n++
		letters[n] = p.label(r)
	}
	letters[n+1] = edge

	// levels[i] belongs to the gap before letters[i].
	var levels [maxLetters + 3]byte
	for start := range n + 1 {
		p.raise(levels[start:], letters[start:n+2])
	}

	before := 0
	for at, r := range word {
		if levels[before+1]%2 == 1 && before >= p.left && n-before >= p.right && !unicode.IsMark(r) {
			dst = append(dst, at)
		}
		before++
	}
	return dst
}

// raise applies to levels every pattern that is a prefix of letters.
func (p *Patterns) raise(levels, letters []byte) {
	node := p.root
	for i := 0; ; i++ {
		pairs, rest := cutString(p.nodes[node:])
		for ; pairs != ""; pairs = pairs[2:] {
			levels[pairs[0]] = max(levels[pairs[0]], pairs[1])
		}
		if i == len(letters) {
			return
		}
		labels, children := cutString(rest)
		child := strings.IndexByte(labels, letters[i])
		if child < 0 {
			return
		}
		node = offset(children[child*offsetSize:])
	}
}

func (p *Patterns) label(r rune) byte {
	if i := strings.IndexRune(p.alphabet, p.lower(r)); i >= 0 {
		return byte(i)
	}
	return foreign
}

func (p *Patterns) lower(r rune) rune {
	if p.casing != nil {
		return p.casing.ToLower(r)
	}
	return unicode.ToLower(r)
}

func cutString(s string) (value, rest string) {
	end := 1 + int(s[0])
	return s[1:end], s[end:]
}

func offset(s string) int { return int(s[0]) | int(s[1])<<8 | int(s[2])<<16 }
