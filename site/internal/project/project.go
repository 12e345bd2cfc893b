// Package project finds out what a build is made of: which tool a site was written for, its pages
// and their order, and where its links and images lead.
//
// A build calls Find, converts each of Project.Pages with Project.Options, and hands the results
// to Project.Assemble or Project.Split.
package project

import (
	"io/fs"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
)

// Files is the only way in which this package reaches files.
type Files = generator.Files

// Request says what to build.
type Request struct {
	// Paths are files and folders, in order. None means the root.
	Paths []string
	// Stdin means that the one path stands for a text that is no file. It is not looked for.
	Stdin bool
	// Dialect overrides what the project's own files say. It may be nil.
	Dialect *dialect.Profile
	// RootName is the name of the root folder, which is the last resort for a title.
	RootName string
	// Built returns the folder of the site's HTML that the user or an mdtype.yaml names, or nil. The
	// configuration may be nil, and so may the function.
	Built func(config *data.Node) *Folder
	// Configured, if it is not nil, is told of each mdtype.yaml that is read.
	Configured func(config *data.Node)
}

// Project is what Find found. It never changes.
type Project struct {
	// Pages are the paths of the files to convert, in order, each once. There is at least one.
	Pages []string
	// Options are for converting them. The caller adds Read and Lang.
	Options markup.Options
	// Book means that the pages come from a folder. Their front matter then speaks only for them,
	// and if no layer sets a title, the title page shows the one that Assemble finds. Otherwise
	// the first page's front matter is a layer of settings.
	Book bool
	// Site and Config are layers of settings, to be applied in this order after the theme's.
	// Site is foreign: it holds the defaults for a book and what another tool's configuration says.
	// Config is mdtype.yaml, with any theme sections that it has. Either may be nil.
	Site, Config *data.Node
	// Guessed is what the pages give away. It is the weakest layer, before the theme's, and may be nil.
	Guessed *data.Node
	// Built is the site's HTML, or nil. With it, some of the Pages may have no Markdown.
	Built *Built

	files      Files
	site       *generator.Site
	name       string  // the title of last resort
	repository string  // the name of the folder that the site was found below, if it was
	outline    []place // what is printed, in order
	whole      bool    // all of the site is built
	leftOut    []string
	adjusted   map[string]markup.Options // by page, where the site adjusts them
	// index is lazy because a lone file with no links should not pay for reading its whole site.
	index func() *index
}

// OptionsFor returns the Options for one of the Pages.
func (p *Project) OptionsFor(page string) markup.Options {
	if o, ok := p.adjusted[page]; ok {
		return o
	}
	return p.Options
}

// Find works out the project for a request. It returns nil if a message is an error.
func Find(files Files, r Request) (*Project, []diag.Message) {
	f := &finder{Finder: &generator.Finder{Files: files}, configured: r.Configured}
	f.HasHTML = r.Built != nil && r.Built(nil) != nil
	p := f.find(r)
	if f.Failed() {
		return nil, f.Messages
	}
	return p, f.Messages
}

// Home returns the folder of the site or project that a file or folder belongs to, for a caller
// who has yet to choose the root. It looks upwards as far as the root of fsys or of a git work tree.
func Home(fsys fs.FS, name string) (dir string, ok bool) {
	f := &finder{Finder: &generator.Finder{Files: plainFS{fsys}}}
	s := f.locate(f.subject(name))
	return f.reach(s), !s.Plain || s.Config != nil
}
