// Package gitgraph reads and draws Mermaid's graphs of Git history.
package gitgraph

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/css"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/kind"
	"github.com/mdtype/mdtype/internal/picture/mermaid/internal/scan"
)

// The bounds of a history.
const (
	maxCommits  = 500
	maxBranches = 60
)

type history struct {
	branches         []*branch // in the order of their lanes
	commits          []*commit
	vertical, upward bool
	showNames        bool
	showLabels       bool
}

type branch struct {
	name  string
	order float64
	lane  int
	head  *commit
}

type commit struct {
	id, message string
	tags        []string
	mark        string // NORMAL, REVERSE or HIGHLIGHT
	branch      *branch
	parent      *commit
	// source is the commit that it merges or picks.
	source *commit
	picked bool
	index  int
}

func (c *commit) label() string { return strings.TrimSpace(c.id + " " + c.message) }

type parser struct {
	history
	current *branch
}

// Parse reads a graph of Git history.
func Parse(source *kind.Source) (kind.Diagram, error) {
	p := &parser{current: &branch{name: cmp.Or(source.Setting("gitGraph", "mainBranchName").String(), "main")}}
	p.current.order, _ = css.Number(source.Setting("gitGraph", "mainBranchOrder").String())
	p.branches = []*branch{p.current}
	p.showNames = source.Flag(true, "gitGraph", "showBranches")
	p.showLabels = source.Flag(true, "gitGraph", "showCommitLabel")
	rest := source.Body
	if rest.Blanks(); !rest.Keyword("LR") {
		p.upward = rest.Keyword("BT")
		p.vertical = p.upward || rest.Keyword("TB")
	}
	rest.Eat(":")
	for line := range rest.Lines() {
		if line = line.Uncommented(); line.Command("title") {
			source.Title = line.S
		} else if err := p.statement(line); err != nil {
			return nil, err
		}
	}
	if len(p.commits) == 0 {
		return nil, source.Body.Errorf("it has no commits")
	}
	slices.SortStableFunc(p.branches, func(a, b *branch) int { return cmp.Compare(a.order, b.order) })
	for lane, b := range p.branches {
		b.lane = lane
	}
	return &p.history, nil
}

// value consumes a word, or a string in either kind of quotes.
func value(t *scan.Text) string {
	defer t.Blanks()
	if quoted, ok := t.Quoted(); ok {
		return quoted
	}
	if rest := *t; rest.Eat("'") {
		if quoted, ok := rest.Until("'"); ok {
			*t = rest
			return quoted.S
		}
	}
	return t.Field().S
}

func (p *parser) find(name string) *branch {
	for _, b := range p.branches {
		if b.name == name {
			return b
		}
	}
	return nil
}

func (p *parser) takeBranch(t *scan.Text) (*branch, error) {
	at, name := *t, value(t)
	if b := p.find(name); b != nil {
		return b, nil
	}
	return nil, at.Errorf("there is no branch %.40q yet", name)
}

func (p *parser) statement(t scan.Text) (err error) {
	switch start := t; {
	case t.Empty():
	case t.Keyword("commit"):
		return p.commit(t, &commit{})
	case t.Keyword("cherry-pick"):
		return p.commit(t, &commit{picked: true})
	case t.Keyword("checkout"), t.Keyword("switch"):
		p.current, err = p.takeBranch(&t)
	case t.Keyword("merge"):
		other, err := p.takeBranch(&t)
		if err != nil {
			return err
		}
		if other == p.current || other.head == nil {
			return start.Errorf("the branch %.40q has nothing to merge here", other.name)
		}
		return p.commit(t, &commit{source: other.head})
	case t.Keyword("branch"):
		b := &branch{name: value(&t), head: p.current.head}
		if p.find(b.name) != nil || len(p.branches) == maxBranches {
			return start.Errorf("there is a branch %.40q already, or more than %d", b.name, maxBranches)
		}
		if t.Eat("order:") {
			b.order, _ = css.Number(t.Trim().S)
		}
		p.branches, p.current = append(p.branches, b), b
	default:
		return t.Expected("commit, branch, checkout, merge or cherry-pick")
	}
	return err
}

// commit reads the attributes of a commit, and adds it to the current branch.
func (p *parser) commit(t scan.Text, c *commit) error {
	start, parent := t, ""
	for !t.Empty() {
		at, key := t, t.While(scan.IsWord).S
		if t.Blanks(); key != "" && !t.Eat(":") {
			return at.Expected("id:, tag:, type: or msg:")
		}
		t.Blanks()
		switch text := value(&t); key {
		case "id":
			c.id = text
		case "tag":
			c.tags = append(c.tags, text)
		case "type":
			c.mark = text
		case "parent":
			parent = "|parent:" + text
		case "msg", "":
			c.message = text
		}
	}
	if c.picked {
		i := slices.IndexFunc(p.commits, func(other *commit) bool { return other.id == c.id })
		if i < 0 {
			return start.Errorf("there is no commit %.40q to pick", c.id)
		}
		if c.source, c.id = p.commits[i], ""; c.tags == nil {
			c.tags = []string{"cherry-pick:" + c.source.id + parent}
		}
	}
	if len(p.commits) == maxCommits {
		return start.Errorf("it has more than %d commits", maxCommits)
	}
	c.branch, c.parent, c.index = p.current, p.current.head, len(p.commits)
	p.current.head, p.commits = c, append(p.commits, c)
	return nil
}

func (h *history) Read(r *kind.Reading) {
	r.Say("Git history", "")
	for _, c := range h.commits {
		name := strings.TrimSpace(c.label() + " " + strings.Join(c.tags, ", "))
		if c.parent != nil && c.parent.branch != c.branch {
			r.Say("%s branches from %s", "%[2]s → %[1]s", c.branch.name, c.parent.branch.name)
		}
		switch {
		case c.picked:
			r.Say("%s picks a commit from %s: %s", "%[2]s → %[1]s: %[3]s", c.branch.name, c.source.branch.name, name)
		case c.source != nil:
			r.Say("%s merges %s: %s", "%[2]s → %[1]s: %[3]s", c.branch.name, c.source.branch.name, name)
		default:
			r.Say("Commit on %s: %s", "%s: %s", c.branch.name, name)
		}
	}
}
