// Packstyles writes styles.zip and LICENSE for package builtin. It reads the files as Debian's packages
// citation-style-language-styles and citation-style-language-locales install them.
package main

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"encoding/xml"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"log"
	"os"
	"slices"
	"strings"
)

var styles = []string{
	"styles/apa.csl",
	"styles/chicago-author-date.csl",
	"styles/chicago-fullnote-bibliography.csl",
	"styles/ieee.csl",
	"styles/modern-language-association.csl",
	"styles/nature.csl",
	"styles/vancouver.csl",
}

const preface = `Citation styles and locales

styles.zip holds the files named below, unchanged. They come from the Citation Style Language project,
https://citationstyles.org/, and are under the Creative Commons Attribution-ShareAlike 3.0 Unported
licence, https://creativecommons.org/licenses/by-sa/3.0/.
Each is followed by the authors, contributors and translators that it names.

`

func main() {
	log.SetFlags(0)
	dir := flag.String("from", "/usr/share/citation-style-language", "the `folder` that holds styles and locales")
	flag.Parse()
	if err := run(os.DirFS(*dir)); err != nil {
		log.Fatal(err)
	}
}

func run(from fs.FS) error {
	locales, err := fs.Glob(from, "locales/locales-*.xml")
	if err != nil {
		return err
	}
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	archive.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) {
		return flate.NewWriter(w, flate.BestCompression)
	})
	notices := bytes.NewBufferString(preface)
	for _, name := range slices.Concat(styles, locales) {
		if err := pack(from, name, archive, notices); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	if err := archive.Close(); err != nil {
		return err
	}
	if err := os.WriteFile("styles.zip", packed.Bytes(), 0o666); err != nil {
		return err
	}
	return os.WriteFile("LICENSE", notices.Bytes(), 0o666)
}

func pack(from fs.FS, name string, archive *zip.Writer, notices io.Writer) error {
	text, err := fs.ReadFile(from, name)
	if err != nil {
		return err
	}
	var info struct {
		Authors      []string `xml:"info>author>name"`
		Contributors []string `xml:"info>contributor>name"`
		Translators  []string `xml:"info>translator>name"`
	}
	if err := xml.Unmarshal(text, &info); err != nil {
		return err
	}
	fmt.Fprintln(notices, name)
	if people := slices.Concat(info.Authors, info.Contributors, info.Translators); len(people) > 0 {
		fmt.Fprintf(notices, "    %s\n", strings.Join(people, "; "))
	}
	w, err := archive.Create(name)
	if err != nil {
		return err
	}
	_, err = w.Write(text)
	return err
}
