package envs

import (
	"github.com/mdtype/mdtype/internal/design/blockenv"
	"github.com/mdtype/mdtype/internal/design/template"
	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/model/doc"
	"github.com/mdtype/mdtype/layout/internal/compose"
)

// useKey identifies a use that has no keys of its own, of which a document has only a few kinds.
type useKey struct {
	name              string
	level, innerLevel int
	outerPara         *compose.Para
}

// anyInnerLevel marks the key under which a use is found before its levels are known.
const anyInnerLevel = -1

// resolve finds the instances for a use, and the level inside it.
func (e *Environments) resolve(source *doc.Env) *use {
	c, catalog := e.c, e.c.Theme.Catalog
	name, keys := e.knownName(source), e.ownKeys(source)

	rough := useKey{name, c.Level, anyInnerLevel, c.Para}
	var env blockenv.Env
	if earlier := e.resolved[rough]; earlier != nil && keys == nil {
		env = earlier.Env
	} else {
		env, _ = catalog.Env(name, keys) // Resolve reports the same error
	}
	level, innerLevel := c.Level, 1
	if env.LevelIncrease {
		level++
	}
	if env.InnerLevelCounter != "" {
		innerLevel += c.Nesting.Depth(env.InnerLevelCounter)
	}
	e.checkDepth(source.Pos, &env, level, innerLevel)

	exact := useKey{name, level, innerLevel, c.Para}
	resolved := e.resolved[exact]
	if resolved == nil || keys != nil {
		var err error
		resolved, err = catalog.Resolve(name, keys, level, innerLevel, c.Para.Keys)
		c.Report(err, diag.Error)
		if keys == nil {
			e.resolved[rough] = resolved
			e.resolved[exact] = resolved
		}
	}
	return &use{Use: resolved, source: source, level: level}
}

// knownName returns the name of an environment or, after a warning, of a plain one in its place.
func (e *Environments) knownName(source *doc.Env) string {
	declared := e.c.Theme.Catalog.Envs
	if declared[source.Name] != nil {
		return source.Name
	}
	m := diag.UnknownEnvironment.Warningf(source.Pos, "unknown environment %q; its content is kept", source.Name)
	if source.Optional {
		m.Severity = diag.Note
	}
	e.c.Messages.Add(m.WithHint("the nearest is %q; a theme can declare more", diag.Nearest(source.Name, declared.Names())))
	return "displayblock"
}

// ownKeys returns the keys that the document gives to a use, or nil if it gives none.
func (e *Environments) ownKeys(source *doc.Env) template.Keys {
	if len(source.Keys) == 0 {
		return nil
	}
	keys := template.Keys{}
	for _, k := range source.Keys {
		err := e.c.Theme.Catalog.SetAny(keys, k.Name, template.Value{Text: k.Value, Pos: k.Pos})
		e.c.Report(err, diag.Warning)
	}
	return keys
}

func (e *Environments) checkDepth(pos diag.Pos, env *blockenv.Env, level, innerLevel int) {
	if most := e.c.Theme.MaxBlockLevels; most > 0 && level == most+1 && env.LevelIncrease {
		e.c.Messages.Add(diag.LimitReached.Errorf(pos,
			"%s is nested too deeply: the theme sets maxblocklevels to %d", env.Name, most))
	}
	if most := env.MaxInnerLevels; most > 0 && innerLevel == most+1 {
		e.c.Messages.Add(diag.LimitReached.Errorf(pos,
			"%s is nested too deeply: its max-inner-levels is %d", env.Name, most))
	}
}
