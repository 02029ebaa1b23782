package editor

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"strings"
	"testing"
)

// ask calls the handler directly. No socket is opened.
func ask(method, host, path, form string, headers ...string) *httptest.ResponseRecorder {
	request := httptest.NewRequest(method, path, strings.NewReader(form))
	request.Host = host
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	if headers != nil {
		request.Header.Set(headers[0], headers[1])
	}
	response := httptest.NewRecorder()
	Handler("studio.test", nil).ServeHTTP(response, request)
	return response
}

func TestOnlyItsOwnHostsAreServed(t *testing.T) {
	for host, want := range map[string]int{
		"127.0.0.1:7433": 200, "localhost:7433": 200, "[::1]:7433": 200, "studio.test": 200,
		"other.test:7433": 403, "localhost.other.test": 403, "192.0.2.1": 403, "": 403,
	} {
		if got := ask("GET", host, "/", "").Code; got != want {
			t.Errorf("Host %q: status %d, want %d", host, got, want)
		}
	}
	if got := ask("POST", "localhost", "/api/plot", "curve=ease", "Sec-Fetch-Site", "cross-site").Code; got != http.StatusForbidden {
		t.Errorf("a request from another site: status %d", got)
	}
}

func TestNoRequestReadsAFile(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("own.css", []byte(":root { --secret: steps(77) }"), 0o666); err != nil {
		t.Fatal(err)
	}
	for _, form := range []string{"curve=own.css", "curve=-", "curve=ease&compare=own.css", "curve=ease&template=own.css"} {
		if body := ask("POST", "localhost", "/api/plot", form).Body.String(); strings.Contains(body, "steps(77)") || !strings.HasPrefix(body, "{") {
			t.Errorf("%s: %s", form, body)
		}
	}
	if got := ask("GET", "localhost", "/own.css", "").Code; got != http.StatusNotFound {
		t.Errorf("status %d", got)
	}
}

func TestFaultsNameTheirField(t *testing.T) {
	for form, want := range map[string]string{
		"curve=0+0+1":                         `"field":"curve"`,
		"curve=ease&compare=nope":             `"field":"compare"`,
		"curve=ease&detail=0":                 `"field":"detail"`,
		"curve=ease&detail=1000000000":        "limit of 100,000",
		"curve=" + strings.Repeat("1", 2<<20): "limit of 1 MiB",
	} {
		if body := ask("POST", "localhost", "/api/plot", form).Body.String(); !strings.Contains(body, want) {
			t.Errorf("%.40s: got %.200s, want %s", form, body, want)
		}
	}
}

func TestTheCommandIsQuotedForAShell(t *testing.T) {
	a, fault := plot(url.Values{"curve": {"steps(2)"}, "name": {"it's $x"}, "size": {"9em"}, "minify": {"on"}})
	if want := `shadowplot 'steps(2)' --name 'it'\''s $x' --size 9em --minify`; fault != nil || a.Exports["command"] != want {
		t.Errorf("got %v, %v", a, fault)
	}
}
