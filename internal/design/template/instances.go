package template

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
)

// Instance is a named set of keys, on top of those of the instance that it is like.
type Instance struct {
	Pos  diag.Pos
	Like Value
	Keys Keys
}

// Instances holds the instances of one object type. NAME-3 is NAME at level 3.
type Instances map[string]*Instance

// Declare returns the instance to add keys to. A later theme adds to an earlier one's instance,
// unless it says what the instance is like, which starts it afresh.
func (all Instances) Declare(name string, pos diag.Pos, like Value) *Instance {
	if all[name] == nil || like.Text != "" {
		all[name] = &Instance{Pos: pos, Like: like, Keys: Keys{}}
	}
	return all[name]
}

// Names lists the instances in order.
func (all Instances) Names() []string { return slices.Sorted(maps.Keys(all)) }

// Has reports whether there is an instance of that name, with or without a level.
func (all Instances) Has(name string) bool {
	return all[name] != nil || all[name+"-0"] != nil || all.Levels(name) > 0
}

// Levels counts the instances NAME-1, NAME-2 and so on.
func (all Instances) Levels(name string) int {
	n := 0
	for all[name+"-"+strconv.Itoa(n+1)] != nil {
		n++
	}
	return n
}

// Keys returns the keys of an instance, with those that it inherits.
func (all Instances) Keys(name string) Keys { return all.KeysAt(name, -1) }

// KeysAt is Keys with those of the instance for a level on top: the level's own, else that of the
// nearest level before it.
func (all Instances) KeysAt(name string, level int) Keys {
	keys := Keys{}
	all.collect(keys, name, level, map[string]bool{})
	return keys
}

func (all Instances) collect(keys Keys, name string, level int, seen map[string]bool) {
	if seen[name] {
		return
	}
	seen[name] = true
	layers := []*Instance{all[name], nil}
	for l := level; l >= 0 && layers[1] == nil; l-- {
		layers[1] = all[name+"-"+strconv.Itoa(l)]
	}
	for _, instance := range layers {
		if instance != nil {
			if instance.Like.Text != "" {
				all.collect(keys, instance.Like.Text, level, seen)
			}
			maps.Copy(keys, instance.Keys)
		}
	}
}

// Check reports each like that names no instance, and the first cycle.
func (all Instances) Check(objectType string) []diag.Message {
	var messages []diag.Message
	sound := map[string]bool{}
	for _, name := range all.Names() {
		if like := all[name].Like; like.Text != "" && !all.Has(like.Text) {
			messages = append(messages, all.Unknown(objectType, like))
		}
		var chain []string
		for at := name; all[at] != nil && !sound[at]; at = all[at].Like.Text {
			if start := slices.Index(chain, at); start >= 0 {
				return append(messages, diag.BadTheme.Errorf(all[at].Like.Pos, "like forms a cycle: %s", Cycle(chain[start:])))
			}
			chain = append(chain, at)
		}
		for _, at := range chain {
			sound[at] = true
		}
	}
	return messages
}

// Unknown makes the message for a value that names no instance.
func (all Instances) Unknown(objectType string, name Value) diag.Message {
	names := all.Names()
	for i, n := range names {
		names[i] = strings.TrimSuffix(n, "-1")
	}
	return diag.BadTheme.Errorf(name.Pos, "there is no %s instance %q; the nearest is %q",
		objectType, name.Text, diag.Nearest(name.Text, names))
}
