package parse

// builtinMacro returns the definition of a command that is made of other commands.
func builtinMacro(name string) (body string, ok bool) {
	switch name {
	case ",", "thinspace":
		return `\mkern3mu`, true
	case ":", ">", "medspace":
		return `\mkern4mu`, true
	case ";", "thickspace":
		return `\mkern5mu`, true
	case "!", "negthinspace":
		return `\mkern-3mu`, true
	case "negmedspace":
		return `\mkern-4mu`, true
	case "negthickspace":
		return `\mkern-5mu`, true
	case "enspace", "enskip":
		return `\kern.5em`, true
	case "quad":
		return `\kern1em`, true
	case "qquad":
		return `\kern2em`, true
	case "space", "nobreakspace":
		return `\ `, true
	case "bgroup", "begingroup":
		return `{`, true
	case "egroup", "endgroup":
		return `}`, true
	case "sp":
		return `^`, true
	case "sb":
		return `_`, true
	case "arraystretch":
		return `1`, true
	case "iff":
		return `\;\Longleftrightarrow\;`, true
	case "implies":
		return `\;\Longrightarrow\;`, true
	case "impliedby":
		return `\;\Longleftarrow\;`, true
	case "colon":
		return `\mkern2mu\mathpunct{}\mathchoice{\!}{\!}{}{}{:}\mkern6mu`, true
	case "Coloneqq", "coloncolonequals":
		return `\mathrel{::=}`, true
	case "colonapprox":
		return `\mathrel{:\approx}`, true
	case "Colonapprox", "coloncolonapprox":
		return `\mathrel{::\approx}`, true
	case "colonsim":
		return `\mathrel{:\sim}`, true
	case "Colonsim", "coloncolonsim":
		return `\mathrel{::\sim}`, true
	case "colonminus":
		return `\mathrel{:{-}}`, true
	case "Coloneq", "coloncolonminus":
		return `\mathrel{::{-}}`, true
	case "Eqqcolon", "equalscoloncolon":
		return `\mathrel{=::}`, true
	case "minuscolon":
		return `\mathrel{{-}:}`, true
	case "Eqcolon", "minuscoloncolon":
		return `\mathrel{{-}::}`, true
	case "approxcolon":
		return `\mathrel{\approx:}`, true
	case "approxcoloncolon":
		return `\mathrel{\approx::}`, true
	case "simcolon":
		return `\mathrel{\sim:}`, true
	case "simcoloncolon":
		return `\mathrel{\sim::}`, true
	case "dotsx":
		return `\ldots\,`, true
	case "phase":
		return `\angle\underline{#1}`, true
	case "dotsi":
		return `\!\cdots`, true
	case "idotsint":
		return `\int\dotsi\int`, true
	case "smallint":
		return `\mathop{\textstyle\int}\nolimits`, true
	case "bmod":
		return `\mathchoice{\mkern1mu}{\mkern1mu}{\;}{\;}\mathbin{\mathrm{mod}}\mathchoice{\mkern1mu}{\mkern1mu}{\;}{\;}`, true
	case "pod":
		return `\allowbreak\mathchoice{\mkern18mu}{\mkern8mu}{\mkern8mu}{\mkern8mu}(#1)`, true
	case "pmod":
		return `\pod{\mathrm{mod}\mkern6mu#1}`, true
	case "mod":
		return `\allowbreak\mathchoice{\mkern18mu}{\mkern12mu}{\mkern12mu}{\mkern12mu}\mathrm{mod}\,\,#1`, true
	case "liminf":
		return `\operatorname*{lim\,inf}`, true
	case "limsup":
		return `\operatorname*{lim\,sup}`, true
	case "injlim":
		return `\operatorname*{inj\,lim}`, true
	case "projlim":
		return `\operatorname*{proj\,lim}`, true
	case "argmin":
		return `\operatorname*{arg\,min}`, true
	case "argmax":
		return `\operatorname*{arg\,max}`, true
	case "varliminf":
		return `\mathop{\underline{\mathrm{lim}}}`, true
	case "varlimsup":
		return `\mathop{\overline{\mathrm{lim}}}`, true
	case "varinjlim":
		return `\mathop{\underrightarrow{\mathrm{lim}}}`, true
	case "varprojlim":
		return `\mathop{\underleftarrow{\mathrm{lim}}}`, true
	case "operatornamewithlimits":
		return `\operatorname*`, true
	case "dfrac":
		return `{\displaystyle\frac{#1}{#2}}`, true
	case "tfrac":
		return `{\textstyle\frac{#1}{#2}}`, true
	case "dbinom":
		return `{\displaystyle\binom{#1}{#2}}`, true
	case "tbinom":
		return `{\textstyle\binom{#1}{#2}}`, true
	case "nicefrac", "sfrac":
		return `{{}^{#1}\!/\mkern-1mu{}_{#2}}`, true
	case "stackrel":
		return `\mathrel{\overset{#1}{#2}}`, true
	case "overunderset":
		return `\overset{#1}{\underset{#2}{#3}}`, true
	case "substack":
		return `\begin{subarray}{c}#1\end{subarray}`, true
	case "displaylines":
		return `\begin{gathered}#1\end{gathered}`, true
	case "eqalign":
		return `\begin{aligned}#1\end{aligned}`, true
	case "matrix":
		return `\begin{matrix}#1\end{matrix}`, true
	case "pmatrix":
		return `\begin{pmatrix}#1\end{pmatrix}`, true
	case "cases":
		return `\begin{cases}#1\end{cases}`, true
	case "prescript":
		return `{}^{#1}_{#2}#3`, true
	case "cancelto":
		return `\cancel{#2}^{#1}`, true
	case "mathstrut":
		return `\vphantom(`, true
	case "strut":
		return `\rule[-.36em]{0pt}{1.2em}`, true
	case "llap":
		return `\mathllap{\text{#1}}`, true
	case "rlap":
		return `\mathrlap{\text{#1}}`, true
	case "clap":
		return `\mathclap{\text{#1}}`, true
	case "ensuremath", "shoveleft", "shoveright":
		return `#1`, true
	case "href", "htmlClass", "htmlId", "htmlStyle", "htmlData", "class", "cssId", "style":
		return `#2`, true
	case "url":
		return `\texttt{#1}`, true
	case "bra":
		return `\mathinner{\langle#1|}`, true
	case "ket":
		return `\mathinner{|#1\rangle}`, true
	case "braket":
		return `\mathinner{\langle#1\rangle}`, true
	case "Bra":
		return `\left\langle#1\right|`, true
	case "Ket":
		return `\left|#1\right\rangle`, true
	case "abs":
		return `\left\lvert#1\right\rvert`, true
	case "norm":
		return `\left\lVert#1\right\rVert`, true
	case "R", "reals", "Reals":
		return `\mathbb{R}`, true
	case "N", "natnums":
		return `\mathbb{N}`, true
	case "Z":
		return `\mathbb{Z}`, true
	case "Q":
		return `\mathbb{Q}`, true
	case "C", "cnums", "Complex":
		return `\mathbb{C}`, true
	case "Bbbk":
		return `\mathbb{k}`, true
	case "TeX":
		return `\text{TeX}`, true
	case "LaTeX":
		return `\text{LaTeX}`, true
	case "KaTeX":
		return `\text{KaTeX}`, true
	case "red", "blue", "green", "orange", "pink", "purple", "gray":
		return `\textcolor{` + name + `}{#1}`, true
	case "varGamma", "varDelta", "varTheta", "varLambda", "varXi", "varPi",
		"varSigma", "varUpsilon", "varPhi", "varPsi", "varOmega":
		return `\symit\` + name[len("var"):], true
	}
	return "", false
}
