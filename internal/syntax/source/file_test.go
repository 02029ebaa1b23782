package source_test

import (
	"errors"
	"io/fs"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"github.com/shadowplot/shadowplot/internal/syntax/source"
	"github.com/shadowplot/shadowplot/internal/tools/testkit"
)

// Places are asked for in any order, since a File remembers the last.
func TestPlacesAreCountedInLinesAndCharacters(t *testing.T) {
	testkit.Check(t, func(r *rapid.T) {
		file := source.NewFile("a", []byte(rapid.StringOf(rapid.SampledFrom([]rune("ab é😀\r\n"))).Draw(r, "text")))
		letters := []rune(file.Text)
		for _, count := range rapid.SliceOf(rapid.IntRange(0, len(letters))).Draw(r, "places") {
			before := string(letters[:count])
			line, column := strings.Count(before, "\n")+1, utf8.RuneCountInString(before[strings.LastIndex(before, "\n")+1:])+1
			if l, c := file.At(len(before)).Position(); l != line || c != column {
				r.Fatalf("after %q: %d:%d", before, l, c)
			}
			if offset := file.Offset(line, column); offset != len(before) {
				r.Fatalf("%d:%d is at %d", line, column, offset)
			}
		}
	})
}

func TestAnExcerptHasThePlacesOfTheWhole(t *testing.T) {
	inner := source.NewFile("a", []byte("one\r\ntwo three")).Excerpt(4, 13).Excerpt(4, 9)
	if err := inner.At(1).Errorf("%s", inner.Text); err.Error() != "a:2:6: three" {
		t.Error(err)
	}
}

func TestDecodingCanBeUndone(t *testing.T) {
	for _, saved := range []string{"aé", "\xef\xbb\xbfaé", "\xff\xfea\x00\xe9\x00", "\xfe\xff\x00a\x00\xe9"} {
		text, encoding := source.Decode([]byte(saved)), source.EncodingOf([]byte(saved))
		if again, err := encoding.NewEncoder().String(text); text != "aé" || again != saved || err != nil {
			t.Errorf("%q is %q, and then %q", saved, text, again)
		}
	}
}

func TestOnlyAPlainFileIsOpenedUnasked(t *testing.T) {
	if _, err := source.OpenRegular(t.TempDir()); !errors.Is(err, fs.ErrNotExist) {
		t.Error(err)
	}
}
