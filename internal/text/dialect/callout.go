package dialect

// Callout says which of mdtype's five callouts some types of other tools are nearest to.
type Callout struct {
	Types   Words
	Nearest string
}

var commonCallouts = [...]Callout{
	{"note info question seealso", "note"},
	{"tip hint success", "tip"},
	{"important attention", "important"},
	{"warning warn", "warning"},
	{"caution danger error failure bug", "caution"},
}

// calloutTypes are those of commonCallouts, for the tools in which each is a tag.
const calloutTypes = "note info question seealso tip hint success important attention warning warn " +
	"caution danger error failure bug"

// IsCommonCallout reports whether every dialect knows a type of callout.
func IsCommonCallout(name string) bool { return Words(calloutTypes).Has(name) }

// NearestCallout returns which of the five callouts a type is, or "".
func (p *Profile) NearestCallout(name string) string {
	for _, table := range [...][]Callout{p.Callouts, commonCallouts[:]} {
		for _, c := range table {
			if c.Types.Has(name) {
				return c.Nearest
			}
		}
	}
	return ""
}
