// Package cite is the stage between linking and layout that sets a document's citations and makes its
// bibliography. It leaves the pages' trees as they are, and puts its results in the doc.Document.
//
// Packages bibtex and csldata read files into the items of package item, package csl reads styles, and
// package process applies a style to items, which gives the text of package rich.
package cite

import (
	"bytes"
	"path"
	"strings"

	"github.com/mdtype/mdtype/internal/cite/bibtex"
	"github.com/mdtype/mdtype/internal/cite/csldata"
	"github.com/mdtype/mdtype/internal/cite/item"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/source"
)

// Source is a file of works, or a list of them in a setting. It never changes, so builds may share it.
type Source struct {
	bibtex   *bibtex.File
	entries  []item.Entry // unless it is BibTeX
	messages []diag.Message
}

// Read finds the entries of a file. Its name says which format it has.
func Read(f *diag.File) *Source {
	s := new(Source)
	switch strings.ToLower(path.Ext(f.Name)) {
	case ".json":
		s.entries, s.messages = csldata.JSON(f)
	case ".yaml", ".yml":
		s.entries, s.messages = csldata.YAML(f)
	default:
		s.bibtex, s.messages = bibtex.Scan(f)
		if s.bibtex.IsEmpty() && !bytes.Contains(f.Text, []byte("%")) && len(bytes.TrimSpace(f.Text)) > 0 {
			m := diag.BadEntry.Warningf(diag.Pos{File: f}, "the bibliography has no entry in BibTeX's form")
			s.messages = append(s.messages, m.WithHint("export it as BibTeX, BibLaTeX (.bib) or CSL JSON (.json)"))
		}
	}
	return s
}

// References returns the works that the setting of that name lists.
func References(n *data.Node) *Source {
	s := new(Source)
	s.entries, s.messages = csldata.References(n)
	return s
}

// library is the works of all sources. Of two with one key, the first counts.
type library struct {
	keys     []string
	entries  map[string]item.Entry
	repeated map[string]diag.Pos
	items    map[string]*item.Item // those that have been decoded
	messages *diag.List
	hints    int
}

func newLibrary(sources []*Source, messages *diag.List) *library {
	l := &library{
		entries:  map[string]item.Entry{},
		repeated: map[string]diag.Pos{},
		items:    map[string]*item.Item{},
		messages: messages,
	}
	var files []*bibtex.File
	for _, s := range sources {
		if s.bibtex != nil {
			files = append(files, s.bibtex)
		}
	}
	for _, s := range sources {
		messages.Add(s.messages...)
		entries := s.entries
		if s.bibtex != nil {
			entries = s.bibtex.Entries(files...)
		}
		for _, e := range entries {
			key := source.Compose(e.Key)
			if _, taken := l.entries[key]; taken {
				l.repeated[key] = e.Pos
			} else {
				l.entries[key], l.keys = e, append(l.keys, key)
			}
		}
	}
	return l
}

// find returns the work that is cited at a place or, after a warning, nil.
func (l *library) find(key string, at diag.Pos) *item.Item {
	key = source.Compose(key)
	if it, decoded := l.items[key]; decoded {
		return it
	}
	entry, known := l.entries[key]
	if !known {
		l.messages.Add(l.unknown(key, at))
		return nil
	}
	if pos, ok := l.repeated[key]; ok {
		l.messages.Add(diag.BadEntry.Notef(pos, "the key %q is taken by the entry at %s, which counts", key, entry.Pos))
	}
	it, problems := entry.Decode()
	l.messages.Add(problems...)
	l.items[key] = it
	return it
}

// maxHints bounds the searches for a near key, each of which reads all keys.
const maxHints = 100

func (l *library) unknown(key string, at diag.Pos) diag.Message {
	m := diag.UnknownCitation.Warningf(at, "the bibliography has no entry %q", key)
	if l.hints++; l.hints > maxHints || len(l.keys) == 0 {
		return m.WithHint(`add one, or write \@ for an @ that is text`)
	}
	return m.WithHint(`the nearest is %q; write \@ for an @ that is text`, diag.Nearest(key, l.keys))
}
