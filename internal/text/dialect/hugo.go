package dialect

// Hugo is the Markdown of Hugo, with its shortcodes.
var Hugo = &Profile{
	Name:             "hugo",
	Output:           hugoOutput,
	Features:         siteFeatures | Definitions | Dollars | Shortcodes,
	WithMaths:        Parentheses,
	WithoutMaths:     DoubledSlash | Doubtful,
	FrontMatter:      AnyJSON,
	Includes:         ShortcodeValues,
	Fences:           []Fence{mathsFence, texFence},
	Components:       []Table{{Shortcode, hugoShortcodes}, {Shortcode, themeShortcodes}, {Shortcode, ownShortcodes}},
	SmartPunctuation: true,
}

// The names that shortcodes give to a title, and to the language of code.
const (
	shortcodeTitle = "title header heading summary name label tabName *"
	shortcodeLang  = "lang language codelang type"
)

// hugoShortcodes are built into Hugo.
var hugoShortcodes = []Component{
	{Names: "ref relref relRef", Does: PagePath},
	{Names: "param", Does: Parameter},
	{Names: "comment", Does: Drop},
	{Names: "highlight", Does: Code, Lang: "*", Options: "*"},
	{Names: "figure", Does: Figure, Source: "src *", Caption: "title caption attr", Address: "{link}"},
	{Names: "details", Form: Paired, Does: Environment, Env: "details", Title: shortcodeTitle},
	{Names: "qr", Does: Text, Text: "{text}"},
	{Names: "youtube", Does: Link, Title: "title", Address: "https://www.youtube.com/watch?v={id *}"},
	{Names: "vimeo vimeo_simple", Does: Link, Title: "title", Address: "https://vimeo.com/{id *}"},
	{Names: "instagram", Does: Link, Title: "title", Address: "https://www.instagram.com/p/{id *}"},
	{Names: "gist", Does: Link, Title: "title", Address: "https://gist.github.com/{id *}/{*}"},
	{
		Names: "x tweet twitter x_simple twitter_simple", Does: Link, Title: "title",
		Address: "https://x.com/{user =i}/status/{id *}",
	},
}

// themeShortcodes are those that the common themes agree about.
var themeShortcodes = []Component{
	{Names: "include", If: "language", Does: Include, Folders: ". includes", CodeIf: "language"},
	{Names: "include readfile", Does: Include, Folders: ". includes", CodeIf: "code=true"},
	{Names: "code_sample codenew", Does: Include, Folders: "examples", CodeIf: "file"},
	{Names: "katex", Form: Alone, Does: Unwrap}, // it only loads the script
	{Names: "katex math", Does: Maths},
	{Names: "mermaid", Does: Code, Lang: "=mermaid"},
	{Names: "code codeblock code-toggle terminal", Does: Code, Lang: shortcodeLang, Guess: true},
	{Names: "img image picture", If: "src", Does: Figure, Source: "src", Caption: "title caption attr", Address: "{link}"},
	{Names: "img", If: "name", Does: Figure, Source: "name", Caption: "title caption"},
	{Names: "expand collapse", Form: Paired, Does: Environment, Env: "details", Title: shortcodeTitle},

	{Names: "button", Form: Paired, Does: Link, Address: "{href link url relref}"},
	{Names: "badge", Does: Badge, Text: "{content text title *} {value}"},
	{Names: "icon", Form: Alone, Does: Icon, Title: "name icon *"},
	{Names: "toc", Form: Alone, Does: PageContents},
	{Names: "children section toc-tree", Form: Alone, Does: ChildList},
	{Names: "asciinema pdf iframe video audio", Form: Alone, Does: Link, Title: "title name", Address: "{src file url cast *}"},

	{Names: "cards card-grid cardpane columns steps", Form: Paired, Does: Group},
	{Names: "card", If: "code=true", Does: Code, Lang: shortcodeLang, Title: "header title"},
	{Names: "card", If: "header", Does: Card, Title: "header", Text: "{title}<br>{subtitle}", Caption: "footer"},
	{
		Names: "card link-card", Does: Card, Title: "title name", Text: "{subtitle description content}", Caption: "footer",
		Address: "{link href url}",
	},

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

// ownShortcodes are those of one theme each.
var ownShortcodes = []Component{
	// Docsy
	{Names: "_param", Does: Parameter},
	{Names: "blocks/section", Does: Group},
	{Names: "blocks/lead", Does: Environment, Env: "lead"},
	{Names: "blocks/cover", Does: Listing, Title: "title", Caption: "byline"},
	{Names: "blocks/feature", Does: Card, Title: "title", Address: "{url}"},
	{Names: "blocks/link-down", Does: Unwrap}, // an arrow that scrolls the page
	{Names: "imgproc", Does: Figure, Source: "*"},
	{Names: "glossary_tooltip", Does: Text, Text: "{text term_id}"},

	// Hextra
	{Names: "filetree/container hextra/feature-grid hextra/hero-container", Does: Group},
	{Names: "filetree/folder filetree/file", Does: Item, Title: "name"},
	{Names: "hextra/hero-headline hextra/hero-subtitle hextra/hero-section", Does: Environment, Env: "lead"},
	{Names: "hextra/hero-badge", Does: Badge},
	{Names: "hextra/hero-button", Does: Link, Title: "text", Address: "{link}"},
	{Names: "hextra/feature-card", Does: Card, Title: "title", Text: "{subtitle}", Address: "{link}"},
	{Names: "term", Form: Alone, Does: Text, Text: "{entry *}"},

	// Congo and Blowfish
	{Names: "lead", Form: Paired, Does: Environment, Env: "lead"},

	// Learn and Relearn
	{Names: "siteparam", Does: Parameter},

	// Book
	{Names: "html", Form: Paired, Does: Unwrap},
}
