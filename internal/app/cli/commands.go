package cli

import "slices"

// subcommands lists the commands beside the main job, in the order of the help.
func subcommands() []command {
	return slices.Concat([]command{listCommand(), auditCommand(), toLinearCommand(), serveCommand()}, siteCommands(), []command{evalCommand(), sassCommand()})
}
