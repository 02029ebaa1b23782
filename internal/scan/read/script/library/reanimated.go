package library

func reanimated() *Library {
	return &Library{Name: "Reanimated", Modules: []string{"react-native-reanimated"}}
}
