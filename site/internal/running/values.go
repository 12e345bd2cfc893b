package running

import (
	"cmp"
	"strings"
	"time"

	"github.com/mdtype/mdtype/internal/design/settings"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/data"
)

// Values is what placeholders may name, beyond the fields that layout fills.
type Values struct {
	Settings *settings.Settings
	// Maps are searched in order: the variables, then front matter. Any may be nil.
	Maps  []*data.Node
	Today time.Time // zero unless the user has said what day it is
}

// fixed returns a field's value where a page's own cannot stand, as in the path of a picture.
func (v *Values) fixed(name string) string {
	if value, ok := v.lookUp(name); ok {
		return value
	}
	return "{" + name + "}"
}

func (v *Values) lookUp(name string) (string, bool) {
	// A flag may have changed these, and the subtitle has lost its markup.
	switch s := v.Settings; name {
	case "subtitle":
		return s.Subtitle, true
	case "keywords":
		return strings.Join(s.Keywords, ", "), true
	case "lang":
		return s.Lang, true
	}
	if n := v.find(name); n != nil {
		return spell(n)
	}
	return "", false
}

// find looks for a key, or for a path such as client.name.
func (v *Values) find(name string) *data.Node {
	for _, m := range v.Maps {
		if n := cmp.Or(m.Get(name), m.GetAnyCase(name), m.GetAnyCase(strings.Split(name, ".")...)); n != nil {
			return n
		}
	}
	return nil
}

// spell returns a value as words. Those of a list have commas between them, and a map gives its name.
func spell(n *data.Node) (string, bool) {
	switch n.Kind {
	case data.Map:
		name := n.Get("name")
		return name.String(), name != nil && name.Kind == data.Scalar
	case data.List:
		words := make([]string, len(n.Items))
		for i, item := range n.Items {
			var ok bool
			if words[i], ok = spell(item); !ok {
				return "", false
			}
		}
		return strings.Join(words, ", "), true
	}
	return strings.TrimSpace(n.Text), true
}

func (v *Values) unknown(name string, pos diag.Pos) diag.Message {
	if n := v.find(name); n != nil {
		m := diag.BadSetting.Warningf(pos, "the placeholder {%s} names no text, so it is printed as it stands", name)
		return m.WithHint("name one key of the map, as in {%s.key}", name)
	}
	known := append(doc.FieldNames(), "logo", "subtitle", "today")
	for _, m := range v.Maps {
		for _, f := range m.Entries() {
			if f.Value.Kind == data.Scalar {
				known = append(known, f.Key)
			}
		}
	}
	m := diag.BadSetting.Warningf(pos, "unknown placeholder {%s} is printed as it stands", name)
	return m.WithHint(`the nearest is {%s}; or give it a value in the front matter, or write \{ for a brace`,
		diag.Nearest(strings.ToLower(name), known))
}
