package project

import (
	"path"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// ImagePaths returns the paths at which to look for an image on Pages[page], the likeliest first.
// There are none for an address with a scheme. If every reading of the source leaves the root, the
// one path is not valid for an fs.FS, and it is for the caller to refuse it.
func (p *Project) ImagePaths(image *doc.Image, page int) []string {
	source := strings.TrimPrefix(strings.TrimSpace(image.Source), p.site.Links.Verbatim)
	if source == "" || paths.Scheme(source) != "" || strings.HasPrefix(source, "//") {
		return nil
	}
	bare := source
	if i := strings.IndexAny(source, "?#"); i > 0 {
		bare = source[:i]
	}
	var names []string
	refused := ""
	// A name may really hold a percent sign, a question mark or a backslash.
	for _, spelling := range slices.Compact([]string{paths.Slashed(paths.Unescape(bare)), paths.Slashed(bare), source}) {
		for _, name := range p.imagePlaces(spelling, image, p.Pages[page]) {
			if paths.Leaves(name) {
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
			baseDecomposed := path.Dir(name) + "/" + norm.NFD.String(path.Base(name))
			for _, form := range [...]string{name, dir + norm.NFC.String(rest), dir + norm.NFD.String(rest), baseDecomposed} {
				if form = path.Clean(form); !slices.Contains(names, form) {
					names = append(names, form)
				}
			}
		}
	}
	if len(names) == 0 {
		return []string{refused}
	}
	return names
}

func (p *Project) imagePlaces(source string, image *doc.Image, page string) []string {
	s := p.site
	var places []string
	under := func(name string, dirs ...string) {
		for _, dir := range dirs {
			places = append(places, path.Join(dir, name))
		}
	}
	if name, ok := s.Links.Unalias(source); ok {
		return []string{name}
	}
	if name := s.Links.Located(source, image.Pos, page); name != "" {
		return []string{name}
	}
	if strings.HasPrefix(source, "/") {
		tops := slices.Concat(s.Static, []string{s.Content, s.Dir, "."}, s.Links.ImageTops)
		under(source, tops...)
		if rest, ok := strings.CutPrefix(source, s.Base); ok && len(s.Base) > 1 {
			under(rest, tops...)
		}
		if rest, ok := strings.CutPrefix(source, s.Links.Language); ok && s.Links.Language != "" {
			under(rest, tops...)
		}
		return places
	}
	dir := path.Dir(page)
	under(source, dir)
	if s.Links.Resources && path.Ext(source) == "" {
		places = append(places, p.resources(dir, source)...)
	}
	if f := image.Pos.File; f != nil && f.Path != "" && f.Path != page {
		if under(source, path.Dir(f.Path)); s.Links.FromIncluded {
			slices.Reverse(places)
		}
	}
	// Raw HTML is resolved by the browser, from the folder that the page is published as.
	if rel, ok := paths.Within(s.Content, page); ok && s.Suffix == "/" {
		// A browser stops at the top of the site, however often it is told to go up.
		route := path.Join("/", paths.FileKey(rel), source)
		under(route, s.Content)
		under(route, s.Static...)
	}
	if !paths.Climbs(path.Clean(source)) {
		under(source, s.Static...)
	}
	return places
}

// resources returns the pictures whose names hold a name that starts in a folder. Those with just
// that stem come first.
func (p *Project) resources(dir, name string) []string {
	const pictures dialect.Words = ".png .jpg .jpeg .gif .webp .svg"
	dir, name = path.Join(dir, path.Dir(name)), path.Base(name)
	if paths.Leaves(dir) {
		return nil
	}
	files, _ := p.files.ReadDir(dir) // with no folder, the image is reported as missing
	var exact, partial []string
	for _, file := range files {
		switch own := file.Name(); {
		case !pictures.Has(strings.ToLower(path.Ext(own))):
		case paths.Stem(own) == name:
			exact = append(exact, path.Join(dir, own))
		case strings.Contains(own, name):
			partial = append(partial, path.Join(dir, own))
		}
	}
	return append(exact, partial...)
}
