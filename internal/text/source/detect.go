package source

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	xencoding "golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
)

// Read in the right encoding, most of a text is its language's few most frequent letters. Read in
// a wrong one it is rare letters, symbols and invalid bytes. So each candidate is tried on a sample.

// candidate is an encoding, and what text in it is like.
type candidate struct {
	encoding Encoding
	frequent string
	// usual are the first bytes of the everyday characters, in an encoding that takes two for each.
	usual [2]byte
}

func candidates() []candidate {
	return []candidate{
		{"shift_jis", frequentJapanese, [2]byte{0x82, 0x98}},
		{"gbk", frequentHan + frequentSimplified, [2]byte{0xb0, 0xd7}},
		{"big5", frequentHan + frequentTraditional, [2]byte{0xa4, 0xc6}},
		{"euc-kr", frequentKorean, [2]byte{0xb0, 0xc8}},
		{"euc-jp", frequentJapanese, [2]byte{0xb0, 0xcf}},
		{encoding: "windows-1251", frequent: frequentCyrillic},
		{encoding: "koi8-r", frequent: frequentCyrillic},
		{encoding: "ibm866", frequent: frequentCyrillic},
		{encoding: "windows-1253", frequent: frequentGreek},
		{encoding: "windows-1255", frequent: frequentHebrew},
		{encoding: "windows-1256", frequent: frequentArabic},
		{encoding: "windows-874", frequent: frequentThai},
	}
}

// What a character adds to a reading's score.
const (
	frequentWeight = 1
	usualWeight    = 0.3
	oddWeight      = -1
	invalidWeight  = -3
)

const (
	detectionSample = 4 << 10
	// A reading is named from likelyScore on, and used from sureScore on if it leads the next by sureLead.
	likelyScore, sureScore, sureLead = 0.28, 0.5, 0.08
	// Fewer letters than these can look like anything.
	leastLetters, sureLetters, sureIdeographs = 3, 12, 5
)

// reading is how a sample fares in an encoding.
type reading struct {
	encoding Encoding
	score    float64 // the mean weight of its characters
	sure     bool
}

// detect returns the best reading of text that is not UTF-8. It has no encoding if none is likely,
// as for Western text, whose accents stand among ASCII letters.
func detect(raw []byte) reading {
	sample := foreignLines(raw)
	var best, second reading
	for _, c := range candidates() {
		if r := c.try(sample); r.score > best.score {
			best, second = r, best
		} else if r.score > second.score {
			second = r
		}
	}
	if best.score < likelyScore {
		return reading{}
	}
	best.sure = best.sure && best.score >= max(sureScore, second.score+sureLead)
	return best
}

// foreignLines returns the first lines that are not all ASCII.
func foreignLines(raw []byte) []byte {
	var sample []byte
	for line := range bytes.Lines(raw) {
		first := bytes.IndexFunc(line, func(r rune) bool { return r >= utf8.RuneSelf })
		if first < 0 {
			continue
		}
		line = line[max(first-1, 0):]
		if sample = append(sample, line[:min(len(line), detectionSample)]...); len(sample) >= detectionSample {
			break
		}
	}
	return sample
}

func (c candidate) isDoubleByte() bool { return c.usual[0] != 0 }

func (c candidate) try(sample []byte) reading {
	table, err := htmlindex.Get(string(c.encoding))
	if err != nil {
		return reading{}
	}
	encoder := table.NewEncoder()
	text := []rune(" " + string(c.encoding.decode(sample)) + " ")
	var total float64
	counted, letters, distinct := 0, 0, map[rune]bool{}
	for i, r := range text {
		if r < utf8.RuneSelf || unicode.IsPunct(r) || unicode.IsSpace(r) {
			continue
		}
		weight, isEvidence := c.weigh(r, encoder), isForeignLetter(text[i-1]) || isForeignLetter(text[i+1])
		switch {
		case !c.isDoubleByte() && (isASCIILetter(text[i-1]) || isASCIILetter(text[i+1])):
			weight = min(weight, oddWeight)
		case !isEvidence:
			weight = min(weight, 0)
		case isForeignLetter(r):
			letters, distinct[r] = letters+1, true
		}
		total, counted = total+weight, counted+1
	}
	r := reading{encoding: c.encoding, score: total / float64(max(counted, 1))}
	switch {
	case c.isDoubleByte() && letters > 0:
		r.sure = letters >= sureIdeographs
	case letters >= leastLetters:
		// Words repeat their letters, and a list of Western accents does not.
		r.sure = letters >= sureLetters && 4*len(distinct) <= 3*letters
	default:
		return reading{}
	}
	return r
}

func (c candidate) weigh(r rune, encoder *xencoding.Encoder) float64 {
	switch {
	case r == utf8.RuneError || unicode.Is(unicode.C, r):
		return invalidWeight
	case strings.ContainsRune(c.frequent, r):
		return frequentWeight
	case c.isDoubleByte():
		if code, _ := encoder.String(string(r)); len(code) == 2 && code[0] >= c.usual[0] && code[0] <= c.usual[1] {
			return usualWeight
		}
	case !isForeignLetter(r):
		return oddWeight
	}
	return 0
}

func isASCIILetter(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

func isForeignLetter(r rune) bool {
	return r >= utf8.RuneSelf && (unicode.IsLetter(r) || unicode.IsMark(r))
}

// detectWide recognises UTF-16 that has too little ASCII to show by its zeros, as Chinese has.
func detectWide(raw []byte) Encoding {
	const leastShare = 4 // one character in so many
	if len(raw)%2 != 0 {
		return ""
	}
	for _, e := range []Encoding{utf16LE, utf16BE} {
		// The cut may fall inside a pair of surrogates.
		text := strings.TrimSuffix(string(e.decode(raw[:min(len(raw), detectionSample)])), replacement)
		frequent, all := 0, 0
		for _, r := range text {
			if r == utf8.RuneError || unicode.In(r, unicode.Co, unicode.Cc) && !unicode.IsSpace(r) {
				frequent = 0
				break
			}
			if all++; strings.ContainsRune(frequentInUTF16, r) {
				frequent++
			}
		}
		if frequent >= leastLetters && frequent*leastShare >= all {
			return e
		}
	}
	return ""
}
