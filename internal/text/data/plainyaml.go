package data

import "strings"

// plainYAML reads the YAML that nearly every theme and front matter is written in: nested maps and
// lists whose values each fit on one line. Every start of the program parses a theme, and every
// page of a site has front matter, so it matters that this is many times as fast as the library.
// It reports no errors. At anything else it gives up, and the library reads the whole text.
type plainYAML struct {
	span
	src    string
	i      int // the next byte
	indent int // the column of the entry at i, or -1 at the end
	failed bool
	nodes  []Node // allocated ahead
}

func readPlainYAML(s span) (*Node, bool) {
	for _, c := range s.text {
		if c < ' ' && c != '\n' {
			return nil, false
		}
	}
	r := plainYAML{span: s, src: string(s.text)}
	if r.nextLine(); r.indent < 0 {
		return &Node{Pos: s.at(0)}, true
	}
	n := r.block(1)
	return n, !r.failed && r.indent < 0
}

func (r *plainYAML) node(kind Kind, offset int) *Node {
	const bytesPerNode, most = 16, 256
	if len(r.nodes) == 0 {
		r.nodes = make([]Node, min((len(r.src)-offset)/bytesPerNode+1, most))
	}
	n := &r.nodes[0]
	n.Kind, n.Pos, r.nodes = kind, r.at(offset), r.nodes[1:]
	return n
}

// peek gives a line end at the end of the text.
func (r *plainYAML) peek(ahead int) byte {
	if r.i+ahead >= len(r.src) {
		return '\n'
	}
	return r.src[r.i+ahead]
}

// isMark reports whether the next byte is c and stands apart from what follows.
func (r *plainYAML) isMark(c byte) bool { return r.peek(0) == c && r.peek(1) <= ' ' }

// atLineEnd passes spaces, and reports whether only a comment is left on the line.
func (r *plainYAML) atLineEnd() bool {
	for r.peek(0) == ' ' {
		r.i++
	}
	return r.peek(0) == '\n' || r.peek(0) == '#' && (r.i == 0 || r.src[r.i-1] <= ' ')
}

// nextLine goes to the next entry, from the start of the text or the end of a line's content.
func (r *plainYAML) nextLine() {
	start := r.i
	for r.atLineEnd() {
		n := strings.IndexByte(r.src[r.i:], '\n')
		if n < 0 {
			r.indent = -1
			return
		}
		r.i += n + 1
		start = r.i
	}
	r.indent = r.i - start
}

func (r *plainYAML) block(depth int) *Node {
	indent, isList := r.indent, r.isMark('-')
	n := r.node(Map, r.i)
	if isList {
		n.Kind = List
	}
	r.failed = r.failed || depth > maxDepth
	for !r.failed && r.indent == indent && isList == r.isMark('-') && len(n.Fields) < maxKeys {
		if isList {
			n.Items = append(n.Items, r.item(depth))
			continue
		}
		f := r.key(false)
		if !r.atLineEnd() {
			f.Value = r.lineValue(depth)
		} else if r.nextLine(); r.indent > indent || r.indent == indent && r.isMark('-') {
			f.Value = r.block(depth + 1)
		}
		n.Fields = append(n.Fields, placeNull(f))
	}
	r.failed = r.failed || r.indent > indent
	return n
}

func (r *plainYAML) item(depth int) *Node {
	dash := r.i
	if r.i++; r.atLineEnd() {
		r.failed = true
		return nil
	}
	start := r.i
	if c := r.peek(0); c != '[' && c != '{' {
		r.scalar(false)
		isMap := r.isMark(':')
		if r.i = start; isMap {
			r.indent += start - dash
			return r.block(depth + 1)
		}
	}
	return r.lineValue(depth)
}

func (r *plainYAML) key(inFlow bool) Field {
	const longest = 1000 // YAML's own limit is a little higher
	f := Field{Pos: r.at(r.i)}
	f.Key, _ = r.scalar(inFlow)
	if r.failed = r.failed || !r.isMark(':') || len(f.Key) > longest; !r.failed {
		r.i++
	}
	return f
}

// lineValue reads a value that fills the rest of its line.
func (r *plainYAML) lineValue(depth int) *Node {
	n := r.value(false, depth)
	if r.failed = r.failed || !r.atLineEnd(); !r.failed {
		r.nextLine()
	}
	return n
}

func (r *plainYAML) value(inFlow bool, depth int) *Node {
	n, closer := r.node(Scalar, r.i), byte(']')
	switch r.peek(0) {
	case '[':
		n.Kind = List
	case '{':
		n.Kind, closer = Map, '}'
	default:
		text, quoted := r.scalar(inFlow)
		if !quoted && (text == "~" || text == "null" || text == "Null" || text == "NULL") {
			n.Kind, text = Null, ""
		}
		n.Text = text
		return n
	}
	r.failed = r.failed || depth >= maxDepth
	for r.i++; !r.failed && !r.atLineEnd(); {
		if r.peek(0) == closer {
			r.i++
			return n
		}
		if n.Kind == List {
			n.Items = append(n.Items, r.value(true, depth+1))
		} else if f := r.key(true); !r.failed && !r.atLineEnd() {
			f.Value = r.value(true, depth+1)
			n.Fields = append(n.Fields, placeNull(f))
		}
		if !r.atLineEnd() && r.peek(0) == ',' {
			r.i++
		} else if r.peek(0) != closer {
			break
		}
	}
	r.failed = true
	return n
}

func (r *plainYAML) scalar(inFlow bool) (text string, quoted bool) {
	start, first := r.i, r.peek(0)
	if first == '"' || first == '\'' {
		return r.quoted(first), true
	}
	isNegative := first == '-' && r.peek(1) >= '0' && r.peek(1) <= '9'
	if !isNegative && strings.IndexByte("-?:,[]{}#&*!|>%@`<\n", first) >= 0 || strings.HasPrefix(r.src[start:], "...") {
		r.failed = true
		return "", false
	}
	end := start
	for c := first; c != '\n' && !r.isMark(':') && (c != '#' || end == r.i); c = r.peek(0) {
		if inFlow && (c == ',' || c == ']' || c == '}' || c == '[' || c == '{' || c == ':') {
			break
		}
		if r.i++; c != ' ' {
			end = r.i
		}
	}
	return r.src[start:end], false
}

func (r *plainYAML) quoted(quote byte) string {
	start := r.i + 1
	for r.i++; r.peek(0) != '\n' && (quote == '\'' || r.peek(0) != '\\'); r.i++ {
		if r.peek(0) != quote {
			continue
		}
		if r.i++; quote == '"' {
			return r.src[start : r.i-1]
		} else if r.peek(0) != quote {
			return strings.ReplaceAll(r.src[start:r.i-1], "''", "'")
		}
	}
	r.failed = true
	return ""
}

// placeNull gives a missing value the position of its key.
func placeNull(f Field) Field {
	if f.Value == nil || f.Value.Kind == Null {
		f.Value = &Node{Pos: f.Pos}
	}
	return f
}
