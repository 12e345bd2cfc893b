// Package journal notes how the walk of a passage touched the rest of the book: what it asked, and
// what it changed. A later build repeats those steps in place of the walk, and keeps the passage's
// lines and tags if it gets the same answers.
//
// So any state that outlives a passage is read through Ask, and changed through Do.
package journal

// Record is the steps of one passage.
type Record struct {
	steps  []func()
	spoilt bool
}

// Spoil says that the passage must be walked again. r may be nil.
func (r *Record) Spoil() {
	if r != nil {
		r.spoilt = true
	}
}

// Spoilt reports whether the record cannot stand for its passage.
func (r *Record) Spoilt() bool { return r.spoilt }

// Replay takes all the steps again. It goes on after a wrong answer, so that one pass over the book
// finds all the passages that an edit has reached.
func (r *Record) Replay() {
	for _, step := range r.steps {
		step()
	}
}

// Journal keeps the record of the passage under way. The zero value keeps none.
type Journal struct {
	open  *Record
	atEnd []func()
}

// Keep returns the record of what walk does.
func (j *Journal) Keep(walk func()) *Record {
	r := new(Record)
	j.open = r
	walk()
	for _, note := range j.atEnd {
		note()
	}
	*j = Journal{}
	return r
}

// Open returns the record that is being kept, or nil.
func (j *Journal) Open() *Record { return j.open }

// Do makes a change, now and in each replay.
func (j *Journal) Do(change func()) {
	change()
	j.OnReplay(change)
}

// OnReplay adds a step that is not taken now.
func (j *Journal) OnReplay(step func()) {
	if j.open != nil {
		j.open.steps = append(j.open.steps, step)
	}
}

// AtEnd lets note look at the finished passage, if its record is being kept.
func (j *Journal) AtEnd(note func()) {
	if j.open != nil {
		j.atEnd = append(j.atEnd, note)
	}
}

// Ask returns the answer to a question, which may change state as stepping a counter does. The
// question must not read the composer's scope, which a replay does not enter.
func Ask[T comparable](j *Journal, question func() T) T {
	answer := question()
	if r := j.open; r != nil {
		j.OnReplay(func() {
			if question() != answer {
				r.Spoil()
			}
		})
	}
	return answer
}
