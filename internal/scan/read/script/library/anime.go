package library

func anime() *Library { return &Library{Name: "anime.js", Modules: []string{"animejs"}} }
