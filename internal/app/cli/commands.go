package cli

import "github.com/shadowplot/shadowplot/internal/app/flags"

// subcommands lists the commands beside the main job, in the order of the help.
func subcommands() []command {
	return []command{
		listCommand(), auditCommand(), toLinearCommand(), markdownCommand(), serveCommand(),
		evalCommand(), sassCommand(), completionCommand(), adapterCommand(),
	}
}

// declareAbout adds the flags that every command has.
func declareAbout(set *flags.Set) (help, version *bool) {
	set.Group("About")
	return set.BoolP("help", "h", false, "show this help"), set.Bool("version", false, "show the version")
}
