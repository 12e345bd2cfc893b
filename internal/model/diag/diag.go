// Package diag holds source positions and the messages that point at them.
package diag

import (
	"fmt"
	"slices"
	"sync"
)

// Severity says whether a message fails the build.
type Severity int8

// The severities, mildest first. The zero value is Warning.
const (
	Note    Severity = iota - 1 // advice about output that is right
	Warning                     // the output is wrong or incomplete
	Error                       // there is no output
)

// Message is one thing that the author should know. It is also an error value.
type Message struct {
	Code     Code
	Severity Severity
	Pos      Pos
	Text     string
	Hint     string
}

// Code names a kind of message. Users write codes in scripts and settings, so one never changes.
type Code string

// Notef makes a note.
func (c Code) Notef(pos Pos, format string, args ...any) Message {
	return Message{Code: c, Severity: Note, Pos: pos, Text: fmt.Sprintf(format, args...)}
}

// Warningf makes a warning.
func (c Code) Warningf(pos Pos, format string, args ...any) Message {
	return Message{Code: c, Severity: Warning, Pos: pos, Text: fmt.Sprintf(format, args...)}
}

// Errorf makes a message that fails the build.
func (c Code) Errorf(pos Pos, format string, args ...any) Message {
	return Message{Code: c, Severity: Error, Pos: pos, Text: fmt.Sprintf(format, args...)}
}

// WithHint returns the message with advice on how to mend its cause.
func (m Message) WithHint(format string, args ...any) Message {
	m.Hint = fmt.Sprintf(format, args...)
	return m
}

func (m Message) Error() string {
	if m.Pos.File == nil {
		return m.Text
	}
	return m.Pos.String() + ": " + m.Text
}

// List collects messages. The zero value is ready, and it is safe for concurrent use.
type List struct {
	mu       sync.Mutex
	messages []Message
}

// Add appends messages.
func (l *List) Add(messages ...Message) {
	l.mu.Lock()
	defer l.mu.Unlock()
	for _, m := range messages {
		m.Pos = m.Pos.Outside()
		l.messages = append(l.messages, m)
	}
}

// Messages returns a copy of what was added so far.
func (l *List) Messages() []Message {
	l.mu.Lock()
	defer l.mu.Unlock()
	return slices.Clone(l.messages)
}

// Len returns how many were added so far.
func (l *List) Len() int {
	l.mu.Lock()
	defer l.mu.Unlock()
	return len(l.messages)
}

// Failed reports whether any message is an error.
func (l *List) Failed() bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return slices.ContainsFunc(l.messages, func(m Message) bool { return m.Severity == Error })
}
