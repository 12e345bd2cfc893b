package symbol

// These tables have the form that table.go describes.

const relations = `
=:equals
< lt textless:is less than
> gt textgreater:is greater than
: ratio vcentcolon ordinarycolon:colon
≠ ne neq:is not equal to
≤ le leq:is less than or equal to
≥ ge geq:is greater than or equal to
≦ leqq:is less than or equal to
≧ geqq:is greater than or equal to
⩽ leqslant:is less than or equal to
⩾ geqslant:is greater than or equal to
⪕ eqslantless:is equal to or less than
⪖ eqslantgtr:is equal to or greater than
≪ ll:is much less than
≫ gg:is much greater than
⋘ lll llless:is very much less than
⋙ ggg gggtr:is very much greater than
≲ lesssim:is less than or about
≳ gtrsim:is greater than or about
⪅ lessapprox:is less than or about
⪆ gtrapprox:is greater than or about
≶ lessgtr:is less or greater than
≷ gtrless:is greater or less than
⋚ lesseqgtr:is less, equal or greater than
⋛ gtreqless:is greater, equal or less than
⪋ lesseqqgtr:is less, equal or greater than
⪌ gtreqqless:is greater, equal or less than
≮ nless:is not less than
≯ ngtr:is not greater than
≰ nleq nleqslant nleqq:is not less than or equal to
≱ ngeq ngeqslant ngeqq:is not greater than or equal to
⪇ lneq:is strictly less than
⪈ gneq:is strictly greater than
≨ lneqq lvertneqq:is strictly less than
≩ gneqq gvertneqq:is strictly greater than
⋦ lnsim:is less than and not similar to
⋧ gnsim:is greater than and not similar to
⪉ lnapprox:is less than and not about
⪊ gnapprox:is greater than and not about
≡ equiv:is equivalent to
≢ nequiv:is not equivalent to
∼ sim thicksim:is similar to
≁ nsim:is not similar to
≃ simeq:is asymptotic to
≄ nsimeq:is not asymptotic to
≂ eqsim:is equal or similar to
∽ backsim:reversed tilde
⋍ backsimeq:reversed tilde equals
≈ approx thickapprox:is approximately
≉ napprox:is not approximately
≊ approxeq:is approximately or exactly
≅ cong:is congruent to
≇ ncong:is not congruent to
≍ asymp:is of the order of
≐ doteq:approaches
≑ doteqdot Doteq:is geometrically equal to
≓ risingdotseq:is nearly equal to
≒ fallingdotseq:is nearly equal to
≖ eqcirc:ring in equals
≗ circeq:ring equals
≙ wedgeq:corresponds to
≜ triangleq:is defined as
≝ eqdef:is defined as
≟ questeq:may equal
≔ coloneqq coloneq colonequals:is defined as
≕ eqqcolon eqcolon equalscolon:defines
∷ dblcolon Colon coloncolon:double colon
≏ bumpeq:bump equals
≎ Bumpeq:is geometrically equivalent to
∝ propto varpropto:is proportional to
≺ prec:precedes
≻ succ:succeeds
⪯ preceq:precedes or equals
⪰ succeq:succeeds or equals
≼ preccurlyeq:precedes or equals
≽ succcurlyeq:succeeds or equals
⋞ curlyeqprec:equals or precedes
⋟ curlyeqsucc:equals or succeeds
≾ precsim:precedes or is similar to
≿ succsim:succeeds or is similar to
⪷ precapprox:precedes or is about
⪸ succapprox:succeeds or is about
⊀ nprec:does not precede
⊁ nsucc:does not succeed
⋠ npreceq:neither precedes nor equals
⋡ nsucceq:neither succeeds nor equals
⪵ precneqq:strictly precedes
⪶ succneqq:strictly succeeds
⋨ precnsim:precedes and is not similar to
⋩ succnsim:succeeds and is not similar to
⪹ precnapprox:precedes and is not about
⪺ succnapprox:succeeds and is not about
∈ in isin
∉ notin:not in
∋ ni owns:contains
∌ notni:does not contain
϶ backepsilon:such that
⊂ subset sub:is a subset of
⊃ supset:is a superset of
⊄ nsubset:is not a subset of
⊅ nsupset:is not a superset of
⊆ subseteq sube:is a subset of or equal to
⊇ supseteq supe:is a superset of or equal to
⫅ subseteqq:is a subset of or equal to
⫆ supseteqq:is a superset of or equal to
⊈ nsubseteq nsubseteqq:is not a subset of
⊉ nsupseteq nsupseteqq:is not a superset of
⊊ subsetneq varsubsetneq:is a proper subset of
⊋ supsetneq varsupsetneq:is a proper superset of
⫋ subsetneqq varsubsetneqq:is a proper subset of
⫌ supsetneqq varsupsetneqq:is a proper superset of
⋐ Subset:is compactly contained in
⋑ Supset:compactly contains
⊏ sqsubset:is strictly below
⊐ sqsupset:is strictly above
⊑ sqsubseteq:is below or equal to
⊒ sqsupseteq:is above or equal to
⊢ vdash:proves
⊣ dashv:left tack
⊧ models
⊨ vDash:entails
⊩ Vdash:forces
⊪ Vvdash:triple turnstile
⊬ nvdash:does not prove
⊭ nvDash:does not entail
⊮ nVdash:does not force
⊯ nVDash:negated double turnstile
⟂ perp:is perpendicular to
⫫ Perp:is independent of
∣ mid shortmid:bar
∤ nmid nshortmid:does not divide
∥ parallel shortparallel:is parallel to
∦ nparallel nshortparallel:is not parallel to
⌣ smile smallsmile
⌢ frown smallfrown
⋈ bowtie Join:join
⋔ pitchfork:is transversal to
≬ between
∴ therefore
∵ because
⊲ vartriangleleft:is a normal subgroup of
⊳ vartriangleright:has the normal subgroup
⊴ trianglelefteq:is normal in or equal to
⊵ trianglerighteq:has as normal subgroup or equals
⋪ ntriangleleft:is not normal in
⋫ ntriangleright:does not have as normal subgroup
⋬ ntrianglelefteq:is not normal in or equal to
⋭ ntrianglerighteq:neither has as normal subgroup nor equals
△ vartriangle:triangle
◀ blacktriangleleft:black left triangle
▶ blacktriangleright:black right triangle
⊶ origof:is the original of
⊷ imageof:is the image of
⊸ multimap`

