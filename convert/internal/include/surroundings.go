package include

import "bytes"

// surroundings follows the output as it grows, to tell whether its end lies in code or in a comment.
// A tool that replaces its tags before it reads any Markdown leaves in those what they stand for.
type surroundings struct {
	seen    int    // the length of the whole lines that have been read
	fence   []byte // the marks of the one that is open
	margin  []byte // what stands before those marks
	comment bool
}

// spot is a kind of place in a page.
type spot uint8

const (
	inText spot = iota
	inFence
	inCodeSpan
	inComment
)

// spot returns the kind of place at which the output ends.
func (e *Expander) spot() spot {
	s, out := &e.around, e.out.Bytes
	s.seen = min(s.seen, len(out))
	for {
		length := bytes.IndexByte(out[s.seen:min(len(out), s.seen+longestDirective)], '\n') + 1
		if length == 0 && len(out)-s.seen <= longestDirective {
			break
		}
		if length == 0 { // a very long line is read in pieces, and so only once
			length = longestDirective
		}
		s.readLine(out[s.seen : s.seen+length])
		s.seen += length
	}
	if s.fence != nil {
		return inFence
	}
	return spotAfter(out[s.seen:], s.comment)
}

func (s *surroundings) readLine(line []byte) {
	text := bytes.TrimLeft(line, " \t>")
	if s.fence != nil {
		if bytes.HasPrefix(text, s.fence) && len(bytes.Trim(text, string(s.fence[:1])+whiteSpace)) == 0 {
			s.fence = nil
		}
		return
	}
	text = bytes.TrimLeft(text, " \t>-*+.)0123456789") // it may start an item
	isTildes := bytes.HasPrefix(text, []byte("~~~"))
	if !s.comment && (isTildes || bytes.HasPrefix(text, []byte("```"))) {
		if info := bytes.TrimLeft(text, string(text[:1])); isTildes || !bytes.ContainsRune(info, '`') {
			s.fence = bytes.Clone(text[:len(text)-len(info)])
			s.margin = bytes.Map(withoutBullet, line[:len(line)-len(text)])
			return
		}
	}
	s.comment = spotAfter(line, s.comment) == inComment
}

func withoutBullet(r rune) rune {
	if r == '>' || r == '\t' {
		return r
	}
	return ' '
}

// spotAfter returns the kind of place at the end of a line that is in no fence.
func spotAfter(line []byte, startsInComment bool) spot {
	now, opened := inText, 0
	if startsInComment {
		now = inComment
	}
	for i := 0; i < len(line); i++ {
		switch rest := line[i:]; {
		case now == inComment:
			if bytes.HasPrefix(rest, []byte("-->")) {
				now = inText
			}
		case rest[0] == '`':
			run := len(rest) - len(bytes.TrimLeft(rest, "`"))
			if now == inText {
				now, opened = inCodeSpan, run
			} else if run == opened {
				now = inText
			}
			i += run - 1
		case now == inText && rest[0] == '\\':
			i++
		case now == inText && bytes.HasPrefix(rest, []byte("<!--")):
			now = inComment
		}
	}
	return now
}
