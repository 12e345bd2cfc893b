package notebook

import (
	"cmp"
	"net/url"
	"slices"
	"strings"
)

// edit replaces a range of a cell's text.
type edit struct {
	from, to int
	with     string
}

// markdown writes a text so that it means what it does to Jupyter. That reads each cell alone, so a
// fence or a comment that is left open does not swallow those that follow.
func (w *writer) markdown(at int, t text, attachments object) {
	edits := attachmentEdits(t.content, attachmentURIs(attachments))
	closer, offset := "", 0
	for line := range strings.Lines(t.content) {
		inText := closer == ""
		if closer = closerAfter(line, closer); inText && closer == "" {
			edits = append(edits, dollarEdits(line, offset)...)
		}
		offset += len(line)
	}
	slices.SortFunc(edits, func(a, b edit) int { return cmp.Compare(a.from, b.from) })
	copied := 0
	for _, e := range edits {
		if e.from >= copied {
			w.copy(t, copied, e.from)
			w.add(at, e.with)
			copied = e.to
		}
	}
	w.copy(t, copied, len(t.content))
	w.add(at, "\n", closer, "\n\n")
}

// closerAfter returns what would end the fence or comment that is open after a line, given that before it.
func closerAfter(line, closer string) string {
	const commentEnd = "-->"
	bare := strings.TrimSpace(line)
	switch {
	case closer == commentEnd && strings.Contains(line, commentEnd):
		return ""
	case closer != "" && strings.HasPrefix(bare, closer) && strings.Trim(bare, closer[:1]) == "":
		return ""
	case closer != "":
		return closer
	case strings.HasPrefix(line, "<!--") && !strings.Contains(line, commentEnd):
		return commentEnd
	}
	return openingFence(line)
}

// openingFence returns the fence that starts a line. One that is indented may belong to a list,
// and then ends with it.
func openingFence(line string) string {
	for _, mark := range [...]string{"`", "~"} {
		info := strings.TrimLeft(line, mark)
		if length := len(line) - len(info); length >= shortestFence && (mark == "~" || !strings.Contains(info, mark)) {
			return line[:length]
		}
	}
	return ""
}

// dollarEdits take the spaces out of "$ x^2 $", which is a formula to Jupyter and text to us. The
// line starts at offset.
func dollarEdits(line string, offset int) (edits []edit) {
	// Such a line may be code, and its dollars a shell's.
	if strings.HasPrefix(line, "    ") || strings.HasPrefix(line, "\t") {
		return nil
	}
	open, inCode := -1, false
	for i := 0; i < len(line); i++ {
		switch {
		case line[i] == '`':
			open, inCode = -1, !inCode
			i += len(line[i:]) - len(strings.TrimLeft(line[i:], "`")) - 1
		case inCode:
		case line[i] == '\\', strings.HasPrefix(line[i:], "$$"):
			i++
		case line[i] != '$':
		case open < 0:
			open = i + 1
		default:
			tex := line[open:i]
			if bare := strings.Trim(tex, " "); bare != tex && strings.ContainsAny(bare, `\^_=`) {
				start := offset + open + strings.Index(tex, bare)
				edits = append(edits, edit{from: offset + open, to: start}, edit{from: start + len(bare), to: offset + i})
			}
			open = -1
		}
	}
	return edits
}

// attachmentEdits put a data URI in place of each address of an attachment.
func attachmentEdits(content string, uris map[string]string) (edits []edit) {
	const scheme = "attachment:"
	for from := 0; uris != nil; {
		found := strings.Index(content[from:], scheme)
		if found < 0 {
			break
		}
		start := from + found
		from = start + len(scheme)
		if uri, length := attachmentAt(content[from:], uris); uri != "" {
			from += length
			edits = append(edits, edit{start, from, uri})
		}
	}
	return edits
}

// attachmentURIs maps each name to its picture.
func attachmentURIs(attachments object) (uris map[string]string) {
	for name, bundle := range attachments {
		if _, uri := bestPicture(bundle.object()); uri != "" {
			if uris == nil {
				uris = map[string]string{}
			}
			uris[name] = uri
		}
	}
	return uris
}

// attachmentAt returns the picture whose name a text starts with, and the length of that name. It
// may hold spaces and brackets, or be percent-encoded.
func attachmentAt(text string, uris map[string]string) (uri string, length int) {
	const longestName = 255
	for end := 1; end <= min(len(text), longestName); end++ {
		if end < len(text) && !strings.ContainsRune(")\"'> \n", rune(text[end])) {
			continue
		}
		decoded, _ := url.PathUnescape(text[:end])
		if uri := cmp.Or(uris[text[:end]], uris[decoded]); uri != "" {
			return uri, end
		}
	}
	return "", 0
}
