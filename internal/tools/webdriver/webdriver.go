// Package webdriver drives Firefox and WebKit, for the tests. Both take the
// commands of W3C WebDriver: WebKit over HTTP, and Firefox over its own
// protocol, Marionette. The program itself does not use it.
package webdriver

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"slices"
	"time"
)

// ErrMissing is in the error for a browser that is not installed, which says how to get it.
var ErrMissing = errors.New("not installed")

// patience is the longest wait for a start or an answer.
const patience = 2 * time.Minute

// A command has a name in Marionette, and a method and a path in HTTP.
type command struct{ name, method, path string }

var (
	navigate       = command{"WebDriver:Navigate", "POST", "/url"}
	executeScript  = command{"WebDriver:ExecuteScript", "POST", "/execute/sync"}
	takeScreenshot = command{"WebDriver:TakeScreenshot", "GET", "/screenshot"}
	printPage      = command{"WebDriver:Print", "POST", "/print"}
	setWindowRect  = command{"WebDriver:SetWindowRect", "POST", "/window/rect"}
	performActions = command{"WebDriver:PerformActions", "POST", "/actions"}
	setTimeouts    = command{"WebDriver:SetTimeouts", "POST", "/timeouts"}
)

type object = map[string]any

// A Browser has one window, and serves one goroutine at a time.
type Browser struct {
	send  func(c command, parameters object) (value json.RawMessage, err error)
	home  string // a temporary folder for all that it writes
	stops []func()
}

// start makes a browser, which launch must give its send.
func start(launch func(*Browser) error) (*Browser, error) {
	home, err := os.MkdirTemp("", "shadowplot-browser")
	if err != nil {
		return nil, err
	}
	b := &Browser{home: home, stops: []func(){func() { _ = os.RemoveAll(home) }}}
	if err = launch(b); err == nil {
		err = b.call(setTimeouts, object{"script": patience.Milliseconds()}, nil)
	}
	if err != nil {
		b.Stop()
		return nil, err
	}
	return b, nil
}

// Stop ends the browser's processes, and removes its files.
func (b *Browser) Stop() {
	for _, stop := range slices.Backward(b.stops) {
		stop()
	}
	b.stops = nil
}

func (b *Browser) call(c command, parameters object, result any) error {
	value, err := b.send(c, parameters)
	if err != nil {
		return fmt.Errorf("%s: %w", c.name, err)
	}
	if result == nil {
		return nil
	}
	return json.Unmarshal(value, result)
}

// Navigate returns when the page has loaded.
func (b *Browser) Navigate(url string) error { return b.call(navigate, object{"url": url}, nil) }

// Eval stores the value of a JavaScript expression in result, by way of JSON. It
// waits for a promise.
func (b *Browser) Eval(expression string, result any) error {
	return b.call(executeScript, object{"script": "return (" + expression + ")", "args": []any{}}, result)
}

// Screenshot returns the viewport as a PNG, once all changes are painted.
func (b *Browser) Screenshot() (png []byte, err error) {
	if err := b.Eval(`new Promise(painted => requestAnimationFrame(() => requestAnimationFrame(painted)))`, nil); err != nil {
		return nil, err
	}
	err = b.call(takeScreenshot, object{"full": false}, &png)
	return png, err
}

// Drag moves the mouse from one place in the viewport to another, with its button down.
func (b *Browser) Drag(x, y, toX, toY float64) error {
	move := func(x, y float64) object { return object{"type": "pointerMove", "x": int(x), "y": int(y)} }
	return b.perform("pointer",
		move(x, y), object{"type": "pointerDown", "button": 0}, move(toX, toY), object{"type": "pointerUp", "button": 0})
}

// Type presses the key of each character.
func (b *Browser) Type(text string) error {
	var actions []object
	for _, r := range text {
		actions = append(actions, object{"type": "keyDown", "value": string(r)}, object{"type": "keyUp", "value": string(r)})
	}
	return b.perform("key", actions...)
}

func (b *Browser) perform(device string, actions ...object) error {
	return b.call(performActions, object{"actions": []object{{"type": device, "id": device, "actions": actions}}}, nil)
}

// Print returns the page as a PDF, with no margins and unscaled. WebKit cannot do that.
func (b *Browser) Print() (pdf []byte, err error) {
	margin := object{"top": 0, "right": 0, "bottom": 0, "left": 0}
	err = b.call(printPage, object{"margin": margin, "shrinkToFit": false}, &pdf)
	return pdf, err
}

// Resize sets the size of the viewport. WebDriver can only size the window
// around it, which has a least width.
func (b *Browser) Resize(width, height int64) error {
	var size struct{ Width, Height, ExtraWidth, ExtraHeight int64 }
	return waitFor(func() error {
		err := b.Eval(`{Width: innerWidth, Height: innerHeight, ExtraWidth: outerWidth - innerWidth, ExtraHeight: outerHeight - innerHeight}`, &size)
		if err != nil || size.Width == width && size.Height == height {
			return err
		}
		return errors.Join(
			fmt.Errorf("the viewport is %d by %d, not %d by %d", size.Width, size.Height, width, height),
			b.call(setWindowRect, object{"width": width + size.ExtraWidth, "height": height + size.ExtraHeight}, nil))
	})
}

// waitFor tries until it succeeds, or else returns the last error.
func waitFor(try func() error) error {
	for deadline := time.Now().Add(patience); ; time.Sleep(20 * time.Millisecond) {
		if err := try(); err == nil || errors.Is(err, errExited) || time.Now().After(deadline) {
			return err
		}
	}
}
