package syntax

import (
	"github.com/yuin/goldmark/v2/ast"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

// A piece of syntax is a file with its rule, a feature in package dialect, and a line in one of
// these lists. A rule is used if any of the features that it needs is on.

// serialFeatures have rules that depend on what was parsed before, so a large source with any of
// them is not parsed in pieces.
const serialFeatures = dialect.Roles | dialect.Vue | dialect.ColonOptions | dialect.Shortcodes | dialect.TemplateTags |
	dialect.PandocText

type blockExtension struct {
	needs dialect.Features
	rule  blockRule
}

// blockExtensions are asked in this order, and before CommonMark's own rules.
func (p *Parser) blockExtensions() []blockExtension {
	return []blockExtension{
		{dialect.GitHub, p.noteRule()},
		{dialect.Dollars | dialect.Parentheses | dialect.DoubledSlash, p.displayRule()},
		{dialect.MDX | dialect.Shortcodes | dialect.TemplateTags | dialect.MarkdownInHTML | dialect.Vue, p.tagLineRule()},
		{dialect.Kramdown, p.kramdownRule()},
		{dialect.Kramdown, p.indentedHTMLRule()},
		{dialect.WikiLinks, blockIDRule()},
		{dialect.Vue, snippetRule()},
		{dialect.ColonOptions, p.tabGroupRule()},
		{dialect.Vue | dialect.ColonOptions, p.tabRule()},
		{dialect.Roles, p.directiveRule()},
		{dialect.Roles, p.targetRule()},
		{dialect.Roles, p.fieldRule()},
		{dialect.Attributes, p.attributeLineRule()},
		{dialect.Definitions, p.definitionRule()},
		{dialect.Divs, p.divRule(":")},
		{dialect.SlashBlocks, p.divRule("/")},
		{dialect.Admonitions, p.admonitionRule()},
		{dialect.PageMarks, pageMarkRule()},
		{dialect.ChunkLabels, p.textRule()},
		{dialect.TeXMacros, macroRule()},
		{dialect.RawTeX, p.texBlockRule()},
		{dialect.PandocText, p.metadataRule()},
		{dialect.PandocText, p.divLineRule()},
		{dialect.GridTables, p.gridRule()},
		{dialect.PandocForms, p.dashTableRule("-")},
		{dialect.PandocForms, p.dashTableRule("")},
		{dialect.PandocForms, p.markerRule()},
		{dialect.Abbreviations, p.abbreviationRule()},
		{dialect.APIDirectives, apiRule()},
		{dialect.MDX, p.moduleRule()},
	}
}

type inlineExtension struct {
	needs    dialect.Features
	triggers string
	parse    func(cursor) ast.Node
	priority int
}

func (p *Parser) inlineExtensions() []inlineExtension {
	return []inlineExtension{
		{dialect.WikiLinks, "[!", parseWikiLink, beforeCommonMark - 1},
		{dialect.GitHub, "!", p.parseSizedImage, beforeCommonMark},
		{dialect.WikiLinks, "^", p.parseBlockID, beforeCommonMark - 1},
		{dialect.Kramdown, "{", p.parseKramdownSpan, beforeCommonMark + 2},
		{dialect.GitHub, "[!", p.parseNoteMark, beforeCommonMark},
		{dialect.References, "@[", p.parseReference, beforeCommonMark + 1},
		{dialect.Citations, "@[", p.parseCitation, beforeCommonMark + 2},
		{dialect.Dollars, "$", p.parseDollars, beforeCommonMark},
		{dialect.Dollars | dialect.Parentheses | dialect.DoubledSlash, `\`, p.parseSlashMath, beforeCommonMark},
		{dialect.EscapedIDs, `\`, p.parseEscapedID, beforeCommonMark + 1},
		{dialect.Roles, "{", p.parseRole, beforeCommonMark},
		{dialect.RawTeX, `\`, p.parseTeX, beforeCommonMark + 2},
		{dialect.PandocText, "{", p.parseRawFormat, beforeCommonMark},
		{dialect.PandocText, "@", p.parseExample, beforeCommonMark},
		{dialect.PandocForms, "^~", p.parsePandocScript, beforeCommonMark - 1},
		{dialect.ChunkLabels, `\`, parseNumberReference, beforeCommonMark + 1},
		{dialect.ChunkLabels, "(", p.parseParenthesis, beforeCommonMark},
		{dialect.IndexHelpers, "{", p.parseIndexHelper, beforeCommonMark},
		{dialect.Critic, "{", p.parseCritic, beforeCommonMark},
		{dialect.Keys, "+", p.parseKeys, beforeCommonMark},
		{dialect.Highlights, "=", p.parseMark, beforeCommonMark},
		{dialect.Insertions | dialect.Scripts, "^", p.parseMark, beforeCommonMark},
		{dialect.GitHub | dialect.Scripts, "~", p.parseMark, beforeCommonMark},
		{dialect.Attributes, "{", p.parseAttributes, beforeCommonMark + 1},
		{dialect.MDX | dialect.Shortcodes | dialect.TemplateTags | dialect.Vue, "<{", p.parseTag, commonMark + 3},
		{dialect.Vue, "{", p.parseInterpolation, beforeCommonMark},
		{dialect.ColonOptions, ":{", p.parseHeadingOption, beforeCommonMark},
		{dialect.GitHub, ":.@", p.parseBareLink, afterCommonMark},
		{dialect.GitHub, ":", p.parseEmoji, afterCommonMark + 1},
	}
}

// paragraphExtensions are each shown a paragraph once it has ended, in this order.
var paragraphExtensions = [...]struct {
	needs dialect.Features
	take  func(*Parser, *ast.Paragraph)
}{
	{dialect.GitHub, (*Parser).takeAlert},
	{dialect.ColonOptions, (*Parser).takeSignedCallout},
	{dialect.GitHub, (*Parser).takeTask},
	{dialect.Kramdown, (*Parser).takeBareTable},
	{dialect.GitHub, (*Parser).takeTable},
	{dialect.TableCaptions, (*Parser).takeCaption},
	{dialect.PandocForms, (*Parser).takeListingCaption},
	{dialect.PandocForms, (*Parser).takeLineBlock},
}
