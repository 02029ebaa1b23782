package flags

import "strings"

// CommandLine returns the command with these arguments, quoted for a POSIX shell.
func CommandLine(args []string) string {
	command := "shadowplot"
	for _, arg := range args {
		if strings.Trim(strings.ToLower(arg), "abcdefghijklmnopqrstuvwxyz0123456789.-=,/") != "" {
			arg = "'" + strings.ReplaceAll(arg, "'", `'\''`) + "'"
		}
		command += " " + arg
	}
	return command
}
