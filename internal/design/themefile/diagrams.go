package themefile

import (
	"github.com/mdtype/mdtype/internal/design/style"
	"github.com/mdtype/mdtype/internal/model/unit"
)

// Diagrams is the design of Mermaid diagrams. A colour that is not set follows the accent.
type Diagrams struct {
	Font            style.Change `key:"font" default:"sans upright regular 0.85em"`
	LineWidth       unit.Length  `key:"line-width" default:"0.072em"`
	Line            style.Ink    `key:"line-colour line-color"`
	NodeBackground  style.Ink    `key:"node-background"`
	NodeBorder      style.Ink    `key:"node-border"`
	GroupBackground style.Ink    `key:"group-background"`
	GroupBorder     style.Ink    `key:"group-border"`
	NoteBackground  style.Ink    `key:"note-background"`
	NoteBorder      style.Ink    `key:"note-border"`
}
