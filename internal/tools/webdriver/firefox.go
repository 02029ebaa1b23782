package webdriver

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// preferences let Firefox pick its port, and keep it off the network: without
// DNS it reaches only an address that a test gives it.
const preferences = `
user_pref("marionette.port", 0);
user_pref("network.dns.disabled", true);
user_pref("network.trr.mode", 5);
user_pref("network.proxy.type", 0);
user_pref("network.captive-portal-service.enabled", false);
user_pref("network.connectivity-service.enabled", false);
user_pref("services.settings.server", "data:,#remote-settings-dummy/v1");
user_pref("app.normandy.enabled", false);
user_pref("app.update.disabledForTesting", true);
user_pref("browser.newtabpage.enabled", false);
user_pref("browser.region.network.url", "");
user_pref("browser.safebrowsing.update.enabled", false);
user_pref("browser.startup.page", 0);
user_pref("datareporting.healthreport.uploadEnabled", false);
user_pref("datareporting.policy.dataSubmissionEnabled", false);
user_pref("datareporting.usage.uploadEnabled", false);
user_pref("dom.push.connection.enabled", false);
user_pref("extensions.update.enabled", false);
user_pref("media.gmp-manager.updateEnabled", false);
user_pref("toolkit.telemetry.enabled", false);
user_pref("toolkit.telemetry.unified", false);
`

// Firefox starts a headless Firefox with an empty profile.
func Firefox() (*Browser, error) {
	path, err := find("SHADOWPLOT_FIREFOX", "firefox-esr", "firefox-esr", "firefox")
	if err != nil {
		return nil, err
	}
	return start(func(b *Browser) error {
		if err := os.WriteFile(filepath.Join(b.home, "user.js"), []byte(preferences), 0o666); err != nil {
			return err
		}
		cmd := exec.Command(path, "--headless", "--marionette", "--no-remote", "--profile", b.home)
		// Without the second, a release ignores the preference services.settings.server.
		cmd.Env = append(os.Environ(), "MOZ_CRASHREPORTER_DISABLE=1", "MOZ_REMOTE_SETTINGS_DEVTOOLS=1")
		var conn net.Conn
		err := b.run(cmd, func([]byte) error {
			port, err := os.ReadFile(filepath.Join(b.home, "MarionetteActivePort"))
			if err == nil {
				conn, err = net.Dial("tcp", "127.0.0.1:"+strings.TrimSpace(string(port)))
			}
			return err
		})
		if err != nil {
			return err
		}
		b.stops = append(b.stops, func() { _ = conn.Close() })
		m := &marionette{conn: conn, reader: bufio.NewReader(conn)}
		if err := m.read(new(object)); err != nil { // its greeting
			return err
		}
		b.send = m.send
		return b.call(command{name: "WebDriver:NewSession"}, object{}, nil)
	})
}

// In Marionette, a message is its length, a colon and JSON. A command is
// [0, id, name, parameters], and its answer [1, id, error, result].
type marionette struct {
	conn   net.Conn
	reader *bufio.Reader
	id     int
}

func (m *marionette) send(c command, parameters object) (json.RawMessage, error) {
	m.id++
	message, err := json.Marshal([]any{0, m.id, c.name, parameters})
	if err != nil {
		return nil, err
	}
	if _, err := fmt.Fprintf(m.conn, "%d:%s", len(message), message); err != nil {
		return nil, err
	}
	var (
		id      int
		failure struct{ Error, Message string }
		result  struct{ Value json.RawMessage }
	)
	for id != m.id { // an earlier command may have been given up on
		failure.Error = ""
		if err := m.read(&[]any{new(int), &id, &failure, &result}); err != nil {
			return nil, err
		}
	}
	if failure.Error != "" {
		return nil, errors.New(failure.Error + ": " + failure.Message)
	}
	return result.Value, nil
}

func (m *marionette) read(message any) error {
	if err := m.conn.SetReadDeadline(time.Now().Add(patience)); err != nil {
		return err
	}
	var length int
	if _, err := fmt.Fscanf(m.reader, "%d:", &length); err != nil {
		return err
	}
	data := make([]byte, length)
	if _, err := io.ReadFull(m.reader, data); err != nil {
		return err
	}
	return json.Unmarshal(data, message)
}
