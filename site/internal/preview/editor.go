package preview

import (
	"errors"
	"fmt"
	"net/url"
	"path/filepath"
	"strconv"
	"strings"
)

// Editor makes the addresses that open a line in the user's editor. The browser follows them, so the
// server runs nothing. The zero value makes none.
type Editor struct {
	pattern string
	folder  string // that the names of files start from
}

// NewEditor checks a pattern such as "vscode://file/{file}:{line}". An empty one means no editor.
func NewEditor(pattern, folder string) (Editor, error) {
	if pattern == "" {
		return Editor{}, nil
	}
	e := Editor{pattern, folder}
	sample := e.address("/a.md", 1, 1)
	scheme, _, _ := strings.Cut(sample, ":")
	parsed, err := url.Parse(scheme + ":")
	switch {
	case err != nil || parsed.Scheme == "" || !strings.HasPrefix(pattern, scheme+":"):
		return Editor{}, errors.New("is no URL")
	case !strings.Contains(pattern, "{file}"):
		return Editor{}, errors.New("has no {file}")
	case strings.ContainsAny(sample, "{}"):
		return Editor{}, errors.New("has other fields than {file}, {line} and {column}")
	}
	switch parsed.Scheme {
	case "javascript", "data", "blob", "file":
		return Editor{}, fmt.Errorf("starts with %s:, which a browser does not open from the preview", parsed.Scheme)
	}
	return e, nil
}

func (e Editor) address(name string, line, column int) string {
	if !filepath.IsAbs(name) {
		name = filepath.Join(e.folder, name)
	}
	file := escapePath(filepath.ToSlash(name))
	unrooted := strings.TrimPrefix(file, "/")
	// A pattern's own slash stands for the root, unless it is one of the two before a host.
	fields := strings.NewReplacer("://{file}", "://"+file, "/{file}", "/"+unrooted, "{file}", file,
		"{line}", strconv.Itoa(line), "{column}", strconv.Itoa(column))
	return fields.Replace(e.pattern)
}

// escapePath suits both the path and the query of a URL. It keeps slashes, and the colon of a drive.
func escapePath(file string) string {
	drive := filepath.VolumeName(file)
	if !strings.HasSuffix(drive, ":") {
		drive = ""
	}
	escaped := url.QueryEscape(file[len(drive):])
	return drive + strings.NewReplacer("+", "%20", "%2F", "/").Replace(escaped)
}
