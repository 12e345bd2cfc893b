// Package highlight splits source code into classified tokens.
package highlight

import (
	"github.com/alecthomas/chroma/v3"
	"github.com/alecthomas/chroma/v3/lexers"
)

// Tokens classifies code. The result is nil if lang is unknown or plain text.
func Tokens(lang, code string) []Token {
	if lang == "" || lang == "text" {
		return nil
	}
	lexer := lexers.Get(lang)
	if lexer == nil {
		return nil
	}
	seq, err := lexer.Tokenise(&chroma.TokeniseOptions{State: "root"}, code)
	if err != nil {
		return nil
	}
	var tokens []Token
	add := func(end int, class Class) {
		if n := len(tokens); n > 0 && tokens[n-1].Class == class {
			tokens = tokens[:n-1]
		}
		tokens = append(tokens, Token{int32(end), class})
	}
	end := 0
	for t := range seq {
		if t.Value == "" || end == len(code) {
			continue
		}
		end = min(end+len(t.Value), len(code))
		class := Plain
		switch {
		case t.Type.InCategory(chroma.Keyword):
			class = Keyword
		case t.Type.InCategory(chroma.Comment):
			class = Comment
		case t.Type.InSubCategory(chroma.LiteralString):
			class = String
		case t.Type.InSubCategory(chroma.LiteralNumber):
			class = Number
		}
		add(end, class)
	}
	if end < len(code) {
		add(len(code), Plain)
	}
	return tokens
}
