package library

func motion() *Library { return &Library{Name: "Motion", Modules: []string{"motion", "framer-motion"}} }
