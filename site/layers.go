package site

import (
	"maps"
	"slices"
	"strings"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/text/data"
)

// layers writes the options that a file could also hold as that file's tree.
func (o Options) layers() ([]*data.Node, error) {
	var layers []*data.Node
	for _, env := range o.Environments {
		if env.Name == "" {
			return nil, badOption("an environment has no name")
		}
		keys := &data.Node{Kind: data.Map}
		if env.Like != "" {
			keys.Fields = append(keys.Fields, data.Field{Key: "like", Value: scalar(env.Like)})
		}
		for _, key := range slices.Sorted(maps.Keys(env.Keys)) {
			keys.Fields = append(keys.Fields, data.Field{Key: key, Value: scalar(env.Keys[key])})
		}
		layers = append(layers, nest(keys, "blockenv", env.Name))
	}
	// In this order "margin" comes before "margin.top", which refines it.
	for _, key := range slices.Sorted(maps.Keys(o.Settings)) {
		layers = append(layers, nest(parseValue(o.Settings[key]), strings.Split(key, ".")...))
	}
	named := [][2]string{
		{"theme", o.Theme}, {"standard", o.Standard}, {"dialect", o.Dialect}, {"allow", strings.Join(o.Allow, ",")},
		{"built", o.Built},
	}
	for _, s := range named {
		if s[1] != "" {
			layers = append(layers, nest(scalar(s[1]), s[0]))
		}
	}
	return layers, nil
}

func scalar(text string) *data.Node { return &data.Node{Kind: data.Scalar, Text: text} }

func nest(value *data.Node, keys ...string) *data.Node {
	for _, key := range slices.Backward(keys) {
		value = &data.Node{Kind: data.Map, Fields: []data.Field{{Key: key, Value: value}}}
	}
	return value
}

// parseValue reads "[a, b]" and "{a: b}" as YAML. Anything else is text as it stands, so that a
// title such as "[Draft]" and a footer such as "{page}" need no quotes.
func parseValue(text string) *data.Node {
	isList := strings.HasPrefix(text, "[") && strings.HasSuffix(text, "]") && strings.Contains(text, ",")
	isMap := strings.HasPrefix(text, "{") && strings.HasSuffix(text, "}") && strings.Contains(text, ": ")
	if isList || isMap {
		node, err := data.YAML(&diag.File{Text: []byte(text)}, 0, len(text))
		// "{chapter}: {page}" is a running head, though YAML may see a map with a map for its key.
		if err == nil && (isList || strings.Index(text, ": ") < strings.Index(text, "}")) {
			return unplaced(node)
		}
	}
	return scalar(text)
}

// unplaced removes the positions, which are in no file that a message could name.
func unplaced(n *data.Node) *data.Node {
	n.Pos = diag.Pos{}
	for _, item := range n.Items {
		unplaced(item)
	}
	for i := range n.Fields {
		n.Fields[i].Pos = diag.Pos{}
		unplaced(n.Fields[i].Value)
	}
	return n
}
