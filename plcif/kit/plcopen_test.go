package kit

import (
	"encoding/xml"
	"fmt"
	"strings"
	"testing"
)

type xmlType struct {
	Kind struct {
		XMLName   xml.Name
		Name      string   `xml:"name,attr"`
		Base      *xmlType `xml:"baseType"`
		Dimension struct {
			Lower int `xml:"lower,attr"`
			Upper int `xml:"upper,attr"`
		} `xml:"dimension"`
	} `xml:",any"`
}

func (t xmlType) String() string {
	switch k := t.Kind; k.XMLName.Local {
	case "derived":
		return k.Name
	case "array":
		return fmt.Sprintf("ARRAY [%d..%d] OF %s", k.Dimension.Lower, k.Dimension.Upper, k.Base)
	}
	return t.Kind.XMLName.Local
}

type xmlVariables struct {
	XMLName   xml.Name
	Variables []struct {
		Name    string  `xml:"name,attr"`
		Type    xmlType `xml:"type"`
		Initial *struct {
			Value string `xml:"value,attr"`
		} `xml:"initialValue>simpleValue"`
	} `xml:"variable"`
}

func (list xmlVariables) String() string {
	text := map[string]string{
		"struct": "STRUCT", "localVars": "VAR", "inputVars": "VAR_INPUT", "outputVars": "VAR_OUTPUT", "externalVars": "VAR_EXTERNAL", "globalVars": "VAR_GLOBAL",
	}[list.XMLName.Local]
	for _, v := range list.Variables {
		text += fmt.Sprintf("\n%s : %s", v.Name, v.Type)
		if v.Initial != nil {
			text += " := " + v.Initial.Value
		}
		text += ";"
	}
	return text
}

type xmlProject struct {
	XMLName xml.Name `xml:"http://www.plcopen.org/xml/tc6_0201 project"`
	Header  struct {
		Name string `xml:"name,attr"`
	} `xml:"contentHeader"`
	Types []struct {
		Name    string       `xml:"name,attr"`
		Members xmlVariables `xml:"baseType>struct"`
	} `xml:"types>dataTypes>dataType"`
	Units []struct {
		Name      string `xml:"name,attr"`
		Kind      string `xml:"pouType,attr"`
		Interface struct {
			Result   *xmlType       `xml:"returnType"`
			Sections []xmlVariables `xml:",any"`
		} `xml:"interface"`
		Body string `xml:"body>ST>xhtml"`
	} `xml:"types>pous>pou"`
	Globals xmlVariables `xml:"instances>configurations>configuration>globalVars"`
	Task    struct {
		Interval string `xml:"interval,attr"`
		Program  struct {
			Type string `xml:"typeName,attr"`
		} `xml:"pouInstance"`
	} `xml:"instances>configurations>configuration>resource>task"`
}

// String is what an IDE makes of the project.
func (p xmlProject) String() string {
	var text strings.Builder
	for _, t := range p.Types {
		fmt.Fprintf(&text, "TYPE %s : %s END_STRUCT; END_TYPE\n", t.Name, t.Members)
	}
	for _, u := range p.Units {
		keyword := map[string]string{"function": "FUNCTION", "functionBlock": "FUNCTION_BLOCK", "program": "PROGRAM"}[u.Kind]
		fmt.Fprintln(&text, keyword, u.Name)
		if u.Interface.Result != nil {
			fmt.Fprintln(&text, ":", u.Interface.Result)
		}
		for _, section := range u.Interface.Sections {
			fmt.Fprintln(&text, section, "END_VAR")
		}
		fmt.Fprintf(&text, "%s\nEND_%s\n", u.Body, keyword)
	}
	fmt.Fprintf(&text, `CONFIGURATION Config0 %s END_VAR RESOURCE Res0 ON PLC TASK task0(INTERVAL := %s, PRIORITY := 0);
		PROGRAM instance0 WITH task0 : %s; END_RESOURCE END_CONFIGURATION`, p.Globals, p.Task.Interval, p.Task.Program.Type)
	return text.String()
}

func TestPLCopenProjectCutsTheDemoPart(t *testing.T) {
	const name = `<mill> & "lathe"`
	r := newRig(t, example("machines/mill.yaml"), example("programs/demo.mpf"))
	var project xmlProject
	if err := xml.Unmarshal(must(r.kit.plcopen(name)), &project); err != nil || project.Header.Name != name {
		t.Fatalf("%v, %q", err, project.Header.Name)
	}
	r.startPLC(project.String())
	cutDemoPart(r)
}
