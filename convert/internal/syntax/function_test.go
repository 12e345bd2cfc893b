package syntax

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/mdtype/mdtype/internal/text/dialect"
)

func TestFunctionsThatOnlyReturnMarkup(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, c := range []struct{ name, module, want string }{
		{"", `export default function Sign(): JSX.Element { return <b>Slow</b> }`, "<b>Slow</b>"},
		{"", `export default memo(({a = 'x, y', b}: Props) => <i title={a}>{a}{b}</i>)`, `<i title="x, y">x, y</i>`},
		{"A.B", `export const A = { C: () => <i>c</i>, B: props => (<i>b</i>) }`, "<i>b</i>"},
		{"A", `const A = () => { const [a] = useState(); return <i>a</i> }`, ""},
		{"A", `const A = () => <a href={base + "x"}>a</a>`, ""},
		{"A", `const A = (props) => <a {...props}>a</a>`, ""},
		{"A", `const A = ({b = <A />}) => <i>{b}{b}</i>`, ""},
		{"A", `const A = () => <i>a <Other /></i>`, ""},
		{"A", "const A = () => <i>{`a ${b}`}</i>", ""},
	} {
		call := func(module []byte) string {
			if f, ok := FindFunction(module, c.name); ok {
				if markup, ok := f.Call(nil, dialect.Docusaurus); ok {
					return markup
				}
			}
			return ""
		}
		if got := call([]byte(c.module)); got != c.want {
			t.Errorf("%s gives %q, want %q", c.module, got, c.want)
		}
		// No damage makes it panic, hang, or return more than it could have been given.
		for range 300 {
			at := random.IntN(len(c.module))
			damaged := slices.Delete([]byte(c.module), at, at+random.IntN(len(c.module)-at+1))
			if got := call(damaged); len(got) > 2*len(c.module) {
				t.Errorf("%s gives %q", damaged, got)
			}
		}
	}
}
