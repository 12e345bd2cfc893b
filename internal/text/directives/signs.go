package directives

import (
	"bytes"
	"slices"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Dialect returns the dialect whose directives, roles or labels a text plainly uses, or else own.
func Dialect(text []byte, own *dialect.Profile) *dialect.Profile {
	holds := func(sign string) bool { return bytes.Contains(text, []byte(sign)) }
	if !own.Yields || !slices.ContainsFunc([]string{"`{", "}`", ")=\n", ":::{"}, holds) {
		return own
	}
	for p := range dialect.All() {
		if p.Features.Has(dialect.Roles) && mayUse(text, p) && uses(text, p) {
			return p
		}
	}
	return own
}

// mayUse spares the scan of every line for a text whose only braces are those of its code.
func mayUse(text []byte, p *dialect.Profile) bool {
	for rest := text; ; {
		_, after, found := bytes.Cut(rest, []byte("{"))
		if !found {
			return bytes.Contains(text, []byte(")="))
		}
		before := bytes.TrimRight(text[:len(text)-len(after)-1], " \t")
		if len(before) >= shortestFence {
			if _, isFence := ReadHead(before[len(before)-shortestFence:]); isFence {
				return true
			}
		}
		if n := NameLength(after); bytes.HasPrefix(after[n:], []byte("}`")) && p.Named(dialect.Role, string(after[:n])) != nil {
			return true
		}
		rest = after
	}
}

// alsoPlain are the directives that mean the same as the name of a fence or a block in any dialect.
const alsoPlain dialect.Words = "mermaid math code note tip hint important attention warning caution danger error " +
	"seealso proof tab"

func uses(text []byte, p *dialect.Profile) bool {
	afterLabel := false
	for piece := range Scan(text, p) {
		isIndented := text[piece.Offset] == ' ' || text[piece.Offset] == '\t' // and so perhaps code
		switch {
		case isIndented:
		case piece.Name != "":
			isPlain := alsoPlain.Has(piece.Name) && (piece.Marker == ':' || !p.HoldsMarkdown(piece.Name, piece.Marker))
			if !isPlain && p.Named(dialect.Directive, piece.Name) != nil {
				return true
			}
		case afterLabel && bytes.HasPrefix(piece.Text, []byte("#")), hasRole(piece.Text, p):
			return true
		}
		afterLabel = Label(piece.Text) != "" || afterLabel && len(piece.Text) == 0
	}
	return false
}

// hasRole reports whether a line has a known role before any other code.
func hasRole(line []byte, p *dialect.Profile) bool {
	before, after, _ := bytes.Cut(line, []byte("`"))
	brace := bytes.LastIndexByte(before, '{')
	name, closed := bytes.CutSuffix(before[brace+1:], []byte("}"))
	isName := brace >= 0 && closed && len(name) > 1 && NameLength(name) == len(name)
	return isName && bytes.IndexByte(after, '`') > 0 && p.Named(dialect.Role, string(name)) != nil
}
