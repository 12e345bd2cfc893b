// Testlog reads the output of go test -json. "testlog results" prints what plain go test would, and
// "testlog skips" lists the tests that skipped, under their reasons.
package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"maps"
	"os"
	"path"
	"slices"
	"strings"
)

// namesShown is how many tests are named for one reason.
const namesShown = 3

func main() {
	log.SetFlags(0)
	var err error
	switch strings.Join(os.Args[1:], " ") {
	case "results":
		err = results(os.Stdin, os.Stdout)
	case "skips":
		err = skips(os.Stdin, os.Stdout)
	default:
		err = errors.New("usage: testlog results|skips")
	}
	if err != nil {
		log.Fatal(err)
	}
}

// test is a whole package if Test is empty.
type test struct{ Package, Test string }

type event struct {
	test
	Action, Output string
}

// read calls ended with all that a test printed. One that never ends, as after a crash, has failed.
func read(in io.Reader, ended func(t test, action string, lines []string)) error {
	printed := map[test][]string{}
	for decoder := json.NewDecoder(in); decoder.More(); {
		var e event
		if err := decoder.Decode(&e); err != nil {
			return err
		}
		switch e.Action {
		case "build-output":
			ended(test{}, "fail", []string{e.Output})
		case "output":
			if !strings.HasPrefix(e.Output, "=== ") && e.Output != "PASS\n" {
				printed[e.test] = append(printed[e.test], e.Output)
			}
		case "pass", "fail", "skip":
			ended(e.test, e.Action, printed[e.test])
			delete(printed, e.test)
		}
	}
	for t, lines := range printed {
		ended(t, "fail", lines)
	}
	return nil
}

func results(in io.Reader, out io.Writer) error {
	return read(in, func(t test, action string, lines []string) {
		if action == "fail" || action == "pass" && t.Test == "" {
			fmt.Fprint(out, strings.Join(lines, ""))
		}
	})
}

func skips(in io.Reader, out io.Writer) error {
	byReason := map[string][]string{}
	err := read(in, func(t test, action string, lines []string) {
		if action != "skip" || t.Test == "" {
			return
		}
		reason := "no reason is given"
		for _, line := range lines {
			if _, logged, _ := strings.Cut(strings.TrimSpace(line), ": "); logged != "" && line[0] == ' ' {
				reason = logged
			}
		}
		byReason[reason] = append(byReason[reason], path.Base(t.Package)+"."+t.Test)
	})
	for _, reason := range slices.Sorted(maps.Keys(byReason)) {
		names := slices.Compact(slices.Sorted(slices.Values(byReason[reason])))
		if more := len(names) - namesShown; more > 0 {
			names = append(names[:namesShown], fmt.Sprintf("and %d more", more))
		}
		fmt.Fprintf(out, "%s: %s\n", strings.Join(names, ", "), reason)
	}
	return err
}
