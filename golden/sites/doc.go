// Package sites holds the tests that build real docs sites and bundles, through
// the command and through the npm package, and look at them in Chromium.
//
// They need Hugo, MkDocs and the packages of package.json, and skip with a word
// of advice where one is missing.
package sites
