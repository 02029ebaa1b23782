// Package tokens finds the easings of design tokens: in the format of the Design
// Tokens Community Group (2025.10), its resolver documents, and the looser
// shapes of Style Dictionary, Tokens Studio, Theo and Figma's exporters.
//
// A token goes through four steps. Read catalog.go first, and then collect.go.
//
//  1. Declare. Each file joins the Catalog as a tree of groups and tokens (node.go,
//     extends.go), in one layer or several (layer.go). A project may say in which order
//     its layers are merged (order.go, read by resolver.go and studio.go).
//  2. Resolve. A token's value becomes CSS text, whatever its shape (value.go,
//     shapes.go, spring.go), with each alias replaced (alias.go). An alias is looked
//     up in all layers (reference.go, index.go). If several define it, one is chosen
//     (override.go) from among those that the token can see (scope.go).
//  3. Judge. The token's type and name say how surely it is meant as an easing
//     (confidence.go). That decides which parts of the text count (candidates.go).
//  4. Report. Each such part becomes a finding or a warning (finding.go).
//
// Most of the JSON and YAML in a project holds no easing. deferred.go, prose.go,
// prefilter.go and override_cache.go are there to spend little time on it, and can
// be skipped at a first reading.
package tokens
