package library

func reactSpring() *Library { return &Library{Name: "react-spring", Modules: []string{"react-spring"}} }
