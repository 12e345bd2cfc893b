package shape

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdtype/mdtype/convert/internal/attr"
	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// IsCallout reports whether a name is the type of a callout.
func (m *Maker) IsCallout(name string) bool { return m.profile.NearestCallout(name) != "" }

// Callout returns the environment for a callout of any type. A type that is not one of ours keeps
// its own word as the title.
func (m *Maker) Callout(name string, title []doc.Inline, at doc.Node) *doc.Env {
	name = strings.ToLower(name)
	env := &doc.Env{Name: cmp.Or(m.profile.NearestCallout(name), "note"), Title: title}
	if title == nil && name != env.Name && name != "" {
		env.TitleWord = name
		first, size := utf8.DecodeRuneInString(name)
		env.Title = line.Words(string(unicode.ToUpper(first))+strings.ReplaceAll(name[size:], "-", " "), at)
	}
	return env
}

// EnvOf returns the environment that a class or an alignment stands for, or nil.
func (m *Maker) EnvOf(attrs attr.List, at doc.Node) *doc.Env {
	for _, class := range attrs.Classes() {
		for _, prefix := range [...]string{"alert--", "alert-", "admonition-", "callout-", "notice--", "prompt-"} {
			class = strings.TrimPrefix(class, prefix)
		}
		if m.IsCallout(class) {
			return m.Callout(class, nil, at)
		}
		if class == "landscape" {
			return &doc.Env{Name: class}
		}
	}
	switch AlignOf(attrs) {
	case doc.AlignCenter:
		return &doc.Env{Name: "center"}
	case doc.AlignRight:
		return &doc.Env{Name: "flushright"}
	case doc.AlignLeft:
		return &doc.Env{Name: "flushleft"}
	}
	return nil
}
