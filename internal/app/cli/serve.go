package cli

import (
	"cmp"
	"fmt"
	"net"

	"github.com/shadowplot/shadowplot/internal/app/editor"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan"
)

// defaultAddress is fixed, so that a saved link opens again.
const defaultAddress = "127.0.0.1:7433"

func serveCommand() command {
	return command{
		name: "serve", usage: "[INPUT...] [--addr ADDR]", summary: "serve the curve editor",
		examples: `
shadowplot serve
shadowplot serve tokens.json --addr :8080`,
		declare: func(c console, set *flags.Set) action {
			set.Group("Server")
			address := set.String("addr", "",
				"the `ADDR` to listen on ("+defaultAddress+", or a free port); loopback if it has no host")
			options := flags.DeclareInput(set)
			options.Page = true // the editor shows the page's cards
			return func(args []string) error {
				inputs, err := c.scan(args, *options)
				if c.warn(inputs.Warnings); err != nil && len(args) > 0 { // without inputs, no curve is missing
					return err
				}
				return c.serve(*address, inputs)
			}
		},
	}
}

func (c console) serve(address string, inputs scan.Result) error {
	host, port, err := net.SplitHostPort(cmp.Or(address, defaultAddress))
	if err != nil {
		return flags.Usagef("--addr %s: use a host and a port, such as 127.0.0.1:8080 or :8080", suggest.Quote(address))
	}
	host = cmp.Or(host, "127.0.0.1")
	listener, err := net.Listen("tcp", net.JoinHostPort(host, port))
	if err != nil && address == "" {
		listener, err = net.Listen("tcp", net.JoinHostPort(host, "0"))
	}
	if err != nil {
		return err
	}
	defer listener.Close()
	ctx, stop := untilInterrupted()
	defer stop()
	_, port, _ = net.SplitHostPort(listener.Addr().String())
	if net.ParseIP(host).IsUnspecified() {
		host = "localhost"
	}
	if err := c.print("http://" + net.JoinHostPort(host, port) + "/\n"); err != nil {
		return err
	}
	fmt.Fprintln(c.stderr, "shadowplot: open that address to edit a curve; Ctrl-C stops")
	return editor.Serve(ctx, listener, editor.Handler(host, inputs))
}
