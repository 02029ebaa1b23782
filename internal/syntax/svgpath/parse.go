// Package svgpath reads and prints the path data of SVG.
//
// A path is a list of segments, and a segment a list of two to four control
// points. The types are the caller's, so that this package needs no geometry.
//
// parse.go reads the commands, pen.go carries them out, and print.go goes the other way.
package svgpath

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/tdewolff/parse/v2"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/csstoken"
)

// A Point is any type of point in the plane.
type Point interface{ ~struct{ X, Y float64 } }

type point struct{ X, Y float64 }

// Parse reads path data. Arcs become cubics, within 0.03% of their radius.
// Data that draws nothing, such as a lone move, is an error.
func Parse[Path ~[]Segment, Segment ~[]P, P Point](data string) (Path, error) {
	if len(data) > limit.ValueBytes {
		return nil, limit.ErrValueBytes
	}
	s := scanner{data: []byte(data)}
	var p pen
	s.skipSpace()
	for s.at < len(s.data) {
		if err := s.command(&p); err != nil {
			return nil, fmt.Errorf("at character %d of the path: %w", utf8.RuneCount(s.data[:s.at])+1, err)
		}
		s.skipSpace()
	}
	if len(p.path) == 0 {
		return nil, errors.New("the path draws nothing; follow its M with a line or a curve")
	}
	path := make(Path, len(p.path))
	for i, segment := range p.path {
		path[i] = make(Segment, len(segment))
		for j, control := range segment {
			path[i][j] = P(control)
		}
	}
	return path, CheckRange(path)
}

// CheckRange reports a coordinate that is not finite or past the limit.
func CheckRange[Segment ~[]P, P Point](path []Segment) error {
	for _, segment := range path {
		for _, control := range segment {
			if p := point(control); !limit.InRange(p.X) || !limit.InRange(p.Y) {
				return limit.ErrMagnitude
			}
		}
	}
	return nil
}

type scanner struct {
	data []byte
	at   int
}

// operandKinds spells what a command takes: n for a number, f for a flag.
func operandKinds(command byte) (kinds string, isCommand bool) {
	switch toLower(command) {
	case 'z':
		return "", true
	case 'h', 'v':
		return "n", true
	case 'm', 'l', 't':
		return "nn", true
	case 's', 'q':
		return "nnnn", true
	case 'c':
		return "nnnnnn", true
	case 'a':
		return "nnnffnn", true
	}
	return "", false
}

// command reads a letter and every set of operands that follows it.
func (s *scanner) command(p *pen) error {
	letter := s.data[s.at]
	kinds, isCommand := operandKinds(letter)
	switch {
	case p.last == 0 && toLower(letter) != 'm':
		return fmt.Errorf("a path starts with M, not %s", s.describeNext())
	case !isCommand:
		return fmt.Errorf("expected a command (one of MLHVCSQTAZ), not %s", s.describeNext())
	}
	s.at++
	for {
		args, endsInComma, err := s.operands(kinds)
		if err != nil {
			return fmt.Errorf("%c takes %d numbers: %w", letter, len(kinds), err)
		}
		p.draw(letter, args)
		repeats := kinds != "" && (endsInComma || parse.Number(s.data[s.at:]) > 0)
		if !repeats {
			return nil
		}
		switch letter { // further pairs after a move are lines
		case 'M':
			letter = 'L'
		case 'm':
			letter = 'l'
		}
	}
}

// operands reads one set of them, and the space and comma after it.
func (s *scanner) operands(kinds string) (args arguments, endsInComma bool, err error) {
	for i := range len(kinds) {
		args[i], err = s.operand(kinds[i])
		if err != nil {
			return args, false, err
		}
		endsInComma = s.skipComma()
	}
	return args, endsInComma, nil
}

func (s *scanner) operand(kind byte) (float64, error) {
	s.skipSpace()
	rest := s.data[s.at:]
	if kind == 'f' {
		if len(rest) == 0 || rest[0] != '0' && rest[0] != '1' {
			return 0, fmt.Errorf("expected a flag, 0 or 1, not %s", s.describeNext())
		}
		s.at++
		return float64(rest[0] - '0'), nil
	}
	length := parse.Number(rest)
	if length == 0 {
		return 0, fmt.Errorf("expected a number, not %s", s.describeNext())
	}
	s.at += length
	return csstoken.ParseNumber(string(rest[:length]))
}

func (s *scanner) skipSpace() {
	for s.at < len(s.data) && parse.IsWhitespace(s.data[s.at]) {
		s.at++
	}
}

func (s *scanner) skipComma() bool {
	s.skipSpace()
	if s.at < len(s.data) && s.data[s.at] == ',' {
		s.at++
		return true
	}
	return false
}

// describeNext says what stands at the scanner, for an error.
func (s *scanner) describeNext() string {
	if s.at == len(s.data) {
		return "the end"
	}
	word, _, _ := strings.Cut(string(s.data[s.at:]), " ")
	return suggest.Quote(suggest.Shorten(word, 12))
}
