package font

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/go-text/typesetting/language"

	"github.com/mdtype/mdtype/internal/font/builtin"
)

// Class is the kind of a family, which decides its fallbacks.
type Class uint8

// The classes.
const (
	Serif Class = iota
	Sans
	Mono
)

// fallbacks returns the built-in families for a class, its default first. Noto Emoji is last,
// because it also has digits and some plain symbols.
func (c Class) fallbacks() []string {
	switch c {
	case Sans:
		return []string{
			builtin.SourceSans, builtin.DejaVuSans, builtin.STIXMath,
			builtin.DejaVuMono, builtin.DejaVuSerif, builtin.NotoEmoji,
		}
	case Mono:
		return []string{
			builtin.SourceCode, builtin.DejaVuMono, builtin.DejaVuSans,
			builtin.SourceSans, builtin.STIXMath, builtin.NotoEmoji,
		}
	default:
		return []string{
			builtin.SourceSerif, builtin.DejaVuSerif, builtin.DejaVuSans,
			builtin.STIXMath, builtin.SourceSans, builtin.DejaVuMono, builtin.NotoEmoji,
		}
	}
}

// notoPrefixes returns how the keys of Noto families start, the best for the class first.
func (c Class) notoPrefixes() []string {
	if c == Serif {
		return []string{"notoserif", "notosans"}
	}
	return []string{"notosans", "notoserif"}
}

// notoFamilies returns the keys of the Noto families that would be named for a cluster's script.
// To try them first spares reading the character map of every family before them in the alphabet.
func (c Class) notoFamilies(cluster string) []string {
	at := strings.IndexFunc(cluster, func(r rune) bool { return language.LookupScript(r).Strong() })
	if at < 0 {
		return nil
	}
	r, _ := utf8.DecodeRuneInString(cluster[at:])
	for script, characters := range unicode.Scripts {
		if unicode.Is(characters, r) {
			keys := c.notoPrefixes()
			for i := range keys {
				keys[i] += familyKey(strings.ReplaceAll(script, "_", ""))
			}
			return keys
		}
	}
	return nil
}

// region is one of the traditions that draw the same Han characters differently.
type region struct {
	code        string // as in the names of Noto's families
	serif, sans string // the families of macOS and Windows, and other free ones
}

var regions = [...]region{
	{
		"SC", "Source Han Serif SC,Songti SC,SimSun",
		"Source Han Sans SC,PingFang SC,Hiragino Sans GB,Microsoft YaHei,WenQuanYi Micro Hei",
	},
	{
		"TC", "Source Han Serif TC,Songti TC,PMingLiU",
		"Source Han Sans TC,PingFang TC,Heiti TC,Microsoft JhengHei",
	},
	{
		"HK", "Source Han Serif HC,Songti TC,MingLiU_HKSCS",
		"Source Han Sans HC,PingFang HK,Microsoft JhengHei",
	},
	{
		"JP", "Source Han Serif,Hiragino Mincho ProN,Yu Mincho,MS Mincho,IPAexMincho",
		"Source Han Sans,Hiragino Sans,Yu Gothic,Meiryo,MS Gothic,IPAexGothic",
	},
	{
		"KR", "Source Han Serif K,AppleMyungjo,Batang,NanumMyeongjo",
		"Source Han Sans K,Apple SD Gothic Neo,Malgun Gothic,NanumGothic",
	},
}

func regionCode(lang string) string {
	parts := strings.FieldsFunc(strings.ToLower(lang), func(r rune) bool { return r == '-' || r == '_' })
	has := func(part string) bool { return slices.Contains(parts, part) }
	switch {
	case len(parts) == 0:
		return "SC"
	case parts[0] == "ja":
		return "JP"
	case parts[0] == "ko":
		return "KR"
	case parts[0] != "zh" && parts[0] != "yue" || has("hans"):
		return "SC"
	case parts[0] == "yue" || has("hk") || has("mo"):
		return "HK"
	case has("hant") || has("tw"):
		return "TC"
	}
	return "SC"
}

// regional returns one family of a collection: that of the language's region, else the first.
func regional(sources []*source, lang string) family {
	suffix := " " + regionCode(lang)
	at := max(0, slices.IndexFunc(sources, func(s *source) bool { return strings.HasSuffix(s.Family, suffix) }))
	return slices.DeleteFunc(slices.Clone(sources), func(s *source) bool { return s.Family != sources[at].Family })
}

// preferredFamilies names the system families that suit a script best, in order.
func preferredFamilies(script language.Script, class Class, lang string) []string {
	var names []string
	switch script {
	case language.Han:
		code := regionCode(lang)
		own := slices.IndexFunc(regions[:], func(r region) bool { return r.code == code })
		for _, r := range slices.Concat(regions[own:own+1], regions[:own], regions[own+1:]) {
			serif := "Noto Serif CJK " + r.code + ",Noto Serif " + r.code + "," + r.serif
			sans := "Noto Sans CJK " + r.code + ",Noto Sans " + r.code + "," + r.sans
			names = append(names, byClass(class, serif, sans)...)
		}
	case language.Arabic:
		names = byClass(class, "Noto Naskh Arabic,Amiri", "Noto Sans Arabic,Geeza Pro,Segoe UI")
	case language.Hebrew:
		names = byClass(class, "Noto Serif Hebrew,David", "Noto Sans Hebrew,Arial Hebrew,Segoe UI")
	}
	return names
}

func byClass(class Class, serif, sans string) []string {
	if class == Serif {
		return strings.Split(serif+","+sans, ",")
	}
	return strings.Split(sans+","+serif, ",")
}
