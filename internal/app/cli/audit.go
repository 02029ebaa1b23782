package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/shadowplot/shadowplot/internal/app/audit"
	"github.com/shadowplot/shadowplot/internal/app/flags"
	"github.com/shadowplot/shadowplot/internal/base/near"
	"github.com/shadowplot/shadowplot/internal/base/printable"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
)

func auditCommand() command {
	return command{
		name: "audit", usage: "INPUT...", summary: "find invalid, nearly equal and hard-coded easings",
		examples: `
shadowplot audit .
shadowplot audit src --rule invalid --rule literal -f json`,
		declare: declareAudit,
	}
}

func declareAudit(c console, set *flags.Set) action {
	options := audit.Options{Tolerance: near.Tolerance}
	set.Group("Audit")
	rules := strings.Join(audit.RuleNames(), ", ")
	set.Func("rule", "check only this `RULE`: "+rules+"; may be repeated", func(name string) error {
		options.Rules = append(options.Rules, name)
		return suggest.CheckOneOf(name, audit.RuleNames())
	})
	set.Offer("rule", audit.RuleNames()...)
	const toleranceHelp = "the difference in `Y` up to which two curves are near (0.01)"
	set.Func("tolerance", toleranceHelp, func(text string) (err error) {
		options.Tolerance, err = flags.Fraction(text, 0)
		return err
	})
	format := declareFormat(set, "text", "text", "json", "github")
	input := flags.DeclareInput(set)
	return func(args []string) error {
		if input.Only != nil {
			return flags.Usagef("an audit compares all curves, so it takes no --only; use --exclude or --rule")
		}
		read, err := c.readForAudit(args, *input)
		if err != nil {
			return err
		}
		findings := audit.Run(read.Findings, read.Remarks, options)
		if err := c.print(auditText(findings, *format)); err != nil || len(findings) == 0 {
			return err
		}
		return errors.New(suggest.Count(len(findings), "finding") + "; a comment with shadowplot-ignore silences one")
	}
}

// readForAudit warns of what the audit cannot see. What is invalid is no warning
// here, since it will be a finding.
func (c console) readForAudit(args []string, options scan.Options) (scan.Result, error) {
	strict := options.Strict
	options.Strict, options.All = false, true
	read, err := c.scan(args, options)
	if errors.Is(err, scan.ErrNoCurve) {
		err = nil
	}
	unknown := slices.DeleteFunc(slices.Clone(read.Remarks), func(w finding.Warning) bool {
		return w.Severity == finding.Note || w.Severity == finding.Invalid || audit.IsIgnored(w.At)
	})
	for _, w := range unknown {
		if strict && w.Severity.FailsStrict() {
			return read, w.Err
		}
	}
	c.warn(scan.Fold(unknown))
	return read, err
}

func auditText(findings []audit.Finding, format string) string {
	if format == "json" {
		return jsonText(map[string]any{"findings": findings})
	}
	var text strings.Builder
	for _, f := range findings {
		line := f.String()
		if format == "github" {
			line = workflowCommand(f)
		}
		text.WriteString(printable.Line(line) + "\n")
	}
	return text.String()
}

// workflowCommand returns the line by which GitHub Actions annotates a finding. Only ten
// are annotated, and the log shows nothing but the message, so that has the place too.
func workflowCommand(f audit.Finding) string {
	escapes := []string{"%", "%25", "\r", "%0D", "\n", "%0A"}
	message := strings.NewReplacer(escapes...).Replace
	property := strings.NewReplacer(append(escapes, ":", "%3A", ",", "%2C")...).Replace
	return fmt.Sprintf("::error file=%s,line=%d,col=%d,title=%s::%s",
		property(f.File), f.Line, f.Column, property("shadowplot "+f.Rule), message(f.String()))
}
