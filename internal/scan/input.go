package scan

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/shadowplot/shadowplot/internal/scan/discover"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// An input is a file, or a curve that was typed.
type input struct {
	name     string // of the file to parse, or ""
	inFolder bool   // it was not named itself
	document read.Document
	err      error
}

// add takes an argument as a curve if it is one, and otherwise as a path.
func (r *run) add(arg string) {
	if arg == "-" {
		in := &input{name: arg}
		if r.Stdin == nil {
			in.err = errors.New(`standard input, "-", cannot be read here`)
		}
		r.addFile(in, arg)
		return
	}
	name := r.path(arg)
	document, err := parseText(r.project, arg)
	if r.NoFiles || err == nil && !IsDeclaration(arg) || !isFileName(arg, name) {
		r.inputs = append(r.inputs, &input{document: document, err: err})
		return
	}
	if info, err := os.Stat(name); err == nil && info.IsDir() {
		r.addFolder(name)
		return
	}
	if name == "-" {
		name = arg // ./- is a file
	}
	r.result.Files = append(r.result.Files, name)
	r.addFile(&input{name: name}, discover.RealPath(name))
}

// addFile keeps a file in the place where it first came.
func (r *run) addFile(in *input, realPath string) {
	if first := r.byPath[realPath]; first != nil {
		first.inFolder = first.inFolder && in.inFolder
		return
	}
	r.byPath[realPath], r.inputs = in, append(r.inputs, in)
}

func (r *run) addFolder(name string) {
	wants := func(extension string) bool { return extension != ".svg" && r.project.Parser(extension) != nil }
	listing := discover.Walk(name, discover.Filter{Wants: wants, Exclude: r.Exclude, Dir: r.Dir})
	output := discover.RealPath(r.Output)
	for _, file := range listing.Files {
		if r.Output != "" && file.Real == output {
			r.result.OutputIsSource = isSource(file.Path)
			continue
		}
		r.result.Files = append(r.result.Files, file.Path)
		r.addFile(&input{name: file.Path, inFolder: file.Path != name, err: file.Err}, file.Real)
	}
	r.result.Files = append(r.result.Files, listing.Ignores...)
	r.result.Folders = append(r.result.Folders, listing.Folders...)
}

// isFileName reports whether an input names a file, or was meant to.
func isFileName(arg, name string) bool {
	if _, err := os.Stat(name); err == nil {
		return true
	}
	extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(arg), "."))
	isWord := extension != "" && extension[0] >= 'a' && strings.Trim(extension, "abcdefghijklmnopqrstuvwxyz0123456789") == ""
	return !IsDeclaration(arg) && !strings.Contains(arg, "cubic-bezier.com") && (isWord || strings.Contains(arg, "/") && !strings.Contains(arg, "("))
}

// largeFile is the size from which files are parsed one at a time, so that
// more processors do not take more memory.
const largeFile = 4 << 20

// parseAll parses the files in parallel.
func (r *run) parseAll() {
	var (
		next, done atomic.Int64
		large      sync.Mutex
		workers    sync.WaitGroup
	)
	work := func() {
		for i := int(next.Add(1)) - 1; i < len(r.inputs); i = int(next.Add(1)) - 1 {
			if in := r.inputs[i]; in.name != "" && in.err == nil {
				in.document, in.err = r.parse(in, &large)
			}
			if r.Progress != nil {
				r.Progress(int(done.Add(1)), len(r.inputs))
			}
		}
	}
	for range min(runtime.GOMAXPROCS(0), len(r.inputs)) - 1 {
		workers.Go(work)
	}
	work()
	workers.Wait()
}

func (r *run) parse(in *input, large *sync.Mutex) (read.Document, error) {
	if info, err := os.Stat(in.name); err == nil && info.Size() > largeFile {
		large.Lock()
		defer large.Unlock()
	}
	data, err := source.Read(in.name, r.Stdin)
	if err != nil {
		return read.Document{}, err
	}
	file := source.NewFile(filepath.ToSlash(source.DisplayName(in.name)), data)
	if file.InFolder = in.inFolder; in.inFolder && isGenerated(file.Text) {
		return read.Document{}, nil
	}
	return parseFile(r.project, file)
}

// warning words the fault for which a file in a folder is left out.
func (in *input) warning(err error) finding.Warning {
	if placed, ok := errors.AsType[*source.Error](err); ok && placed.At.File != nil {
		return finding.Warning{Err: err, At: placed.At, Severity: finding.Unknown}
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	} else if readErr, ok := errors.AsType[*source.ReadError](err); ok {
		err = readErr.Err
	}
	at := source.NewFile(filepath.ToSlash(in.name), nil).At(0)
	return finding.Warning{Err: &source.Error{Place: at.File.Name, At: at, Err: err}, At: at, Severity: finding.Unknown}
}
