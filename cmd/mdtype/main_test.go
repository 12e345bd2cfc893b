package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"runtime/debug"
	"slices"
	"strconv"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"
	"golang.org/x/text/encoding/htmlindex"

	"github.com/mdtype/mdtype/internal/testkit/mdtest"
	"github.com/mdtype/mdtype/internal/testkit/pdftest"
)

// patience only ends a test that has failed.
const patience = 30 * time.Second

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"mdtype": main}) }

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			env.Setenv("GORACE", "atexit_sleep_ms=0")
			return nil
		},
		Condition: func(name string) (bool, error) {
			info, ok := debug.ReadBuildInfo()
			if name != "race" || !ok {
				return false, fmt.Errorf("unknown condition %q", name)
			}
			return slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"}), nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			// status N ARG... runs mdtype and checks its exit status.
			"status": func(ts *testscript.TestScript, _ bool, args []string) {
				status := 0
				if exit, ok := errors.AsType[*exec.ExitError](ts.Exec("mdtype", args[1:]...)); ok {
					status = exit.ExitCode()
				}
				if strconv.Itoa(status) != args[0] {
					ts.Fatalf("exit status %d, want %s", status, args[0])
				}
			},
			// encode NAME FILE... saves files again in an encoding.
			"encode": func(ts *testscript.TestScript, _ bool, args []string) {
				table, err := htmlindex.Get(args[0])
				ts.Check(err)
				for _, name := range args[1:] {
					raw, err := table.NewEncoder().String(ts.ReadFile(name))
					ts.Check(err)
					ts.Check(os.WriteFile(ts.MkAbs(name), []byte(raw), 0o600))
				}
			},
			// track FILE... writes the index of the work tree in the current folder.
			"track": func(ts *testscript.TestScript, _ bool, args []string) {
				ts.Check(os.WriteFile(ts.MkAbs(".git/index"), []byte(mdtest.GitIndex(args...)), 0o600))
			},
			// text FILE PATTERN looks for a pattern in the text of a PDF.
			"text": func(ts *testscript.TestScript, not bool, args []string) {
				text := pdftest.Read(t, []byte(ts.ReadFile(args[0]))).Text()
				if regexp.MustCompile(args[1]).MatchString(text) == not {
					ts.Fatalf("the text is %q", text)
				}
			},
			// await FILE PATTERN waits until a PDF has a pattern in its text.
			"await": func(ts *testscript.TestScript, _ bool, args []string) {
				for end := time.Now().Add(patience); time.Now().Before(end); time.Sleep(5 * time.Millisecond) {
					pdf, err := os.ReadFile(ts.MkAbs(args[0]))
					if err == nil && regexp.MustCompile(args[1]).MatchString(pdftest.Read(t, pdf).Text()) {
						return
					}
				}
				ts.Fatalf("%s never held %q", args[0], args[1])
			},
		},
	})
}
