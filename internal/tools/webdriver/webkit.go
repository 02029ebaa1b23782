package webdriver

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/exec"
	"strconv"
)

// WebKit starts WebKitGTK's MiniBrowser, which has no telemetry or updates. It
// cannot be headless, so it gets an X server of its own.
func WebKit() (*Browser, error) {
	driver, err := find("SHADOWPLOT_WEBKIT", "webkit2gtk-driver", "WebKitWebDriver")
	if err != nil {
		return nil, err
	}
	xvfb, err := find("SHADOWPLOT_XVFB", "xvfb", "Xvfb")
	if err != nil {
		return nil, err
	}
	return start(func(b *Browser) error {
		display, err := b.startDisplay(xvfb)
		if err != nil {
			return err
		}
		port, err := freePort()
		if err != nil {
			return err
		}
		cmd := exec.Command(driver, "--host=127.0.0.1", "--port="+port)
		cmd.Env = append(os.Environ(), "DISPLAY="+display, "GDK_BACKEND=x11", "GDK_SCALE=1",
			"NO_AT_BRIDGE=1", "DBUS_SESSION_BUS_ADDRESS=disabled:", "GIO_USE_PROXY_RESOLVER=dummy", // no desktop services
			"WEBKIT_SKIA_ENABLE_CPU_RENDERING=1") // quicker than an emulated GPU
		url := "http://127.0.0.1:" + port
		b.send = func(c command, parameters object) (json.RawMessage, error) {
			return request(c.method, url+c.path, parameters)
		}
		if err := b.run(cmd, func([]byte) error { return b.call(command{"status", "GET", "/status"}, nil, nil) }); err != nil {
			return err
		}
		var session struct{ SessionID string }
		err = b.call(command{"new session", "POST", "/session"}, object{"capabilities": object{}}, &session)
		url += "/session/" + session.SessionID
		return err
	})
}

// startDisplay lets Xvfb pick a free display, and returns its name.
func (b *Browser) startDisplay(xvfb string) (display string, err error) {
	err = b.run(exec.Command(xvfb, "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1600x2600x24", "-dpi", "96"), func(printed []byte) error {
		number, isWhole := bytes.CutSuffix(printed, []byte("\n"))
		if display = ":" + string(number); !isWhole {
			return errors.New("no display from Xvfb")
		}
		return nil
	})
	return display, err
}

func freePort() (string, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return "", err
	}
	return strconv.Itoa(listener.Addr().(*net.TCPAddr).Port), listener.Close()
}

func request(method, url string, parameters object) (json.RawMessage, error) {
	var body bytes.Buffer
	if method == "POST" {
		if err := json.NewEncoder(&body).Encode(parameters); err != nil {
			return nil, err
		}
	}
	req, err := http.NewRequest(method, url, &body)
	if err != nil {
		return nil, err
	}
	response, err := (&http.Client{Timeout: patience}).Do(req)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	var answer struct{ Value json.RawMessage }
	if err := json.NewDecoder(response.Body).Decode(&answer); err != nil {
		return nil, err
	}
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("%s: %s", response.Status, answer.Value)
	}
	return answer.Value, nil
}
