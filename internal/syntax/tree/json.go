package tree

import (
	"encoding/json"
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

// string reads a string in either kind of quotes.
func (p *jsonParser) string() (string, error) {
	start, quote := p.at, p.text[p.at]
	p.at++
	var unescaped strings.Builder
	from := p.at // the start of what is not yet in unescaped
	for p.at < len(p.text) && p.text[p.at] != '\n' {
		switch p.text[p.at] {
		case quote:
			rest := p.text[from:p.at]
			p.at++
			if unescaped.Len() == 0 { // as in most strings, which so need no copy
				return rest, nil
			}
			return unescaped.String() + rest, nil
		case '\\':
			unescaped.WriteString(p.text[from:p.at])
			text, length := unescape(p.text[p.at:])
			if length == 0 {
				return "", p.expected(`an escape such as \n or \u00e9`)
			}
			unescaped.WriteString(text)
			p.at += length
			from = p.at
		default:
			p.at++
		}
	}
	return "", p.file.At(start).Errorf("this string has no closing quote")
}

// unescape reads the escape that text starts with. A bad one has no length.
func unescape(text string) (meaning string, length int) {
	r, size := utf8.DecodeRuneInString(text[1:])
	if i := strings.IndexRune("bfnrtv0", r); i >= 0 {
		return "\b\f\n\r\t\v\x00"[i : i+1], 2
	}
	switch r {
	case '\n': // the string goes on in the next line
		return "", 2
	case 'x':
		if code, _, _, err := strconv.UnquoteChar(text, 0); err == nil {
			return string(code), len(`\x00`)
		}
		return "", 0
	case 'u':
		const one = len(`\u0000`)
		for strings.HasPrefix(text[length:], `\u`) && length+one <= len(text) { // two may be a surrogate pair
			length += one
		}
		if json.Unmarshal([]byte(`"`+text[:length]+`"`), &meaning) != nil {
			return "", 0
		}
		return meaning, length
	}
	return string(r), 1 + size
}
