package scan

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/shadowplot/shadowplot/internal/base/parallel"
	"github.com/shadowplot/shadowplot/internal/base/stamp"
	"github.com/shadowplot/shadowplot/internal/base/suggest"
	"github.com/shadowplot/shadowplot/internal/scan/discover"
	"github.com/shadowplot/shadowplot/internal/scan/finding"
	"github.com/shadowplot/shadowplot/internal/scan/read"
	"github.com/shadowplot/shadowplot/internal/syntax/source"
)

// An input is a file, or a curve that was typed.
type input struct {
	name     string // of the file to parse, or ""
	folder   string // see source.File.Folder
	inFolder bool   // it was not named itself
	document read.Document
	err      error

	generatedProperties map[string]string // those of a sheet that to-linear wrote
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
	if r.NoFiles || !isPath(arg, name, err == nil) {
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
	absolute := map[string]string{}
	for _, folder := range listing.Folders {
		absolute[filepath.Clean(folder)], _ = filepath.Abs(folder)
	}
	for _, file := range listing.Files {
		if r.Output != "" && file.Real == output {
			continue
		}
		r.result.Files = append(r.result.Files, file.Path)
		folder := absolute[filepath.Dir(file.Path)]
		r.addFile(&input{name: file.Path, folder: folder, inFolder: file.Path != name, err: file.Err}, file.Real)
	}
	r.result.Files = append(r.result.Files, listing.Ignores...)
	r.result.Folders = append(r.result.Folders, listing.Folders...)
	r.linksOut = append(r.linksOut, listing.LinksOut...)
}

// warnOfLinks says once that links out of the folders are not followed, unless they lead to other inputs.
func (r *run) warnOfLinks(found *finding.List) {
	links := slices.DeleteFunc(r.linksOut, func(link discover.File) bool {
		isTarget := func(folder string) bool { return discover.RealPath(folder) == link.Real }
		return r.byPath[link.Real] != nil || slices.ContainsFunc(r.result.Folders, isTarget)
	})
	if len(links) > 0 {
		const fault = "a symbolic link out of the folder is not followed (%s in all); pass it by name to read it"
		warning := warningOf(links[0].Path, fmt.Errorf(fault, suggest.Count(len(links), "such link")))
		warning.Severity, warning.Topic = finding.Possible, linkTopic
		found.Warnings = append(found.Warnings, warning)
	}
}

// The topics of warnings about whole files.
const (
	linkTopic    = "link"
	leftOutTopic = "left out"
	syntaxTopic  = "syntax" // that of package script
)

// Broken returns the faults of the files that a folder held, and that could not be read at all.
func (r Result) Broken() map[string]error {
	faults := map[string]error{}
	for _, remark := range r.Remarks {
		if remark.Topic == leftOutTopic || remark.Topic == syntaxTopic {
			faults[filepath.FromSlash(remark.At.File.Name)] = remark.Err
		}
	}
	return faults
}

// largeFile is the size from which files are parsed one at a time, so that
// more processors do not take more memory.
const largeFile = 4 << 20

// parseAll parses the files in parallel.
func (r *run) parseAll() {
	var done atomic.Int64
	var large sync.Mutex
	parallel.Each(len(r.inputs), func(i int) {
		if in := r.inputs[i]; in.name != "" && in.err == nil {
			in.document, in.err = r.parse(in, &large)
		}
		if r.Progress != nil {
			r.Progress(int(done.Add(1)), len(r.inputs))
		}
	})
}

func (r *run) parse(in *input, large *sync.Mutex) (read.Document, error) {
	open := source.OpenRegular
	if !in.inFolder {
		open = func(name string) (*source.File, error) { return source.Open(name, r.Stdin) }
	}
	file, err := open(in.name)
	if err != nil {
		return read.Document{}, err
	}
	if len(file.Text) > largeFile {
		large.Lock()
		defer large.Unlock()
	}
	file.Folder, file.InFolder = in.folder, in.inFolder
	if in.inFolder && stamp.Has(file.Text) {
		if stamp.Holds(file.Text) {
			in.generatedProperties = generatedProperties(file)
			return read.Document{}, nil
		}
		file.Text = withoutPastedPlots(file.Text)
	}
	return parseFile(r.project, file)
}

// warningOf words the fault for which a file, or a part of one, is left out.
func warningOf(name string, err error) finding.Warning {
	if placed, ok := errors.AsType[*source.Error](err); ok && placed.At.File != nil {
		return finding.Warning{Err: err, At: placed.At, Severity: finding.Unknown, Topic: leftOutTopic}
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	} else if readErr, ok := errors.AsType[*source.ReadError](err); ok {
		err = readErr.Err
	}
	file := source.NewFile(filepath.ToSlash(name), nil)
	file.InFolder = true
	at := file.At(0)
	placed := &source.Error{Place: at.File.Name, At: at, Err: err}
	return finding.Warning{Err: placed, At: at, Severity: finding.Unknown, Topic: leftOutTopic}
}
