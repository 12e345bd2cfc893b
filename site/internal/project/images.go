package project

import (
	"io/fs"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/internal/model/doc"
)

// ImagePaths returns the paths at which to look for an image on Pages[page], the likeliest first.
// There are none for an address with a scheme. If every reading of the source leaves the root, the
// one path is not valid for an fs.FS, and it is for the caller to refuse it.
func (p *Project) ImagePaths(image *doc.Image, page int) []string {
	source := strings.TrimSpace(image.Source)
	if p.site.tool == docusaurus {
		source = strings.TrimPrefix(source, "pathname://")
	}
	if source == "" || scheme(source) != "" || strings.HasPrefix(source, "//") {
		return nil
	}
	bare := source
	if i := strings.IndexAny(source, "?#"); i > 0 {
		bare = source[:i]
	}
	var paths []string
	refused := ""
	// A name may really hold a percent sign, a question mark or a backslash.
	for _, spelling := range slices.Compact([]string{slashed(unescape(bare)), slashed(bare), source}) {
		for _, name := range p.imagePlaces(spelling, image, p.Pages[page]) {
			if !fs.ValidPath(name) {
				if refused == "" {
					refused = name
				}
				continue
			}
			// The page's own folder is spelt as on the disk already.
			dir := path.Dir(p.Pages[page]) + "/"
			rest, below := strings.CutPrefix(name, dir)
			if !below {
				dir = ""
			}
			for _, form := range [...]string{name, dir + norm.NFC.String(rest), dir + norm.NFD.String(rest), path.Dir(name) + "/" + norm.NFD.String(path.Base(name))} {
				if form = path.Clean(form); !slices.Contains(paths, form) {
					paths = append(paths, form)
				}
			}
		}
	}
	if len(paths) == 0 {
		return []string{refused}
	}
	return paths
}

func (p *Project) imagePlaces(source string, image *doc.Image, page string) []string {
	s := p.site
	var places []string
	under := func(name string, dirs ...string) {
		for _, dir := range dirs {
			places = append(places, path.Join(dir, name))
		}
	}
	if rest, ok := strings.CutPrefix(source, "@site/"); ok {
		under(rest, s.dir)
		return places
	}
	if strings.HasPrefix(source, "/") {
		tops := slices.Concat(s.static, []string{s.content, s.dir, "."})
		if s.tool == plain {
			tops = append(tops, path.Join(s.dir, "static"), path.Join(s.dir, "public"))
		}
		under(source, tops...)
		if rest, ok := strings.CutPrefix(source, s.base); ok && len(s.base) > 1 {
			under(rest, tops...)
		}
		return places
	}
	dir := path.Dir(page)
	under(source, dir)
	if f := image.Pos.File; f != nil && f.Path != "" && f.Path != page {
		// Only Docusaurus resolves a partial's paths from the partial.
		if under(source, path.Dir(f.Path)); s.tool == docusaurus {
			slices.Reverse(places)
		}
	}
	// Raw HTML is resolved by the browser, from the folder that the page is published as.
	if rel, ok := within(s.content, page); ok && s.suffix == "/" {
		if route := path.Join(fileKey(rel), source); !climbs(route) {
			under(route, s.content)
			under(route, s.static...)
		}
	}
	if !climbs(path.Clean(source)) {
		under(source, s.static...)
	}
	return places
}
