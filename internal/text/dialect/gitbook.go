package dialect

// GitBook is the Markdown that GitBook's editor writes, and that of its old command-line tool.
var GitBook = &Profile{
	Name:             "gitbook",
	Features:         siteFeatures | Definitions | Dollars | InlineDoubles | OnlyDoubles | TemplateTags | EditorHTML,
	Slug:             Slug{Titled: "details tab"},
	Fences:           []Fence{mathsFence, texFence},
	Components:       []Table{{TemplateTag, gitBookTags}, {TemplateTag, gitBookAPITags}},
	SmartPunctuation: true,
}

var gitBookTags = []Component{
	{Names: "hint", Does: Admonition, Kind: "style"},
	{Names: "tabs code-tabs columns column updates", Does: Group},
	{Names: "tab code-tabs-item", Does: Tab, Title: "title"},
	{Names: "stepper", Does: List, Env: "steps"},
	{Names: "step", Does: Item},
	{Names: "code", Does: Listing, File: "title"},
	{Names: "update prompt", Does: Listing, Title: "date description"},
	{Names: "content-ref", Does: Mentions, Env: "card"},
	{Names: "page-ref", Does: Text, Text: `[{page}](<{page}> "mention")`},
	// A caption may follow these two, and then a closing tag.
	{Names: "embed", Does: Text, Text: "<{url}>"},
	{Names: "file", Does: Text, Text: "[{caption src/}](<{src}>)"},
	{Names: "include", Does: Embed, Source: "*"},
	{Names: "@mermaid/diagram", Does: Code, Lang: "=mermaid", Text: "{content}"},

	// The old tool and its commonest plugins.
	{Names: "raw", Does: Unwrap},
	{Names: "math", Does: Maths},
	{Names: "mermaid", Does: Code, Lang: "=mermaid"},
	{Names: "youtube", Does: Unwrap},
}

// gitBookAPITags describe the methods of an API, in the three spellings that GitBook has had.
var gitBookAPITags = []Component{
	// The text of these is in a specification, which is not read.
	{Names: "openapi openapi-operation", Does: Card, Title: "spec src/", Text: "`{method} {path}`", Guess: true},

	{Names: "swagger api-method", Does: Card, Title: "summary", Text: "`{method} {baseUrl host}{path}`"},
	{Names: "swagger-parameter api-method-parameter", If: "required=true", Does: Text, Text: "**{name}**\\* {type}:"},
	{Names: "swagger-parameter api-method-parameter", Does: Text, Text: "**{name}** {type}:"},
	{Names: "swagger-response api-method-response-example", Does: Text, Text: "**{status httpCode}** {description}"},
	{
		Names: "swagger-description api-method-summary api-method-description api-method-spec api-method-request " +
			"api-method-response api-method-response-example-description api-method-headers api-method-path-parameters " +
			"api-method-query-parameters api-method-body-parameters api-method-form-data-parameters",
		Does: Group,
	},
}
