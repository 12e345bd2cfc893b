// Packlexers compiles chroma's lexers into lexers.bin for package highlight, and copies chroma's licence
// beside it. Run it, through go generate, after a change of chroma's version.
package main

import (
	"bytes"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

func main() {
	log.SetFlags(0)
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func run() error {
	library, err := compileLibrary()
	if err != nil {
		return err
	}
	if err := os.WriteFile("lexers.bin", library.Encode(), 0o666); err != nil {
		return err
	}
	dir, err := chromaDir()
	if err != nil {
		return err
	}
	licence, err := os.ReadFile(filepath.Join(dir, "COPYING"))
	if err != nil {
		return err
	}
	licence, _, _ = bytes.Cut(licence, []byte("\n// ")) // the rest is about a font that is not used here
	const preface = "lexers.bin is compiled from the lexers of chroma (https://github.com/alecthomas/chroma),\n" +
		"whose licence follows.\n\n"
	return os.WriteFile("LICENSE", append([]byte(preface), licence...), 0o666)
}

// chromaDir returns the folder of chroma's source.
func chromaDir() (string, error) {
	out, err := exec.Command("go", "list", "-m", "-f", "{{.Dir}}", "github.com/alecthomas/chroma/v3").Output()
	if err != nil {
		return "", fmt.Errorf("finding chroma: %w", err)
	}
	return strings.TrimSpace(string(out)), nil
}
