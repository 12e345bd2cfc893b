package main

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io/fs"
	"strings"
)

// packDictionaries returns a record for each dictionary of an unspaced script, and their notices.
// ICU's source has them only compiled, in its archive of data.
func packDictionaries(packed *archive, files fs.FS) (notice string, err error) {
	archives, _ := fs.Glob(files, "source/data/in/icudt*l.dat")
	if len(archives) != 1 {
		return "", errors.New("no archive in source/data/in")
	}
	data, err := fs.ReadFile(files, archives[0])
	if err != nil {
		return "", err
	}
	for _, name := range []string{"thai", "lao", "khmer"} {
		item := archiveItem(data, "/brkitr/"+name+"dict.dict")
		if item == nil {
			return "", fmt.Errorf("no %s dictionary", name)
		}
		src := &source{}
		for _, word := range dictionaryWords(item) {
			src.patterns = append(src.patterns, word+"1")
		}
		record, err := pack(src)
		if err != nil {
			return "", fmt.Errorf("%s: %w", name, err)
		}
		packed.add("+"+name, record)
	}
	return icuNotice(files)
}

// icuNotice returns ICU's own licence, and that of the Lao dictionary.
func icuNotice(files fs.FS) (string, error) {
	text, err := fs.ReadFile(files, "LICENSE")
	if err != nil {
		return "", err
	}
	notice := "\n---- ICU ----\n"
	for i, part := range strings.Split(string(text), strings.Repeat("-", 70)) {
		if i == 0 || strings.Contains(part, "(laodict.txt)") {
			notice += "\n" + strings.TrimSpace(part) + "\n"
		}
	}
	return notice, nil
}

func uint32At(b []byte, at int) int { return int(binary.LittleEndian.Uint32(b[at:])) }

// afterHeader skips the header that the archive and each item start with.
func afterHeader(b []byte) []byte { return b[binary.LittleEndian.Uint16(b):] }

// archiveItem returns the item whose name has an ending, and all that follows it.
func archiveItem(archive []byte, ending string) []byte {
	table := afterHeader(archive)
	for i := range uint32At(table, 0) {
		name, _, _ := bytes.Cut(table[uint32At(table, 4+8*i):], []byte{0})
		if bytes.HasSuffix(name, []byte(ending)) {
			return afterHeader(table[uint32At(table, 8+8*i):])
		}
	}
	return nil
}

// dictionaryWords lists a dictionary, which is a BytesTrie of letters counted from the start of their block.
func dictionaryWords(item []byte) []string {
	const trieAt, transformAt, blockMask = 0, 20, 0x1fffff
	t := bytesTrie{data: item[uint32At(item, trieAt):], block: rune(uint32At(item, transformAt) & blockMask)}
	t.node(0, "")
	return t.words
}

type bytesTrie struct {
	data  []byte
	block rune
	words []string
}

func (t *bytesTrie) letter(at int) string {
	switch b := t.data[at]; b {
	case 0xff:
		return "\u200d"
	case 0xfe:
		return "\u200c"
	default:
		return string(t.block + rune(b))
	}
}

// node lists the words below a node. Its first byte says whether it is a value, a run of letters or a branch.
func (t *bytesTrie) node(at int, prefix string) {
	const firstRun, firstValue = 0x10, 0x20
	switch lead := int(t.data[at]); {
	case lead >= firstValue:
		t.words = append(t.words, prefix)
		if _, next, final := t.value(at); !final {
			t.node(next, prefix)
		}
	case lead >= firstRun:
		for range lead - firstRun + 1 {
			at++
			prefix += t.letter(at)
		}
		t.node(at+1, prefix)
	case lead == 0:
		t.branch(at+2, int(t.data[at+1])+1, prefix)
	default:
		t.branch(at+1, lead+1, prefix)
	}
}

// branch halves its ways until they are few, and then lists each with its letter.
func (t *bytesTrie) branch(at, ways int, prefix string) {
	const longestList = 5
	for ; ways > longestList; ways -= ways / 2 {
		jump, next := t.number(at+1, int(t.data[at+1]), 0, 0xc0, 0xf0, 0xfe)
		t.branch(next+jump, ways/2, prefix)
		at = next
	}
	for range ways - 1 {
		jump, next, final := t.value(at + 1)
		if word := prefix + t.letter(at); final {
			t.words = append(t.words, word)
		} else {
			t.node(next+jump, word)
		}
		at = next
	}
	t.node(at+1, prefix+t.letter(at))
}

func (t *bytesTrie) value(at int) (value, next int, final bool) {
	value, next = t.number(at, int(t.data[at]>>1), 0x10, 0x51, 0x6c, 0x7e)
	return value, next, t.data[at]&1 == 1
}

// number reads an integer whose lead, at an offset, says how many bytes follow. Starts are the least
// leads for none, one, two and three.
func (t *bytesTrie) number(at, lead int, starts ...int) (n, next int) {
	more := len(starts) - 1
	for lead < starts[more] {
		more--
	}
	n = lead - starts[more]
	for _, b := range t.data[at+1:][:more] {
		n = n<<8 | int(b)
	}
	return n, at + 1 + more
}
