package library

func svelte() *Library { return &Library{Name: "Svelte", Modules: []string{"svelte/easing"}} }
