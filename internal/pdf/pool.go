package pdf

import (
	"runtime"
	"sync"

	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

// maxWorkers is about what one goroutine that paints can keep busy. Each costs a compressor.
const maxWorkers = 6

// backlog bounds the streams that wait for compression, and so their memory.
const backlog = 16

// pool runs jobs on the other cores, and on the caller's when those fall behind.
type pool struct {
	queue   chan func()
	pending sync.WaitGroup
}

func newPool() *pool {
	p := &pool{queue: make(chan func(), backlog)}
	for range min(runtime.GOMAXPROCS(0)-1, maxWorkers) {
		go func() {
			for job := range p.queue {
				job()
				p.pending.Done()
			}
		}()
	}
	return p
}

func (p *pool) run(job func()) {
	p.pending.Add(1)
	select {
	case p.queue <- job:
	default:
		job()
		p.pending.Done()
	}
}

// wait returns when all jobs are done, and helps with them meanwhile.
func (p *pool) wait() {
	for {
		select {
		case job := <-p.queue:
			job()
			p.pending.Done()
		default:
			p.pending.Wait()
			return
		}
	}
}

func (p *pool) close() { close(p.queue) }

var buffers = sync.Pool{New: func() any { return &syntax.Buffer{Bytes: make([]byte, 0, 16<<10)} }}

// newBuffer returns an empty buffer, to be put back in buffers.
func newBuffer() *syntax.Buffer {
	b := buffers.Get().(*syntax.Buffer)
	*b = syntax.Buffer{Bytes: b.Bytes[:0]}
	return b
}
