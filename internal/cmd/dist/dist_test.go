package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"io/fs"
	"os"
	"runtime"
	"strings"
	"testing"
)

var program = entry{"a/mdtype", 0o755, []byte("program")}

func checkProgram(t *testing.T, info fs.FileInfo, content io.Reader) {
	t.Helper()
	data, err := io.ReadAll(content)
	if err != nil || !bytes.Equal(data, program.data) || info.Mode() != program.mode || !info.ModTime().Equal(stamp) {
		t.Errorf("got %s with %q, %v", fs.FormatFileInfo(info), data, err)
	}
}

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func TestTar(t *testing.T) {
	r := tar.NewReader(must(gzip.NewReader(bytes.NewReader(must(packTar([]entry{program}))))))
	checkProgram(t, must(r.Next()).FileInfo(), r)
}

func TestZip(t *testing.T) {
	archive := must(packZip([]entry{program}))
	file := must(must(zip.NewReader(bytes.NewReader(archive), int64(len(archive)))).Open(program.name))
	checkProgram(t, must(file.Stat()), file)
}

func TestNoticesNameAllThatIsLinked(t *testing.T) {
	t.Chdir("../../..")
	host := target{runtime.GOOS, runtime.GOARCH}
	notices := string(must(os.ReadFile("NOTICES.md")))
	licences := string(must(host.licences()))
	modules := must(host.goCommand("list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}}{{end}}{{end}}", mainPackage))
	for module := range strings.FieldsSeq(modules) {
		if !strings.Contains(notices, "`"+module+"`") || !strings.Contains(licences, "\n"+module+"@") {
			t.Errorf("%s is missing from NOTICES.md or from the licences", module)
		}
	}
	for _, want := range []string{"Go/LICENSE", "LICENSE-GUST", "SIL-LICENSE", "notoemoji/LICENSE", "hyph-en-us.tex", "highlight/LICENSE"} {
		if !strings.Contains(licences, want) {
			t.Errorf("the licences lack %s", want)
		}
	}
}
