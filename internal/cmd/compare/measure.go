package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"time"
)

var pageSettings = strings.Fields("--set papersize=a4 --set margin=25mm --set fontsize=11pt --set justify=true")

// How often one round runs each thing.
const longRuns, shortRuns, saves = 3, 15, 5

// cost is what a whole process took.
type cost struct{ ms, mib float64 }

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

func milliseconds(since time.Time) float64 { return time.Since(since).Seconds() * 1000 }

// meter keeps its first error, and then measures nothing more.
type meter struct {
	mdtype string
	err    error
}

func round(mdtype string) ([]figure, error) {
	m := &meter{mdtype: mdtype}
	node := m.run(longRuns, "node", "--eval", "0")
	typst := func(runs int, name string) cost {
		whole := m.run(runs, "node", "typst.cjs", name+".typ", name+"-typst.pdf")
		return cost{whole.ms - node.ms, whole.mib - node.mib}
	}
	book, theirBook := m.build(longRuns, "book.md", "book.pdf"), typst(longRuns, "book")
	site := m.build(longRuns, "site", "site.pdf")
	short, theirShort := m.build(shortRuns, "short.md", "short.pdf"), typst(shortRuns, "short")
	theirSave := m.typstSave()
	figures := []figure{
		{"The book, cold", "ms", book.ms, theirBook.ms},
		{"Its peak memory", "MiB", book.mib, theirBook.mib},
		{"Its file", "kB", m.kilobytes("book.pdf"), m.kilobytes("book-typst.pdf")},
		{"The site, cold", "ms", site.ms, theirBook.ms},
		{"The short document, cold", "ms", short.ms, theirShort.ms},
		{"From a save to the book's new PDF", "ms", m.save("book.md", "book.md"), theirSave},
		{"From a save to the site's new PDF", "ms", m.save("site", "site/src/"+editedPage), theirSave},
	}
	return figures, m.err
}

func (m *meter) ok(err error) bool {
	if m.err == nil {
		m.err = err
	}
	return m.err == nil
}

func (m *meter) build(runs int, source, output string) cost {
	return m.run(runs, m.mdtype, append([]string{"build", source, "--output", output}, pageSettings...)...)
}

func (m *meter) run(runs int, program string, args ...string) cost {
	var times, peaks []float64
	for range runs {
		cmd, start := exec.Command(program, args...), time.Now()
		if output, err := cmd.CombinedOutput(); err != nil {
			m.ok(fmt.Errorf("%v: %w\n%s", cmd, err, output))
		}
		if m.err != nil {
			return cost{}
		}
		times, peaks = append(times, milliseconds(start)), append(peaks, peakMiB(cmd.ProcessState))
	}
	return cost{median(times), median(peaks)}
}

func (m *meter) kilobytes(name string) float64 {
	info, err := os.Stat(name)
	if !m.ok(err) {
		return 0
	}
	return float64(info.Size()) / 1000
}

func (m *meter) typstSave() float64 {
	output, err := exec.Command("node", "typst.cjs", "book.typ").Output()
	if !m.ok(err) {
		return 0
	}
	var times []float64
	for field := range strings.FieldsSeq(string(output)) {
		ms, err := strconv.ParseFloat(field, 64)
		m.ok(err)
		times = append(times, ms)
	}
	return median(times)
}

// save returns how long mdtype watch takes from a new word in the middle of a page to a new PDF.
func (m *meter) save(source, page string) float64 {
	const output, draft, pause = "saved.pdf", "draft.tmp", 500 * time.Millisecond
	text, err := os.ReadFile(page)
	if !m.ok(err) {
		return 0
	}
	defer func() { m.ok(os.WriteFile(page, text, 0o666)) }()
	watch := exec.Command(m.mdtype, append([]string{"watch", source, "--output", output}, pageSettings...)...)
	if !m.ok(os.RemoveAll(output)) || !m.ok(watch.Start()) {
		return 0
	}
	defer func() { _, _ = watch.Process.Kill(), watch.Wait() }()

	written := m.await(output, time.Time{})
	half := len(text) / 2
	var times []float64
	for i := range saves {
		time.Sleep(pause)
		rest := bytes.Replace(text[half:], []byte(" the "), fmt.Appendf(nil, " the word%d ", i), 1)
		m.ok(os.WriteFile(draft, slices.Concat(text[:half], rest), 0o666))
		start := time.Now()
		m.ok(os.Rename(draft, page))
		written = m.await(output, written)
		times = append(times, milliseconds(start))
	}
	return median(times)
}

// await returns the time of a file once that differs from an earlier one.
func (m *meter) await(name string, earlier time.Time) time.Time {
	const patience = time.Minute
	for start := time.Now(); m.err == nil && time.Since(start) < patience; time.Sleep(time.Millisecond) {
		if info, err := os.Stat(name); err == nil && !info.ModTime().Equal(earlier) {
			return info.ModTime()
		}
	}
	m.ok(errors.New("mdtype watch wrote no new PDF"))
	return earlier
}
