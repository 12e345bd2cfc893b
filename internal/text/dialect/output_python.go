package dialect

// mkdocsOutput is MkDocs with its own two themes, Material, PyMdown's extensions and mkdocstrings.
var mkdocsOutput = &Output{
	Article: "article.md-content__inner, .rst-content [role=main], [role=main]",
	Menu:    ".md-nav--primary, .wy-menu-vertical, #navbar-collapse",
	NoPages: "print_page SUMMARY */SUMMARY */archive/* */category/* overrides/*",
	Rules: []Rule{
		{Select: ".md-content__button, .md-source-file, .md-source-date, .md-feedback, .md-tags, .md-clipboard, " +
			".md-nav--secondary, .md-nav__title, .tabbed-set > input, .MathJax_Preview, div.toc", Means: Furniture},
		{Select: "div.arithmatex", Means: DisplayFormula},
		{Select: "span.arithmatex", Means: InlineFormula},
		{Select: ".tabbed-labels > label, .tabbed-set > label", Means: TabLabel},
		{Select: ".tabbed-alternate > .tabbed-content", Means: Wrapper},
		{Select: ".tabbed-block, .tabbed-set > .tabbed-content", Means: TabPanel},
		{Select: ".cards > ul > li, .grid > .card", Means: Box, Name: "card"},
		{Select: ".cards > ul", Means: Wrapper},
		{Select: ".cards > ul > li > hr", Means: Furniture},
		{Select: "details.note, details.info, details.tip, details.warning, details.danger", Means: CalloutBox},

		{Select: ".doc-module", Means: CodeIn, Name: "python"},
		{Select: ".doc-object", Means: APIEntry},
		{Select: ".doc-object > .doc-heading, .doc-object > .doc-signature, .doc-object > .highlight", Means: APISignature},
		{Select: ".doc-label, .doc-property", Means: InStyle, Name: "api-badge"},
		{Select: "li.field-body > p, li > .doc-md-description, li > .doc-md-description > p", Means: RunOn},
		{Select: ".doc-section-title, .doc-contents > p > strong", Means: InStyle, Name: "api-label"},
		{Select: ".doc-contents", Means: CodeIn, Name: "python"},
		{Select: ".autodoc", Means: APIEntry},
		{Select: ".autodoc > .autodoc-signature", Means: APISignature},
	},
}

// sphinxOutput is Sphinx with alabaster, Read the Docs, Furo, PyData and the book theme, and with
// the extensions for tabs, cards and notebooks.
var sphinxOutput = &Output{
	Article: "[itemprop=articleBody], article.bd-article, article[role=main], div.body, [role=main]",
	Menu:    ".wy-menu-vertical, .sidebar-tree, .bd-docs-nav, .bd-links, .sphinxsidebarwrapper",
	NoPages: "genindex genindex-* *-modindex",
	Rules: []Rule{
		{Select: ".viewcode-link, .viewcode-back, div.contents, .fn-bracket, .footnote > .label, .footnote > .backrefs, " +
			".footnote > dt, .section-number, .relations, .prev-next-area, .nbinput .prompt, .nboutput .prompt", Means: Furniture},
		{Select: ".eqno", Means: FormulaNumber},
		{Select: "aside.footnote, dl.footnote > dd", Means: Footnote},
		{Select: "a.footnote-reference", Means: FootnoteMark},
		{Select: ".sd-tab-label, .tab-label, .sphinx-tabs-tab", Means: TabLabel},
		{Select: ".sd-tab-content, .tab-set > .tab-content, .sphinx-tabs-panel", Means: TabPanel},
		{Select: ".code-block-caption", Means: CodeTitle},
		{Select: "div.highlight-default", Means: CodeIn, Name: "python"},
		{Select: ".cell_output", Means: CodeIn, Name: "output"},
		{Select: "table.hlist", Means: Grid},
		{Select: "details", Means: Box, Name: "details"},
		{Select: ".sd-card, .topic, aside.sidebar, div.sidebar", Means: Box, Name: "card"},
		{Select: ".sd-card-title, .topic-title, .sidebar-title", Means: BoxTitle},
		{Select: ".sd-badge", Means: InStyle, Name: "badge"},
		{Select: "p.rubric, p.caption, .guilabel, .menuselection", Means: AsElement, Name: "strong"},
		{Select: ".versionmodified", Means: AsElement, Name: "em"},

		{Select: "dl.py, dl.c, dl.cpp, dl.js, dl.rst, dl.std, dl.http, dl.describe, dl.class, dl.function, dl.method, " +
			"dl.attribute, dl.exception, dl.data", Means: APIEntry},
		{Select: "dt.sig, dl.py > dt, dl.http > dt, dl.class > dt, dl.function > dt, dl.method > dt, dl.attribute > dt, " +
			"dl.exception > dt, dl.data > dt", Means: APISignature},
		{Select: ".sig-name, .descname", Means: APIName},
		{Select: "dl.field-list", Means: ListOf, Name: "api-fields"},
		{Select: ".field-list > dt > .colon", Means: Furniture},
		{Select: "span.classifier", Means: InStyle, Name: "api-type"},
	},
}
