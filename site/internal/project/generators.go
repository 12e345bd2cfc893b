package project

import (
	"path"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/site/internal/project/docsify"
	"github.com/mdtype/mdtype/site/internal/project/docusaurus"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/gitbook"
	"github.com/mdtype/mdtype/site/internal/project/hugo"
	"github.com/mdtype/mdtype/site/internal/project/jekyll"
	"github.com/mdtype/mdtype/site/internal/project/mdbook"
	"github.com/mdtype/mdtype/site/internal/project/mkdocs"
	"github.com/mdtype/mdtype/site/internal/project/myst"
	"github.com/mdtype/mdtype/site/internal/project/obsidian"
	"github.com/mdtype/mdtype/site/internal/project/quarto"
	"github.com/mdtype/mdtype/site/internal/project/starlight"
	"github.com/mdtype/mdtype/site/internal/project/vitepress"
)

// generators lists the tools whose sites are read. Where two claim a folder, the earlier has it.
var generators = []*generator.Generator{
	mdbook.Generator,
	mkdocs.Generator,
	docusaurus.Generator,
	vitepress.Generator,
	starlight.Generator,
	docsify.Generator,
	hugo.Generator,
	myst.Generator,
	gitbook.Generator,
	jekyll.Generator,
	obsidian.Generator,
	quarto.Generator,
}

// configNames are the names of our own configuration.
var configNames = []string{"mdtype.yaml", "mdtype.yml"}

// ConfigFolder returns the folder of the site that a file of this name configures, if any does.
func ConfigFolder(name string) (dir string, ok bool) {
	for _, g := range generators {
		for _, config := range g.Configs {
			if name == config || strings.HasSuffix(name, "/"+config) {
				return path.Clean(strings.TrimSuffix(name, config)), true
			}
		}
	}
	return path.Dir(name), slices.Contains(configNames, path.Base(name))
}
