// Packemoji writes the folder twemoji for package builtin, from npm's package twemoji-colr-font. It
// needs npm, tar, and woff2_decompress from Debian's package woff2.
package main

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/go-text/typesetting/font"
	ot "github.com/go-text/typesetting/font/opentype"
)

const (
	name    = "twemoji-colr-font"
	version = "15.0.3"
	// bearing is the room that each side of a picture gains, of 512 units to the em. As they come,
	// the pictures fill their width, and touch each other and the letters beside them.
	bearing = 28
)

const preface = `Twemoji

The pictures are by Twitter, Inc. and other contributors. Mozilla's twemoji-colr makes them a font,
which Tilman Vatteroth publishes as ` + name + ` ` + version + `. For mdtype it is unpacked from WOFF2,
its glyphs' names are removed, its side bearings are widened, and its sequences no longer need
U+FE0F. The package's licence follows.

`

func main() {
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func run() error {
	dir, err := os.MkdirTemp("", "packemoji")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	if err := fetch(dir); err != nil {
		return err
	}
	licence, err := os.ReadFile(filepath.Join(dir, "package", "LICENSE"))
	if err != nil {
		return err
	}
	original, err := os.ReadFile(filepath.Join(dir, "package", "twemoji.ttf"))
	if err != nil {
		return err
	}
	packed, err := pack(original)
	if err != nil {
		return err
	}
	if err := os.WriteFile("twemoji/LICENSE", append([]byte(preface), licence...), 0o644); err != nil {
		return err
	}
	return os.WriteFile("twemoji/regular.ttf", packed, 0o644)
}

func fetch(dir string) error {
	for _, args := range [][]string{
		{"npm", "pack", name + "@" + version},
		{"tar", "xzf", name + "-" + version + ".tgz"},
		{"woff2_decompress", "package/twemoji.woff2"},
	} {
		cmd := exec.Command(args[0], args[1:]...)
		cmd.Dir = dir
		if output, err := cmd.CombinedOutput(); err != nil {
			return fmt.Errorf("%s: %w\n%s", args[0], err, output)
		}
	}
	return nil
}

func pack(original []byte) ([]byte, error) {
	loader, err := ot.NewLoader(bytes.NewReader(original))
	if err != nil {
		return nil, err
	}
	var tables []ot.Table
	contents := map[string][]byte{}
	for _, tag := range loader.Tables() {
		content, err := loader.RawTable(tag)
		if err != nil {
			return nil, err
		}
		if tag.String() == "post" {
			const withoutNames, headerSize = 0x30000, 32
			content = content[:headerSize]
			binary.BigEndian.PutUint32(content, withoutNames)
		}
		contents[tag.String()] = content
		tables = append(tables, ot.Table{Tag: tag, Content: content})
	}
	widen(contents["hmtx"], int(binary.BigEndian.Uint16(contents["hhea"][34:])))
	parsed, err := font.NewFont(loader)
	if err != nil {
		return nil, err
	}
	selector, _ := parsed.NominalGlyph('\ufe0f')
	dropComponent(contents["GSUB"], uint16(selector))
	return ot.WriteTTF(tables), nil
}

// widen changes a table of so many pairs of an advance and a left bearing, and then bearings alone.
func widen(hmtx []byte, pairs int) {
	for at := 0; at+2 <= len(hmtx); at += 2 {
		value := binary.BigEndian.Uint16(hmtx[at:])
		switch isAdvance := at < 4*pairs && at%4 == 0; {
		case !isAdvance:
			value += bearing
		case value > 0:
			value += 2 * bearing
		}
		binary.BigEndian.PutUint16(hmtx[at:], value)
	}
}

// dropComponent takes a glyph out of every ligature that has two others. Text often lacks the
// selectors of a sequence, and a shaper passes over those that a ligature does not ask for.
func dropComponent(gsub []byte, glyph uint16) {
	const ligatureLookup = 4
	order := binary.BigEndian
	for _, lookup := range children(gsub[order.Uint16(gsub[8:]):], 0) {
		if order.Uint16(lookup) != ligatureLookup {
			continue
		}
		for _, subtable := range children(lookup, 4) {
			for _, set := range children(subtable, 4) {
				for _, ligature := range children(set, 0) {
					dropFrom(ligature, glyph)
				}
			}
		}
	}
}

func dropFrom(ligature []byte, glyph uint16) {
	order := binary.BigEndian
	var kept []byte // of the components after the first
	for i := range int(order.Uint16(ligature[2:])) - 1 {
		if component := order.Uint16(ligature[4+2*i:]); component != glyph {
			kept = order.AppendUint16(kept, component)
		}
	}
	if len(kept) > 0 {
		order.PutUint16(ligature[2:], uint16(1+len(kept)/2))
		copy(ligature[4:], kept)
	}
}

// children follows the offsets that stand after their count in a table.
func children(table []byte, countAt int) (list [][]byte) {
	for i := range int(binary.BigEndian.Uint16(table[countAt:])) {
		list = append(list, table[binary.BigEndian.Uint16(table[countAt+2+2*i:]):])
	}
	return list
}
