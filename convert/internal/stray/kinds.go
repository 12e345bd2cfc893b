package stray

import "github.com/mdtype/mdtype/internal/text/dialect"

// kind is one family of markup.
type kind struct {
	name       string
	opener     string
	startsLine bool
	matches    func(place) bool

	// A dialect reads it if it has any of these.
	features     dialect.Features
	includes     dialect.Includes
	interpolated bool
	// plugin reads it, where no dialect does by itself.
	plugin string

	// setting turns it on in any dialect.
	setting string
	// isTemplate says that a tool which reads it leaves none of it in the text.
	isTemplate bool
	// isNative says that it is a dialect's own, and unlikely to be a plugin's.
	isNative bool
	// onlyPlugins says that it is too like ordinary text to be named in a site that has none.
	onlyPlugins bool
}

func (k *kind) isReadBy(p *dialect.Profile) bool {
	return p.Features.Has(k.features) || p.Includes.Has(k.includes) || k.interpolated && p.Interpolates
}

const templates = dialect.Jinja | dialect.Liquid

var kinds = [...]kind{
	{name: "a shortcode", opener: "{{", matches: isShortcode, features: dialect.Shortcodes, isTemplate: true},
	{name: "a helper in {{# }}", opener: "{{#", matches: isHelper, includes: dialect.Helpers},
	{
		name: "a template's value in {{ }}", opener: "{{", matches: isValue,
		includes: templates, interpolated: true, plugin: "MkDocs's macros plugin", isTemplate: true,
	},
	{
		name: "a template's tag in {% %}", opener: "{%", matches: isTag,
		features: dialect.TemplateTags, includes: templates, plugin: "MkDocs's macros plugin", isTemplate: true,
	},
	{name: "an include in {! !}", opener: "{!", matches: isBangInclude, plugin: "the extension markdown_include"},
	{name: "an include in {* *}", opener: "{* ", matches: isStarInclude, plugin: "the extension markdown_include_variants"},
	{name: "a snippet", opener: `--8<-- "`, startsLine: true, matches: always, includes: dialect.Snippets},

	{name: "an import", opener: "import ", startsLine: true, matches: isImport, features: dialect.MDX, isNative: true},
	{name: "an export", opener: "export const ", startsLine: true, matches: isExport, features: dialect.MDX, isNative: true},
	{name: "a comment in {/* */}", opener: "{/*", matches: always, features: dialect.MDX, isNative: true},

	{name: "a block in :::", opener: ":::", startsLine: true, matches: isDiv, features: dialect.Divs},
	{name: "a callout after !!!", opener: "!!! ", startsLine: true, matches: isCallout, features: dialect.Admonitions},
	{name: "an attribute list", opener: "{", matches: isAttributes, features: dialect.Attributes, isNative: true},
	{name: "an attribute list in {: }", opener: "{:", matches: isKramdown, features: dialect.Kramdown, isNative: true},
	{name: "a role", opener: "{", matches: isRole, features: dialect.Roles},
	{name: "a label in ( )=", opener: "(", startsLine: true, matches: isLabel, features: dialect.Roles, isNative: true},
	{name: "a wiki link", opener: "[[", matches: isWikiLink, features: dialect.WikiLinks},
	{name: "a citation", opener: "[", matches: isCitation, features: dialect.Citations, setting: "bibliography"},
	{name: "a TeX command", opener: `\`, matches: isTeX, features: dialect.RawTeX},

	{name: "a link whose label is not defined", opener: "[", matches: isUndefinedLink, onlyPlugins: true},
	{name: "a marker", startsLine: true, matches: isMarker, onlyPlugins: true},
}
