package markup

import (
	"fmt"
	"math/rand/v2"
	"testing"
)

func TestCatalogueFindsTheNearestFile(t *testing.T) {
	c := NewCatalogue("v", []string{
		"v/Plan.md", "v/a/Plan.md", "v/a/deep/Map.md", "v/b/Map.md", "v/b/a/Plan.md", "v/b/Cafe\u0301.md", "v/b/v1.2.md", "v/x.png",
	})
	for _, example := range []struct{ written, from, want string }{
		{"Plan", "v/b/Map.md", "v/Plan.md"},
		{"plan.MD", "v/a/Other.md", "v/a/Plan.md"},
		{"a/Plan", "v/b/Map.md", "v/a/Plan.md"},
		{"./a/Plan", "v/b/Map.md", "v/b/a/Plan.md"},
		{"../Plan", "v/a/Plan.md", "v/Plan.md"},
		{"../../../deep/Map", "v/b/Map.md", "v/a/deep/Map.md"},
		{"/b/Map", "v/a/Plan.md", "v/b/Map.md"},
		{"Map", "v/a/Plan.md", "v/a/deep/Map.md"},
		{"Map", "v/Plan.md", "v/b/Map.md"},
		{"deep/Map", "v/Plan.md", "v/a/deep/Map.md"},
		{"Café", "v/Plan.md", "v/b/Cafe\u0301.md"},
		{"v1.2", "v/Plan.md", "v/b/v1.2.md"},
		{"x.png", "v/a/Plan.md", "v/x.png"},
		{"x", "v/Plan.md", ""},
		{"eep/Map", "v/Plan.md", ""},
		{"", "v/Plan.md", ""},
	} {
		if got := c.Find(example.written, example.from); got != example.want {
			t.Errorf("%q from %s is %q, want %q", example.written, example.from, got, example.want)
		}
	}
}

func TestCatalogueFindsEveryFile(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var files []string
	for range 200 {
		files = append(files, fmt.Sprintf("%x/%x.md", random.IntN(9), random.IntN(300)))
		c := NewCatalogue(".", files)
		for _, name := range []string{files[0], files[len(files)-1], files[random.IntN(len(files))]} {
			if got := c.Find(name, "a.md"); got != name {
				t.Fatalf("%s is found as %q", name, got)
			}
		}
	}
}
