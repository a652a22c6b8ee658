package kit

import (
	"encoding/xml"
	"fmt"
	"strings"

	"github.com/softnck/softnck/plcif/kit/internal/st"
)

// An element is written as it stands.
type element struct {
	XMLName    xml.Name
	Attributes []xml.Attr `xml:",any,attr"`
	Text       string     `xml:",cdata"`
	Children   []*element `xml:",any"`
}

// add appends a child with attributes given as name and value, and returns it.
func (e *element) add(name string, attributes ...string) *element {
	child := &element{XMLName: xml.Name{Local: name}}
	for i := 0; i < len(attributes); i += 2 {
		child.Attributes = append(child.Attributes, xml.Attr{Name: xml.Name{Local: attributes[i]}, Value: attributes[i+1]})
	}
	e.Children = append(e.Children, child)
	return child
}

func (e *element) addText(name, text string) {
	if text != "" {
		e.add(name).add("xhtml", "xmlns", "http://www.w3.org/1999/xhtml").Text = text
	}
}

// plcopen returns the kit with the example logic as PLCopen XML, TC6 2.01. The
// window's registers are the global arrays nckIn and nckOut.
func (k *parts) plcopen(projectName string) ([]byte, error) {
	units, err := st.Parse(join(k.Types, k.BasicProgram, k.Blocks, k.ExampleLogic, k.window.mainProgram(arrays), k.window.configuration(arrays)))
	if err != nil {
		return nil, fmt.Errorf("the kit's own text: %w", err)
	}
	project := new(element).add("project", "xmlns", "http://www.plcopen.org/xml/tc6_0201")
	// The schema demands a time. A fixed one keeps two exports equal.
	project.add("fileHeader", "companyName", "softnck", "productName", "softnck", "productVersion", "1", "creationDateTime", "2000-01-01T00:00:00")
	coordinates := project.add("contentHeader", "name", projectName).add("coordinateInfo")
	for _, language := range []string{"fbd", "ld", "sfc"} {
		coordinates.add(language).add("scaling", "x", "1", "y", "1")
	}
	types := project.add("types")
	dataTypes, pous := types.add("dataTypes"), types.add("pous")
	for _, u := range units {
		switch u.Kind {
		case st.Structure:
			dataTypes.add("dataType", "name", u.Name.Text).add("baseType").add("struct").addVariables(u.Sections[0])
		case st.Configuration:
			configuration := project.add("instances").add("configurations").add("configuration", "name", u.Name.Text)
			configuration.add("resource", "name", "Res0").add("task", "name", "task0", "interval", "T#20ms", "priority", "0").
				add("pouInstance", "name", "instance0", "typeName", "NckMain")
			configuration.add("globalVars", "name", "NckGlobals").addVariables(u.Sections[0])
		default:
			pous.addUnit(u)
		}
	}
	text, err := xml.MarshalIndent(project, "", "  ")
	return []byte(xml.Header + string(text) + "\n"), err
}

var xmlNames = map[string]string{
	st.Function: "function", st.Block: "functionBlock", st.Program: "program",
	"VAR": "localVars", "VAR_INPUT": "inputVars", "VAR_OUTPUT": "outputVars", "VAR_EXTERNAL": "externalVars",
	"STRING": "string", "BOOL": "BOOL", "BYTE": "BYTE", "WORD": "WORD", "INT": "INT", "UINT": "UINT",
	"DINT": "DINT", "UDINT": "UDINT", "REAL": "REAL", "LREAL": "LREAL", "TIME": "TIME",
}

func (e *element) addUnit(u st.Unit) {
	pou := e.add("pou", "name", u.Name.Text, "pouType", xmlNames[u.Kind])
	declarations := pou.add("interface")
	if u.Kind == st.Function {
		declarations.add("returnType").addType(u.Result.Text)
	}
	for _, s := range u.Sections {
		declarations.add(xmlNames[s.Kind]).addVariables(s)
	}
	pou.add("body").addText("ST", strings.TrimRight(u.Body, " \n"))
	pou.addText("documentation", u.Comment)
}

func (e *element) addVariables(s st.Section) {
	for _, v := range s.Variables {
		variable := e.add("variable", "name", v.Name.Text)
		holder := variable.add("type")
		if v.Length > 0 {
			array := holder.add("array")
			array.add("dimension", "lower", "0", "upper", fmt.Sprint(v.Length-1))
			holder = array.add("baseType")
		}
		holder.addType(v.Type.Text)
		if v.Initial.Class != st.End {
			variable.add("initialValue").add("simpleValue", "value", v.Initial.Text)
		}
		variable.addText("documentation", v.Comment)
	}
}

func (e *element) addType(name string) {
	if elementary, known := xmlNames[name]; known {
		e.add(elementary)
	} else {
		e.add("derived", "name", name)
	}
}
