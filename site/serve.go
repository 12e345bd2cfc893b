package site

import (
	"context"
	"fmt"
	"net"
	"slices"
	"unicode/utf8"

	"github.com/mdtype/mdtype/internal/model/diag"
	"github.com/mdtype/mdtype/internal/parallel"
	"github.com/mdtype/mdtype/site/internal/build"
	"github.com/mdtype/mdtype/site/internal/files"
	"github.com/mdtype/mdtype/site/internal/preview"
)

// Serve is [Watch] with a live preview of the pages, served over HTTP on l. The preview has no
// password, so l should be on the loopback interface. Serve closes l. It cannot split.
func Serve(ctx context.Context, l net.Listener, f Files, o Options, done func(Report, error)) error {
	defer l.Close()
	if f.Split {
		return badOption("the preview shows one PDF, so it cannot split")
	}
	j, err := newWatchJob(f, o)
	if err != nil {
		return err
	}
	j.options.Origins = true
	server := preview.New()
	if server.Editor, err = preview.NewEditor(o.Editor, files.Resolve(".")); err != nil {
		return badOption("the editor's pattern %q %v; one that works is vscode://file/{file}:{line}", o.Editor, err)
	}
	serve := func(ctx context.Context) error { return server.Serve(ctx, l) }
	rebuild := func(ctx context.Context) error {
		return j.watch(ctx, func(result *build.Result, report Report, err error) {
			server.Update(previewUpdate(result, report))
			done(report, err)
		})
	}
	return parallel.All(ctx, serve, rebuild)
}

func previewUpdate(result *build.Result, report Report) preview.Update {
	u := preview.Update{Document: result.Document}
	if result.Document != nil {
		u.PDF = result.Outputs[0].Data
	}
	for _, d := range slices.Concat(report.Diagnostics, report.Notes) {
		m := preview.Message{
			File: d.File, Line: d.Line, Column: d.Column,
			Code: d.Code, Text: d.Message, Hint: d.Hint, Source: d.Source,
		}
		m.Caret = utf8.RuneCountInString(d.Source[:d.Caret]) + 1
		switch d.Severity {
		case Error:
			m.Severity = diag.Error
		case Note:
			m.Severity = diag.Note
		default:
			m.Severity = diag.Warning
		}
		if len(d.Repeats) > 0 {
			m.Text += fmt.Sprintf(" (and %d more)", len(d.Repeats))
		}
		u.Messages = append(u.Messages, m)
	}
	return u
}
