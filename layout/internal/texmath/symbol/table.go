package symbol

// Each line of a table is a character, its commands, and after a colon how it is read, which is
// otherwise its first command. A character that is in several tables, when typed as itself, takes
// the first class in the order of Class.

const ordinary = `
α alpha
β beta
γ gamma
δ delta
ϵ epsilon
ε varepsilon:epsilon
ζ zeta
η eta
θ theta
ϑ vartheta thetasym:theta
ι iota
κ kappa
ϰ varkappa:kappa
λ lambda
μ mu
ν nu
ξ xi
ο omicron
π pi
ϖ varpi:pi
ρ rho
ϱ varrho:rho
σ sigma
ς varsigma:sigma
τ tau
υ upsilon
ϕ phi
φ varphi:phi
χ chi
ψ psi
ω omega
ϝ digamma
Α Alpha:capital alpha
Β Beta:capital beta
Γ Gamma:capital gamma
Δ Delta:capital delta
Ε Epsilon:capital epsilon
Ζ Zeta:capital zeta
Η Eta:capital eta
Θ Theta:capital theta
Ι Iota:capital iota
Κ Kappa:capital kappa
Λ Lambda:capital lambda
Μ Mu:capital mu
Ν Nu:capital nu
Ξ Xi:capital xi
Ο Omicron:capital omicron
Π Pi:capital pi
Ρ Rho:capital rho
Σ Sigma:capital sigma
Τ Tau:capital tau
Υ Upsilon:capital upsilon
Φ Phi:capital phi
Χ Chi:capital chi
Ψ Psi:capital psi
Ω Omega:capital omega
ı imath i:dotless i
ȷ jmath j:dotless j
ℵ aleph alef alefsym
ℶ beth
ℷ gimel
ℸ daleth
ℏ hbar hslash:h bar
ℓ ell
℘ wp weierp:Weierstrass p
ℜ Re real:real part of
ℑ Im image:imaginary part of
℧ mho
Ⅎ Finv:turned F
⅁ Game:turned G
ð eth
Å Angstrom AA:angstrom
∂ partial
∇ nabla
∞ infty infin:infinity
∀ forall:for all
∃ exists exist:there exists
∄ nexists:there is no
∅ emptyset empty varnothing:the empty set
⌀ diameter
∁ complement
¬ neg lnot:not
⊤ top
⊥ bot:bottom
′ prime
″ dprime:double prime
‴ trprime:triple prime
⁗ qprime:quadruple prime
‵ backprime:reversed prime
√ surd:root
∠ angle
∡ measuredangle:measured angle
∢ sphericalangle:spherical angle
△ triangle
▽ triangledown:down triangle
▴ blacktriangle:black triangle
▾ blacktriangledown:black down triangle
□ square Box
■ blacksquare:black square
∎ QED qed qedsymbol:end of proof
◊ lozenge Diamond
⧫ blacklozenge:black lozenge
★ bigstar:star
♣ clubsuit clubs:clubs
♢ diamondsuit diamonds:diamonds
♡ heartsuit hearts:hearts
♠ spadesuit spades:spades
♭ flat
♮ natural
♯ sharp
✓ checkmark:check mark
✠ maltese:Maltese cross
° degree textdegree:degrees
Ⓢ circledS:circled S
® circledR textregistered:registered
‘ lq textquoteleft:quote
’ rq textquoteright:quote
“ textquotedblleft:quote
” textquotedblright:quote
⦵ minuso:standard state
© copyright textcopyright
§ S sect:section
¶ P:paragraph
£ pounds mathsterling textsterling
¥ yen
€ euro:euros
¢ cent:cents
‰ permil:per mille
$ $ mathdollar textdollar:dollars
% %:percent
# #:hash
& &:and
_ _ textunderscore:underscore
/ slash:divided by
\ backslash textbackslash
| vert textbar:bar
‖ Vert | textbardbl:double bar
⦀ Vvert:triple bar
╱ diagup:rising diagonal
╲ diagdown:falling diagonal
⋮ vdots varvdots:vertical dots
@:at
^ textasciicircum:caret
~ textasciitilde:tilde
– textendash:dash
— textemdash:dash
ß ss:ß
æ ae:æ
œ oe:œ
ø o:ø
Æ AE:Æ
Œ OE:Œ
Ø O:Ø
å aa:å
.:point`

