package tree

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/shadowplot/shadowplot/internal/base/limit"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// JSON reads JSON5, and with that JSON and JSON with comments. It is written
// here because the JSON5 libraries for Go keep neither places nor order.
func JSON(file *source.File) (*Node, error) {
	p := jsonParser{file: file, text: file.Text}
	root, err := p.value(0)
	if err != nil {
		return nil, err
	}
	p.skipSpace()
	if p.at < len(p.text) {
		return nil, p.expected("the end of the file")
	}
	return &root, nil
}

type jsonParser struct {
	file    *source.File
	text    string
	at      int    // the offset of the next byte
	count   int    // of values so far
	pending []Node // the children so far of all open arrays and objects
}

func (p *jsonParser) value(depth int) (Node, error) {
	p.skipSpace()
	n := Node{Offset: int32(p.at), Start: int32(p.at)}
	p.count++
	if p.count > limit.JSONValues {
		return n, p.file.At(p.at).Errorf("%w", limit.ErrJSONValues)
	}
	var err error
	switch p.peek() {
	case '{':
		n.Kind = Object
		n.Children, err = p.children('}', depth)
	case '[':
		n.Kind = Array
		n.Children, err = p.children(']', depth)
	case '"', '\'':
		n.Kind = String
		n.Text, err = p.string()
	default:
		n.Kind, n.Text, err = p.literal()
	}
	return n, err
}

// children reads from an opening bracket through its closer.
func (p *jsonParser) children(closer byte, depth int) ([]Node, error) {
	if depth >= limit.Depth {
		return nil, p.file.At(p.at).Errorf("%w", limit.ErrNesting)
	}
	p.at++
	start := len(p.pending)
	for !p.accept(closer) {
		var child Node
		var err error
		if closer == '}' {
			child, err = p.member(depth + 1)
		} else {
			child, err = p.value(depth + 1)
		}
		if err != nil {
			return nil, err
		}
		p.pending = append(p.pending, child)
		if !p.accept(',') && p.peek() != closer {
			return nil, p.expected(`"," or "` + string(closer) + `"`)
		}
	}
	children := slices.Clone(p.pending[start:]) // which has no spare room
	p.pending = p.pending[:start]
	return children, nil
}

// member reads a key, a colon and a value.
func (p *jsonParser) member(depth int) (Node, error) {
	offset := p.at
	key, err := p.key()
	if err != nil {
		return Node{}, err
	}
	if !p.accept(':') {
		return Node{}, p.expected(`":"`)
	}
	member, err := p.value(depth)
	member.Key = key
	member.Offset = int32(offset)
	return member, err
}

func (p *jsonParser) key() (string, error) {
	if c := p.peek(); c == '"' || c == '\'' {
		return p.string()
	}
	key := p.word()
	if key == "" {
		return "", p.expected(`a key or "}"`)
	}
	return key, nil
}

// literal reads a number, a boolean or null.
func (p *jsonParser) literal() (Kind, string, error) {
	word := p.word()
	switch word {
	case "null":
		return Null, "", nil
	case "true", "false":
		return Bool, word, nil
	}
	if strings.ContainsAny(word, "xX") { // hexadecimal
		if whole, err := strconv.ParseInt(word, 0, 64); err == nil {
			return Number, strconv.FormatInt(whole, 10), nil
		}
	}
	// A number out of range comes back as infinite, and is a number all the same.
	if v, err := strconv.ParseFloat(word, 64); err == nil || v != 0 {
		return Number, word, nil
	}
	p.at -= len(word)
	return Null, "", p.expected("a value")
}

// word reads a number, a keyword or a key without quotes.
func (p *jsonParser) word() string {
	rest := p.text[p.at:]
	length := strings.IndexFunc(rest, func(r rune) bool {
		return !unicode.IsDigit(r) && !unicode.IsLetter(r) && !strings.ContainsRune(".-+_$", r)
	})
	if length < 0 {
		length = len(rest)
	}
	p.at += length
	return rest[:length]
}

// skipSpace skips comments too, but stops at one that is not closed.
func (p *jsonParser) skipSpace() {
	for p.at < len(p.text) {
		// The usual bytes are decided first, for speed.
		c := p.text[p.at]
		if c == ' ' || c == '\n' || c == '\t' {
			p.at++
			continue
		}
		if ' ' < c && c < utf8.RuneSelf && c != '/' {
			return
		}
		rest := p.text[p.at:]
		r, size := utf8.DecodeRuneInString(rest)
		switch {
		case unicode.IsSpace(r) || r == '\ufeff':
			p.at += size
		case strings.HasPrefix(rest, "//"):
			comment, _, _ := strings.Cut(rest, "\n")
			p.at += len(comment)
		case strings.HasPrefix(rest, "/*") && strings.Contains(rest[2:], "*/"):
			p.at += strings.Index(rest[2:], "*/") + len("/**/")
		default:
			return
		}
	}
}

func (p *jsonParser) peek() byte {
	if p.at == len(p.text) {
		return 0
	}
	return p.text[p.at]
}

// accept skips space, and then c if that is next.
func (p *jsonParser) accept(c byte) bool {
	p.skipSpace()
	if p.peek() != c {
		return false
	}
	p.at++
	return true
}

func (p *jsonParser) expected(what string) error {
	found := "the end of the file"
	if line, _, _ := strings.Cut(p.text[p.at:], "\n"); line != "" {
		found = suggest.Quote(suggest.Shorten(line, 16))
	}
	return p.file.At(p.at).Errorf("expected %s, not %s", what, found)
}
