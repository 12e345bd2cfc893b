package outline

import (
	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/model/doc"
)

// Survey is what must be known of the headings before the first is set.
type Survey struct {
	// Top is the level of the highest, parts aside. Numbers, contents and running heads start from it.
	Top   int
	count int
}

// SurveyOf reads a document's headings, but for those that title a quote or a callout.
func SurveyOf(d *doc.Document, catalog *blockenv.Catalog) Survey {
	s := surveyor{catalog: catalog, aside: map[string]bool{}}
	all := noHeadings()
	for i := range d.Sources {
		s.Enter(&d.Sources[i])
		all.add(s.read(d.Sources[i].Blocks))
	}
	if all.Top > DeepestLevel {
		all.Top = 1
	}
	return all
}

func noHeadings() Survey { return Survey{Top: DeepestLevel + 1} }

func (s *Survey) add(more Survey) {
	s.Top = min(s.Top, more.Top)
	s.count += more.count
}

type surveyor struct {
	Outline // for the levels
	catalog *blockenv.Catalog
	aside   map[string]bool // by the name of an environment
}

func (s *surveyor) read(blocks []doc.Block) Survey {
	found := noHeadings()
	for _, block := range blocks {
		switch block := block.(type) {
		case *doc.Env:
			if inner := s.read(block.Body); inner.count > 0 && !s.standsAside(block) {
				found.add(inner)
			}
		case *doc.Heading:
			if level := s.nextLevel(block); level > 0 {
				found.Top = min(found.Top, level)
			}
			found.count++
		}
	}
	return found
}

// standsAside goes by the theme alone, so it is false for a use whose own keys may say otherwise.
func (s *surveyor) standsAside(use *doc.Env) bool {
	if len(use.Keys) > 0 || s.catalog.Envs[use.Name] == nil {
		return false
	}
	aside, known := s.aside[use.Name]
	if !known {
		env, err := s.catalog.Env(use.Name, nil)
		aside = err == nil && env.StandsAside()
		s.aside[use.Name] = aside
	}
	return aside
}
