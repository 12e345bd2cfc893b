package dialect

// hugoOutput is Hugo with Docsy, Book, Hextra and Relearn.
var hugoOutput = &Output{
	Article: ".td-content, article.book-article, article.markdown, #R-body-inner article, #body-inner, article main",
	Menu:    ".td-sidebar-nav, .book-menu, .hextra-sidebar-container, .sidebar-container, #R-sidebar",
	Rules: []Rule{
		{Select: ".td-page-meta, .td-page-meta__lastmod, .td-heading-self-link, .taxonomy-terms-article, .reading-time, " +
			".feedback--title, .feedback--question, .feedback--response, .book-tabs > input, .footline, " +
			".hextra-code-copy-btn-container, .subheading-anchor, .copy-to-clipboard-button", Means: Furniture},
		{Select: ".td-content > .lead", Means: Box, Name: "lead"},
		{Select: ".book-tabs > label, .hextra-tabs-toggle, .tab-nav-button", Means: TabLabel},
		{Select: ".book-tabs-content, .hextra-tabs-panel, .tab-content-container > .tab-content", Means: TabPanel},
		{Select: ".book-hint, .pageinfo, .notices, .hextra-callout", Means: CalloutBox},
		{Select: ".book-expand", Means: Box, Name: "details"},
		{Select: ".box-label, .book-expand-head", Means: BoxTitle},
		{Select: ".hextra-card, .hextra-feature-card, .book-card, .td-card", Means: Box, Name: "card"},
		{Select: ".hextra-card-icon, .card-header", Means: BoxTitle},
		{Select: ".hextra-code-filename, .hextra-code-block > .filename", Means: CodeTitle},
		{Select: ".book-steps > ol", Means: ListOf, Name: "steps"},
		{Select: ".hextra-badge, .book-badge", Means: InStyle, Name: "badge"},
	},
}

var docusaurusOutput = &Output{
	Article: ".theme-doc-markdown, article .markdown",
	Menu:    ".theme-doc-sidebar-menu",
	Rules: []Rule{
		{Select: ".buttonGroup*, .admonitionIcon*, .themedComponent--dark*, .themedImage--dark*, .theme-doc-footer", Means: Furniture},
		{Select: ".theme-admonition-tip", Means: CalloutBox, Name: "tip"},
		{Select: ".theme-admonition", Means: CalloutBox},
		{Select: ".admonitionHeading*, .cardTitle*", Means: BoxTitle},
		{Select: "details", Means: Box, Name: "details"},
		{Select: ".collapsibleContent*, details > div", Means: Wrapper},
		{Select: ".codeBlockTitle*", Means: CodeTitle},
		{Select: ".codeLineNumber*", Means: LineNumber},
		{Select: ".theme-code-block-highlighted-line", Means: MarkedLine},
		{Select: "a.card", Means: Box, Name: "card"},
	},
}

var vitepressOutput = &Output{
	Article: "main .vp-doc, .VPHome, .VPPage",
	Menu:    "#VPSidebarNav",
	Rules: []Rule{
		{Select: ".VPSidebarItem", Means: MenuItem},
		{Select: ".language-* > .lang, .VPImage.dark, .vp-code-group input, .twoslash-popup-container", Means: Furniture},
		{Select: ".line-numbers-wrapper", Means: Furniture},
		{Select: ".vp-code-group > .tabs > label", Means: TabLabel},
		{Select: ".vp-code-group > .blocks > div", Means: TabPanel},
		{Select: "div.custom-block", Means: CalloutBox},
		{Select: ".custom-block-title, .VPFeature .title", Means: BoxTitle},
		{Select: ".VPFeature", Means: Box, Name: "card"},
		{Select: ".VPHero .heading > .text", Means: AsElement, Name: "p"},
		{Select: ".VPBadge", Means: InStyle, Name: "badge"},
	},
}

// starlightOutput has the code blocks of Expressive Code.
var starlightOutput = &Output{
	Article: "main",
	Menu:    ".sidebar-content",
	Rules: []Rule{
		{Select: "main footer, .sl-anchor-link, .expressive-code .copy, .starlight-aside__icon, .sl-banner", Means: Furniture},
		{Select: ".starlight-aside", Means: CalloutBox},
		{Select: ".starlight-aside__title, .card > .title, .sl-link-card .title", Means: BoxTitle},
		{Select: "article.card, .sl-link-card", Means: Box, Name: "card"},
		{Select: ".expressive-code figcaption", Means: CodeTitle},
		{Select: ".expressive-code figure", Means: Wrapper},
		{Select: ".ec-line.ins", Means: MarkedLine, Name: "+ "},
		{Select: ".ec-line.del", Means: MarkedLine, Name: "- "},
		{Select: ".ec-line.mark", Means: MarkedLine},
		{Select: ".ec-line", Means: CodeLine},
		{Select: ".ec-line > .gutter", Means: LineNumber},
		{Select: "ol.sl-steps", Means: ListOf, Name: "steps"},
		{Select: ".sl-badge", Means: InStyle, Name: "badge"},
	},
}

var mdbookOutput = &Output{
	Article: "main",
	Menu:    "ol.chapter",
	NoPages: "toc",
	Rules: []Rule{
		{Select: ".boring, pre > .buttons, .footnote-definition-label, .admonition-anchor-link", Means: Furniture},
		{Select: "a.header", Means: Wrapper},
		{Select: "div.footnote-definition, ol.footnote-definition > li", Means: Footnote},
		{Select: ".footnote-reference", Means: FootnoteMark},
		{Select: ".blockquote-tag", Means: CalloutBox},
		{Select: ".blockquote-tag-title", Means: BoxTitle},
	},
}

// jekyllOutput is Jekyll with Just the Docs, Minima and Minimal Mistakes.
var jekyllOutput = &Output{
	Article: "#main-content > main, #main-content, article.post, .page__inner-wrap",
	Menu:    "#site-nav, .nav__list",
	Rules: []Rule{
		{Select: ".anchor-heading, #markdown-toc, .page__meta, .page__share, .sidebar__right", Means: Furniture},
		{Select: ".label", Means: InStyle, Name: "badge"},
		{Select: "p.note, p.warning, p.important, blockquote.note, blockquote.warning, .notice--*", Means: CalloutBox},
	},
}

var quartoOutput = &Output{
	Article: "main#quarto-document-content",
	Menu:    "#quarto-sidebar",
	NoPages: "site_libs/*",
	Rules: []Rule{
		{Select: ".header-section-number, .chapter-number, .callout-icon-container, .screen-reader-only, " +
			".quarto-title-meta, .code-annotation-anchor", Means: Furniture},
		{Select: ".callout-title-container", Means: BoxTitle},
		{Select: ".code-with-filename-file", Means: CodeTitle},
		{Select: ".cell-output", Means: CodeIn, Name: "output"},
	},
}
