package release_test

import (
	"encoding/json"
	"regexp"
	"strings"
	"testing"
)

func TestCommandsAndFlags(t *testing.T) {
	var (
		commandList = regexp.MustCompile(`(?m)^.*Commands:\n(?:  .*\n)+`)
		commandName = regexp.MustCompile(`(?m)^  (\S+)`)
		flagLine    = regexp.MustCompile(`(?m)^ +(?:(-\w), )?(--[\w-]+)( \S+)?  `)
		f           facts
		visit       func(words string)
	)
	visit = func(words string) {
		f.add("%s", words)
		help := run(t, "", append(strings.Fields(words)[1:], "--help")...).stdout
		for _, m := range flagLine.FindAllStringSubmatch(help, -1) {
			short, long, value := m[1], m[2], ""
			if m[3] != "" {
				value = " VALUE"
			}
			f.add("%s %s%s", words, long, value)
			if short != "" {
				f.add("%s %s is %s", words, short, long)
			}
		}
		for _, list := range commandList.FindAllString(help, -1) {
			for _, m := range commandName.FindAllStringSubmatch(list, -1) {
				visit(words + " " + m[1])
			}
		}
	}
	visit("mdtype")
	f.hold(t, "commands.txt")
}

func TestExitStatuses(t *testing.T) {
	var f facts
	dir := copyOf(t, "project")
	for _, line := range linesOf(t, "invocations.txt") {
		f.add("%s: %d", line, run(t, dir, strings.Fields(line)...).status)
	}
	f.hold(t, "statuses.txt")
}

func TestMessagesAsJSON(t *testing.T) {
	var f facts
	got := run(t, copyOf(t, "project"), "build", "warned.md", "--strict", "--diagnostics", "json")
	for line := range strings.Lines(got.stderr) {
		f.addJSON(t, "message", line)
	}
	f.hold(t, "messages.txt")
}

// addJSON adds the path and the type of each value in a JSON text, and the words that scripts match.
func (f *facts) addJSON(t *testing.T, name, text string) {
	t.Helper()
	var visit func(path string, value any)
	visit = func(path string, value any) {
		switch value := value.(type) {
		case map[string]any:
			for key, field := range value {
				visit(path+"."+key, field)
				if key == "severity" || key == "event" || key == "status" {
					f.add("%s.%s can be %q", path, key, field)
				}
			}
		case []any:
			for _, item := range value {
				visit(path+"[]", item)
			}
		case float64:
			f.add("%s number", path)
		case string, bool:
			f.add("%s %T", path, value)
		}
	}
	var value any
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatalf("%v in %q", err, text)
	}
	visit(name, value)
}
