// Package diag holds source positions and the messages that point at them.
package diag

import (
	"fmt"
	"slices"
	"sync"
)

// Severity says whether a message fails the build.
type Severity uint8

// The severities, mildest first.
const (
	Warning Severity = iota
	Error
)

// Message is one thing that the author should know. It is also an error value.
type Message struct {
	Severity Severity
	Pos      Pos
	Text     string
	Hint     string
}

// Warningf makes a warning.
func Warningf(pos Pos, format string, args ...any) Message {
	return Message{Severity: Warning, Pos: pos, Text: fmt.Sprintf(format, args...)}
}

// Errorf makes a message that fails the build.
func Errorf(pos Pos, format string, args ...any) Message {
	return Message{Severity: Error, Pos: pos, Text: fmt.Sprintf(format, args...)}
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
		m.Pos = m.Pos.outside()
		l.messages = append(l.messages, m)
	}
}

// Messages returns a copy of what was added so far.
func (l *List) Messages() []Message {
	l.mu.Lock()
	defer l.mu.Unlock()
	return slices.Clone(l.messages)
}

// Failed reports whether any message is an error.
func (l *List) Failed() bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	return slices.ContainsFunc(l.messages, func(m Message) bool { return m.Severity == Error })
}
