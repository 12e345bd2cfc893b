package mkdocs

import (
	"slices"

	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/internal/text/dialect"
	"github.com/mdtype/mdtype/site/internal/project/generator"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// directives lists the plugins and extensions whose directives convert reads, and the options in
// which they name the folder that a path starts at.
var directives = [...]struct {
	names    dialect.Words
	includes dialect.Includes
	base     string
}{
	{"macros markdownextradata zensical.extensions.macros", dialect.Jinja, "include_dir"},
	{"include-markdown", dialect.MarkdownIncludes, ""},
	{"codeinclude", dialect.CodeIncludes, ""},
	{"mdx_include markdown_include markdown_include.include", dialect.BangIncludes, "base_path"},
	{"markdown_include_variants", dialect.StarIncludes, ""},
}

// followIncludes turns on the directives that a site's plugins add.
func followIncludes(f *generator.Finder, s *generator.Site, config *data.Node) {
	o := &s.Options
	for _, p := range slices.Concat(listed(config.Get("plugins")), listed(config.Get("markdown_extensions"))) {
		for _, d := range directives {
			if !d.names.Has(p.Key) {
				continue
			}
			o.Includes |= d.includes
			base := p.Value.Get(d.base)
			switch {
			case d.includes == dialect.Jinja:
				o.Values = data.Overlay(o.Values, macroValues(f, s.Dir, config, p.Value))
				o.TemplateDir = generator.Folder(s.Dir, base, paths.Relative(s.Dir, s.Content))
				o.Delimiters.Value = marks(p.Value, "j2_variable_start_string", "j2_variable_end_string")
				o.Delimiters.Statement = marks(p.Value, "j2_block_start_string", "j2_block_end_string")
				o.Delimiters.Comment = marks(p.Value, "j2_comment_start_string", "j2_comment_end_string")
			case d.includes == dialect.MarkdownIncludes:
				o.Delimiters.Include = marks(p.Value, "opening_tag", "closing_tag")
			case base != nil:
				o.IncludeDir = generator.Folder(s.Dir, base, "")
			}
		}
	}
}

func marks(options *data.Node, opener, closer string) markup.Marks {
	return markup.Marks{Open: options.Get(opener).String(), Close: options.Get(closer).String()}
}

// macroValues returns what {{ name }} may name: the configuration, what is under its extra, and the
// data files that the plugin's options list.
func macroValues(f *generator.Finder, dir string, config, options *data.Node) *data.Node {
	extra := config.Get("extra")
	values := &data.Node{Kind: data.Map, Fields: slices.Clone(extra.Entries())}
	add := func(key string, v *data.Node) {
		if v != nil {
			values.Fields = append(values.Fields, data.Field{Key: key, Value: v})
		}
	}
	read := func(name *data.Node) *data.Node {
		if file := f.FirstFile(dir, name.Text); file != "" {
			return f.ReadData(file)
		}
		return nil
	}
	for key := range dialect.Words("site_name site_author site_url repo_url repo_name").All() {
		if extra.Get(key) == nil {
			add(key, config.Get(key))
		}
	}
	add("extra", extra)
	add("config", config)
	for _, item := range options.Get("include_yaml").Each() {
		values.Fields = append(values.Fields, read(item).Entries()...)
		for _, named := range item.Fields {
			add(named.Key, read(named.Value))
		}
	}
	return values
}
