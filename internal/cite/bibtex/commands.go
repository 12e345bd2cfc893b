package bibtex

import (
	"strings"
	"sync"

	"github.com/mdtype/mdtype/internal/cite/rich"
)

// accent returns the combining sign of a command, or 0.
func accent(name string) rune {
	const names = "`'^~=u.\"rHvdckbt"
	signs := [len(names)]rune{
		0x300, 0x301, 0x302, 0x303, 0x304, 0x306, 0x307, 0x308, 0x30a, 0x30b, 0x30c, 0x323, 0x327, 0x328, 0x331, 0x361,
	}
	if i := strings.Index(names, name); len(name) == 1 && i >= 0 {
		return signs[i]
	}
	if name == "textcommabelow" {
		return 0x326
	}
	return 0
}

// markOf returns what a command makes of its argument.
func markOf(name string) rich.Mark {
	switch name {
	case "emph", "textit", "textsl", "mkbibemph", "mkbibitalic":
		return rich.Italic
	case "textbf", "mkbibbold":
		return rich.Bold
	case "textsc":
		return rich.SmallCaps
	case "texttt":
		return rich.Code
	case "textup":
		return rich.Upright
	case "underline":
		return rich.Underline
	case "textsuperscript", "mkbibsuperscript":
		return rich.Superscript
	case "textsubscript":
		return rich.Subscript
	case "enquote", "mkbibquote":
		return rich.Quoted
	case "NoCaseChange":
		return rich.KeepCase
	}
	return rich.NoMark
}

// declaration returns what a command makes of the rest of its group.
func declaration(name string) rich.Mark {
	switch name {
	case "em", "it", "itshape", "sl", "slshape":
		return rich.Italic
	case "bf", "bfseries":
		return rich.Bold
	case "sc", "scshape":
		return rich.SmallCaps
	case "tt", "ttfamily":
		return rich.Code
	case "rm", "upshape", "normalfont":
		return rich.Upright
	}
	return rich.NoMark
}

// symbolList holds "command=text" for each command that stands for fixed text.
const symbolList = `
	aa=å AA=Å ae=æ AE=Æ oe=œ OE=Œ o=ø O=Ø l=ł L=Ł ss=ß SS=SS i=ı j=ȷ dh=ð DH=Ð dj=đ DJ=Đ th=þ TH=Þ ng=ŋ NG=Ŋ
	S=§ P=¶ dag=† ddag=‡ pounds=£ euro=€ copyright=© dots=… ldots=… slash=/ hyphen=- adddot=. addcomma=, addcolon=:
	TeX=TeX LaTeX=LaTeX LaTeXe=LaTeX2ε BibTeX=BibTeX XeTeX=XeTeX LuaTeX=LuaTeX ConTeXt=ConTeXt METAFONT=METAFONT
	textendash=– textemdash=— textellipsis=… textquoteleft=‘ textquoteright=’ textquotedblleft=“ textquotedblright=”
	textquotesingle=' textquotedbl=" guillemotleft=« guillemotright=» guillemetleft=« guillemetright=» glqq=„ grqq=“
	guilsinglleft=‹ guilsinglright=› quotedblbase=„ quotesinglbase=‚ textexclamdown=¡ textquestiondown=¿
	textbackslash=\ textbar=| textless=< textgreater=> textunderscore=_ textasciitilde=~ textasciicircum=^
	textasciiacute=´ textbraceleft={ textbraceright=} lbrace={ rbrace=} textdollar=$ textampersand=& textpercent=%
	textregistered=® texttrademark=™ textcopyright=© textdegree=° textsection=§ textparagraph=¶ textdagger=†
	textdaggerdbl=‡ textbullet=• textperiodcentered=· textsterling=£ texteuro=€ textyen=¥ textcent=¢ textmu=µ
	texttimes=× textdiv=÷ textpm=± textminus=− textonehalf=½ textonequarter=¼ textordfeminine=ª textordmasculine=º
	textnumero=№ textperthousand=‰ textrightarrow=→ textleftarrow=← textasteriskcentered=* textslash=/ texthyphen=-
	textalpha=α textbeta=β textgamma=γ textdelta=δ textepsilon=ε textkappa=κ textlambda=λ textpi=π textsigma=σ
	alpha=α beta=β gamma=γ delta=δ epsilon=ε kappa=κ lambda=λ mu=μ pi=π sigma=σ tau=τ omega=ω Delta=Δ Omega=Ω
	-= /= @= != relax= protect= nobreak= allowbreak= unskip= xspace= sf= sffamily= rmfamily= mdseries= small=
	footnotesize= normalsize= large= ignorespaces=
`

