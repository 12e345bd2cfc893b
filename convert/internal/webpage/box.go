package webpage

import (
	"cmp"
	"strings"

	"github.com/mdtype/mdtype/convert/internal/line"
	"github.com/mdtype/mdtype/convert/internal/tree"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/internal/text/dialect"
)

// environment adds what fill writes as a use of an environment.
func (r *reader) environment(offset int, env *doc.Env, id string, fill func()) {
	r.Tree.Flush()
	r.Tree.Part()
	if r.Tree.TooDeep(offset) {
		r.Line.AddAll(env.Title)
		fill()
		return
	}
	f := r.Shape.OpenEnv("", offset, env)
	f.Node.ID = id
	r.Tree.Within(f, fill)
	r.Tree.Part()
}

// box adds an environment. If the whole of it is a link, as a card may be, its title is.
func (r *reader) box(n *node, env *doc.Env) {
	if address := n.attr("href"); address != "" && n.name == "a" {
		at := r.In.At(n.start)
		if env.Title == nil {
			env.Title = r.phrase(n)
			n = &node{start: n.start}
		}
		env.Title = []doc.Inline{&doc.Link{Node: at, Dest: address, Inlines: env.Title}}
	}
	r.environment(n.start, env, r.claim(n), func() { r.content(n) })
}

// phrase returns the content of a node as one line.
func (r *reader) phrase(n *node) []doc.Inline {
	body, _ := r.Tree.Capture(tree.OneLine|tree.NoFigures, func() {
		r.anchor(n)
		r.content(n)
	})
	return tree.Flatten(body)
}

// titleOf returns the title of a box, or nil. That of a box within it is not its own.
func titleOf(box *node) *node {
	for _, child := range box.children {
		switch {
		case child.means(dialect.BoxTitle):
			return child
		case child.means(dialect.AsHTML, dialect.Wrapper) && !child.isLeftOut():
			if title := titleOf(child); title != nil {
				return title
			}
		}
	}
	return nil
}

// title takes the title out of a box.
func (r *reader) title(box *node) []doc.Inline {
	n := titleOf(box)
	if n == nil {
		return nil
	}
	r.taken[n] = true
	if title := r.phrase(n); line.AnyVisible(title) {
		return title
	}
	return nil
}

func (r *reader) callout(n *node) *doc.Env {
	// The type follows the name of the component, which may end in a type too: "book-hint warning".
	kind := ""
	for _, class := range n.classes {
		if last := class[strings.LastIndexByte(class, '-')+1:]; r.Shape.IsCallout(last) {
			kind = last
		}
	}
	env := r.Shape.Callout(cmp.Or(n.rule.Name, kind, "note"), r.title(n), r.In.At(n.start))
	// The theme has its own word for the type, as it has on the pages around this one.
	if strings.EqualFold(doc.PlainText(env.Title), env.Name) {
		env.Title = nil
	}
	return env
}

// tab adds a panel under the first label that is waiting. Some themes write all the labels first.
func (r *reader) tab(n *node) {
	if len(r.labels) == 0 {
		r.unwrap(n, func() { r.content(n) })
		return
	}
	label, waiting := r.labels[0], r.labels[1:]
	r.labels = nil
	r.environment(n.start, &doc.Env{Name: "tab", Title: r.phrase(label)}, r.claim(n), func() {
		r.content(n)
		r.putLabels()
	})
	r.labels = waiting
}

// putLabels prints the labels that have found no panel.
func (r *reader) putLabels() {
	labels := r.labels
	r.labels = nil
	for _, label := range labels {
		r.Tree.Flush()
		r.content(label)
		r.Tree.Flush()
	}
}
