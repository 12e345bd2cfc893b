package tex

import (
	"bytes"
	"strings"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

// Signs tells, from the text that a page would print, whether it was written for a tool that reads TeX.
// A sentence about a command, or LaTeX's own source, is no sign of that. The zero value has seen nothing.
type Signs struct {
	weight  int
	isLaTeX bool
}

const (
	// lineCommands are signs on a line of their own.
	lineCommands dialect.Words = "appendix frontmatter mainmatter backmatter printindex listoffigures listoftables " +
		"lstlistoflistings listoflistings printglossary printglossaries printacronyms newacronym newglossaryentry " +
		"pagenumbering thispagestyle vfill bigskip medskip smallskip noindent index includegraphics"
	// wordCommands are signs where they cling to a word. Standing free, it takes several.
	wordCommands dialect.Words = "index gls label footnote cite citep citet autoref pageref"
	// signEnvironments are signs where they start a line.
	signEnvironments dialect.Words = "figure figure* center table table* tabular landscape"

	sure = 3
)

// Scan looks at src[start:stop], which would be printed as text.
func (s *Signs) Scan(src []byte, start, stop int, startsLine bool) {
	for at := start; at < stop; at++ {
		next := bytes.IndexByte(src[at:stop], '\\')
		if next < 0 {
			return
		}
		at += next
		const longest = 512
		rest, _, _ := bytes.Cut(src[at:min(len(src), at+longest)], []byte("\n"))
		s.weigh(input{text: string(rest)}, src[:at], startsLine && at == start)
		at++
	}
}

func (s *Signs) weigh(in input, preceding []byte, startsLine bool) {
	before := byte(' ')
	if len(preceding) > 0 {
		before = preceding[len(preceding)-1]
	}
	name := in.name()
	in.skip("*")
	hasArgument := strings.HasPrefix(in.text, "{")
	first, _ := in.group("{")
	for strings.HasPrefix(in.text, "{") || strings.HasPrefix(in.text, "[") {
		in.group(in.text[:1])
	}
	isAlone := startsLine && (in.word() == "" || in.word()[0] == '\\')
	switch {
	case name == "documentclass", name == "usepackage", name == "begin" && first.text == "document":
		s.isLaTeX = true
	case name == "hfill" || name == "hrulefill" || name == "dotfill" || name == "vspace" && hasArgument:
		if !isMention(preceding, in.text) {
			s.weight += sure
		}
	case isAlone && (lineCommands.Has(name) || name == "begin" && signEnvironments.Has(first.text)):
		s.weight += sure
	case !hasArgument || !wordCommands.Has(name):
	case isLetter(before) || before >= 0x80 || strings.IndexByte(".,*_`~]})", before) >= 0:
		s.weight += sure
	case name == "index" || name == "gls":
		s.weight++
	}
}

// isMention tells a sentence about a command, or a path, from a use of it.
func isMention(preceding []byte, following string) bool {
	const articles dialect.Words = "a an the use uses using with and or of like as by to command write type add is"
	const longest = 16
	typed := string(preceding[max(len(preceding)-longest, 0):])
	if before, isCapital := strings.CutSuffix(typed, " A "); isCapital && !strings.HasSuffix(before, ".") {
		return false // as in "Grade A"
	}
	line := strings.ToLower(typed[strings.LastIndexByte(typed, '\n')+1:])
	if rest, _, _ := strings.Cut(following, "\n"); line == "a " && !strings.Contains(rest, ".") {
		return false // a letter at one end of a line, and no sentence
	}
	near := strings.ToLower(typed)
	words := strings.TrimRight(near, " ")
	last := words[strings.LastIndexAny(words, " \n")+1:]
	inPath := words == near && strings.Contains(last, ":")
	return articles.Has(last) || inPath || following != "" && strings.IndexByte(".,;:)\"'", following[0]) >= 0
}

// Found reports whether there were enough signs. With eager, any will do.
func (s *Signs) Found(eager bool) bool {
	return !s.isLaTeX && (s.weight >= sure || eager && s.weight > 0)
}
