package bibtex

import (
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/source"
)

// maxParents bounds the entries that one may inherit from, which also ends a cycle.
const maxParents = 16

// inherit fills the gaps of an entry from those that its crossref and xdata name, and from theirs.
func (d *decoder) inherit(files []*File) {
	for range maxParents {
		name := "xdata"
		if d.raw(name) == "" {
			name = "crossref"
		}
		reference := d.fields[name]
		key, rest, _ := strings.Cut(d.raw(name), ",")
		if key = strings.TrimSpace(key); key == "" {
			return
		}
		d.fields[name] = field{rest, reference.pos}
		file, parent := find(key, files)
		if file == nil {
			m := diag.BadEntry.Warningf(reference.pos, "%q takes fields from %q, which is missing", d.item.Key, key)
			d.problems = append(d.problems, m.WithHint("add that entry, or remove the %s", name))
			continue
		}
		fields, problems := file.fields(parent)
		d.problems = append(d.problems, problems...)
		d.fillFrom(parent.kind, fields)
	}
}

func find(key string, files []*File) (*File, record) {
	for _, f := range files {
		if i, ok := f.byKey[key]; ok {
			return f, f.records[i]
		}
	}
	key = source.Compose(key)
	isSame := func(r record) bool { return strings.EqualFold(source.Compose(r.key), key) } // BibTeX's keys have no case
	for _, f := range files {
		if i := slices.IndexFunc(f.records, isSame); i >= 0 {
			return f, f.records[i]
		}
	}
	return nil, record{}
}

// fillFrom takes a parent's fields. Its title is that of what the entry is a part of.
func (d *decoder) fillFrom(kind string, fields map[string]field) {
	fill := func(name string, f field) {
		if d.raw(name) == "" {
			d.fields[name] = f
		}
	}
	prefix := "book"
	switch {
	case kind == "xdata":
		prefix = ""
	case kind == "periodical":
		prefix = "journal"
	case strings.HasPrefix(kind, "mv"):
		prefix = "main"
	}
	hasDate := d.raw("year") != "" || d.raw("date") != ""
	for name, f := range fields {
		switch name {
		case "title", "subtitle", "titleaddon", "shorttitle", "shorthand", "label", "options":
		case "date":
			if !hasDate {
				fill(name, f)
			}
		default:
			fill(name, f)
		}
	}
	for _, name := range [...]string{"title", "subtitle", "titleaddon"} {
		fill(prefix+name, fields[name])
	}
	if kind == "book" || kind == "mvbook" {
		fill("bookauthor", fields["author"])
	}
}
