package include

import (
	"bytes"
)

// fences follows the fenced code of a text, one line at a time.
type fences struct {
	open []byte // the marks of the one that is
}

// hold reads the next line, and reports whether it is a fence or lies between two.
func (f *fences) hold(line []byte) bool {
	marks, info := fenceMarks(line)
	if f.open == nil {
		f.open = marks
		return marks != nil
	}
	if bytes.HasPrefix(marks, f.open) && len(info) == 0 {
		f.open = nil
	}
	return true
}

// fenceMarks returns the run that opens or closes a fence on a line, and what follows it.
func fenceMarks(line []byte) (marks, info []byte) {
	line = bytes.TrimLeft(line, " \t>-*+0123456789.)")
	if !bytes.HasPrefix(line, []byte("```")) && !bytes.HasPrefix(line, []byte("~~~")) {
		return nil, nil
	}
	info = bytes.TrimLeft(line, string(line[:1]))
	if line[0] == '`' && bytes.IndexByte(info, '`') >= 0 {
		return nil, nil
	}
	return line[:len(line)-len(info)], bytes.TrimSpace(info)
}
