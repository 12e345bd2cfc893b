package process_test

import (
	"errors"
	"flag"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/mdtype/mdtype/internal/cite/csl"
	"github.com/mdtype/mdtype/internal/cite/process"
	"github.com/mdtype/mdtype/internal/cite/rich"
	"github.com/mdtype/mdtype/internal/testkit/golden"
)

var update = flag.Bool("update", false, "rewrite the results in testdata")

// fixtureOf takes the files of an archive as the sections of one of the CSL project's fixtures.
func fixtureOf(files []txtar.File) fixture {
	f := fixture{}
	for _, file := range files {
		f[file.Name] = string(file.Data)
	}
	return f
}

func (f fixture) run(t *testing.T) (process.Output, error) {
	in, err := f.input()
	if err != nil {
		return process.Output{}, err
	}
	return process.Run(t.Context(), in)
}

func TestStyles(t *testing.T) {
	golden.Archives(t, "testdata/*.txtar", *update, func(t *testing.T, files []txtar.File) string {
		out, err := fixtureOf(files).run(t)
		if err != nil {
			t.Fatal(err)
		}
		var lines []string
		for _, c := range out.Citations {
			lines = append(lines, html(c.Text))
		}
		for _, e := range out.Entries {
			lines = append(lines, "* "+html(rich.Join(" | ", e.Label, e.Text)))
		}
		return strings.Join(lines, "\n")
	})
}

func TestHostileStylesAreRefused(t *testing.T) {
	chain := func(length int, body string) string {
		var b strings.Builder
		for i := range length {
			fmt.Fprintf(&b, `<macro name="m%d">%s</macro>`, i, strings.ReplaceAll(body, "NEXT", fmt.Sprint("m", i+1)))
		}
		return b.String() + fmt.Sprintf(`<macro name="m%d"><text variable="title"/></macro>`, length)
	}
	twice := `<text macro="NEXT"/><text macro="NEXT"/>`
	for name, macros := range map[string]string{
		"recursion":      `<macro name="m0"><group><text macro="m1"/></group></macro><macro name="m1"><text macro="m0"/></macro>`,
		"missing macro":  ``,
		"long chain":     chain(5000, `<text macro="NEXT"/>`),
		"deep elements":  `<macro name="m0">` + strings.Repeat("<group>", 5000) + strings.Repeat("</group>", 5000) + `</macro>`,
		"doubling":       chain(80, twice),
		"silent":         chain(80, `<choose><if type="x" match="none">`+twice+`</if></choose>`),
		"substitutes":    chain(60, `<names variable="host"><substitute>`+twice+`<text macro="NEXT"/></substitute></names>`),
		"long delimiter": chain(6, `<group delimiter="`+strings.Repeat("x", 100_000)+`">`+twice+`</group>`),
	} {
		f := fixture{
			"CSL":   `<style>` + macros + `<citation><layout><text macro="m0"/></layout></citation></style>`,
			"INPUT": `[{"id": "a", "title": "Tide"}]`,
		}
		if name == "substitutes" {
			f["INPUT"] = `[{"id": "a"}]`
		}
		_, err := f.run(t)
		if _, isFault := errors.AsType[*csl.Error](err); !isFault && !errors.Is(err, process.ErrTooCostly) {
			t.Errorf("%s: the error is %v", name, err)
		}
	}
}

func TestThousandsOfAuthorsAreNotTooCostly(t *testing.T) {
	names := strings.Repeat(`{"family": "Marsh", "given": "Ada"},`, 5000)
	f := fixture{
		"CSL": `<style><citation disambiguate-add-names="true" disambiguate-add-givenname="true" et-al-min="3" et-al-use-first="1">
			<layout delimiter="; "><group><group><names variable="author"/></group></group></layout></citation></style>`,
		"INPUT": `[{"id": "a", "author": [` + names + `{"family": "Ash"}]}, {"id": "b", "author": [` + names + `{"family": "Elm"}]}]`,
	}
	out, err := f.run(t)
	if err != nil || !strings.HasSuffix(out.Citations[0].Text.String(), "Marsh, Elm") {
		t.Errorf("the error is %v", err)
	}
}

func FuzzStyles(f *testing.F) {
	paths, _ := filepath.Glob("testdata/*.txtar")
	for _, path := range paths {
		if archive, err := txtar.ParseFile(path); err == nil {
			sections := fixtureOf(archive.Files)
			f.Add(sections["CSL"], sections["INPUT"])
		}
	}
	f.Fuzz(func(t *testing.T, style, works string) {
		out, _ := fixture{"CSL": style, "INPUT": works}.run(t)
		for _, c := range out.Citations {
			html(c.Text) // it panics unless the marks nest
		}
		for _, e := range out.Entries {
			html(e.Text)
		}
	})
}
