package item

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Name is that of a person or, if Literal is set, of a body. Its parts may hold CSL's markup.
type Name struct {
	Family, Given string
	// Dropping is a particle that goes with the given name, as in "Ludwig van Beethoven".
	Dropping string
	// NonDropping is a particle that stays with the family name, as in "van Gogh".
	NonDropping string
	Suffix      string
	Literal     string
	CommaSuffix bool // a comma comes before the suffix
}

// Others ends a list of names that its source has cut short.
const Others = "others"

// WithParticles finds the particles and the suffix of a name whose source gave only a family name and a
// given name. Quotation marks keep a family name whole.
func (n Name) WithParticles() Name {
	if len(n.Family) > 2 && n.Family[0] == '"' && strings.HasSuffix(n.Family, `"`) {
		n.Family = n.Family[1 : len(n.Family)-1]
	} else if n.NonDropping == "" && n.Given != "" {
		n.NonDropping, n.Family = cutLeadingParticle(n.Family)
	}
	if given, suffix, found := strings.Cut(n.Given, ","); found && n.Suffix == "" {
		suffix, n.CommaSuffix = strings.CutPrefix(suffix, "!")
		n.Given, n.Suffix = given, strings.TrimSpace(suffix)
	}
	if n.Dropping == "" {
		n.Given, n.Dropping = cutTrailingParticle(n.Given)
	}
	return n
}

// cutLeadingParticle parts "van der Berg", "d’Alembert" and "al-Hakim" before their capitals.
func cutLeadingParticle(family string) (particle, rest string) {
	end := 0
	for isParticle(family[end:]) {
		quote := len(family[end:]) - len(strings.TrimLeft(family[end:], "'’"))
		i := strings.IndexAny(family[end+quote:], " -'’")
		if i < 0 {
			break
		}
		_, size := utf8.DecodeRuneInString(family[end+quote+i:])
		end += quote + i + size
	}
	rest = strings.TrimSpace(family[end:])
	if end == 0 || rest == "" {
		return "", family
	}
	particle = strings.TrimSpace(family[:end])
	if JoinsNext(particle) && len(particle)+len(rest) < len(family) {
		particle += " " // as in "de’ Medici"
	}
	return particle, rest
}

func cutTrailingParticle(given string) (rest, particle string) {
	words := strings.Fields(given)
	end := len(words)
	for end > 1 && isParticle(words[end-1]) {
		end--
	}
	if end == len(words) || isParticle(words[0]) {
		return given, ""
	}
	return strings.Join(words[:end], " "), strings.Join(words[end:], " ")
}

func isParticle(s string) bool {
	r, _ := utf8.DecodeRuneInString(strings.TrimLeft(s, "'’"))
	return unicode.IsLower(r)
}

// JoinsNext reports whether a particle needs no space after it.
func JoinsNext(particle string) bool {
	r, _ := utf8.DecodeLastRuneInString(particle)
	return strings.ContainsRune("'’- ", r)
}

// FamilyFirst reports whether the name is in a script that puts the family name first, with no space.
func (n Name) FamilyFirst() bool {
	found := false
	for _, part := range [...]string{n.Family, n.Given} {
		for _, r := range part {
			switch {
			case r > unicode.MaxLatin1 && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul):
				found = true
			case unicode.Is(unicode.Latin, r):
				return false
			}
		}
	}
	return found
}
