package dialect

// Starlight is the Markdown and the MDX of Starlight, with the code blocks of Expressive Code.
var Starlight = &Profile{
	Name:             "starlight",
	Output:           starlightOutput,
	Suffixes:         ".mdx",
	Features:         siteFeatures | Divs | MDX | EscapedIDs,
	WithMaths:        Dollars,
	Fences:           []Fence{mathsFence, texFence},
	CodeMarks:        TextMarkers,
	Components:       []Table{{JSX, starlightComponents}, {JSX, starlightPlugins}, {Matter, starlightHome}},
	Groups:           "div section article", // directives that sites turn into plain elements
	SmartPunctuation: true,
	DivsAreCallouts:  true,
}

var starlightComponents = []Component{
	{Names: "Fragment", Does: Unwrap},
	{Names: "Tabs CardGrid", Does: Group},
	{Names: "TabItem", Does: Tab, Title: "label"},
	{Names: "Aside", Does: Admonition, Kind: "type", Title: "title"},
	{Names: "Steps", Does: NamedList, Env: "steps"},
	{Names: "FileTree", Does: Environment, Env: "filetree"},
	{Names: "Card LinkCard", Does: Card, Title: "title", Text: "{description}", Address: "{href}"},
	{Names: "LinkButton", Does: Link, Address: "{href}"},
	{Names: "Badge", Does: Badge, Text: "{text}"},
	{Names: "Icon", If: "label", Does: Text, Text: "{label}"},
	{Names: "Icon", Does: Icon, Title: "name"},
	{Names: "Code", Does: Code, Source: "code", Lang: "lang", Title: "title", Options: "meta"},
	{Names: "Image Picture", Does: Image, Source: "src"},
}

// starlightPlugins come from the packages that its sites use most.
var starlightPlugins = []Component{
	{Names: "PackageManagers", If: "type=create", Does: Code, Lang: "=sh", Text: "npm create {pkg} {args}"},
	{Names: "PackageManagers", If: "type=dlx", Does: Code, Lang: "=sh", Text: "npx {pkg} {args}"},
	{Names: "PackageManagers", If: "type=exec", Does: Code, Lang: "=sh", Text: "npx {pkg} {args}"},
	{Names: "PackageManagers", If: "type=run", Does: Code, Lang: "=sh", Text: "npm run {args}"},
	{Names: "PackageManagers", If: "type=remove", Does: Code, Lang: "=sh", Text: "npm uninstall {pkg}"},
	{Names: "PackageManagers", If: "type=install", Does: Code, Lang: "=sh", Text: "npm install"},
	{Names: "PackageManagers", If: "pkg dev", Does: Code, Lang: "=sh", Text: "npm i -D {pkg} {args}"},
	{Names: "PackageManagers", If: "pkg", Does: Code, Lang: "=sh", Text: "npm i {pkg} {args}"},
	{Names: "YouTube", If: "id", Does: Link, Title: "title", Address: "https://www.youtube.com/watch?v={id}"},
}

var starlightHome = []Component{
	{Names: "hero", Does: Card, Env: "hero", Title: "title", Text: "{tagline}"},
	{Names: "hero.actions", Does: Link, Title: "text", Address: "{link}"},
}
