package site_test

import (
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"
)

// A name is defined between « and », and used between ‹ and ›.
const accented = `---
bibliography: a.bib
theme: own.yaml
«société»: Ferries
variables: {«année»: 2026}
glossary: {«café»: A place}
footer: "by {‹société›} in {‹année›}"
---
# «Été chaud»

Cited [@‹müller›] and [@part]. See [‹écrit›], [‹Été chaud›], [this](#‹été›-chaud), @fig:‹é› and $\eqref{‹é›}$ here.[^‹é›]
In {{ ‹année› }} the \gls{‹café›} had (@‹né›) alone.

(@«né») One.

![Hull](picture.svg){#fig:«é»}

$$x \label{«é»}$$

::: ‹théorème›
True.
:::

[«écrit»]: https://example.org
[^«é»]: The note.
`

func TestNamesMatchHoweverAccentsAreTyped(t *testing.T) {
	forms := map[string]norm.Form{"composed": norm.NFC, "decomposed": norm.NFD}
	for definedAs, defined := range forms {
		for usedAs, used := range forms {
			spell := func(text string) string { return respell(respell(text, "«", "»", defined), "‹", "›", used) }
			wording{
				name: "defined " + definedAs + " and used " + usedAs,
				files: []string{
					"index.md", spell(accented),
					"a.bib", spell("@book{«müller», author={Ann Lee}, title={Tides}, year=2020}\n" +
						"@inbook{part, author={Bo Kim}, title={Neaps}, crossref={‹müller›}}"),
					"own.yaml", spell("theorems: {«théorème»: {title: Claim}}"),
				},
				want: []string{
					"(Lee 2020) and (Kim 2020)", "See écrit, Été chaud, this, Figure 1 and (1) here.", "The note.",
					"In 2026 the café had (1) alone", "Claim 1", "by Ferries in 2026",
				},
			}.run(t)
		}
	}
}

func respell(text, opener, closer string, form norm.Form) string {
	parts := strings.Split(text, opener)
	for i, part := range parts[1:] {
		name, rest, _ := strings.Cut(part, closer)
		parts[i+1] = form.String(name) + rest
	}
	return strings.Join(parts, "")
}
