// Dist makes the release archives and their checksums. Run it from the root of the repository:
//
//	go run ./internal/cmd/dist [-version V] [-o DIR] [OS/ARCH...]
//
// The same source, version and Go toolchain give the same bytes on any machine.
package main

import (
	"bytes"
	"crypto/sha256"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const mainPackage = "./cmd/mdtype"

var defaultTargets = []string{"linux/amd64", "linux/arm64", "darwin/amd64", "darwin/arm64", "windows/amd64", "windows/arm64"}

func main() {
	log.SetFlags(0)
	version := flag.String("version", "", "the release's `version`; by default, what git describe says")
	dir := flag.String("o", "dist", "the `folder` to write to")
	flag.Parse()
	targets := flag.Args()
	if len(targets) == 0 {
		targets = defaultTargets
	}
	if err := run(*version, *dir, targets); err != nil {
		log.Fatal(err)
	}
}

func run(version, dir string, targets []string) error {
	if version == "" {
		described, err := output(exec.Command("git", "describe", "--tags", "--always", "--dirty", "--abbrev=12"))
		if err != nil {
			return fmt.Errorf("no -version given: %w", err)
		}
		version = described
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	var sums bytes.Buffer
	for _, name := range targets {
		goos, goarch, ok := strings.Cut(name, "/")
		if !ok {
			return fmt.Errorf("%q is not OS/ARCH", name)
		}
		file, archive, err := target{goos, goarch}.release(version)
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		if err := os.WriteFile(filepath.Join(dir, file), archive, 0o666); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), file)
		log.Print(filepath.Join(dir, file))
	}
	return os.WriteFile(filepath.Join(dir, "SHA256SUMS"), sums.Bytes(), 0o666)
}

type target struct{ os, arch string }

// release returns the name and content of the target's archive.
func (t target) release(version string) (name string, archive []byte, err error) {
	program, extension, pack := "mdtype", ".tar.gz", packTar
	if t.os == "windows" {
		program, extension, pack = "mdtype.exe", ".zip", packZip
	}
	binary, err := t.build(version)
	if err != nil {
		return "", nil, err
	}
	licences, err := t.licences()
	if err != nil {
		return "", nil, err
	}
	folder := strings.Join([]string{"mdtype", version, t.os, t.arch}, "_")
	entries := []entry{
		{folder + "/" + program, 0o755, binary},
		{folder + "/THIRD-PARTY-LICENSES.txt", 0o644, licences},
	}
	for _, file := range []string{"LICENSE", "NOTICES.md", "README.md"} {
		data, err := os.ReadFile(file)
		if err != nil {
			return "", nil, err
		}
		entries = append(entries, entry{folder + "/" + file, 0o644, data})
	}
	archive, err = pack(entries)
	return folder + extension, archive, err
}

func (t target) build(version string) ([]byte, error) {
	dir, err := os.MkdirTemp("", "mdtype-dist-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	file := filepath.Join(dir, "mdtype")
	_, err = t.goCommand("build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w -X main.version="+version, "-o", file, mainPackage)
	if err != nil {
		return nil, err
	}
	return os.ReadFile(file)
}

// goCommand runs the go command for the target, overriding the settings that would change its output.
func (t target) goCommand(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env = append(os.Environ(), "GOOS="+t.os, "GOARCH="+t.arch,
		"CGO_ENABLED=0", "GOAMD64=v1", "GOARM64=v8.0", "GOFLAGS=-mod=readonly", "GOWORK=off")
	return output(cmd)
}

func output(cmd *exec.Cmd) (string, error) {
	cmd.Stderr = os.Stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s %s: %w", cmd.Args[0], cmd.Args[1], err)
	}
	return strings.TrimSpace(string(out)), nil
}
