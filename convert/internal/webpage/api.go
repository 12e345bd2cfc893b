package webpage

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// entry adds an API entry: the environment "api", which holds "api-signature" and "api-body".
func (r *reader) entry(n *node) {
	signatures := signaturesOf(n)
	if len(signatures) == 0 {
		r.unwrap(n, func() { r.description(n) })
		return
	}
	id := cmp.Or(r.claim(signatures[0]), r.claim(n))
	name := nameOf(signatures[0], id)
	env := &doc.Env{Name: "api"}
	if id != "" {
		env.Bookmark = name
	}
	r.environment(n.start, env, id, func() {
		r.environment(signatures[0].start, &doc.Env{Name: "api-signature"}, "", func() { r.signatures(signatures, name) })
		before := r.Tree.Last()
		body := &doc.Env{Name: "api-body"}
		r.environment(n.start, body, "", func() { r.description(n) })
		if r.Tree.Last() == doc.Block(body) && len(body.Body) == 0 && before != nil {
			r.Tree.RemoveLast()
		}
	})
}

// signaturesOf returns those of an entry, but none of the entries within it.
func signaturesOf(entry *node) (signatures []*node) {
	for _, n := range entry.children {
		if n.means(dialect.APISignature) {
			signatures = append(signatures, n)
		}
	}
	return signatures
}

func (r *reader) description(entry *node) {
	for _, n := range entry.children {
		switch {
		case n.means(dialect.APISignature):
		case n.name == "dd" || n.name == "dt":
			r.unwrap(n, func() { r.content(n) })
		default:
			r.node(n)
		}
	}
}

// nameOf returns what an entry is called, without the names of what holds it.
func nameOf(signature *node, id string) string {
	if name := signature.find(meaning(dialect.APIName)); name != nil {
		return name.words()
	}
	return id[strings.LastIndexAny(id, ".:")+1:]
}

// signatures adds each as a paragraph. A heading that only names the signature after it gives that
// its anchor and its labels.
func (r *reader) signatures(all []*node, name string) {
	var labels []*node
	for i, n := range all {
		r.anchor(n)
		if i == 0 && len(all) > 1 && isRepeated(n, all[1], &labels) {
			continue
		}
		r.signature(n, name)
		for _, label := range labels {
			r.node(label)
		}
		labels = nil
		r.Tree.Flush()
		r.Tree.Part()
	}
}

// isRepeated reports whether all the words of a heading but its labels are in the next signature,
// and if so hands over those labels.
func isRepeated(heading, next *node, labels *[]*node) bool {
	if heading.name == next.name {
		return false
	}
	text := heading.words()
	var found []*node
	for n := range heading.all() {
		if n.means(dialect.InStyle) {
			found = append(found, n)
		}
	}
	for _, label := range slices.Backward(found) {
		text = strings.TrimSpace(strings.TrimSuffix(text, label.words()))
	}
	if !strings.Contains(next.words(), text) {
		return false
	}
	*labels = found
	return true
}
