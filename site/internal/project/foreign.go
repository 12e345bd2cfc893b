package project

import (
	"bytes"
	"path"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// foreignTool is a generator whose sites are recognised, and not read.
type foreignTool struct {
	name    string
	marks   dialect.Words // files or folders in the site's folder, any of which is enough
	holding string        // what such a file must say, if its name alone proves nothing
	pages   dialect.Words // the folders below the site's that hold its pages
}

const (
	nextConfigs = "next.config.js next.config.mjs next.config.ts"
	nuxtConfigs = "nuxt.config.ts nuxt.config.js package.json"
)

var foreignTools = [...]foreignTool{
	{"Nextra", nextConfigs, "nextra", "pages content app src"},
	{"Fumadocs", nextConfigs + " source.config.ts", "fumadocs", "content"},
	{"VuePress", ".vuepress", "", ""},
	{"Mintlify", "mint.json docs.json", `"navigation"`, ""},
	{"Antora", "antora.yml antora-playbook.yml", "", "modules"},
	{"Eleventy", ".eleventy.js eleventy.config.js eleventy.config.mjs eleventy.config.cjs", "", "src content docs"},
	{"Gatsby", "gatsby-config.js gatsby-config.ts gatsby-config.mjs", "", "src content docs"},
	{"Hexo", "package.json", `"hexo":`, "source"},
	{"Zola", "config.toml zola.toml", "base_url", "content"},
	{"Retype", "retype.yml retype.yaml retype.json", "", "docs"},
	{"DocFX", "docfx.json", "", "articles docs"},
	{"Docus", nuxtConfigs, `docus"`, "content"},
	{"Nuxt Content", nuxtConfigs, "@nuxt/content", "content"},
	{"Rspress", "rspress.config.ts rspress.config.js rspress.config.mjs", "", "docs"},
	{"bookdown", "_bookdown.yml", "", ""},
	{"Astro", "astro.config.mjs astro.config.js astro.config.ts astro.config.mts", "", "src"},
	{"Quartz", "quartz.config.ts", "", "content"},
	{"dumi", ".dumirc.ts .dumirc.js", "", "docs"},
	{"Vocs", "vocs.config.ts vocs.config.tsx", "", "docs pages"},
	{"Sphinx", "conf.py", "html_theme", ""},
	{"Pelican", "pelicanconf.py", "", "content"},
	{"Writerside", "writerside.cfg", "", "topics"},
}

// noteForeignSite warns that a folder is built as a plain one, although it is a part of a tool's
// site, or holds one at its top.
func (f *finder) noteForeignSite(asked string) {
	const farthest = 3 // folders from a site's own to its pages
	dirs := []string{asked}
	for dir := asked; len(dirs) <= farthest && dir != path.Dir(dir) && !f.IsWorkTree(dir); dir = path.Dir(dir) {
		dirs = append(dirs, path.Dir(dir))
	}
	for _, name := range [...]string{"docs", "doc", "website", "site"} {
		dirs = append(dirs, path.Join(asked, name))
	}
	for _, dir := range dirs {
		if tool, mark := f.foreignToolIn(dir, asked); tool != "" {
			const text = "%q marks a site for %s, whose navigation and markup are not read, " +
				"so the folder is built as plain Markdown"
			hint := "to choose the order, list the pages under chapters in mdtype.yaml"
			if _, isKnown := ConfigFolder(mark); isKnown { // It only lacks Markdown.
				hint = "build the site, and --built DIR takes its pages from the HTML"
			}
			f.Report(diag.UnknownGenerator.Warningf(diag.Pos{}, text, f.Show(mark), tool).WithHint("%s", hint))
			return
		}
	}
}

// foreignToolIn returns the tool whose site is in dir and overlaps the folder asked, and the file that says so.
func (f *finder) foreignToolIn(dir, asked string) (name, mark string) {
	entries, _ := f.Files.ReadDir(dir)
	rel, isAbove := paths.Within(dir, asked)
	first, _, _ := strings.Cut(rel, "/")
	for _, tool := range foreignTools {
		if isAbove && rel != "." && tool.pages != "" && !tool.pages.Has(first) {
			continue
		}
		for _, e := range entries {
			if mark := path.Join(dir, e.Name()); tool.marks.Has(e.Name()) && f.says(mark, tool.holding) {
				return tool.name, mark
			}
		}
	}
	return "", ""
}

func (f *finder) says(name, words string) bool {
	if words == "" {
		return true
	}
	file, err := f.Files.Text(name)
	return err == nil && bytes.Contains(file.Text, []byte(words))
}
