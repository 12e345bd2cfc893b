package blockenv

import (
	"fmt"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/tag"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// Width is a length, or "auto" for that of the widest label.
type Width struct {
	Length unit.Length
	Auto   bool
}

// Parse implements template.Parser.
func (w *Width) Parse(text string) (err error) {
	if w.Auto = text == "auto"; !w.Auto && text != "" {
		w.Length, err = unit.ParseLength(text)
	}
	return err
}

// Shape gives the indent and the width of each line. The last pair holds for the rest.
type Shape []struct{ Indent, Width unit.Length }

// Parse implements template.Parser.
func (s *Shape) Parse(text string) (err error) {
	words := strings.Fields(strings.ReplaceAll(text, ",", " "))
	if len(words)%2 != 0 {
		return fmt.Errorf("%q is not pairs of an indent and a width, such as \"0pt 100%% 2em 50%%\"", text)
	}
	*s = make(Shape, len(words)/2)
	for i := 0; i < len(words) && err == nil; i += 2 {
		line := &(*s)[i/2]
		if line.Indent, err = unit.ParseLength(words[i]); err == nil {
			line.Width, err = unit.ParseLength(words[i+1])
		}
	}
	return err
}

// Role is the standard structure type that a tag name means, or empty.
type Role tag.Role

// Parse implements template.Parser.
func (r *Role) Parse(text string) error {
	if text != "" && !tag.IsRole(text) {
		return fmt.Errorf("%q is not a standard structure type; the nearest is %q", text, diag.Nearest(text, tag.Roles()))
	}
	*r = Role(text)
	return nil
}

// Tag returns the type of the element that the recipe adds.
func (e *Env) Tag() tag.Type {
	role := tag.Role(e.Role)
	switch {
	case e.Recipe == ListRecipe:
		role = "L"
	case tag.IsRole(e.TagName):
		role = tag.Role(e.TagName)
	case role == "" && e.Recipe == Standalone:
		role = "Sect"
	case role == "":
		role = "Div"
	}
	if e.TagName == "" || tag.IsRole(e.TagName) {
		return tag.Standard(role)
	}
	return tag.Type{Name: e.TagName, Role: role}
}

// StandsAside reports whether the content is set apart from the document's own text, as a quote's is.
func (e *Env) StandsAside() bool { return e.LevelIncrease || e.Tag().Role != "Div" }
