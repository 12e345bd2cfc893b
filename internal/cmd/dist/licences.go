package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var licenceName = regexp.MustCompile(`(?i)^(\w+-)?((un)?licen[cs]e|copying|notice|patents)(-[\w-]+)?(\.txt|\.md)?$`)

// goPackage is what go list says of a package.
type goPackage struct {
	Dir    string
	Module *module // nil in the standard library
}

type module struct {
	Path, Version, Dir string
	Main               bool
}

// licences returns the full licences of all that the target's binary holds.
func (t target) licences() ([]byte, error) {
	listing, err := t.goCommand("list", "-deps", "-json=Dir,Module", mainPackage)
	if err != nil {
		return nil, err
	}
	goroot, err := t.goCommand("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	files := licenceFiles{"Go/LICENSE": filepath.Join(goroot, "LICENSE")}
	for decoder := json.NewDecoder(strings.NewReader(listing)); decoder.More(); {
		var p goPackage
		if err := decoder.Decode(&p); err != nil {
			return nil, err
		}
		if err := files.add(p); err != nil {
			return nil, err
		}
	}
	return files.text()
}

// licenceFiles maps a heading to the path of a licence.
type licenceFiles map[string]string

func (files licenceFiles) add(p goPackage) error {
	switch {
	case p.Module == nil:
		return nil
	case p.Module.Main:
		return files.addCarried(p)
	}
	return files.addRequired(p)
}

// addCarried adds the licences of the fonts and data that one of mdtype's own packages embeds.
func (files licenceFiles) addCarried(p goPackage) error {
	return filepath.WalkDir(p.Dir, func(file string, d fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case d.Name() == "testdata":
			return fs.SkipDir
		}
		files.consider(p.Module, file)
		return nil
	})
}

// addRequired adds the licences in a package's folder and in those above it, since parts of a module
// may have their own. A package without any is an error.
func (files licenceFiles) addRequired(p goPackage) error {
	found := false
	for dir := p.Dir; strings.HasPrefix(dir, p.Module.Dir); dir = filepath.Dir(dir) {
		entries, err := os.ReadDir(dir)
		if err != nil {
			return err
		}
		for _, e := range entries {
			if !e.IsDir() && files.consider(p.Module, filepath.Join(dir, e.Name())) {
				found = true
			}
		}
	}
	if !found {
		return fmt.Errorf("%s has no licence file", p.Module.Path)
	}
	return nil
}

// consider adds a file of m if it is a licence.
func (files licenceFiles) consider(m *module, file string) bool {
	if !licenceName.MatchString(filepath.Base(file)) {
		return false
	}
	name := m.Path
	if m.Version != "" {
		name += "@" + m.Version
	}
	files[path.Join(name, filepath.ToSlash(strings.TrimPrefix(file, m.Dir)))] = file
	return true
}

func (files licenceFiles) text() ([]byte, error) {
	b := bytes.NewBufferString("The licences of the code, fonts and data in mdtype. NOTICES.md gives an overview.\n")
	rule := strings.Repeat("=", 80)
	for _, heading := range slices.Sorted(maps.Keys(files)) {
		text, err := os.ReadFile(files[heading])
		if err != nil {
			return nil, err
		}
		fmt.Fprintf(b, "\n%s\n%s\n%s\n\n%s\n", rule, heading, rule, bytes.TrimSpace(text))
	}
	return b.Bytes(), nil
}
