package pdf

import (
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/mdtype/mdtype/internal/parallel"
	"github.com/mdtype/mdtype/internal/pdf/syntax"
)

// maxWorkers is about what one goroutine that paints can keep busy. Each costs a compressor.
const maxWorkers = 6

// backlog bounds the streams that wait for compression, and so their memory.
const backlog = 16

// pool runs jobs on the other cores, and on the caller's when those fall behind.
type pool struct {
	queue    chan func()
	pending  sync.WaitGroup
	panicked atomic.Pointer[parallel.Panic]
}

func newPool() *pool {
	p := &pool{queue: make(chan func(), backlog)}
	for range min(runtime.GOMAXPROCS(0)-1, maxWorkers) {
		parallel.Go(func() error {
			for job := range p.queue {
				p.do(job)
			}
			return nil
		})
	}
	return p
}

// do keeps a panic for wait, so that it reaches the caller, who may recover.
func (p *pool) do(job func()) {
	defer p.pending.Done()
	defer func() {
		if r := recover(); r != nil {
			p.panicked.Store(parallel.Recovered(r))
		}
	}()
	job()
}

func (p *pool) run(job func()) {
	p.pending.Add(1)
	select {
	case p.queue <- job:
	default:
		p.do(job)
	}
}

// wait returns when all jobs are done, and helps with them meanwhile.
func (p *pool) wait() {
	for {
		select {
		case job := <-p.queue:
			p.do(job)
		default:
			p.pending.Wait()
			if r := p.panicked.Load(); r != nil {
				panic(r)
			}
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
