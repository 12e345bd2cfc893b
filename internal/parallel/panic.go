package parallel

import (
	"fmt"
	"runtime/debug"
)

// Panic is a panic as an error.
type Panic struct {
	Value any
	Stack []byte // of the goroutine on which it began
}

func (p *Panic) Error() string { return fmt.Sprintf("internal error: %v", p.Value) }

// Recovered describes what recover returned, and must be called by the same deferred function.
// A panic that was carried over from another goroutine keeps the stack that it began on.
func Recovered(value any) *Panic {
	if p, carried := value.(*Panic); carried {
		return p
	}
	return &Panic{Value: value, Stack: debug.Stack()}
}

// Catch calls job, and returns its error or its *[Panic].
func Catch(job func() error) (err error) {
	defer func() {
		if value := recover(); value != nil {
			err = Recovered(value)
		}
	}()
	return job()
}
