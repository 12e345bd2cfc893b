package hyphen

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/mdtype/mdtype/internal/text/lang"
)

func TestWordStarts(t *testing.T) {
	for _, want := range []string{
		"ฉัน|ชอบ|กิน|ข้าว|กับ|เพื่อน",
		"เด็กๆ|เล่น|ใน|สวน",
		"ຂ້ອຍ|ກິນເຂົ້າ",
		"ខ្ញុំ|ស្រឡាញ់|អ្នក",
		"မြန်|မာ|စ|ကား",
	} {
		text := strings.ReplaceAll(want, "|", "")
		var words []string
		start := 0
		for _, at := range WordStarts(nil, text) {
			words, start = append(words, text[start:at]), at
		}
		if got := strings.Join(append(words, text[start:]), "|"); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestWordStartsCutNoSyllable(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, block := range []rune{0x0e01, 0x0e81, 0x1000, 0x1780} {
		for range 200 {
			letters := make([]rune, 1+random.IntN(40))
			for i := range letters {
				letters[i] = block + random.Int32N(0x50)
			}
			text, last := string(letters), 0
			for _, at := range WordStarts(nil, text) {
				if at <= last || at >= len(text) || !lang.MayPart(text, at) {
					t.Fatalf("%q breaks at %d", text, at)
				}
				last = at
			}
		}
	}
}