// languageList holds "name=tag" for each of babel's names of languages.
const languageList = `
	english=en-US american=en-US usenglish=en-US british=en-GB ukenglish=en-GB australian=en-AU canadian=en-CA
	newzealand=en-NZ german=de-DE ngerman=de-DE austrian=de-AT naustrian=de-AT french=fr-FR francais=fr-FR
	spanish=es-ES italian=it-IT portuguese=pt-PT portuges=pt-PT brazil=pt-BR brazilian=pt-BR dutch=nl-NL danish=da-DK
	swedish=sv-SE norsk=nb-NO norwegian=nb-NO nynorsk=nn-NO finnish=fi-FI polish=pl-PL czech=cs-CZ slovak=sk-SK
	slovene=sl-SI croatian=hr-HR hungarian=hu-HU magyar=hu-HU romanian=ro-RO catalan=ca-AD russian=ru-RU
	ukrainian=uk-UA bulgarian=bg-BG greek=el-GR turkish=tr-TR latin=la hebrew=he-IL arabic=ar japanese=ja-JP
	chinese=zh-CN korean=ko-KR
`

// typeList holds "kind=type" for each kind of entry that has a type in CSL.
const typeList = `
	article=article-journal periodical=article-journal suppperiodical=article-journal review=review
	book=book mvbook=book bookinbook=book collection=book mvcollection=book proceedings=book mvproceedings=book
	reference=book mvreference=book manual=book commentary=book booklet=pamphlet
	inbook=chapter incollection=chapter suppbook=chapter suppcollection=chapter inreference=entry-encyclopedia
	inproceedings=paper-conference conference=paper-conference report=report techreport=report
	thesis=thesis phdthesis=thesis mastersthesis=thesis unpublished=manuscript patent=patent standard=standard
	online=webpage www=webpage electronic=webpage webpage=webpage software=software dataset=dataset data=dataset
	artwork=graphic image=graphic audio=song music=song movie=motion_picture video=motion_picture performance=speech
	jurisdiction=legal_case legislation=legislation legal=treaty letter=personal_communication
`

// phraseList holds "key=words" for BibLaTeX's keys that stand for words. A "+" is a space.
const phraseList = `
	phdthesis=PhD+thesis mathesis=Master’s+thesis mastersthesis=Master’s+thesis candthesis=Candidate+thesis
	techreport=technical+report resreport=research+report software=computer+software datacd=CD-ROM audiocd=audio+CD
	patent=patent patentus=U.S.+patent patenteu=European+patent patentde=German+patent patentfr=French+patent
	patentuk=British+patent patreq=patent+request newseries=New+series oldseries=Old+series
	inpress=in+press inpreparation=in+preparation prepublished=pre-published
`

type lookups struct{ symbols, languages, types, phrases map[string]string }

var tables = sync.OnceValue(func() *lookups {
	t := &lookups{pairs(symbolList), pairs(languageList), pairs(typeList), pairs(phraseList)}
	for _, name := range [...]string{`\`, ";", ":", "space", "addspace", "quad", "enspace", "newline", "par", "newblock"} {
		t.symbols[name] = " "
	}
	t.symbols[","], t.symbols["thinspace"], t.symbols["nobreakspace"] = "\u202f", "\u202f", "\u00a0"
	return t
})

func pairs(list string) map[string]string {
	m := map[string]string{}
	for pair := range strings.FieldsSeq(list) {
		key, value, _ := strings.Cut(pair, "=")
		m[key] = strings.ReplaceAll(value, "+", " ")
	}
	return m
}
