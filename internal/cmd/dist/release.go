package main

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

const summary = "Builds well-set, accessible PDFs from Markdown files and documentation sites"

// sizeLimit is what a binary must stay under, in bytes.
const sizeLimit = 50_000_000

// release writes the files of one version.
type release struct {
	version version
	dir     string
	compile func(target, version) (compiled, error)
	written func(file string)

	licence, notices, readme entry
	sums                     bytes.Buffer
}

func (r *release) write(targets []target) error {
	if err := r.readDocuments(); err != nil {
		return err
	}
	var packaged []platform
	for _, t := range targets {
		if err := r.writeTarget(t); err != nil {
			return fmt.Errorf("%s: %w", t, err)
		}
		if p, ok := t.platform(); ok {
			packaged = append(packaged, p)
		}
	}
	if len(packaged) > 0 {
		if err := r.writeLauncher(packaged); err != nil {
			return err
		}
	}
	return os.WriteFile(filepath.Join(r.dir, "SHA256SUMS"), r.sums.Bytes(), 0o666)
}

func (r *release) readDocuments() error {
	read := func(e *entry, name string) error {
		data, err := os.ReadFile(name)
		*e = entry{name, 0o644, data}
		return err
	}
	return errors.Join(read(&r.licence, "LICENSE"), read(&r.notices, "NOTICES.md"), read(&r.readme, "README.md"))
}

func (r *release) writeTarget(t target) error {
	c, err := r.compile(t, r.version)
	if err != nil {
		return err
	}
	if len(c.binary) >= sizeLimit {
		return fmt.Errorf("the binary has %d bytes, and must stay under %d MB", len(c.binary), sizeLimit/1_000_000)
	}
	program := entry{t.program(), 0o755, c.binary}
	licences := []entry{{"THIRD-PARTY-LICENSES.txt", 0o644, c.licences}, r.licence, r.notices}
	if err := r.writeArchive(t, slices.Concat([]entry{program}, licences, []entry{r.readme})); err != nil {
		return err
	}
	p, ok := t.platform()
	if !ok {
		return nil
	}
	return errors.Join(r.writeNPM(p, program, licences), r.writeWheel(p, program, licences))
}

func (r *release) writeArchive(t target, entries []entry) error {
	folder := strings.Join([]string{"mdtype", r.version.given, t.os, t.arch}, "_")
	if t.os == "windows" {
		return r.save(folder+".zip", packZip, under(folder, entries...))
	}
	return r.save(folder+".tar.gz", packTar, under(folder, entries...))
}

// save packs entries as a file of the release, whose name is slash-separated.
func (r *release) save(name string, pack func([]entry) ([]byte, error), entries []entry) error {
	data, err := pack(entries)
	if err != nil {
		return err
	}
	file := filepath.Join(r.dir, filepath.FromSlash(name))
	if err := os.MkdirAll(filepath.Dir(file), 0o777); err != nil {
		return err
	}
	if err := os.WriteFile(file, data, 0o666); err != nil {
		return err
	}
	fmt.Fprintf(&r.sums, "%x  %s\n", sha256.Sum256(data), name)
	r.written(file)
	return nil
}
