package convert

import (
	"slices"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// siteOptions returns what an archive's site.yaml sets.
func siteOptions(t testing.TB, archive *txtar.Archive) markup.Options {
	options := markup.Options{HideLines: map[string]string{"python": "~"}}
	i := slices.IndexFunc(archive.Files, func(f txtar.File) bool { return f.Name == "site.yaml" })
	if i < 0 {
		return options
	}
	text := archive.Files[i].Data
	site, err := data.YAML(file("site.yaml", string(text)), 0, len(text))
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range site.Get("includes").Each() {
		options.Includes |= map[string]dialect.Includes{
			"jinja": dialect.Jinja, "liquid": dialect.Liquid, "variables": dialect.Variables,
			"markdown": dialect.MarkdownIncludes, "bang": dialect.BangIncludes, "star": dialect.StarIncludes,
			"code": dialect.CodeIncludes, "rules": dialect.RuleLabels,
		}[name.Text]
	}
	for _, name := range site.Get("plugins").Each() {
		options.Plugins = append(options.Plugins, name.Text)
	}
	for _, name := range site.Get("appended").Each() {
		options.Appended = append(options.Appended, name.Text)
	}
	options.Values, options.Cascade, options.Params = site.Get("values"), site.Get("cascade"), site.Get("params")
	options.ProjectDir, options.ContentDir = site.Get("project").String(), site.Get("content").String()
	options.Callouts = site.Get("callouts")
	var names []string
	for _, f := range archive.Files {
		names = append(names, f.Name)
	}
	options.Catalogue = markup.NewCatalogue(".", names)
	options.DetectFormat, _ = site.Get("detect-format").Bool()
	return options
}

func withEveryPlugin() markup.Options {
	return markup.Options{Dialect: dialect.MkDocs, Includes: ^dialect.Liquid, Plugins: []string{"a"}}
}
