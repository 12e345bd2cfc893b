package class

import (
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/graph"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/shape"
)

type diagram struct{ *graph.Graph }

func (d diagram) Read(r *kind.Reading) {
	r.Say("Class diagram", "")
	d.ReadTables(r)
	for _, e := range d.Edges {
		if e.From.Role != graph.Note {
			readRelation(r, e)
		}
	}
	d.ReadGroups(r)
	d.ReadNotes(r)
}

func readRelation(r *kind.Reading, e *graph.Edge) {
	names := [2]string{e.From.Name(r), e.To.Name(r)}
	for end, tag := range e.Tags {
		if len(tag) > 0 {
			names[end] += " (" + tag.String() + ")"
		}
	}
	// The subject is the end that has no head.
	subject, object, head := names[0], names[1], e.Heads[1]
	if head == shape.NoHead && e.Heads[0] != shape.NoHead {
		subject, object, head = object, subject, e.Heads[0]
	}
	verb, sign := "is linked to", "—"
	switch isDotted := e.Line == graph.Dotted; {
	case head == shape.HollowArrow && isDotted, head == shape.Ring:
		verb, sign = "implements", "→"
	case head == shape.HollowArrow:
		verb, sign = "inherits from", "→"
	case head == shape.SolidDiamond:
		verb, sign = "is part of", "∈"
	case head == shape.HollowDiamond:
		verb, sign = "belongs to", "∈"
	case head == shape.OpenArrow && isDotted:
		verb, sign = "depends on", "→"
	case head == shape.OpenArrow:
		verb, sign = "refers to", "→"
	}
	r.Add(subject + " " + r.Pick(verb, sign) + " " + object + ": " + e.Label.String())
}
