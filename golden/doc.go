// Package golden has only tests. They pin the output of the command in
// testdata, and prove it right in other ways: against the article's numbers,
// through Dart Sass, and by the pixels of Chromium, Firefox and WebKit.
//
// To rewrite the expected output after a change:
//
//	go test ./golden -run TestGolden -update
package golden
