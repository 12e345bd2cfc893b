package hyphen

import (
	"strings"
	"testing"
	"unicode/utf8"
)

func show(p *Patterns, word string) string {
	var pieces []string
	start := 0
	for _, at := range p.Points(nil, word) {
		pieces, start = append(pieces, word[start:at]), at
	}
	return strings.Join(append(pieces, word[start:]), "-")
}

var words = map[string]string{
	"en":      "hy-phen-ation al-go-rithm Com-puter TYPE-SET-TING a the",
	"en-US":   "ta-ble project as-so-ciate knowl-edge", // exceptions, and a word that Britain splits otherwise
	"en_GB":   "know-ledge uni-ver-sity",
	"de-AT":   "Sil-ben-tren-nung Zu-cker Stra-ße Über-ra-schung",
	"fr":      "ty-po-gra-phie élé-phant",
	"es":      "ca-rre-te-ra can-ción",
	"it":      "ti-po-gra-fia que-sto",
	"pt-BR":   "com-pu-ta-dor co-ra-ção",
	"pl":      "książ-ka kom-pu-ter",
	"da":      "kø-ben-havn",
	"nb":      "data-ma-skin",
	"no":      "at-ten-de",
	"fi":      "suo-ma-lai-nen",
	"nl":      "woor-den-boek",
	"sv":      "av-stav-ning",
	"ru":      "пе-ре-нос МО-ЛО-КО",
	"uk":      "мо-ло-ко",
	"tr":      "bil-gi-sa-yar BİL-Gİ-SA-YAR KA-PI-LAR",
	"el":      "θά-λασ-σα",
	"bg":      "ра-бо-та",
	"ca":      "pa-rau-la",
	"et":      "raa-mat",
	"hr":      "ra-ču-na-lo",
	"lt":      "kny-ga",
	"sl":      "be-se-da",
	"hu":      "szá-mí-tó-gép",
	"sr":      "ра-чу-нар",
	"sr-Latn": "ra-ču-nar",
	"bs":      "ra-ču-nar",
	"be":      "ма-ла-ко",
	"la":      "do-mi-nus",
	"hi":      "भा-षा",
}

func TestPoints(t *testing.T) {
	for tag, list := range words {
		for want := range strings.FieldsSeq(list) {
			if got := show(For(tag), strings.ReplaceAll(want, "-", "")); got != want {
				t.Errorf("%s: got %s, want %s", tag, got, want)
			}
		}
	}
}

func TestNoPatterns(t *testing.T) {
	for _, tag := range []string{"", "zh", "ar", "english", "-"} {
		if For(tag) != nil {
			t.Errorf("%q has patterns", tag)
		}
	}
}

func TestWordsThatStayWhole(t *testing.T) {
	for _, word := range []string{"", "перенос", strings.Repeat("hyphenation", 20)} {
		if got := For("en").Points(nil, word); got != nil {
			t.Errorf("%q breaks at %v", word, got)
		}
	}
}

func TestPointsDoesNotAllocate(t *testing.T) {
	p, dst := For("de"), make([]int, 0, 16)
	if n := testing.AllocsPerRun(10, func() { p.Points(dst, "Überraschungsgeschenk") }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func FuzzPoints(f *testing.F) {
	for tag, list := range words {
		f.Add(tag, strings.NewReplacer("-", "", " ", "").Replace(list))
	}
	f.Add("fi", strings.Repeat("ka", maxLetters/2))
	f.Add("en", "a.b\xff\u0301cation")
	f.Fuzz(func(t *testing.T, tag, word string) {
		p := For(tag)
		if p == nil {
			return
		}
		last := 0
		for _, at := range p.Points(nil, word) {
			before, after := utf8.RuneCountInString(word[:at]), utf8.RuneCountInString(word[at:])
			if at <= last || before < p.left || after < p.right || before+after != utf8.RuneCountInString(word) {
				t.Fatalf("%q breaks at %d", word, at)
			}
			last = at
		}
	})
}

func BenchmarkFor(b *testing.B) {
	for b.Loop() {
		For("uk")
	}
}

func BenchmarkPoints(b *testing.B) {
	p, dst := For("en"), make([]int, 0, 16)
	for b.Loop() {
		p.Points(dst, "hyphenation")
	}
}
