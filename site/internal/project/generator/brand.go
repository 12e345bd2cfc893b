package generator

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/picture/svg"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// SetLogo offers the picture that a value names as the logo, if it is in one of the folders. A site
// whose logo is missing still has a whole book, so that is no fault.
func (s *Site) SetLogo(f *Finder, v *data.Node, dirs ...string) {
	written := paths.Slashed(v.String())
	if written == "" || paths.Scheme(written) != "" || !isPicture(written) || s.has("logo") {
		return
	}
	for _, dir := range dirs {
		if name := path.Join(dir, written); f.IsFile(name) {
			// A setting's path starts at the file that holds it.
			at := diag.Pos{File: &diag.File{Name: name, Path: name}}
			if v.Pos.File != nil {
				at = v.Pos
			}
			s.Set("logo", &data.Node{Kind: data.Scalar, Pos: at, Text: paths.Relative(path.Dir(at.File.Path), name)})
			return
		}
	}
}

func isPicture(name string) bool {
	return dialect.Words(".svg .png .jpg .jpeg .webp .gif").Has(strings.ToLower(path.Ext(name)))
}

// SetAccent offers a colour as CSS writes it, unless it is too near to grey to be an accent.
func (s *Site) SetAccent(colour string) {
	const leastChroma = 40 // of 255
	c, ok := svg.ParseColor(colour)
	if ok && max(c.R, c.G, c.B)-min(c.R, c.G, c.B) >= leastChroma && !s.has("accent") {
		s.Set("accent", Scalar(fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B)))
	}
}

func (s *Site) has(key string) bool {
	return slices.ContainsFunc(s.About, func(f data.Field) bool { return f.Key == key })
}

// StyleSheets returns those in a folder, and in the folders directly below it.
func (f *Finder) StyleSheets(dir string) []string {
	var sheets []string
	add := func(name string) {
		if dialect.Words(".css .scss .less").Has(path.Ext(name)) {
			sheets = append(sheets, name)
		}
	}
	for _, d := range f.List(dir) {
		if add(path.Join(dir, d.Name)); d.IsDir {
			for _, inner := range f.List(path.Join(dir, d.Name)) {
				add(path.Join(dir, d.Name, inner.Name))
			}
		}
	}
	return sheets
}

// StyleValue returns the first value that some style sheets give to a variable of CSS or Sass. That
// is the one for a light page, since dark schemes follow it. A value that names another variable
// takes that one's.
func (f *Finder) StyleValue(variable string, sheets ...string) string {
	const longestChain = 8
	var text strings.Builder
	for _, name := range sheets {
		if file, err := f.Files.Text(name); err == nil {
			text.Write(file.Text)
		}
	}
	for range longestChain {
		value := declared(text.String(), variable)
		start := max(strings.Index(value, "$"), strings.Index(value, "--"))
		if start < 0 {
			return value
		}
		variable = value[start:]
		if end := strings.IndexAny(variable, ", )"); end >= 0 {
			variable = variable[:end]
		}
	}
	return ""
}

func declared(sheet, variable string) string {
	for line := range strings.Lines(sheet) {
		line, _, _ = strings.Cut(line, "//")
		if _, value, found := strings.Cut(line, variable+":"); found {
			if end := strings.IndexAny(value, ";!}"); end >= 0 {
				value = value[:end]
			}
			return strings.TrimSpace(value)
		}
	}
	return ""
}
