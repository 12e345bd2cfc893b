// Packpatterns writes patterns.bin and LICENSE for package hyphen, which describes the format.
// It reads hyph-utf8 as Debian's texlive-lang-* packages install it.
package main

import (
	"bytes"
	"flag"
	"fmt"
	"log"
	"os"
)

// languages lists the patterns whose licences let a program under the MIT licence carry them.
var languages = []language{
	{name: "en-us"},
	{name: "en-gb"},
	{name: "bg"},
	{name: "ca"},
	{name: "da"},
	{name: "de", file: "de-1996"},
	{name: "el", file: "el-monoton"},
	{name: "es"},
	{name: "et"},
	{name: "fi"},
	{name: "fr"},
	{name: "hr"},
	{name: "it"},
	{name: "lt"},
	{name: "nb", includes: "no"},
	{name: "nl"},
	{name: "pl"},
	{name: "pt"},
	{name: "ru"},
	{name: "sl"},
	{name: "sv"},
	{name: "tr"},
	{name: "uk"},
}

const preface = `Hyphenation patterns

patterns.bin holds the patterns and exceptions of the files named below, unchanged but for being compiled
to a trie. The originals are in the hyph-utf8 package: https://ctan.org/pkg/hyph-utf8.
The LaTeX Project Public License (LPPL) is at https://www.latex-project.org/lppl/.
The notice at the head of each file follows.
`

func main() {
	log.SetFlags(0)
	dir := flag.String("from", "/usr/share/texlive/texmf-dist/tex/generic/hyph-utf8/patterns", "the `folder` of hyph-utf8's patterns")
	flag.Parse()
	if err := run(*dir); err != nil {
		log.Fatal(err)
	}
}

func run(dir string) error {
	var packed []byte
	notices := bytes.NewBufferString(preface)
	for _, l := range languages {
		src, err := l.read(os.DirFS(dir))
		if err != nil {
			return fmt.Errorf("%s: %w", l.name, err)
		}
		record, err := pack(src)
		if err != nil {
			return fmt.Errorf("%s: %w", l.name, err)
		}
		packed = appendString(packed, l.name)
		packed = appendOffset(packed, len(record))
		packed = append(packed, record...)
		notices.WriteString(src.notice)
	}
	if err := os.WriteFile("patterns.bin", packed, 0o666); err != nil {
		return err
	}
	return os.WriteFile("LICENSE", notices.Bytes(), 0o666)
}
