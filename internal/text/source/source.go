// Package source turns files as people save them into the one form that the rest of the program
// reads: UTF-8 with "\n" line ends. It is not normalised, since code and the names of files must stay as typed.
package source

import (
	"bytes"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// MaxSize is the most bytes that a text file may have. A book of 450 pages has about one million.
const MaxSize = 64 << 20

// Decode makes a File of raw, which it may keep but never changes. For a file that is too large or
// is not text it returns nil and one error.
func Decode(name, path string, raw []byte) (*diag.File, []diag.Message) {
	return Encodings{}.Decode(name, path, raw)
}

// Decode is the package's Decode for a user who has named an encoding.
func (e Encodings) Decode(name, path string, raw []byte) (*diag.File, []diag.Message) {
	if len(raw) > MaxSize {
		const tooLarge = "%s is larger than the limit of %d MiB for a text file"
		return nil, []diag.Message{diag.LimitReached.Errorf(diag.Pos{}, tooLarge, name, MaxSize>>20)}
	}
	text, doubt := toUTF8(raw, func() Encoding { return e.of(path, raw) })
	if isBinary(text, doubt != nil) {
		return nil, []diag.Message{diag.UnreadableFile.Errorf(diag.Pos{}, "%s is not a text file", name)}
	}
	doubts := make([]guess, 0, 2)
	if doubt != nil {
		doubts = append(doubts, *doubt)
	}
	if bytes.IndexByte(text, 0) >= 0 {
		text = bytes.ReplaceAll(text, []byte{0}, []byte(replacement))
		const holdsNUL = "the file holds NUL characters, which are shown as "
		doubts = append(doubts, guess{replacement, holdsNUL + replacement, "remove them"})
	}
	text, firstEscape := withoutEscapes(unixLines(text))
	f := &diag.File{Name: name, Path: path, Text: text}
	var messages []diag.Message
	if firstEscape >= 0 {
		at := diag.Pos{File: f, Offset: firstEscape}
		messages = append(messages, diag.BadEncoding.Notef(at, "the escape codes of terminal colours are left out"))
	}
	for _, d := range doubts {
		messages = append(messages, diag.BadEncoding.Warningf(diag.Pos{File: f}.Find(d.at), "%s", d.text).WithHint("%s", d.hint))
	}
	return f, messages
}

// guess is something that the author should check.
type guess struct {
	at         string // the first character concerned
	text, hint string
}

const replacement = string(utf8.RuneError)

// isBinary looks for control characters. A stray one does not make a file binary, but a file that
// is not valid text in the first place gets less benefit of the doubt.
func isBinary(text []byte, invalid bool) bool {
	const sampleSize, strays, share, invalidShare = 8 << 10, 3, 10, 50
	sample := text[:min(len(text), sampleSize)]
	if !invalid && bytes.IndexByte(sample, 0) < 0 {
		return false
	}
	controls := 0
	for _, b := range sample {
		if b == 0 || isControl(b) {
			controls++
		}
	}
	if invalid {
		return bytes.HasPrefix(text, []byte("%PDF-")) || controls > strays && controls*invalidShare > len(sample)
	}
	return controls > strays && controls*share > len(sample)
}

// isControl leaves out NUL, white space and the escape of terminal colours.
func isControl(b byte) bool { return b > 0 && b < '\t' || b > '\r' && b < ' ' && b != '\x1b' }

// unixLines turns CRLF and CR into LF. CR CR LF, which comes of converting twice, is one line end.
func unixLines(text []byte) []byte {
	if bytes.IndexByte(text, '\r') < 0 {
		return text
	}
	out := make([]byte, 0, len(text))
	for {
		line, rest, found := bytes.Cut(text, []byte{'\r'})
		out = append(out, line...)
		if !found {
			return out
		}
		if !bytes.HasPrefix(rest, []byte("\n")) && !bytes.HasPrefix(rest, []byte("\r\n")) {
			out = append(out, '\n')
		}
		text = rest
	}
}
