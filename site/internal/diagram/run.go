package diagram

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"strings"
	"time"
	"unicode"
)

const (
	// maxStderr keeps a program's complaint, but not the stack trace that may follow it.
	maxStderr = 1000
	// pipeGrace is how long to wait for the pipes once the program has ended, since a child that it left
	// behind may hold them open.
	pipeGrace = time.Second
)

// run pipes source through a program and returns the SVG that it writes.
func run(ctx context.Context, args []string, source string, timeout time.Duration, maxBytes int) ([]byte, error) {
	limited, stop := context.WithTimeout(ctx, timeout)
	defer stop()
	stdout := &cappedBuffer{limit: maxBytes, onOverflow: stop}
	stderr := &cappedBuffer{limit: maxStderr}
	cmd := exec.CommandContext(limited, args[0], args[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(source), stdout, stderr
	cmd.WaitDelay = pipeGrace
	cancelWithChildren(cmd)

	err := cmd.Run()
	if errors.Is(err, exec.ErrWaitDelay) {
		err = nil // the program itself succeeded
	}
	var problem string
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case stdout.overflowed:
		problem = fmt.Sprintf("wrote more than %d bytes", maxBytes)
	case err != nil && limited.Err() != nil:
		problem = fmt.Sprintf("did not finish in %v", timeout)
	case err != nil:
		problem = fmt.Sprintf("failed (%v)", err)
	default:
		if svg := trimToSVG(stdout.data); svg != nil {
			return svg, nil
		}
		problem = "wrote no SVG to its standard output"
	}
	if said := oneLine(stderr); said != "" {
		problem += ": " + said
	}
	return nil, errors.New(args[0] + " " + problem)
}

// trimToSVG drops the progress lines that some programs print around their output.
// It returns nil if there is no SVG.
func trimToSVG(output []byte) []byte {
	if !bytes.Contains(output, []byte("<svg")) {
		return nil
	}
	start, end := bytes.IndexByte(output, '<'), bytes.LastIndexByte(output, '>')
	if end < start {
		return nil
	}
	return output[start : end+1]
}

// oneLine makes a program's standard error fit in a message, without the control characters by which
// an echoed fence could drive the terminal.
func oneLine(stderr *cappedBuffer) string {
	words := strings.FieldsFunc(strings.ToValidUTF8(string(stderr.data), ""), func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r)
	})
	if stderr.overflowed {
		words = append(words, "…")
	}
	return strings.Join(words, " ")
}

// cause drops the program's name from an error of package exec.
func cause(err error) error {
	if e, ok := errors.AsType[*exec.Error](err); ok {
		return e.Err
	}
	return err
}

// cappedBuffer keeps the start of what is written to it.
type cappedBuffer struct {
	data       []byte
	limit      int
	overflowed bool
	onOverflow func() // may be nil
}

func (b *cappedBuffer) Write(p []byte) (int, error) {
	room := b.limit - len(b.data)
	b.data = append(b.data, p[:min(room, len(p))]...)
	if len(p) > room {
		b.overflowed = true
		if b.onOverflow != nil {
			b.onOverflow()
		}
	}
	return len(p), nil
}
