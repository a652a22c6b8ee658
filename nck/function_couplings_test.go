package nck_test

import (
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
)

func coupledMachine(t *testing.T) *nck.Machine {
	t.Helper()
	m, err := nck.ParseMachine("coupled.yaml", []byte(`version: 1
general: {NUM_EG: 2}
channels: [{axes: [X, Y, Z, U, V, W, A, E], geometry: [X, Y, Z], MM_IPO_BUFFER_SIZE: 64}]
axes:
  - &linear {name: X, MAX_AX_VELO: 12000, MAX_AX_ACCEL: 5, POSCTRL_GAIN: 9, POS_LIMIT_MINUS: -100, POS_LIMIT_PLUS: 100, ENC_TYPE: 4, ENC_REFP_STATE: 2, drive: {lag: 0}}
  - {<<: *linear, name: Y}
  - {<<: *linear, name: Z}
  - {<<: *linear, name: U}
  - {<<: *linear, name: V}
  - {<<: *linear, name: W}
  - {name: A, IS_ROT_AX: 1, ROT_IS_MODULO: 1, MAX_AX_VELO: 300, MAX_AX_ACCEL: 50, ENC_TYPE: 4, ENC_REFP_STATE: 2}
  - {name: E, encoder_only: true, ENC_TYPE: 4, ENC_REFP_STATE: 2}
curves: [{number: 1, points: [[0, 0], [100, 50]]}]
`))
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestCheckAndRunRefuseTheSameCouplings(t *testing.T) {
	const table = "CTABDEF(U,X,2,0)|X0 U0|X9 U1|CTABEND|"
	m := coupledMachine(t)
	for _, c := range []struct {
		text   string
		number int
		says   string
	}{
		{"TRAILON(U)", 12080, "TRAILON(follower, leader, ratio)"},
		{"TRAILON(U,Q)", 12550, "Q"},
		{"TRAILON(U,X) G0", 12110, "of their own"},
		{"CPLON[U]=(X) X5", 12110, "of their own"},
		{"TRAILON(U,U)", 16778, "U would follow itself"},
		{"TRAILON(U,X)|CPLON[V]=(U)|LEADON(X,V,1)", 16778, "X would follow itself by way of V"},
		{"TRAILON(U,X,3EX9)", 17095, "CPLNUM"},
		{"TRAILON(U,X)|TRAILON(U,Y)|TRAILON(U,Z)", 16672, "U has 2"},
		{"TRAILON(E,X)", 14092, "E cannot follow"},
		{"TRAILON(U,X)|LEADON(U,X,1)", 16694, "another kind: coupled motion"},
		{"EGDEF(U,X,1)|TRAILOF(U)", 16694, "another kind: electronic gear"},
		{"TRAILON(U,X)|G74 U=0", 14092, "G74 cannot"},
		{"LEADON(U,X,9)", 16776, "9"},
		{"LEADON(U,X,0)", 17095, "not the number of a curve table"},
		{"LEADON(U,X,1)|LEADON(U,X,1)", 16694, "LEADOF first"},
		{"LEADON(U,X,1)|LEADOF(U,Y)", 16694, "no leader Y"},
		{"LEADON(U,X,1)|G0 U0", 14092, "only follows"},
		{"LEADON(U,X,1)|POS[U]=5", 14092, "only follows"},
		{"EGDEF(U,X)", 12080, "EGDEF(follower, leader, type"},
		{"EGDEF(U,X,2)", 17095, "0 for its actual value"},
		{"EGDEF(U,X,1,X,0)", 12010, "the leader X"},
		{"EGDEF(U,X,1,Y,1,Z,1,V,1,W,1,A,1)", 16672, "U has 5"},
		{"EGDEF(U,X,1)|EGDEF(V,X,1)|EGDEF(W,X,1)", 16694, "NUM_EG allows 2"},
		{`EGON(U,"NOC",X,1,1)`, 16694, "EGDEF first"},
		{`EGDEF(U,X,1)|EGON(U,"NOC",Y,1,1)`, 16694, "no leader Y"},
		{`EGDEF(U,X,1)|EGON(U,"NOC",X,1,0)`, 17095, "denominator"},
		{`EGDEF(U,X,1)|EGON(U,"N",X,1,1)`, 17095, "NOC, IPOSTOP, COARSE, FINE"},
		{`EGDEF(U,X,1)|EGON(U,1,X,1,1)`, 12080, "takes a text"},
		{`EGDEF(U,X,1)|EGON(U,"NOC",X,1,1)|EGDEL(U)`, 16694, "EGOFS first"},
		{`EGDEF(U,X,1)|EGON(U,"NOC",X,1,1)|EGDEF(U,Y,1)`, 16694, "EGOFS first"},
		{`EGDEF(U,X,1)|EGON(U,"NOC",X,1,1)|EGOFC(U)`, 14092, "only a spindle"},
		{`EGDEF(U,X,1)|EGONSYNE(U,"NOC",0,"ACP",X,0,1,1)`, 14092, "ACP is for modulo axes"},
		{`EGDEF(A,X,1)|EGONSYNE(A,"NOC",0,"CFAST",X,0,1,1)`, 17095, "NTGT, NTGP"},
		{"CPON=(U)", 16694, "no leader"},
		{"CPON[U]=(X)", 12080, "CPON=(follower)"},
		{"CPLNUM[U,X]=2", 16694, "U has no coupling"},
		{"CPDEF=(U) CPLNUM[U,X]=2", 16694, "no leader X"},
		{"CPDEF=(U)|CPLA[U]=(X)", 12110, "CPLA goes with"},
		{"CPLON[U]=(X) CPLDEN[U,X]=0", 17095, "denominator"},
		{"CPLDEF[U]=(X) CPFPOS[U]=1", 12110, "CPFPOS[U] needs"},
		{"CPLDEF[U]=(X) CPLPOS[U,X]=1", 12110, "CPLPOS[U,..] needs"},
		{`CPLDEF[U]=(X)|CPFRS[U]="MCS"`, 16694, "for its creation"},
		{`CPLON[U]=(X) CPLON[U]=(Y) CPLSETVAL[U,Y]="CMDVEL"`, 12110, "or for none"},
		{`CPLON[U]=(X) CPLSETVAL[U,X]="CMDVEL" CPFPOS[U]=1`, 12110, "no synchronous position"},
		{`CPLON[U]=(X) CPMRESET[U]="OFC"`, 14092, "only a spindle"},
		{`CPLON[U]=(X) CPMSTART[U]="OFC"`, 17095, "NONE, ON, OF, DEL"},
		{"CPLON[U]=(X) CPSYNCOP[U]=-1", 17095, "CPSYNCOP"},
		{`CPSETTYPE[U]="EG"`, 12140, "CPSETTYPE"},
		{"CPMVDI[U]=8", 12140, "CPMVDI"},
		{"R1=$AA_LEAD_SP[X]", 12140, "$AA_LEAD_SP"},
		{"DO EGOFS(U)", 12140, "EGOFS"},
		{"DO CPLDEN[U,X]=0", 17095, "denominator"},
		{table + "LEADON(U,X,2)|CTABDEL(2)", 10940, "a coupling uses table 2"},

		{text: "TRAILOF(U)|LEADOF(U,X)|EGOFS(U)|EGDEL(U)|CPOF=(U)|CPDEL=(U)|CPLOF[U]=(X)|WAITC(U)|WAITC"},
		{text: table + "LEADON(U,X,2)|LEADOF(U,X,2)|CTABDEL(2)|G0 U1"},
		{text: "TRAILON(U,X)|G0 X90|TRAILOF(U)|G91 U-150"},
		{text: "CPLON[U]=(X)|CPOF=(U) CPLON[X]=(U)"},
		{text: "LEADON(U,X,1)|WHEN TRUE DO LEADOF(U,X)|G4 F0.01|G0 U1"},
	} {
		text := strings.ReplaceAll(c.text, "|", "\n") + "\nM30\n"
		_, checked := nck.Check(m, program(t, text), nil)
		alarms := start(t, m, text, nck.Options{}).finish().Alarms
		if (checked == nil) != (c.number == 0) || len(alarms) != min(c.number, 1) {
			t.Errorf("%s: check says %v, and the run %v", c.text, checked, alarms)
		} else if checked != nil {
			for _, a := range []nck.Alarm{*checked, alarms[0]} {
				if a.Number != c.number || a.Line != strings.Count(c.text, "|")+1 || !strings.Contains(a.Text, c.says) {
					t.Errorf("%s: got %+v, want %d with %q in the last line", c.text, a, c.number, c.says)
				}
			}
		}
	}
}

func TestCouplingsDoNotAllocate(t *testing.T) {
	r := start(t, coupledMachine(t), `RELEASE(W)
EGDEF(A,X,1,Y,0)
LOOP
TRAILON(U,X,0.5)
LEADON(V,X,1)
EGONSYNE(A,"FINE",10,"DCT",X,0,1,2,Y,0,1,0)
CPON=(Z) CPLA[Z]=(U) CPLNUM[Z,U]=-1 CPFPOS[Z]=1 CPBC[Z]="IP"
WHEN TRUE DO LEADON(W,X,1)
WHEN $AA_IM[X]>1 DO LEADOF(W,X) $R2=$VA_SYNCDIFF[A]
G1 X2 F6000
X0
WAITC(A,"CO",U)
R1=R1+$AA_EG_ACTIVE[A,X]+($AA_CPBC[Z]=="NOC")
CPOF=(Z) CPFPOS[Z]=0
EGOFS(A)
LEADOF(V,X)
TRAILOF(U)
ENDLOOP
M30
`, nck.Options{})
	r.set(values{"A.overlayEnable": 1})
	if count := mallocs(func() {
		for range 2000 {
			r.cycle()
		}
	}); count > 0 {
		t.Errorf("%d allocations", count)
	}
	if s := r.status(); len(s.Alarms) > 0 || s.Channels[0].Blocks < 40 {
		t.Errorf("the loop has not gone round twice: %+v", s)
	}

	r = start(t, coupledMachine(t), "TRAILON(U,X)\nG0 X1\nM30\n", nck.Options{})
	if count := mallocs(func() { r.run(0.3) }); count > 0 || !r.reset.On() {
		t.Errorf("%d allocations up to a program's end, or that has not come", count)
	}
}
