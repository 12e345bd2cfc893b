// Compare times mdtype and Typst on The Rust Programming Language, and prints the table of
// docs/performance.md. It needs Node.js and npm, and installs Typst's Node binding in its folder.
package main

import (
	_ "embed"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
)

// binding holds Typst 0.14.
const binding = "@myriaddreamin/typst-ts-node-compiler@0.7.0"

// These pages of the book are the short document, and the one that is edited in the site.
const shortPage, editedPage = "ch03-02-data-types.md", "ch10-02-traits.md"

//go:embed typst.cjs
var typstScript []byte

func main() {
	log.SetFlags(0)
	mdtype := flag.String("mdtype", "bin/mdtype", "the program to time")
	dir := flag.String("dir", "bin/compare", "a folder to work in")
	rounds := flag.Int("rounds", 5, "how often both programs are timed")
	flag.Parse()
	if flag.NArg() != 1 || *rounds < 1 {
		log.Fatal("usage: compare [-mdtype FILE] [-dir DIR] [-rounds N] CLONE, a clone of github.com/rust-lang/book")
	}
	if err := compare(*mdtype, flag.Arg(0), *dir, *rounds); err != nil {
		log.Fatal("compare: ", err)
	}
}

func compare(mdtype, clone, dir string, rounds int) error {
	mdtype, err := filepath.Abs(mdtype)
	if err != nil {
		return err
	}
	if err := prepare(clone, dir); err != nil {
		return err
	}
	if err := os.Chdir(dir); err != nil {
		return err
	}
	install := exec.Command("npm", "install", "--silent", "--no-audit", "--no-fund", "--ignore-scripts", "--prefix", ".", binding)
	install.Stderr = os.Stderr
	if err := install.Run(); err != nil {
		return fmt.Errorf("cannot install %s: %w", binding, err)
	}
	var all [][]figure
	for i := range rounds {
		log.Printf("round %d of %d", i+1, rounds)
		figures, err := round(mdtype)
		if err != nil {
			return err
		}
		all = append(all, figures)
	}
	fmt.Print(table(all))
	return nil
}

// prepare writes both programs' inputs. The site is a copy, since one of its pages gets edited.
func prepare(clone, dir string) error {
	book, short, err := readBook(os.DirFS(clone))
	if err != nil {
		return fmt.Errorf("%s is no clone of the book: %w", clone, err)
	}
	config, err := os.ReadFile(filepath.Join(clone, "book.toml"))
	if err != nil {
		return err
	}
	site := filepath.Join(dir, "site")
	for _, folder := range []string{"src", "listings"} {
		if err := os.RemoveAll(filepath.Join(site, folder)); err != nil {
			return err
		}
		if err := os.CopyFS(filepath.Join(site, folder), os.DirFS(filepath.Join(clone, folder))); err != nil {
			return err
		}
	}
	for name, content := range map[string][]byte{
		"book.md": []byte(book), "book.typ": []byte(typstMarkup(book)),
		"short.md": []byte(short), "short.typ": []byte(typstMarkup(short)),
		"site/book.toml": config, "typst.cjs": typstScript,
	} {
		if err := os.WriteFile(filepath.Join(dir, name), content, 0o666); err != nil {
			return err
		}
	}
	return nil
}
