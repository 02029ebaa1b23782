package cssfmt

import (
	"io"
	"strings"
)

// OneLine returns a writer that drops line breaks and the indentation after
// them. A space stays where it could matter in CSS, HTML or JSON.
func OneLine(w io.Writer) io.Writer { return &lineJoiner{w: w, last: ';'} }

type lineJoiner struct {
	w      io.Writer
	last   byte // the last byte written
	broken bool // a line break has come since
	buffer []byte
}

func (j *lineJoiner) Write(text []byte) (int, error) {
	j.buffer = j.buffer[:0]
	for _, c := range text {
		isIndentation := j.broken && (c == ' ' || c == '\t')
		if c == '\n' || c == '\r' || isIndentation {
			j.broken = true
			continue
		}
		if j.broken && strings.IndexByte("{}[;,>", j.last) < 0 && strings.IndexByte("}]", c) < 0 {
			j.buffer = append(j.buffer, ' ')
		}
		j.buffer, j.last, j.broken = append(j.buffer, c), c, false
	}
	_, err := j.w.Write(j.buffer)
	return len(text), err
}
