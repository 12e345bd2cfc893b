package main

import (
	"strings"
	"testing"
)

const sample = `{"Action":"build-output","ImportPath":"m/b","Output":"b.go:1:1: bad\n"}
{"Action":"output","Package":"m/a","Test":"TestQuiet","Output":"    a_test.go:1: chatter\n"}
{"Action":"pass","Package":"m/a","Test":"TestQuiet"}
{"Action":"output","Package":"m/a","Test":"TestTool","Output":"=== RUN   TestTool\n"}
{"Action":"output","Package":"m/a","Test":"TestTool","Output":"    a_test.go:2: needs a tool: dot\n"}
{"Action":"output","Package":"m/a","Test":"TestTool","Output":"--- SKIP: TestTool (0.00s)\n"}
{"Action":"skip","Package":"m/a","Test":"TestTool"}
{"Action":"output","Package":"m/a","Test":"TestWrong","Output":"    a_test.go:3: wrong\n"}
{"Action":"fail","Package":"m/a","Test":"TestWrong"}
{"Action":"output","Package":"m/a","Test":"TestHang","Output":"panic: timed out\n"}
{"Action":"output","Package":"m/c","Output":"ok m/c\n"}
{"Action":"pass","Package":"m/c"}
{"Action":"skip","Package":"m/untested"}
`

func TestResults(t *testing.T) {
	var out strings.Builder
	err := results(strings.NewReader(sample), &out)
	if want := "b.go:1:1: bad\n    a_test.go:3: wrong\nok m/c\npanic: timed out\n"; err != nil || out.String() != want {
		t.Errorf("got %q, %v; want %q", out.String(), err, want)
	}
}

func TestSkipsAreListedOnceWithTheirReason(t *testing.T) {
	var out strings.Builder
	err := skips(strings.NewReader(sample+sample), &out)
	if want := "a.TestTool: needs a tool: dot\n"; err != nil || out.String() != want {
		t.Errorf("got %q, %v; want %q", out.String(), err, want)
	}
}
