package lang

import (
	"strings"
	"testing"
)

func TestGuess(t *testing.T) {
	for _, c := range []struct{ sentence, want string }{
		{"The tide rises, and the boats that are moored rise with it.", "en"},
		{"Die Flut ist hoch und das Boot wird nicht auf Grund laufen.", "de"},
		{"La marée est haute dans le port pour les bateaux qui sont là.", "fr"},
		{"El barco puede entrar cuando hay marea y los muelles abren.", "es"},
		{"Você pode entrar em uma doca quando a maré não é baixa.", "pt"},
		{"La marea è più alta di ieri e gli ormeggi sono pieni.", "it"},
		{"Если вода высокая, можно войти, что и делают как обычно.", "ru"},
		{"Якщо вода висока, можна увійти, що і роблять як завжди.", "uk"},
		{"这个港口的 Redis 潮水很高。", "zh"},
		{"這個港口的潮水很高。", "zh-Hant"},
		{"この港の潮はとても高いです。", "ja"},
		{"이 항구의 조수는 매우 높습니다.", "ko"},
		{"The word 港口 is Chinese, and the word of the day.", "en"},
		{"The tide and the boat. Die Flut und das Boot ist da.", ""},
		{"Vuorovesi nousee ja veneet nousevat sen mukana.", ""},
		{"", ""},
	} {
		if got := Guess(strings.Repeat(c.sentence+"\n", 8)); got != c.want {
			t.Errorf("%q is taken for %q, want %q", c.sentence, got, c.want)
		}
	}
	if got := Guess("und nicht 港口"); got != "" {
		t.Errorf("three words are taken for %q", got)
	}
}
