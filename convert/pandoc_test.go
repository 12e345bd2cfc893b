package convert

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/model/markup"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// pandocForms are pieces of the syntax of pandoc, TeX and Quarto.
var pandocForms = []string{
	"\n", "\n\n", " ", "    ", "\t", "> ", "- ", "word", "灯", "*", "{", "}", "[", "]", "$", "&", `\\`, "%", "~", "^", "`",
	"\n---\n", "\n---  ---\n", "\n------\n", "\na    b\n", "\n+---+---+\n", "\n+===+:==+\n", "\n| a | b |\n", "\n|   +---+\n",
	"\n| ", "\n: ", "\n(a) ", "\n(b) ", "\ni. ", "\n#. ", "\n(@x) ", "@x", "\n# word\n", "[word]", "\nkey: 1\n", "{#lst:a}",
	`\emph{`, `\index{a!`, "|see{", `\label{a}`, `\footnote{`, `\cite[`, `\verb`, `\item`, `\caption{`, `\bf `, `\'`, `\def\a`,
	`\newcommand{\a}[1]{\a#1}`, `\a`, `\section{`, `\gls{`, `\newacronym`, `\appendix`, `\includegraphics[width=`, `\href`,
	`\begin{center}`, `\end{center}`, `\begin{figure}`, `\end{figure}`, `\begin{tabular}`, `\end{tabular}`, `\multicolumn`,
	`\begin{itemize}`, `\end{itemize}`, `\begin{verbatim}`, "\n```{=latex}\n", "\n```{r}\n", "\n```\n", "#| label: fig-a\n",
	"\n::: {#fig-a}\n", "\n::: {#tbl-a .cell}\n", "\n::: panel-tabset\n", "\n::: callout-tip\n", "\n::: {layout-nrow=2}\n",
	"\n:::\n", "![a](b){#fig:b}", "]{.index}", "{=latex}", "\n<div id=\"fig:a\">\n", "\n</div>\n", "{{{< a >}}}",
}

func TestAnyMixOfPandocsSyntaxGivesASoundTree(t *testing.T) {
	dialects := []*dialect.Profile{dialect.MDType, dialect.Pandoc, dialect.Quarto}
	for seed := range uint64(propertyRuns) {
		random := rand.New(rand.NewPCG(seed, 0))
		var text strings.Builder
		text.WriteString("word\n\n")
		for range random.IntN(40) {
			text.WriteString(pandocForms[random.IntN(len(pandocForms))])
		}
		options := markup.Options{Dialect: dialects[seed%uint64(len(dialects))]}
		if checkInvariants(t, File(file("in.md", text.String()), options)); t.Failed() {
			t.Fatalf("seed %d: %q", seed, text.String())
		}
	}
}
