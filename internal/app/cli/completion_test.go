package cli

import (
	"bytes"
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// typeInto types each argument after the first two, and a tab, into a shell on
// zsh's pseudo-terminal, and prints the line as it then stands. $1 starts the
// shell. $2 sets it up, and binds Ctrl-T to print the line between < and >.
const typeInto = `
zmodload zsh/zpty
zpty shell $1
zpty -w shell "$2; echo READ''Y"
zpty -r shell said '*READY*'
for line in ${@:3}; do
	zpty -w -n shell "shadowplot $line"$'\t\x14'
	zpty -r shell said '*<<*>>*'
	print -r -- ${${said##*<<}%%>>*}
done
zpty -d shell`

// askFish does the same with fish's own command for it.
const askFish = `
source script
for line in $argv
	set -l found (complete -C "shadowplot $line" | string split -f1 \t)
	if test (count $found) = 1
		echo "shadowplot "(string replace -r '[^ ]*$' '' -- $line)(string escape -n -- $found)
	else
		echo "shadowplot $line"
	end
end`

func TestShellsComplete(t *testing.T) {
	// Each line, and what a tab adds to it.
	cases := [][2]string{
		{"mark", "down"}, {"ease --overl", "ay"}, {"ease-out-bou", "nce"}, {"toke", "ns.json"}, {"my", `\ file.css`},
		{"ease -f sni", "ppet"}, {"ease --style l", "ine"}, {"ease --spacing=ev", "en"}, {"ease --ease ease-in-el", "astic"},
		{"ease -o toke", "ns.json"}, {"ease -I t", "hemes/"}, {"ease --animate toke", "ns.json"},
		{"list --stri", "ct"}, {"list ease-out-bou", "nce"}, {"markdown --ima", "ges"}, {"markdown toke", "ns.json"},
		{"markdown a.md --images t", "hemes/"}, {"completion fi", "sh"}, {"serve --ad", "dr"},
		{"list --overl", ""}, {"ease mark", ""}, {"ease --size toke", ""}, {"sass toke", ""}, {"markdown ease-out-bou", ""}, {"__ad", ""},
	}
	for shell, command := range map[string][]string{
		"bash": {"zsh", "-fc", typeInto, "-", "bash --norc", `eval "$(cat script)"; bind -x '"\C-t": echo "<""<$READLINE_LINE>"">"; READLINE_LINE='`},
		"zsh": {"zsh", "-fc", typeInto, "-", "zsh -f", `autoload compinit; compinit -uD; eval "$(cat script)"; bindkey -e; ` +
			`show() { print -r "<""<$BUFFER>"">"; BUFFER= }; zle -N show; bindkey '^T' show`},
		"fish": {"fish", "--no-config", "-c", askFish, "--"},
	} {
		t.Run(shell, func(t *testing.T) {
			for _, program := range []string{shell, command[0]} {
				if _, err := exec.LookPath(program); err != nil {
					testkit.Missing(t, "no "+program+": install it (apt-get install "+program+")")
				}
			}
			dir := t.TempDir()
			for name, text := range map[string]string{"script": printed(t, "completion", shell), "tokens.json": "", "my file.css": "", "themes/a": ""} {
				_ = os.MkdirAll(filepath.Dir(filepath.Join(dir, name)), 0o777)
				if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666); err != nil {
					t.Fatal(err)
				}
			}
			for _, c := range cases {
				command = append(command, c[0])
			}
			ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
			defer cancel()
			cmd := exec.CommandContext(ctx, command[0], command[1:]...)
			cmd.Dir, cmd.Env = dir, append(os.Environ(), "HOME="+t.TempDir(), "TERM=vt100")
			said, err := cmd.CombinedOutput()
			lines := strings.Split(strings.TrimSpace(string(said)), "\n")
			if err != nil || len(lines) != len(cases) {
				t.Fatalf("%v: %s", err, said)
			}
			for i, c := range cases {
				if got, want := strings.TrimRight(lines[i], " =/"), "shadowplot "+c[0]+strings.TrimRight(c[1], "/"); got != want {
					t.Errorf("got %q, want %q", got, want)
				}
			}
		})
	}
}

func printed(t *testing.T, args ...string) string {
	t.Helper()
	var said bytes.Buffer
	if Run(args, nil, &said, &said) != 0 {
		t.Fatal(&said)
	}
	return said.String()
}

func TestCompletionKnowsTheFlagsOfTheHelp(t *testing.T) {
	for _, cmd := range Commands() {
		var got, want []string
		for _, f := range cmd.Flags {
			got = append(got, f.Name)
		}
		for _, match := range regexp.MustCompile(`(?m)^  (?:-\w, )?--([\w-]+)`).FindAllStringSubmatch(printed(t, strings.Fields(cmd.Name+" --help")...), -1) {
			want = append(want, match[1])
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", cmd.Name, got, want)
		}
	}
}
