// Packpatterns writes patterns.bin and LICENSE for package hyphen, which describes the format.
// It reads hyph-utf8 as Debian's texlive-lang-* packages install it, and ICU as `apt-get source icu` unpacks it.
package main

import (
	"bytes"
	"cmp"
	"flag"
	"fmt"
	"log"
	"os"
	"slices"
)

// indicLeast keeps a lone letter from standing on either side of a hyphen, as those files would let it.
const indicLeast = 2

// languages lists the patterns whose licences let a program under the MIT licence carry them. Those for
// Armenian, Czech, Indonesian, Latvian, Macedonian and Slovak are under the GPL or the LGPL, and those
// for Romanian have no licence.
var languages = []language{
	{name: "en-us"},
	{name: "en-gb"},
	{name: "af"},
	{name: "as", least: indicLeast},
	{name: "be"},
	{name: "bg"},
	{name: "bn", least: indicLeast},
	{name: "ca"},
	{name: "cy"},
	{name: "da"},
	{name: "de", file: "de-1996"},
	{name: "el", file: "el-monoton"},
	{name: "eo"},
	{name: "es"},
	{name: "et"},
	{name: "eu"},
	{name: "fi"},
	{name: "fr"},
	{name: "fur"},
	{name: "ga"},
	{name: "gl"},
	{name: "gu", least: indicLeast},
	{name: "hi", least: indicLeast},
	{name: "hr"},
	{name: "hsb"},
	{name: "hu"},
	{name: "ia"},
	{name: "is"},
	{name: "it"},
	{name: "ka"},
	{name: "kmr"},
	{name: "kn", least: indicLeast},
	{name: "la"},
	{name: "lt"},
	{name: "ml", least: indicLeast},
	{name: "mn", file: "mn-cyrl"},
	{name: "mr", least: indicLeast},
	{name: "nb", includes: "no"},
	{name: "nl"},
	{name: "oc"},
	{name: "or", least: indicLeast},
	{name: "pa", least: indicLeast},
	{name: "pl"},
	{name: "pms"},
	{name: "pt"},
	{name: "rm"},
	{name: "ru"},
	{name: "sl"},
	{name: "sr", file: "sh-cyrl"},
	{name: "sr-latn", file: "sh-latn"},
	{name: "sv"},
	{name: "ta", least: indicLeast},
	{name: "te", least: indicLeast},
	{name: "tk"},
	{name: "tr"},
	{name: "uk"},
}

const preface = `Hyphenation patterns

patterns.bin holds the patterns and exceptions of the files named below, unchanged but for being compiled
to a trie. The originals are in the hyph-utf8 package: https://ctan.org/pkg/hyph-utf8.
The LaTeX Project Public License (LPPL) is at https://www.latex-project.org/lppl/.
The Hungarian patterns are used under the Mozilla Public License 1.1: https://www.mozilla.org/MPL/1.1/.
It also holds the words of the Thai, Lao and Khmer dictionaries of ICU: https://icu.unicode.org/.
The notice at the head of each file follows, and then ICU's.
`

func main() {
	log.SetFlags(0)
	dir := flag.String("from", "/usr/share/texlive/texmf-dist/tex/generic/hyph-utf8/patterns", "the `folder` of hyph-utf8's patterns")
	icu := flag.String("icu", os.Getenv("ICU_SOURCE"), "the `folder` of ICU4C's source, which holds its LICENSE")
	flag.Parse()
	if err := run(*dir, *icu); err != nil {
		log.Fatal(err)
	}
}

func run(dir, icu string) error {
	var packed archive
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
		packed.add(l.name, record)
		notices.WriteString(src.notice)
	}
	notice, err := packDictionaries(&packed, os.DirFS(cmp.Or(icu, ".")))
	if err != nil {
		return fmt.Errorf("ICU, whose folder -icu or ICU_SOURCE names: %w", err)
	}
	notices.WriteString(notice)
	if err := os.WriteFile("patterns.bin", slices.Concat(appendString(packed.entries, ""), packed.records), 0o666); err != nil {
		return err
	}
	return os.WriteFile("LICENSE", notices.Bytes(), 0o666)
}

// archive is the two parts of patterns.bin.
type archive struct{ entries, records []byte }

func (a *archive) add(name string, record []byte) {
	a.entries, a.records = appendOffset(appendString(a.entries, name), len(record)), append(a.records, record...)
}
