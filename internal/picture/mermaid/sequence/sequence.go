// Package sequence reads and draws Mermaid's sequence diagrams.
package sequence

import (
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/label"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/shape"
)

// The bounds of a diagram.
const (
	maxParticipants = 60
	maxEvents       = 1000
	maxDepth        = 24 // of blocks, and of one participant's activations
)

type diagram struct {
	participants []*participant
	boxes        []*box
	events       []*event
	mirrored     bool // the participants are shown at the foot too
	depth        int  // of the deepest block
}

type participant struct {
	id     string
	name   label.Text
	figure string // "participant", "actor", "database" and so on
	box    *box
	column int
	// created and destroyed are the messages with which its life starts and ends, if it does.
	created, destroyed *event
	isUsed             bool
}

// box is a band behind neighbouring participants.
type box struct {
	title       label.Text
	fill        css.Ink
	first, last *participant
}

type action uint8

const (
	message action = iota
	noteOver
	noteLeft
	noteRight
	activate
	deactivate
	openBlock
	nextBranch
	closeBlock
)

// event is one statement that takes place in time.
type event struct {
	action
	from, to *participant // both are set, or neither
	text     label.Text
	depth    int // of the blocks around it

	// Of a message.
	arrow
	number  string
	central [2]bool // it starts or ends at a dot on the lifeline
	starts  bool    // the receiver's activation
	ends    bool    // the sender's

	// Of a block or a branch.
	word string
	fill css.Ink
}

type arrow struct {
	heads  [2]shape.Head // at the sender and the receiver
	dashed bool
}

func (e *event) isNote() bool { return e.action >= noteOver && e.action <= noteRight }

// columns returns the columns that an event concerns, the left one first.
func (e *event) columns() (left, right int) {
	return min(e.from.column, e.to.column), max(e.from.column, e.to.column)
}

// Read says who says what to whom.
func (d *diagram) Read(r *kind.Reading) {
	var names, open []string
	for _, p := range d.participants {
		names = append(names, p.name.String())
	}
	r.Say("Sequence diagram of %s", "%s", r.List(names))
	for _, e := range d.events {
		switch text := e.text.String(); {
		case e.action == message:
			e.read(r)
		case e.isNote() && e.from == e.to:
			r.Say("Note on %s: %s", "(%s: %s)", e.from.name.String(), text)
		case e.isNote():
			r.Say("Note on %s and %s: %s", "(%s, %s: %s)", e.from.name.String(), e.to.name.String(), text)
		case e.action == openBlock || e.action == nextBranch:
			if e.action == openBlock {
				open = append(open, e.word)
			}
			if e.word != "rect" {
				opening, _ := spoken(e.word)
				r.Add(r.Pick(opening, e.word) + ": " + text)
			}
		case e.action == closeBlock:
			word := open[len(open)-1]
			if open = open[:len(open)-1]; word != "rect" {
				_, closing := spoken(word)
				r.Add(r.Pick("End of "+closing, "end "+word))
			}
		}
	}
}

func (e *event) read(r *kind.Reading) {
	from, to, text := e.from.name.String(), e.to.name.String(), e.text.String()
	if e.number != "" {
		r.Add(e.number)
	}
	switch {
	case e.from == e.to:
		r.Say("%s to itself: %s", "%s: %s", from, text)
	case e.heads[0] != shape.NoHead && e.heads[1] != shape.NoHead:
		r.Say("Between %s and %s: %s", "%s ↔ %s: %s", from, to, text)
	case e.heads[0] != shape.NoHead:
		r.Say("%s to %s: %s", "%s → %s: %s", to, from, text)
	default:
		r.Say("%s to %s: %s", "%s → %s: %s", from, to, text)
	}
}

// spoken returns how a block or a branch is announced, and what its end is the end of.
func spoken(word string) (opening, closing string) {
	switch word {
	case "loop":
		return "Loop", "the loop"
	case "alt":
		return "One alternative", "the alternatives"
	case "opt":
		return "Optionally", "the optional part"
	case "par":
		return "In parallel", "the parallel parts"
	case "and":
		return "At the same time", ""
	case "critical":
		return "Critical", "the critical part"
	case "break":
		return "Breaking off", "the break"
	}
	return "Otherwise", ""
}
