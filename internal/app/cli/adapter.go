package cli

import (
	"github.com/shadowplot/shadowplot/internal/app/adapter"
	"github.com/shadowplot/shadowplot/internal/app/flags"
)

func adapterCommand() command {
	return command{
		name: "__adapter", summary: "answer the npm package's adapters", hidden: true,
		declare: func(c console, _ *flags.Set) action {
			return func([]string) error { return stdoutError(adapter.Answer(c.stdin, c.stdout)) }
		},
	}
}
