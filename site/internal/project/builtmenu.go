package project

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/site/internal/project/generator"
)

// merge gives each spare page among some lines of a menu the place that it has there: after the entry
// of the line before, or else first below parent. It returns the entry of the last line.
func (x *extender) merge(lines []markup.MenuLine, file string, parent, last *generator.Entry) *generator.Entry {
	for i, line := range lines {
		key := x.keyAt(line.Address, file)
		e := x.entryOf(line, file, parent)
		if e == nil && x.firstPlaced(line.Children, file) != nil && x.spare[key] == "" {
			last = x.merge(line.Children, file, parent, last) // a heading that the book does not have
			continue
		}
		if e == nil {
			if e = x.take(key, line.Title); e == nil && x.hasSpare(line.Children, file) {
				e = &generator.Entry{Title: literalTitle(line.Title), Found: true}
			}
			if e == nil {
				continue
			}
			var next *generator.Entry
			if last == nil {
				next = x.firstPlaced(lines[i+1:], file)
			}
			x.insert(e, parent, last, next)
		}
		if last = e; x.depth(e) < generator.MaxNesting {
			x.merge(line.Children, file, e, nil)
		}
	}
	return last
}

// entryOf returns the entry that a line of a menu stands for, or nil.
func (x *extender) entryOf(line markup.MenuLine, file string, parent *generator.Entry) *generator.Entry {
	isNamesake := func(e *generator.Entry) bool {
		return e.Title != "" && strings.EqualFold(generator.PlainTitle(e.Title), line.Title)
	}
	key := x.keyAt(line.Address, file)
	if e := x.placed[key]; e != nil {
		// A theme may make one line of a group and its first page.
		group := x.parents[e]
		opensGroup := group != x.root && group.Path == "" && group.Children[0] == e
		if opensGroup && isNamesake(group) && group != parent {
			return group
		}
		return e
	}
	if x.spare[key] != "" {
		return nil
	}
	for e := x.parents[x.firstPlaced(line.Children, file)]; e != nil; e = x.parents[e] {
		if isNamesake(e) {
			return e
		}
	}
	if i := slices.IndexFunc(parent.Children, isNamesake); i >= 0 {
		return parent.Children[i]
	}
	return nil
}

func (x *extender) firstPlaced(lines []markup.MenuLine, file string) *generator.Entry {
	for _, line := range lines {
		if e := x.placed[x.keyAt(line.Address, file)]; e != nil {
			return e
		}
		if e := x.firstPlaced(line.Children, file); e != nil {
			return e
		}
	}
	return nil
}

func (x *extender) hasSpare(lines []markup.MenuLine, file string) bool {
	return slices.ContainsFunc(lines, func(line markup.MenuLine) bool {
		return x.spare[x.keyAt(line.Address, file)] != "" || x.hasSpare(line.Children, file)
	})
}

func (x *extender) depth(e *generator.Entry) (depth int) {
	for ; e != x.root; e = x.parents[e] {
		depth++
	}
	return depth
}

// insert puts an entry after last, or else before next, or else at the end of parent's.
func (x *extender) insert(e, parent, last, next *generator.Entry) {
	at := len(parent.Children)
	if last == nil && next != nil {
		// The line may be a group's, and next only the first page in that.
		for above := next; above != nil; above = x.parents[above] {
			if x.parents[above] == parent {
				next = above
			}
		}
	}
	if beside := cmp.Or(last, next); beside != nil {
		parent = x.parents[beside]
		if at = slices.Index(parent.Children, beside); beside == last {
			at++
		}
		e.Part = beside.Part && e.Path == ""
		e.Outside = beside == last && !e.Part && (beside.Part || beside.Outside)
	}
	parent.Children, x.parents[e] = slices.Insert(parent.Children, at, e), parent
}