const arrows = `
→ to rightarrow rarr:to
← gets leftarrow larr:left arrow
↔ leftrightarrow harr lrarr:left right arrow
↑ uparrow uarr:up arrow
↓ downarrow darr:down arrow
↕ updownarrow:up down arrow
⇒ Rightarrow Rarr rArr:implies
⇐ Leftarrow Larr lArr:is implied by
⇔ Leftrightarrow Harr hArr Lrarr lrArr:if and only if
⇑ Uparrow Uarr uArr:double up arrow
⇓ Downarrow Darr dArr:double down arrow
⇕ Updownarrow:double up down arrow
⟶ longrightarrow:to
⟵ longleftarrow:left arrow
⟷ longleftrightarrow:left right arrow
⟹ Longrightarrow:implies
⟸ Longleftarrow:is implied by
⟺ Longleftrightarrow:if and only if
↦ mapsto:maps to
⟼ longmapsto:maps to
↤ mapsfrom:is mapped from
↪ hookrightarrow:embeds in
↩ hookleftarrow:hooked left arrow
↗ nearrow:increases to
↘ searrow:decreases to
↙ swarrow:down left arrow
↖ nwarrow:up left arrow
⇀ rightharpoonup:right harpoon
⇁ rightharpoondown:lower right harpoon
↼ leftharpoonup:left harpoon
↽ leftharpoondown:lower left harpoon
↿ upharpoonleft:up harpoon
↾ upharpoonright restriction:restricted to
⇃ downharpoonleft:down harpoon
⇂ downharpoonright:down harpoon
⇌ rightleftharpoons:is in equilibrium with
⇋ leftrightharpoons:is in equilibrium with
⇉ rightrightarrows:two right arrows
⇇ leftleftarrows:two left arrows
⇄ rightleftarrows:right and left arrows
⇆ leftrightarrows:left and right arrows
⇈ upuparrows:two up arrows
⇊ downdownarrows:two down arrows
⇛ Rrightarrow:triple right arrow
⇚ Lleftarrow:triple left arrow
↠ twoheadrightarrow:onto
↞ twoheadleftarrow:two-headed left arrow
↣ rightarrowtail:injects into
↢ leftarrowtail:left arrow with a tail
↬ looparrowright:looped right arrow
↫ looparrowleft:looped left arrow
↷ curvearrowright:acts on
↶ curvearrowleft:anticlockwise arc
↻ circlearrowright:clockwise arrow
↺ circlearrowleft:anticlockwise arrow
↱ Rsh:up and right arrow
↰ Lsh:up and left arrow
⇝ rightsquigarrow leadsto:leads to
↭ leftrightsquigarrow:wavy left right arrow
⇢ dashrightarrow:dashed right arrow
⇠ dashleftarrow:dashed left arrow
↛ nrightarrow:does not tend to
↚ nleftarrow:negated left arrow
↮ nleftrightarrow:negated left right arrow
⇏ nRightarrow:does not imply
⇍ nLeftarrow:is not implied by
⇎ nLeftrightarrow:is not equivalent to`
