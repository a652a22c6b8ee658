package export

import (
	"bytes"
	"fmt"
	"regexp"

	"gopkg.in/yaml.v3"

	"github.com/softnck/softnck/cmd/softnck/internal/links"
	hmischema "github.com/softnck/softnck/hmi-schema"
	"github.com/softnck/softnck/plcif/kit"
	"github.com/softnck/softnck/plcif/modbus"
	"github.com/softnck/softnck/plcif/opcua"
)

func (e *exporter) kit(logic []byte) (*kit.Kit, error) {
	k, err := kit.New(e.layout, kit.Options{Window: e.source.Links.Window, Logic: logic, Project: e.source.Machine.Name()})
	if err != nil {
		return nil, unfit{err}
	}
	e.note(k.Notes...)
	var machine struct{ PLC struct{ Acknowledge string } }
	if err := yaml.Unmarshal(e.source.Text, &machine); err != nil {
		return nil, err
	}
	if machine.PLC.Acknowledge == "auto" {
		e.warn("with `plc: {acknowledge: auto}` the NC does not wait for the Basic Program, which may then miss a function or react too late; remove that key")
	}
	e.warnOfGrayCodes()
	return k, nil
}

func (e *exporter) warnOfGrayCodes() {
	for _, s := range e.layout.Signals() {
		if !overrideByte.MatchString(s.Symbol) {
			continue
		}
		if code := e.source.Machine.OverrideCode(s.Address, 100); code != 100 {
			e.warn(fmt.Sprintf("%s is Gray-coded, so 100 %% is %v, but the Basic Program's presets and NckPanel write percent; "+
				"write the codes in your logic, or set the OVR_.._IS_GRAY_CODE data to 0", s.Symbol, code))
			return
		}
	}
}

var overrideByte = regexp.MustCompile(`^(chan|axis)1\.(feed|rapid|spindle)Override$`)

// structuredText builds the file for OpenPLC around the user's own logic, once there is one.
func (e *exporter) structuredText() ([]file, error) {
	k, err := e.kit(nil)
	if err != nil {
		return nil, err
	}
	logic := file{"st/machine_logic.st", k.Files["st/machine_logic.st"], true}
	own, keep, err := e.edited(logic)
	if err == nil && keep {
		k, err = e.kit(bytes.TrimPrefix(own, []byte(byteOrderMark)))
	}
	if err != nil {
		return nil, err
	}
	e.warn(k.Warnings...)
	made := func(path string) file {
		const heading = "(* Each `softnck export` writes this file anew. Your logic belongs in st/machine_logic.st. *)\n\n"
		return file{path: path, text: append([]byte(heading), k.Files[path]...)}
	}
	return []file{
		made("openplc.st"), made("st/types.st"), made("st/basic_program.st"), made("st/blocks.st"), logic, made("st/main.st"), made("st/configuration.st"),
	}, nil
}

// Editors on Windows put it first.
const byteOrderMark = "\uFEFF"

func (e *exporter) plcopen() ([]file, error) {
	k, err := e.kit(nil)
	if err != nil {
		return nil, err
	}
	e.warn(k.Warnings...)
	return []file{{path: "plcopen.xml", text: k.Files["plcopen.xml"]}}, nil
}

// fromCatalogue returns files of hmischema.
func (e *exporter) fromCatalogue(paths ...string) (files []file, err error) {
	o := hmischema.ExportOptions{Register: modbus.Register, Coil: modbus.Coil, Window: e.window, LinksSchema: links.Schema()}
	if o.Meanings, err = messageTexts(e.source.Text); err != nil {
		return nil, err
	}
	for _, path := range paths {
		text, err := hmischema.Export(path, e.layout, o)
		if err != nil {
			return nil, err
		}
		files = append(files, file{path, text, path == "c/plc.c"})
	}
	return files, nil
}

func (e *exporter) tia() ([]file, error) {
	if order := e.source.Links.Window.WordOrder; order != "" && order != "ABCD" {
		e.note(fmt.Sprintf("tia/window.db is left out: an S7 needs the word order ABCD, and the window has %s", order))
		return e.fromCatalogue("tia/blocks.db")
	}
	return e.fromCatalogue("tia/blocks.db", "tia/window.db")
}

func (e *exporter) nodeSet() ([]file, error) {
	var text bytes.Buffer
	err := opcua.WriteNodeSet(&text, e.layout, links.Variables(e.source.Machine))
	return []file{{path: "nodeset.xml", text: text.Bytes()}}, err
}

func (e *exporter) registerList() ([]file, error) { return e.fromCatalogue("registers.csv") }

// messageTexts returns the texts in a checked machine file, by symbol.
func messageTexts(machineFile []byte) (map[string]string, error) {
	var machine struct{ Messages map[string]yaml.Node }
	if err := yaml.Unmarshal(machineFile, &machine); err != nil {
		return nil, err
	}
	texts := map[string]string{}
	for number, n := range machine.Messages {
		var long struct{ Text string }
		if n.Decode(&long) != nil {
			_ = n.Decode(&long.Text) // it is one or the other
		}
		texts["plc.message"+number] = long.Text
	}
	return texts, nil
}

func (e *exporter) c() ([]file, error) {
	return e.fromCatalogue("c/softnck.h", "c/softnck_signals.h", "c/plc.c")
}

func (e *exporter) schemas() ([]file, error) {
	return e.fromCatalogue("machine.schema.json", "scenario.schema.json")
}
