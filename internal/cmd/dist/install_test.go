//go:build unix

package main

import (
	"bufio"
	"bytes"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/mdtype/mdtype/internal/testkit/tools"
)

func succeed(t *testing.T, dir string, command ...string) {
	t.Helper()
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir = dir
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v: %v\n%s", command, err, out)
	}
}

func hostPlatform(t *testing.T) platform {
	t.Helper()
	p, ok := target{runtime.GOOS, runtime.GOARCH}.platform()
	if !ok {
		t.Skip("this platform has no packages")
	}
	return p
}

// behavesAsTheProgram checks that nothing is lost between a command and the stand-in behind it.
func behavesAsTheProgram(t *testing.T, command ...string) {
	t.Helper()
	call := func(args ...string) *exec.Cmd {
		cmd := exec.CommandContext(t.Context(), command[0], command[1:]...)
		cmd.Args = append(cmd.Args, args...)
		return cmd
	}
	if out, err := call("a b", "", "*", "--help").Output(); string(out) != "[a b][][*][--help]" {
		t.Errorf("the arguments are %s, %v", out, err)
	}
	failing := call("status", "2")
	if out, _ := failing.CombinedOutput(); failing.ProcessState.ExitCode() != 2 || string(out) != "complaint\n" {
		t.Errorf("a failure gives %v and %q", failing.ProcessState, out)
	}
	data, copying := bytes.Repeat([]byte("\x00\xff\r\n"), 1<<18), call("copy")
	copying.Stdin = bytes.NewReader(data)
	if out, err := copying.Output(); !bytes.Equal(out, data) {
		t.Errorf("%d of %d bytes pass, %v", len(out), len(data), err)
	}
	dying := call("die")
	if err := dying.Run(); dying.ProcessState.Sys().(syscall.WaitStatus).Signal() != syscall.SIGTERM {
		t.Errorf("death by a signal gives %v", err)
	}
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM} {
		waiting := call("wait")
		out := bufio.NewReader(must(waiting.StdoutPipe()))
		if err := waiting.Start(); err != nil {
			t.Fatal(err)
		}
		must(out.ReadString('\n'))
		if err := waiting.Process.Signal(signal); err != nil {
			t.Fatal(err)
		}
		said := must(io.ReadAll(out))
		if err := waiting.Wait(); string(said) != "caught\n" || waiting.ProcessState.ExitCode() != 7 {
			t.Errorf("%v gives %q and %v", signal, said, err)
		}
	}
}

func npmInstall(t *testing.T, tarballs ...string) (command string) {
	t.Helper()
	npm, project := tools.Program(t, "npm"), t.TempDir()
	if err := os.WriteFile(filepath.Join(project, "package.json"), []byte("{}"), 0o644); err != nil {
		t.Fatal(err)
	}
	offline := []string{npm, "--offline", "--no-audit", "--cache", t.TempDir()}
	succeed(t, project, slices.Concat(offline, []string{"install", "--save-optional"}, tarballs)...)
	if len(tarballs) > 1 {
		succeed(t, project, append(offline, "ci")...) // It refuses a lock file that lacks a platform.
	}
	return filepath.Join(project, "node_modules/.bin/mdtype")
}

func TestNPM(t *testing.T) {
	p, dir := hostPlatform(t), standInRelease(t)
	launcher := filepath.Join(dir, "npm/mdtype-1.2.3.tgz")
	behavesAsTheProgram(t, npmInstall(t, must(filepath.Glob(filepath.Join(dir, "npm/*.tgz")))...))

	forWindows := filepath.Join(standInRelease(t, "windows/amd64"), "npm/mdtype-1.2.3.tgz")
	for tarball, want := range map[string]string{
		launcher:   p.npmName() + " 1.2.3, which holds the binary, is not installed",
		forWindows: "no binary for " + p.npmOS + "-" + p.npmCPU + ", only for win32-x64",
	} {
		if out, err := exec.Command(npmInstall(t, tarball)).CombinedOutput(); err == nil || !strings.Contains(string(out), want) {
			t.Errorf("got %q and %v, want %q", out, err, want)
		}
	}
}

func TestWheel(t *testing.T) {
	hostPlatform(t)
	python, venv := tools.Program(t, "python3"), filepath.Join(t.TempDir(), "a venv")
	if exec.Command(python, "-c", "import ensurepip").Run() != nil {
		tools.Missing(t, "python3", "Python's venv module")
	}
	wheels := filepath.Join(standInRelease(t), "wheels")
	succeed(t, "", python, "-m", "venv", venv)
	python = filepath.Join(venv, "bin/python")
	pip := func(args ...string) {
		succeed(t, venv, append([]string{python, "-m", "pip", "--isolated", "--disable-pip-version-check"}, args...)...)
	}
	pip("install", "--no-index", "--find-links", wheels, "mdtype")
	behavesAsTheProgram(t, filepath.Join(venv, "bin/mdtype"))
	behavesAsTheProgram(t, python, "-m", "mdtype")

	pip("uninstall", "--yes", "mdtype")
	if _, err := os.Stat(filepath.Join(venv, "bin/mdtype")); err == nil {
		t.Error("the program outlives its package")
	}

	// pip chooses for another platform too, and puts the program elsewhere.
	folder := t.TempDir()
	pip("install", "--no-index", "--find-links", wheels, "--target", folder,
		"--platform", "musllinux_1_1_aarch64", "--only-binary", ":all:", "mdtype")
	if !bytes.HasSuffix(must(os.ReadFile(filepath.Join(folder, "bin/mdtype"))), []byte("linux/arm64")) {
		t.Error("pip takes the wrong wheel for musl on ARM")
	}
	succeed(t, folder, python, "-m", "mdtype")
}
