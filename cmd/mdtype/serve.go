package main

import (
	"context"
	"fmt"
	"net"

	"github.com/spf13/cobra"

	"github.com/mdtype/mdtype/site"
)

const defaultAddress = "127.0.0.1:7700"

func serveCommand() *cobra.Command {
	var f buildFlags
	var address string
	cmd := &cobra.Command{
		Use:   "serve [PATH...]",
		Short: "Watch, with a live preview in the browser",
		Long: `Watch, and show the pages in a browser as they change. The preview works offline
and serves none of the project's files. Ctrl-C stops.`,
		Example: `  mdtype serve notes.md
  mdtype serve docs --addr localhost:8000
  mdtype serve docs --editor 'vscode://file/{file}:{line}'`,
		RunE: func(cmd *cobra.Command, paths []string) error { return f.serve(cmd.Context(), paths, address) },
	}
	cmd.Flags().StringVar(&address, "addr", "", "listen on `HOST:PORT` (default "+defaultAddress+", or any free port)")
	cmd.Flags().StringVar(&f.options.Editor, "editor", "", "open a double-clicked line at `URL`, with {file} and {line}")
	f.register(cmd)
	cmd.Flags().Lookup("split").Hidden = true
	return cmd
}

func (f *buildFlags) serve(ctx context.Context, paths []string, address string) error {
	p, err := f.finish(paths)
	if err != nil {
		return err
	}
	l, err := listen(address)
	if err != nil {
		return err
	}
	defer l.Close()
	greeting := "preview at http://" + l.Addr().String() + "/"
	if addr, ok := l.Addr().(*net.TCPAddr); ok && !addr.IP.IsLoopback() {
		greeting += ", which other machines can reach"
	}
	return keepWatching(p, paths, greeting, func(done func(site.Report, error)) error {
		return site.Serve(ctx, l, f.files, f.options, done)
	})
}

// listen keeps to loopback unless the address names another host.
func listen(address string) (net.Listener, error) {
	if address == "" {
		if l, err := net.Listen("tcp", defaultAddress); err == nil {
			return l, nil
		}
		address = ":0"
	}
	host, port, err := net.SplitHostPort(address)
	if err != nil {
		return nil, fmt.Errorf("--addr takes HOST:PORT, not %q", address)
	}
	if host == "" {
		host = "127.0.0.1"
	}
	l, err := net.Listen("tcp", net.JoinHostPort(host, port))
	return l, classify(err)
}
