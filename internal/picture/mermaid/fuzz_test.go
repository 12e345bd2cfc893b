package mermaid

import (
	"errors"
	"math"
	"testing"
)

// FuzzDiagram has a seed for each kind of diagram, and so reaches every parser.
func FuzzDiagram(f *testing.F) {
	for _, file := range cases(f).Files {
		f.Add(string(file.Data))
	}
	f.Fuzz(func(t *testing.T, source string) {
		d, err := Parse(source)
		if err != nil {
			if fault, ok := errors.AsType[*Error](err); !ok || fault.Offset < 0 || fault.Offset > len(source) {
				t.Fatalf("%#v has no place in the source", err)
			}
			return
		}
		if d.Reading("en") == "" || d.Reading("fr") == "" {
			t.Error("it has no reading")
		}
		drawing := d.Draw(request())
		room := request().Rooms[drawing.Room]
		for _, p := range drawing.Strips {
			if math.IsNaN(float64(p.Width+p.Height)) || p.Width > room.Width+0.01 || p.Height > room.Height+0.01 {
				t.Errorf("a strip of %v by %v is in a room of %v", p.Width, p.Height, room)
			}
		}
	})
}
