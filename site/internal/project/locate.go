package project

import (
	"cmp"
	"path"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// reach returns the folder that a site needs to read. A site may keep its pages beside its own
// folder, but since a stranger may have written that, it reaches only as far as its git work tree.
func (f *finder) reach(s *generator.Site) string {
	wide := ""
	for dir := s.Home(); ; dir = path.Dir(dir) {
		if wide == "" && paths.IsWithin(dir, s.Content) {
			wide = dir
		}
		if isTop := f.IsWorkTree(dir); isTop && wide != "" || wide == s.Home() {
			return wide
		} else if isTop || dir == path.Dir(dir) {
			return s.Home()
		}
	}
}

// locate finds the site that a file or folder belongs to, and its mdtype.yaml. It is never nil.
func (f *finder) locate(name string, isDir bool) *generator.Site {
	start := name
	if !isDir {
		start = path.Dir(name)
	}
	var s, yielding, guess *generator.Site
	config := ""
	for dir := start; ; dir = path.Dir(dir) {
		if config == "" {
			config = f.configIn(dir)
			f.HasHTML = f.HasHTML || config != "" && f.namesBuilt(config)
		}
		if s == nil {
			s = f.configuredSite(dir, name)
		}
		if s != nil && s.Yields {
			s, yielding = nil, cmp.Or(yielding, s)
		}
		// A configuration above may yet explain what only looks like a site.
		if s == nil && yielding == nil && (guess == nil || guess.Nests && path.Dir(guess.Dir) == dir) {
			if g := f.bareSite(dir, name); g != nil {
				guess = g
			}
		}
		if s != nil || dir == path.Dir(dir) || f.IsWorkTree(dir) {
			break
		}
	}
	switch {
	case s != nil:
	case yielding != nil && (guess == nil || guess.Plain):
		s = yielding
	case guess != nil:
		s = guess
		if s.Plain && config != "" { // it is the project's plain folder, and only its dialect was guessed
			s.Dir, s.Content = path.Dir(config), path.Dir(config)
		}
	case config != "":
		s = generator.NewPlain(path.Dir(config))
	case isDir:
		s = generator.NewPlain(name)
	default:
		s = generator.NewPlain(".")
		s.Read = nil
	}
	if s.Translation != nil {
		s = cmp.Or(s.Translation(f.Finder, name), s)
	}
	if config == "" && s.Dir == name && s.Content != name {
		config = f.configIn(s.Content)
	}
	if config != "" {
		s.Config, s.ConfigDir = f.ReadData(config), path.Dir(config)
		if f.configured != nil {
			f.configured(s.Config)
		}
		if s.Config == nil {
			s.Config = new(data.Node)
		}
	}
	return s
}

func (f *finder) configIn(dir string) string { return f.FirstFile(dir, configNames...) }

// namesBuilt leaves the faults of an mdtype.yaml to whoever reads it in earnest.
func (f *finder) namesBuilt(config string) bool {
	quiet := generator.Finder{Files: f.Files}
	return f.says(config, "built") && quiet.ReadData(config).Get("built") != nil
}

// subject returns what a path asks for. The name of a site's configuration asks for the site.
func (f *finder) subject(name string) (subject string, isDir bool) {
	if dir, ok := ConfigFolder(name); ok && f.IsFile(name) {
		return dir, true
	}
	return name, f.IsDir(name)
}

// configuredSite returns the site whose configuration is in or beside dir, if name is a part of it.
func (f *finder) configuredSite(dir, name string) *generator.Site {
	holds := func(s *generator.Site) bool { return paths.IsWithin(s.Content, name) }
	concerns := func(s *generator.Site) bool { return name == dir || holds(s) || paths.IsWithin(name, s.Content) }
	var lingering *generator.Site
	for _, g := range generators {
		s := f.open(g, dir, concerns)
		if s != nil && !s.Lingers {
			return s
		}
		lingering = cmp.Or(lingering, s)
	}
	for _, g := range generators {
		for _, beside := range g.Beside {
			if beside = path.Join(dir, beside); dir != name && f.IsDir(beside) {
				if s := f.open(g, beside, holds); s != nil {
					return s
				}
			}
		}
	}
	return lingering
}

// open returns a tool's site in dir, if it is wanted. The faults of any other are not reported.
func (f *finder) open(g *generator.Generator, dir string, wanted func(*generator.Site) bool) *generator.Site {
	if g.Open == nil {
		return nil
	}
	before := len(f.Messages)
	if s := g.Open(f.Finder, dir); s != nil && wanted(s) {
		for _, output := range g.Outputs {
			s.Outputs = append(s.Outputs, path.Join(s.Dir, output))
		}
		return s
	}
	f.Messages = f.Messages[:before]
	return nil
}

// bareSite recognises the pages of a site whose configuration is absent or out of reach.
func (f *finder) bareSite(dir, asked string) *generator.Site {
	for _, g := range generators {
		if g.Guess == nil {
			continue
		}
		if s := g.Guess(f.Finder, dir, asked); s != nil {
			return s
		}
	}
	return nil
}
