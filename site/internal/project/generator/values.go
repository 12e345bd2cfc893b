package generator

import (
	"cmp"
	"net/url"
	"path"
	"slices"

	"github.com/mdtype/mdtype/internal/text/data"
	"github.com/mdtype/mdtype/site/internal/project/paths"
)

// Scalar makes a value that stands in no file.
func Scalar(text string) *data.Node { return &data.Node{Kind: data.Scalar, Text: text} }

// IsTrue reports whether a value is set, and true.
func IsTrue(v *data.Node) bool {
	value, _ := v.Bool()
	return value
}

// IsFalse reports whether a value is set, and false.
func IsFalse(v *data.Node) bool {
	value, ok := v.Bool()
	return ok && !value
}

// Folder returns the folder that a value in a configuration in dir names, or else fallback.
func Folder(dir string, v *data.Node, fallback string) string {
	if name := v.String(); name != "" {
		fallback = paths.Slashed(name)
	}
	return path.Join(dir, fallback)
}

// Field is Get for a tool whose keys have no case.
func Field(n *data.Node, keys ...string) *data.Node { return n.GetAnyCase(keys...) }

// Nested returns maps that hold a value under a path of keys.
func Nested(value *data.Node, keys ...string) *data.Node {
	value = cmp.Or(value, new(data.Node))
	for _, key := range slices.Backward(keys) {
		value = &data.Node{Kind: data.Map, Fields: []data.Field{{Key: key, Value: value}}}
	}
	return value
}

// With returns a copy of a map, which may be nil, in which a key has a value.
func With(n *data.Node, key string, value *data.Node) *data.Node {
	fields := append(slices.Clone(n.Entries()), data.Field{Key: key, Pos: value.Pos, Value: value})
	return &data.Node{Kind: data.Map, Pos: value.Pos, Fields: fields}
}

// Origin returns the scheme and the host of a web address, or "".
func Origin(address string) string {
	u, err := url.Parse(address)
	if err != nil || u.Host == "" {
		return ""
	}
	return u.Scheme + "://" + u.Host
}
