package hugo

import (
	"cmp"
	"math"
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// Some themes draw their sidebar from a file of data, each in a shape of its own. What they share
// is the file's name, and that it gives the addresses of pages in order.
const (
	menuWords   dialect.Words = "nav navigation sidenav menu menus sidebar sidebars toc contents chapters"
	addressKeys dialect.Words = "url link href ref pageref path slug file"
	dataDepth                 = 3
)

// followDataMenus orders the pages below top as the menus among a site's data do.
func followDataMenus(f *generator.Finder, dataDir string, top *generator.Entry) {
	names := menuFiles(f, dataDir, ".")
	if names == nil {
		return
	}
	byRoute := map[string]*generator.Entry{}
	var sections []string
	generator.Walk([]*generator.Entry{top}, func(e *generator.Entry) {
		for _, route := range e.Routes {
			byRoute[routeKey(route)] = e
		}
		if len(e.Children) > 0 && len(e.Routes) > 0 {
			sections = append(sections, e.Routes[len(e.Routes)-1])
		}
	})
	quiet := generator.Finder{Files: f.Files} // a file that cannot be read is no menu
	var menus [][]*generator.Entry
	for _, name := range names {
		addresses := addressesIn(quiet.ReadData(path.Join(dataDir, name)))
		menus = append(menus, namedPages(addresses, name, sections, byRoute))
	}
	slices.SortStableFunc(menus, func(a, b []*generator.Entry) int { return cmp.Compare(len(b), len(a)) })
	places := map[*generator.Entry]int{}
	for i, e := range slices.Backward(slices.Concat(menus...)) {
		places[e] = i
	}
	arrange(top, places)
}

// menuFiles returns the files in a folder of the data that are named as menus are, or lie in such a folder.
func menuFiles(f *generator.Finder, dataDir, at string) []string {
	var names []string
	for _, d := range f.List(path.Join(dataDir, at)) {
		name := path.Join(at, d.Name)
		words := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return r < 'a' || r > 'z' })
		isData := dialect.Words(".yaml .yml .toml .json").Has(path.Ext(name))
		switch {
		case slices.Contains(words, "footer"):
		case d.IsDir && strings.Count(name, "/") < dataDepth:
			names = append(names, menuFiles(f, dataDir, name)...)
		case isData && slices.ContainsFunc(words, menuWords.Has):
			names = append(names, name)
		}
	}
	return names
}

func addressesIn(v *data.Node) []string {
	if v == nil {
		return nil
	}
	var addresses []string
	for _, item := range v.Items {
		if item.Kind == data.Scalar {
			addresses = append(addresses, item.Text)
		}
		addresses = append(addresses, addressesIn(item)...)
	}
	for _, field := range v.Entries() {
		if field.Value.Kind == data.Scalar && addressKeys.Has(strings.ToLower(field.Key)) {
			addresses = append(addresses, field.Value.Text)
		}
		addresses = append(addresses, addressesIn(field.Value)...)
	}
	return addresses
}

// namedPages reads addresses from the section in which most of them lead to a page. Each version
// of the docs may have its own menu, so a section that the file is named after comes first.
func namedPages(addresses []string, file string, sections []string, byRoute map[string]*generator.Entry) []*generator.Entry {
	var best []*generator.Entry
	bestScore := 0
	for _, section := range sections {
		var pages []*generator.Entry
		for _, address := range addresses {
			if e := byRoute[routeKey(path.Join(section, address))]; e != nil && address != "" {
				pages = append(pages, e)
			}
		}
		score := len(pages)
		if section != "." && strings.Contains(paths.Slugify(path.Base(file)), paths.Slugify(path.Base(section))) {
			score *= 2
		}
		if score > bestScore {
			best, bestScore = pages, score
		}
	}
	return best
}

func routeKey(address string) string {
	if paths.IsPage(address) || path.Ext(address) == ".html" {
		address = strings.TrimSuffix(address, path.Ext(address))
	}
	if base := path.Base(address); base == "_index" || base == "index" {
		address = path.Dir(address)
	}
	return strings.ToLower(path.Join(".", address))
}

const unplaced = math.MaxInt

// arrange sorts each section of which the menus name most, and returns the place of an entry: its
// own, or else the first of those below it.
func arrange(e *generator.Entry, places map[*generator.Entry]int) int {
	first, named := unplaced, 0
	for _, child := range e.Children {
		places[child] = arrange(child, places)
		if places[child] != unplaced {
			first = min(first, places[child])
			named++
		}
	}
	if 2*named > len(e.Children) {
		slices.SortStableFunc(e.Children, func(a, b *generator.Entry) int { return cmp.Compare(places[a], places[b]) })
	}
	if own, ok := places[e]; ok {
		return own
	}
	return first
}
