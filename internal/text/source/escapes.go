package source

import "bytes"

const escape = 0x1b

// withoutEscapes drops the sequences that colour a terminal or move its cursor, which come along when
// its output is pasted. It also returns the offset of the first, or -1.
func withoutEscapes(text []byte) (clean []byte, first int) {
	if first = bytes.IndexByte(text, escape); first < 0 {
		return text, first
	}
	for {
		before, rest, found := bytes.Cut(text, []byte{escape})
		if clean = append(clean, before...); !found {
			return clean, first
		}
		text = rest[sequenceLength(rest):]
	}
}

// sequenceLength measures what follows an escape character, by the grammar of ECMA-48.
func sequenceLength(rest []byte) int {
	const maxCommand = 4 << 10
	skip := func(at int, low, high byte) int {
		for at < len(rest) && rest[at] >= low && rest[at] <= high {
			at++
		}
		return at
	}
	var end int
	switch {
	case bytes.HasPrefix(rest, []byte("[")):
		end = skip(1, ' ', '?')
	case bytes.HasPrefix(rest, []byte("]")): // a window's title or a link's address, up to a bell or the next escape
		end = bytes.IndexAny(rest[:min(len(rest), maxCommand)], "\a\x1b\n")
		if end < 0 || rest[end] == '\n' {
			return 0
		}
		return skip(end, '\a', '\a')
	case bytes.HasPrefix(rest, []byte("(")):
		end = 1
	case !bytes.HasPrefix(rest, []byte(`\`)):
		return 0
	}
	if end < len(rest) && rest[end] >= '@' && rest[end] <= '~' {
		return end + 1
	}
	return 0
}
