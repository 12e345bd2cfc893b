package css

import (
	"strings"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
)

// Sheet collects the classDef, class and style statements of a diagram, which may come in any order.
// Its zero value is ready for use.
type Sheet struct {
	classes map[string]Look
	members map[string][]string // the classes of each ID
	own     map[string]Look
}

func (s *Sheet) ready() {
	if s.classes == nil {
		s.classes, s.members, s.own = map[string]Look{}, map[string][]string{}, map[string]Look{}
	}
}

// Define reads what follows "classDef": names, then declarations.
func (s *Sheet) Define(rest scan.Text) {
	s.ready()
	names := rest.Names()
	look := Parse(rest.S)
	for _, name := range names {
		s.classes[name] = s.classes[name].With(look)
	}
}

// Style reads what follows "style": IDs, then declarations. It returns the IDs.
func (s *Sheet) Style(rest scan.Text) []string {
	s.ready()
	ids := rest.Names()
	look := Parse(rest.S)
	for _, id := range ids {
		s.own[id] = s.own[id].With(look)
	}
	return ids
}

// Classify reads what follows "class": IDs, then the names of classes.
func (s *Sheet) Classify(rest scan.Text) {
	ids := rest.Names()
	classes := rest.List()
	for _, id := range ids {
		s.Assign(strings.Trim(id, `"`), classes...)
	}
}

// Assign puts an ID into classes.
func (s *Sheet) Assign(id string, classes ...string) {
	const most = 32
	s.ready()
	for _, class := range classes[:min(len(classes), most-len(s.members[id]))] {
		s.members[id] = append(s.members[id], strings.TrimSuffix(class, ";"))
	}
}

// Node returns the look of a node, which starts from the class called default.
func (s *Sheet) Node(id string) Look { return s.classes["default"].With(s.Look(id)) }

// Look returns what was said about an ID itself, and about its classes.
func (s *Sheet) Look(id string) (look Look) {
	for _, class := range s.members[id] {
		look = look.With(s.classes[class])
	}
	return look.With(s.own[id])
}