const operators = `
∑ sum
∏ prod:product
∐ coprod:coproduct
∫ int intop:integral
∬ iint:double integral
∭ iiint:triple integral
⨌ iiiint:quadruple integral
∮ oint:contour integral
∯ oiint:surface integral
∰ oiiint:volume integral
∲ varointclockwise:clockwise integral
∳ ointctrclockwise:anticlockwise integral
⨏ fint:average integral
⋀ bigwedge:conjunction
⋁ bigvee:disjunction
⋂ bigcap:intersection
⋃ bigcup:union
⨀ bigodot:circled dot product
⨁ bigoplus:direct sum
⨂ bigotimes:tensor product
⨄ biguplus:multiset union
⨅ bigsqcap:meet
⨆ bigsqcup:disjoint union
⨉ bigtimes:Cartesian product`

const binary = `
+:plus
−:minus
± pm plusmn:plus or minus
∓ mp:minus or plus
× times
÷ div:divided by
⋅ cdot sdot:dot
· centerdot:dot
∗ ast:star
⋆ star
∘ circ:composed with
∙ bullet bull
∩ cap:intersect
∪ cup:union
⊎ uplus:multiset union
⊓ sqcap:meet
⊔ sqcup:disjoint union
∧ wedge land:and
∨ vee lor:or
∖ setminus smallsetminus:without
≀ wr:wreath product
⋄ diamond
△ bigtriangleup:triangle
▽ bigtriangledown:down triangle
◁ triangleleft:left triangle
▷ triangleright:right triangle
⊲ lhd:is a normal subgroup of
⊳ rhd:has the normal subgroup
⊴ unlhd:is normal in or equal to
⊵ unrhd:has as normal subgroup or equals
⊕ oplus:circled plus
⊖ ominus:circled minus
⊗ otimes:tensor
⊘ oslash:circled slash
⊙ odot:circled dot
◯ bigcirc:circle
† dagger dag textdagger
‡ ddagger ddag Dagger textdaggerdbl:double dagger
⨿ amalg:amalgamated with
∔ dotplus:dot plus
∸ dotminus:dot minus
⋒ Cap doublecap:double intersect
⋓ Cup doublecup:double union
⊼ barwedge:nand
⊻ veebar:exclusive or
⩞ doublebarwedge:double bar and
⊞ boxplus:boxed plus
⊟ boxminus:boxed minus
⊠ boxtimes:boxed times
⊡ boxdot:boxed dot
⋇ divideontimes:divide times
⋉ ltimes:left semidirect product
⋊ rtimes:right semidirect product
⋋ leftthreetimes:left three times
⋌ rightthreetimes:right three times
⋏ curlywedge:curly and
⋎ curlyvee:curly or
⊝ circleddash:circled dash
⊛ circledast:circled star
⊚ circledcirc:circled ring
⊺ intercal:transpose
⋖ lessdot:is covered by
⋗ gtrdot:covers
& And:and`

const opening = `
( lparen:open paren
[ lbrack:open bracket
{ { lbrace textbraceleft:open brace
⟨ langle lang:open angle
⟪ lAngle:open double angle
⌊ lfloor:floor of
⌈ lceil:ceiling of
⟦ llbracket lBrack:open double bracket
⦃ lBrace:open double brace
⟮ lgroup:open group
⎰ lmoustache:open moustache
⌜ ulcorner:open corner
⌞ llcorner:open lower corner
| lvert
‖ lVert`

const closing = `
) rparen:close paren
] rbrack:close bracket
} } rbrace textbraceright:close brace
⟩ rangle rang:close angle
⟫ rAngle:close double angle
⌋ rfloor:end floor
⌉ rceil:end ceiling
⟧ rrbracket rBrack:close double bracket
⦄ rBrace:close double brace
⟯ rgroup:close group
⎱ rmoustache:close moustache
⌝ urcorner:close corner
⌟ lrcorner:close lower corner
| rvert
‖ rVert
!:factorial
?:question mark`

const punctuation = `
,:comma
;:semicolon
. ldotp
⋅ cdotp`

const inner = `
… ldots dotsc dotso mathellipsis textellipsis:dot dot dot
⋯ cdots dotsb dotsm:dot dot dot
⋱ ddots:diagonal dots
⋰ iddots adots:rising dots`
