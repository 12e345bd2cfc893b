// Dist makes a release: archives, npm packages, Python wheels and their checksums. Run it from the
// root of the repository:
//
//	go run ./internal/cmd/dist [-version V] [-o DIR] [OS/ARCH...]
//
// The same source, version and Go toolchain give the same bytes on any machine.
package main

import (
	"flag"
	"fmt"
	"log"
	"os/exec"
	"slices"
	"strings"
)

func main() {
	log.SetFlags(0)
	name := flag.String("version", "", "the release's `version`; by default, what git describe says")
	dir := flag.String("o", "dist", "the `folder` to write to")
	flag.Parse()
	if err := run(*name, *dir, flag.Args()); err != nil {
		log.Fatal(err)
	}
}

func run(name, dir string, targetNames []string) error {
	if name == "" {
		described, err := output(exec.Command("git", "describe", "--tags", "--always", "--dirty", "--abbrev=12"))
		if err != nil {
			return fmt.Errorf("no -version given: %w", err)
		}
		name = described
	}
	v, err := parseVersion(name)
	if err != nil {
		return err
	}
	targets, err := parseTargets(targetNames)
	if err != nil {
		return err
	}
	r := release{version: v, dir: dir, compile: compile, written: func(file string) { log.Print(file) }}
	return r.write(targets)
}

func parseTargets(names []string) (targets []target, err error) {
	for _, name := range names {
		goos, goarch, ok := strings.Cut(name, "/")
		if !ok {
			return nil, fmt.Errorf("%q is not OS/ARCH", name)
		}
		if t := (target{goos, goarch}); !slices.Contains(targets, t) {
			targets = append(targets, t)
		}
	}
	if len(names) == 0 {
		for _, p := range platforms {
			targets = append(targets, p.target)
		}
	}
	return targets, nil
}
