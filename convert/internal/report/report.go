// Package report collects the messages of one page.
package report

import "github.com/mdtype/mdtype/internal/model/diag"

// Log holds messages in the order in which they were found. The zero value is empty.
type Log struct {
	Messages []diag.Message
	// FirstUnrun is the first message that was given to Unrun, or nil.
	FirstUnrun *diag.Message

	said map[string]bool
}

// Add appends a message.
func (l *Log) Add(m diag.Message) { l.Messages = append(l.Messages, m) }

// Once appends a message, unless it has appended one with the same text.
func (l *Log) Once(m diag.Message) {
	if l.said[m.Text] {
		return
	}
	if l.said == nil {
		l.said = map[string]bool{}
	}
	l.said[m.Text] = true
	l.Add(m)
}

// Unrun is Once for markup that only the site's own code could have read.
func (l *Log) Unrun(m diag.Message) {
	if l.FirstUnrun == nil {
		l.FirstUnrun = &m
	}
	l.Once(m)
}
