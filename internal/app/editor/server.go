// Package editor serves the curve editor: one page, and two routes by which the
// generator draws everything on it. No request can make it read a file.
package editor

import (
	"cmp"
	"context"
	"embed"
	"encoding/json"
	"errors"
	"net"
	"net/http"
	"net/url"
	"strings"
	"sync"
	"time"

	"github.com/shadowplot/shadowplot/internal/scan"
)

//go:embed web
var web embed.FS

// timeLimit bounds reading a request, and answering it.
const timeLimit = 15 * time.Second

// Handler returns the editor, with the curves of the inputs to pick from; load them
// with Options.Page. It answers to the name host, and to the addresses of this machine.
func Handler(host string, inputs scan.Result) http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", serveFile)
	mux.HandleFunc("GET /{file}", serveFile)
	choices := sync.OnceValue(func() catalog { return newCatalog(inputs) })
	mux.HandleFunc("GET /api/curves", func(w http.ResponseWriter, _ *http.Request) {
		writeJSON(w, http.StatusOK, choices())
	})
	mux.HandleFunc("POST /api/plot", servePlot)
	limited := http.TimeoutHandler(mux, timeLimit, "past the limit of 15 seconds")
	return guard(host, http.NewCrossOriginProtection().Handler(limited))
}

// serveFile does not ask the system for a file's type, since its table is wrong on some Windows machines.
func serveFile(w http.ResponseWriter, r *http.Request) {
	file := cmp.Or(r.PathValue("file"), "index.html")
	_, extension, _ := strings.Cut(file, ".")
	w.Header().Set("Content-Type", "text/"+strings.Replace(extension, "js", "javascript", 1)+"; charset=utf-8")
	http.ServeFileFS(w, r, web, "web/"+file)
}

// guard refuses a foreign Host, which is how another site would reach this
// server through a name of its own, and keeps the page from outside requests.
func guard(host string, next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		asked := (&url.URL{Host: r.Host}).Hostname()
		ip := net.ParseIP(asked)
		local, _ := r.Context().Value(http.LocalAddrContextKey).(*net.TCPAddr)
		isOurName := strings.EqualFold(asked, host) || strings.EqualFold(asked, "localhost")
		isOurAddress := ip.IsLoopback() || local != nil && local.IP.Equal(ip)
		if !isOurName && !isOurAddress {
			http.Error(w, "unknown host; use the address that shadowplot printed", http.StatusForbidden)
			return
		}
		w.Header().Set("Content-Security-Policy",
			"default-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; frame-ancestors 'none'")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Cache-Control", "no-store")
		next.ServeHTTP(w, r)
	})
}

func writeJSON(w http.ResponseWriter, status int, value any) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(value) // it fails only when the browser has gone
}

// Serve answers on the listener until ctx ends.
func Serve(ctx context.Context, listener net.Listener, handler http.Handler) error {
	server := &http.Server{
		Handler:           handler,
		ReadHeaderTimeout: 5 * time.Second,
		ReadTimeout:       timeLimit,
		WriteTimeout:      2 * timeLimit,
		IdleTimeout:       time.Minute,
		MaxHeaderBytes:    64 << 10,
	}
	// Nothing is stored, so no request is worth waiting for.
	defer context.AfterFunc(ctx, func() { server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}
