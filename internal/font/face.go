// Package font loads faces, chooses them for text and shapes words.
package font

// Face is one font. It is safe for concurrent use.
type Face struct{}
