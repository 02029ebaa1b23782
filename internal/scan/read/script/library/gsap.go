package library

func gsap() *Library { return &Library{Name: "GSAP", Modules: []string{"gsap"}} }
