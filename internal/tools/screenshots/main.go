// Screenshots remakes the PNG files in docs/images with Chromium. Run it from the
// top of the project:
//
//	go run ./internal/tools/screenshots
package main

import (
	"context"
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"time"

	"github.com/chromedp/chromedp"

	"github.com/shadowplot/shadowplot/internal/app/cli"
	"github.com/shadowplot/shadowplot/internal/app/editor"
	"github.com/shadowplot/shadowplot/internal/scan"
	"github.com/shadowplot/shadowplot/internal/tools/chromium"
)

const sample = "golden/inputs/project"

type shot struct {
	name, url, scheme string
	width, height     int64
}

func main() {
	if err := takeAll(); err != nil {
		log.Fatal(err)
	}
}

func takeAll() error {
	browser, stop, err := chromium.Start()
	if err != nil {
		return err
	}
	defer stop()
	project, err := scan.Load([]string{sample}, scan.Options{Page: true})
	if err != nil {
		return err
	}
	server := httptest.NewServer(pages(project))
	defer server.Close()
	for _, s := range []shot{
		{"reference", "/reference", "dark", 1280, 945},
		{"editor", "/#curve=spring(stiffness+300,+damping+14)&compare=springs.snappy&axes=on", "light", 1280, 804},
	} {
		s.url = server.URL + s.url
		if err := s.take(browser); err != nil {
			return fmt.Errorf("%s: %w", s.name, err)
		}
	}
	return nil
}

func pages(project scan.Result) http.Handler {
	mux := http.NewServeMux()
	mux.Handle("/", editor.Handler("", project))
	mux.HandleFunc("/reference", func(w http.ResponseWriter, _ *http.Request) {
		cli.Run([]string{sample, "-f", "html"}, nil, w, os.Stderr)
	})
	return mux
}

func (s shot) take(browser context.Context) error {
	tab, closeTab := chromedp.NewContext(browser)
	defer closeTab()
	if err := chromium.SetMedia(tab, "prefers-color-scheme", s.scheme); err != nil {
		return err
	}
	if err := chromedp.Do(tab,
		chromedp.EmulateViewport(s.width, s.height, chromedp.EmulateScale(1.5)),
		chromedp.Navigate(s.url),
		chromedp.Sleep(time.Second),
	); err != nil {
		return err
	}
	if _, err := chromedp.Run(tab, chromedp.Evaluate[int](`document.getAnimations().map(a => (a.pause(), a.currentTime = 560)).length`)); err != nil {
		return err
	}
	picture, err := chromedp.Run(tab, chromedp.CaptureScreenshot())
	if err != nil {
		return err
	}
	return os.WriteFile("docs/images/"+s.name+".png", picture, 0o666)
}
