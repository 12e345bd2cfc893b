//go:build unix

package main

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/goccy/go-yaml"

	"github.com/mdtype/mdtype/internal/testkit/tools"
)

type action struct {
	Inputs map[string]struct{ Default string }
	Runs   struct {
		Steps []struct {
			Run string
			Env map[string]string
		}
	}
}

var inputExpression = regexp.MustCompile(`^\$\{\{ inputs\.([\w-]+) \}\}$`)

// runAction runs the shell steps of action.yml in a workspace as GitHub's runner does, and returns their output.
func runAction(t *testing.T, workspace, path string, inputs map[string]string) (string, error) {
	t.Helper()
	var a action
	if err := yaml.Unmarshal(must(os.ReadFile(filepath.Join(tools.Root(t), "action.yml"))), &a); err != nil {
		t.Fatal(err)
	}
	temp, log := t.TempDir(), ""
	additions := filepath.Join(temp, "path")
	for _, step := range a.Runs.Steps {
		if strings.Contains(step.Run, "${{") {
			t.Fatalf("an expression is pasted into a script, where its value would run: %s", step.Run)
		}
		added, _ := os.ReadFile(additions) // There is none at first.
		cmd := exec.Command(tools.Program(t, "bash"), "--noprofile", "--norc", "-eo", "pipefail", "-c", step.Run)
		cmd.Dir = workspace
		cmd.Env = append(cmd.Environ(), "GITHUB_ACTION_PATH="+tools.Root(t), "GITHUB_PATH="+additions, "RUNNER_TEMP="+temp,
			"PATH="+strings.ReplaceAll(string(added), "\n", ":")+path)
		for name, value := range step.Env {
			if m := inputExpression.FindStringSubmatch(value); m != nil {
				value = cmp.Or(inputs[m[1]], a.Inputs[m[1]].Default)
			}
			cmd.Env = append(cmd.Env, name+"="+value)
		}
		out, err := cmd.CombinedOutput()
		if log += string(out); err != nil {
			return log, err
		}
	}
	return log, nil
}

func TestActionPassesInputsAsTheyAre(t *testing.T) {
	// This go command "builds" the stand-in, into the folder after -o.
	bin := t.TempDir()
	goScript := "#!/bin/sh\nwhile [ \"$1\" != -o ]; do shift; done\nmkdir -p \"$2\" && cp \"${0%/*}/stand-in\" \"$2/mdtype\"\n"
	for name, text := range map[string]string{"go": goScript, "stand-in": standInScript} {
		if err := os.WriteFile(filepath.Join(bin, name), []byte(text), 0o755); err != nil {
			t.Fatal(err)
		}
	}
	for _, c := range []struct {
		inputs map[string]string
		want   string
	}{
		{nil, "[build][--][.]"},
		{
			map[string]string{"path": "-a b.md\n$(echo c)*\n", "output": `"; d.pdf`, "strict": "true", "args": "--set\r\ntitle=A `b`\n\n"},
			"[build][--output=\"; d.pdf][--strict][--set][title=A `b`][--][-a b.md][$(echo c)*]",
		},
		{map[string]string{"strict": "yes"}, "::error::The input strict takes true or false.\n"},
	} {
		got, err := runAction(t, t.TempDir(), bin+":"+os.Getenv("PATH"), c.inputs)
		if got != c.want || (err != nil) != strings.HasPrefix(c.want, "::error") {
			t.Errorf("%q gives %q and %v, want %q", c.inputs, got, err, c.want)
		}
	}
}

func TestActionBuildsAPDF(t *testing.T) {
	if testing.Short() {
		t.Skip("-short leaves out compiling mdtype")
	}
	workspace := t.TempDir()
	if err := os.WriteFile(filepath.Join(workspace, "a.md"), []byte("# Tides\n\nHigh water.\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	log, err := runAction(t, workspace, os.Getenv("PATH"), map[string]string{"path": "a.md", "output": "public/a.pdf", "strict": "true"})
	if pdf, _ := os.ReadFile(filepath.Join(workspace, "public/a.pdf")); err != nil || !strings.HasPrefix(string(pdf), "%PDF") {
		t.Errorf("%v\n%s", err, log)
	}
}
