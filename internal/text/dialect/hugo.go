package dialect

// Hugo is the Markdown of Hugo, with its shortcodes.
var Hugo = &Profile{
	Name:             "hugo",
	Features:         siteFeatures | Definitions | Dollars | Shortcodes,
	WithMaths:        Parentheses,
	FrontMatter:      AnyJSON,
	Includes:         ShortcodeValues,
	Fences:           []Fence{mathsFence, texFence},
	Components:       []Table{{Shortcode, hugoShortcodes}, {Shortcode, themeShortcodes}},
	SmartPunctuation: true,
}

// The names that shortcodes give to a title, and to the language of code.
const (
	shortcodeTitle = "title header heading summary name label tabName *"
	shortcodeLang  = "lang language codelang type"
)

// hugoShortcodes are built into Hugo.
var hugoShortcodes = []Component{
	{Names: "comment", Does: Drop},
	{Names: "highlight", Does: Code, Lang: "*", Options: "*"},
	{Names: "figure", Does: Figure, Source: "src *", Caption: "title caption attr", Address: "{link}"},
	{Names: "details", Form: Paired, Does: Environment, Env: "details", Title: shortcodeTitle},
	{Names: "qr", Does: Text, Text: "{text}"},
	{Names: "youtube", Does: Link, Title: "title", Address: "https://www.youtube.com/watch?v={id *}"},
	{Names: "vimeo", Does: Link, Title: "title", Address: "https://vimeo.com/{id *}"},
	{Names: "instagram", Does: Link, Title: "title", Address: "https://www.instagram.com/p/{id *}"},
	{Names: "gist", Does: Link, Title: "title", Address: "https://gist.github.com/{id *}/{*}"},
	{Names: "x tweet", Does: Link, Title: "title", Address: "https://x.com/{user =i}/status/{id *}"},
}

// themeShortcodes are those that the common themes agree about.
var themeShortcodes = []Component{
	{Names: "katex math", Does: Maths},
	{Names: "mermaid", Does: Code, Lang: "=mermaid"},
	{Names: "code codeblock code-toggle terminal", Does: Code, Lang: shortcodeLang, Guess: true},
	{Names: "img image", If: "src", Does: Figure, Source: "src", Caption: "title caption attr", Address: "{link}"},
	{Names: "expand collapse", Form: Paired, Does: Environment, Env: "details", Title: shortcodeTitle},

	{Names: "tabs", Form: Paired, Does: Group},
	{Names: "tabpane", Form: Paired, Does: Group, CodeIf: "!text=true !code=false"},
	{Names: "tab", Form: Alone, Does: Text, Text: "{" + shortcodeTitle + "}"}, // a label for the tabs after it
	{Names: "tab", If: "text=true", Does: Environment, Env: "tab", Title: shortcodeTitle},
	{Names: "tab", Does: Tab, Title: shortcodeTitle, Lang: shortcodeLang, CodeIf: "codelang"},

	{
		Names: "notice callout alert hint admonition pageinfo", Form: Paired, Does: Admonition,
		Kind: "type style color context severity *", NoKinds: "primary secondary default", Title: shortcodeTitle,
	},
	{Names: calloutTypes, Form: Paired, Does: Admonition, Kind: "@", Title: shortcodeTitle},
}
