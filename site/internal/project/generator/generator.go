// Package generator says what the project must know of a tool that makes sites, and holds the means
// that such tools share: reading folders, configurations and navigations that are written in Markdown.
package generator

import "github.com/mdtype/mdtype/internal/text/dialect"

// Generator says how the sites of one tool are found. Each function returns nil if there is no such
// site, and may itself be nil. What is reported while opening a site that is not built is dropped.
type Generator struct {
	Name    string // as its makers write it
	Dialect *dialect.Profile
	// Configs are the names of its configuration files, from the site's folder. To name one on the
	// command line is to name the site.
	Configs []string
	// Signs are further names that may mark a site's folder. A search below the top of a repository
	// opens only the folders that hold one of these or of Configs.
	Signs []string
	// Beside names the folders in which a site's configuration may lie next to its pages.
	Beside []string
	// Outputs are the folders that it usually writes its HTML to, from the site's.
	Outputs []string

	// Open reads the site whose configuration is in dir.
	Open func(f *Finder, dir string) *Site
	// Guess recognises pages in dir whose configuration is absent or out of reach. asked is what
	// the user named: dir, or something below it.
	Guess func(f *Finder, dir, asked string) *Site
	// Adopt makes a site of a plain folder, for a user who asks for the tool's dialect.
	Adopt func(f *Finder, dir string) *Site
}
