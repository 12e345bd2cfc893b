package main

import (
	"github.com/alecthomas/chroma/v3"

	"github.com/mdtype/mdtype/layout/internal/highlight"
)

// classes maps chroma's types of token. One that is not here has the class of its subcategory or category.
var classes = map[chroma.TokenType]highlight.Class{
	chroma.Keyword:            highlight.Keyword,
	chroma.KeywordType:        highlight.Type,
	chroma.NameKeyword:        highlight.Keyword,
	chroma.NameClass:          highlight.Type,
	chroma.NameException:      highlight.Type,
	chroma.NameFunction:       highlight.Function,
	chroma.NameBuiltin:        highlight.Builtin,
	chroma.NameEntity:         highlight.Builtin,
	chroma.NameAttribute:      highlight.Attribute,
	chroma.NameDecorator:      highlight.Attribute,
	chroma.NameLabel:          highlight.Attribute,
	chroma.NameProperty:       highlight.Attribute,
	chroma.NameTag:            highlight.Tag,
	chroma.NameVariable:       highlight.Variable,
	chroma.NameConstant:       highlight.Variable,
	chroma.NameOperator:       highlight.Operator,
	chroma.Literal:            highlight.String,
	chroma.LiteralDate:        highlight.Number,
	chroma.LiteralNumber:      highlight.Number,
	chroma.Operator:           highlight.Operator,
	chroma.OperatorWord:       highlight.Keyword,
	chroma.Comment:            highlight.Comment,
	chroma.CommentPreproc:     highlight.Attribute,
	chroma.CommentPreprocFile: highlight.String,
	chroma.GenericInserted:    highlight.Inserted,
	chroma.GenericDeleted:     highlight.Deleted,
	chroma.GenericHeading:     highlight.Heading,
	chroma.GenericSubheading:  highlight.Heading,
	chroma.GenericPrompt:      highlight.Prompt,
	chroma.GenericOutput:      highlight.Output,
	chroma.GenericTraceback:   highlight.Output,
}

func classOf(t chroma.TokenType) highlight.Class {
	for _, key := range []chroma.TokenType{t, t.SubCategory(), t.Category()} {
		if class, ok := classes[key]; ok {
			return class
		}
	}
	return highlight.Plain
}
