package settings

import (
	"flag"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/text/data"
)

var update = flag.Bool("update", false, "rewrite the tables in docs/settings.md")

const manual = "../../../docs/settings.md"

// manualTable writes a topic's rows in Markdown.
func manualTable(t topic) string {
	table := "| Key | Value | Default |\n|---|---|---|\n"
	for _, r := range t.rows {
		if r.doc == "" {
			continue
		}
		doc := r.doc
		if r.scope == projectFile {
			doc += " Only in `mdtype.yaml`."
		}
		keys := "`" + strings.Join(strings.Fields(r.name+" "+r.aliases), "`, `") + "`"
		cells := []string{keys, doc, r.usualValue()}
		for i := range cells {
			cells[i] = strings.ReplaceAll(cells[i], "|", `\|`)
		}
		table += strings.ReplaceAll("| "+strings.Join(cells, " | ")+" |\n", "|  |", "| |")
	}
	return table
}

func TestManualHasTheTable(t *testing.T) {
	content, err := os.ReadFile(manual)
	if err != nil {
		t.Fatal(err)
	}
	text := string(content)
	for _, topic := range topics() {
		// The topic's table is the first under its heading.
		section := regexp.MustCompile(`(?m)^#+ ` + regexp.QuoteMeta(topic.heading) + `\n(?:(?:[^|#\n].*)?\n)*((?:\|.*\n)+)`)
		at := section.FindStringSubmatchIndex(text)
		if at == nil {
			t.Fatalf("%s needs the heading %q, with a line that starts with | under it", manual, topic.heading)
		}
		text = text[:at[2]] + manualTable(topic) + text[at[3]:]
	}
	if *update {
		err = os.WriteFile(manual, []byte(text), 0o644)
	} else if text != string(content) {
		err = fmt.Errorf("%s is out of date: go test ./internal/design/settings -update", manual)
	}
	if err != nil {
		t.Error(err)
	}
}

func TestRowsAreWhole(t *testing.T) {
	owners := map[string]string{}
	for _, r := range table().rows {
		if r.value.set == nil || r.value.shape == nil || r.doc == "" && r.sets == "" {
			t.Fatalf("%s needs a value and a doc", r.name)
		}
		for _, name := range r.names() {
			if other, taken := owners[squeeze(name)]; taken {
				t.Errorf("%s is a name of both %s and %s", name, other, r.name)
			}
			owners[squeeze(name)] = r.name
		}
		if r.initial != "" {
			if err := r.value.set(new(Settings), &data.Node{Kind: data.Scalar, Text: r.initial}); err != nil {
				t.Errorf("the initial value of %s: %v", r.name, err)
			}
		}
	}
}

func TestSchemaKnowsKeysAsTheyAreRead(t *testing.T) {
	keys := []string{"font-size", "TOC_Depth", "number.sections", "cjkMainFont", "margin-top", "titel", "toc2", "xtoc", ""}
	for _, key := range slices.Concat(keys, Keys()) {
		matched := ""
		for _, r := range table().rows {
			if regexp.MustCompile(r.spellings()).MatchString(key) {
				matched += r.setting()
			}
		}
		if matched != Canonical(key) {
			t.Errorf("the schema takes %q for %q, and the build for %q", key, matched, Canonical(key))
		}
	}
}

func TestScopes(t *testing.T) {
	if !OfWholeBook("Authors") || OfWholeBook("lang") || OfWholeBook("unknown") {
		t.Error("a book's authors are its own, and its language is also its pages'")
	}
	if !OfProjectFile("chapters") || OfProjectFile("version") {
		t.Error("chapters belong to mdtype.yaml, and a version also to themes")
	}
}

// BenchmarkTable measures what the table adds to the start of a build.
func BenchmarkTable(b *testing.B) {
	for b.Loop() {
		newIndex()
	}
}
