// Package kind is what each kind of diagram is given, and what it must be able to do.
package kind

import (
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/canvas"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
	"github.com/mdtype/mdtype/internal/text/data"
)

// Source is a diagram whose kind is known.
type Source struct {
	// Body follows the word that names the kind. Lines of comment, settings, accTitle and accDescr are blank.
	Body scan.Text
	// Title comes from the front matter. A parser sets it if it finds one.
	Title string
	// Settings are the front matter's config and the init directives, in order.
	Settings []*data.Node
}

// Setting returns the last value given for a path of keys, or nil.
func (s *Source) Setting(path ...string) (value *data.Node) {
	for _, settings := range s.Settings {
		if v := settings.Get(path...); v != nil {
			value = v
		}
	}
	return value
}

// Flag returns a setting that is true or false.
func (s *Source) Flag(usual bool, path ...string) bool {
	if setting := s.Setting(path...); setting != nil {
		if value, ok := setting.Bool(); ok {
			return value
		}
	}
	return usual
}

// Diagram is a diagram that has been parsed. It is drawn once for each fit that is tried.
type Diagram interface {
	Draw(c *canvas.Canvas, fit Fit)
	Read(r *Reading)
}

// Turner is a diagram that can run in another direction than its author's.
type Turner interface {
	// CanTurn reports whether a turn would change the drawing.
	CanTurn(Turn) bool
}

// Fit says how hard a drawing should try to be small.
type Fit struct {
	Width float64 // that is available, for diagrams that can adapt to it
	Wrap  float64 // the width at which a node's label wraps
	Tight bool    // gaps are as small as stays clear
	Turn  Turn
}

// Turn is a change of direction.
type Turn uint8

// The turns.
const (
	AsWritten Turn = iota
	// Fold sets nodes that have no edges in several rows.
	Fold
	// TurnGroups changes only the groups whose direction the author left open.
	TurnGroups
	// TurnAll swaps left-to-right and top-to-bottom.
	TurnAll
)

// Pick returns one of two measures, by whether the fit is tight.
func (f Fit) Pick(roomy, tight float64) float64 {
	if f.Tight {
		return tight
	}
	return roomy
}
