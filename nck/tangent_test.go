package nck_test

import (
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
)

func TestCheckAndRunRefuseTheSameTangentialPrograms(t *testing.T) {
	m, err := nck.LoadMachine("testdata/knife.yaml")
	if err != nil {
		t.Fatal(err)
	}
	const defined, on = "TANG(A,X,Y)\n", "TANG(A,X,Y)\nTANGON(A)\n"
	for _, c := range []struct {
		text   string
		number int
		says   string
	}{
		{"TANG(Z,X,Y)", 14092, "rotary"},
		{on + "OSP1[A]=0 OSP2[A]=10 FA[A]=900 OS[A]=1", 14092, "follows the tangent"},
		{"TANG(A,X,C)", 14092, "geometry"},
		{"TANG(A,X,X)", 14092, "different"},
		{"TANG(B,X,Y)", 12550, "no axis"},
		{"TANG(A,X)", 12080, "3 to 6"},
		{"TANG(A,,Y)", 12080, "name of an axis"},
		{"TANG=1", 12080, "brackets"},
		{"TANG(A,X,Y) X5", 12110, "block of its own"},
		{"TANG(A,X,Y,0)", 17095, "factor"},
		{`TANG(A,X,Y,1,"W")`, 12140, `"W"`},
		{`TANG(A,X,Y,1,"B","Q")`, 17095, `"S" or "P"`},
		{"TANGON(A)", 16694, "needs a TANG"},
		{"TLIFT(A)", 16694, "needs a TANG"},
		{defined + "TANGON(C)", 16694, "needs a TANG"},
		{defined + "TANGON(A,0,5)", 12110, `"P"`},
		{"TANG(A,X,Y,,,\"P\")\nTANGON(A,0,-1)", 17095, "distance"},
		{defined + "TANG(C,X,Y)", 12140, "second tangential axis"},
		{on + "TANG(A,X,Y,2)", 16694, "TANGOF(A)"},
		{on + "TANGDEL(A)", 16694, "TANGOF(A)"},
		{on + "TANGOF(A)\nTANG(A,X,Z)", 16694, "TANGDEL(A)"},
		{on + "TANGOF(A)\nG18", 16694, "plane"},
		{on + "TANGOF(A)\nGEOAX(2,Y)", 12140, "GEOAX"},
		{on + "G0 A10", 12140, "on top of"},
		{on + "POS[A]=10", 12140, "on top of"},
		{on + "TRAILON(A,Z)", 16694, "TANGOF(A)"},
		{"TRAILON(A,Z)\n" + defined + "TANGON(A)", 16694, "coupled motion"},
		{on + "TRAILON(C,A)\nG1 Y5 F6000\nTANGOF(A)\nTRAILON(A,Z)", 0, ""},
		{on + "RELEASE(A)", 14092, "TANGOF(A)"},
		{on + "CIP X10 Y0 Z0 I1=5 J1=3 K1=3 F600", 12140, "plane of its leaders"},
		{on + "G17\nTANGOF(A)\nTANGOF(A)\nTANGDEL(A)\nTANGDEL(C)\nG18\nTANG(C,Z,X)", 0, ""},
	} {
		text := c.text + "\nM30\n"
		_, checked := nck.Check(m, program(t, text), nil)
		alarms := start(t, m, text, nck.Options{}).finish().Alarms
		if c.number == 0 {
			if checked != nil || len(alarms) > 0 {
				t.Errorf("%q: check says %v, and the run %v", c.text, checked, alarms)
			}
			continue
		}
		if checked == nil || len(alarms) != 1 {
			t.Errorf("%q: check says %v, and the run %v", c.text, checked, alarms)
			continue
		}
		for _, a := range []nck.Alarm{*checked, alarms[0]} {
			if a.Number != c.number || a.Line != strings.Count(c.text, "\n")+1 || !strings.Contains(a.Text, c.says) {
				t.Errorf("%q: got %+v, want %d with %q in the last line", c.text, a, c.number, c.says)
			}
		}
	}
}

func TestTangentialControlDoesNotAllocate(t *testing.T) {
	const contour = "TLIFT(A)\nG41 G64 G1 X5 F12000\nG3 X5 Y6 J3\nG1 X2 Y6.1\nY12\nG40 X0\nY0\nTANGOF(A)\n"
	text := "T1 D1 M6\nLOOP\nTANG(A,X,Y,1,\"B\",\"S\")\nTANGON(A)\n" + contour + "TANG(A,X,Y,,,\"P\")\nTANGON(A,0,1)\n" + contour + "R1=R1+1\nENDLOOP\nM30\n"
	r := start(t, knifeMachine(t, ""), text, nck.Options{})
	if allocations := mallocs(func() {
		for range 8000 {
			r.cycle()
		}
	}); allocations > 0 {
		t.Errorf("%d allocations", allocations)
	}
	if s := r.status(); len(s.Alarms) > 0 || s.Channels[0].Blocks < 50 {
		t.Errorf("the loop has not gone round twice: %+v", s)
	}
}
