package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const mainPackage = "./cmd/mdtype"

type target struct{ os, arch string }

// platform is a target as npm and pip name it.
type platform struct {
	target
	npmOS, npmCPU string
	wheelTags     string // parted by dots, and in order, as in a wheel's name
}

// platforms are the default targets. A Linux binary needs no C library, so one wheel serves glibc
// and musl. Go 1.26 needs macOS 12.
var platforms = []platform{
	{target{"linux", "amd64"}, "linux", "x64", "manylinux2014_x86_64.manylinux_2_17_x86_64.musllinux_1_1_x86_64"},
	{target{"linux", "arm64"}, "linux", "arm64", "manylinux2014_aarch64.manylinux_2_17_aarch64.musllinux_1_1_aarch64"},
	{target{"darwin", "amd64"}, "darwin", "x64", "macosx_12_0_x86_64"},
	{target{"darwin", "arm64"}, "darwin", "arm64", "macosx_12_0_arm64"},
	{target{"windows", "amd64"}, "win32", "x64", "win_amd64"},
	{target{"windows", "arm64"}, "win32", "arm64", "win_arm64"},
}

func (t target) String() string { return t.os + "/" + t.arch }

// platform reports false for a target that gets only an archive.
func (t target) platform() (platform, bool) {
	for _, p := range platforms {
		if p.target == t {
			return p, true
		}
	}
	return platform{}, false
}

func (t target) program() string {
	if t.os == "windows" {
		return "mdtype.exe"
	}
	return "mdtype"
}

// compiled is what the go command makes for a target.
type compiled struct{ binary, licences []byte }

func compile(t target, v version) (c compiled, err error) {
	dir, err := os.MkdirTemp("", "mdtype-dist-")
	if err != nil {
		return c, err
	}
	defer os.RemoveAll(dir)
	file, linking := filepath.Join(dir, "mdtype"), "-ldflags=-s -w -X main.version="+v.given
	if _, err = t.goCommand("build", "-trimpath", "-buildvcs=false", linking, "-o", file, mainPackage); err != nil {
		return c, err
	}
	if c.binary, err = os.ReadFile(file); err != nil {
		return c, err
	}
	c.licences, err = t.licences()
	return c, err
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
