package web

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/prometheus/client_golang/prometheus/testutil/promlint"

	"github.com/softnck/softnck/nck"
	"github.com/softnck/softnck/signals"
)

func TestTheCatalogueHasEveryTable(t *testing.T) {
	r := newRig(t, "")
	var catalogue struct{ Signals, Variables, Data, Alarms []map[string]any }
	r.get("/api/catalogue", &catalogue)
	if len(catalogue.Signals) != len(r.Image.Layout().Signals()) || len(catalogue.Variables) != len(nck.Variables()) ||
		len(catalogue.Data) != len(nck.MachineData()) || len(catalogue.Alarms) != len(nck.AlarmKinds()) {
		t.Error("the catalogue lacks a part of a table")
	}
	r.expect("GET /api/catalogue", "", 200, `"bit":1,"byte":7,"db":21,"from":"PLC"`)
}

func TestAProgramShowsInStateListingPathAndHistory(t *testing.T) {
	r := newRig(t, "")
	r.open()
	r.startMDA("G1 X10 F6000\nY5\nX900")
	r.eventually("the path", func() bool {
		r.run(100)
		return r.signal("nc.alarmCount") == 1
	})
	r.run(2000)
	var st struct {
		nck.Status
		Variables map[string][][]any
		Image     map[int][]byte
	}
	r.get("/api/state", &st)
	if x := st.Variables["/Channel/MachineAxis/cmdToolBasePos"][0][0]; x != 10.0 || st.Channels[0].Line != 3 || st.Alarms[0].Number != 10720 || st.Image[21][4] != 100 {
		t.Errorf("X is %v in %+v", x, st.Status)
	}
	r.expect("GET /api/listing", "", 200, `{"name":"MDA","text":"G1 X10 F6000\nY5\nX900`)
	r.expect("POST /api/mda", `{"text": "X0"}`, 409, "under way")
	r.expect("GET /metrics", "", 200, `softnck_alarm_active{number="10720"} 1`)
	history := func(part string) func() bool {
		return func() bool { return strings.Contains(r.expect("GET /api/alarms", "", 200, ""), part) }
	}
	r.eventually("the alarm in the history", history(`"cleared":null`))
	r.tap("panel.keyReset")
	r.eventually("its end", history(`"cleared":"2`))
	var path struct{ Points []point }
	r.eventually("the end of the path", func() bool {
		r.get("/api/path?channel=1", &path)
		return len(path.Points) > 2 && math.Abs(path.Points[len(path.Points)-1][1]-5) < 0.001
	})
	if !slices.ContainsFunc(path.Points, func(p point) bool { return math.Hypot(p[0]-10, p[1]) < 0.1 }) {
		t.Errorf("%v lacks the corner", path.Points)
	}
	if _, lag := r.tracker.status(); lag[0].Max < 1 || lag[0].Max > 6 { // 100 mm/s lag by 6 mm at Kv 1
		t.Errorf("the following error of X was %v", lag[0])
	}
	r.expect("DELETE /api/lag", "", 200, "")
	if _, lag := r.tracker.status(); lag[0].Max > 0.001 {
		t.Errorf("after clearing it is %v", lag[0])
	}
	r.expect("GET /api/path?from=100000", "", 200, `"points":[]`)
	r.expect("GET /api/path?from=-1", "", 400, "whole number")
	r.expect("GET /api/listing?channel=2", "", 400, "from 1 to 1")
}

func TestTheToolPathIsThatOfTheTip(t *testing.T) {
	r := newRig(t, "")
	// In G19 the length of 80 lies along X.
	r.startMDA("G19 G1 X10 F6000\nT7 D1 M6\nX10\nM0")
	r.run(3000)
	r.eventually("the start of the path", func() bool { paths, _ := r.tracker.status(); return paths[0].Points > 0 })
	r.tap("panel.keyReset")
	var path struct{ Points []point }
	r.eventually("its end at X10", func() bool {
		r.get("/api/path", &path)
		return len(path.Points) > 1 && math.Abs(path.Points[len(path.Points)-1][0]-10) < 0.001
	})
	if got := r.signal("X.position"); math.Abs(got-90) > 0.001 {
		t.Errorf("the slide is at %v, want 90", got)
	}
}

func TestDataAndVariablesAreWrittenAndReadBackAtOnce(t *testing.T) {
	r := newRig(t, "")
	r.expect("GET /api/variables", "", 200, `"/Tool/Compensation/length":[[80]]`)
	r.expect("GET /api/data?owner=X", "", 200, `"name":"MAX_AX_VELO","value":6000,"pending":null`)
	r.expect("POST /api/data", `{"values": [{"name": "tool7.length", "value": "79.5"}, {"name": "R1", "value": "2"}, {"name": "X.MAX_AX_VELO", "value": "3000"}]}`, 200, "79.5")
	r.expect("GET /api/variables", "", 200, `"/Tool/Compensation/length":[[79.5]]`)
	r.expect("GET /api/variables", "", 200, `"/Channel/Parameter/R":[[0,2,0,`)
	r.expect("GET /api/data?owner=X", "", 200, `"name":"MAX_AX_VELO","value":3000`)
	r.expect("GET /api/data?owner=general", "", 200, "POSCTRL_CYCLE_TIME")
	r.expect("GET /api/data?owner=channel1", "", 200, "MM_NUM_R_PARAM")
	r.expect("GET /api/data?owner=Q", "", 400, "must be general")
	r.expect("POST /api/data", `{"values": []}`, 400, "is empty")
	r.expect("POST /api/data", `{"values": [{"name": "R1", "value": "NaN"}]}`, 400, "must be a number")
	r.expect("POST /api/data", `{"values": [{"name": "X.lagError", "value": "1"}]}`, 409, "cannot be written")
}

func TestSignalsAndSwitches(t *testing.T) {
	r := newRig(t, "")
	for body, want := range map[string]string{
		`{"name": "nonsense", "value": 1}`: "nonsense", `{"name": "X.position", "value": 1}`: "by the NC", `{"name": "DB31.DBB4", "value": 128}`: "no signal",
		`{"name": "X.plusKey", "value": 1}`: "no key held", `{"name": "DB5.DBX1.4", "pulse": true}`: "no key held", `{"name": "ncStart"}`: "either",
		`{"name": "DB21.DBB4", "pulse": true}`: "only a BOOL", `{"name": "DB21.DBB4", "value": 256}`: "255",
	} {
		r.expect("POST /api/signals", body, 400, want)
	}
	for body, want := range map[string]string{`{}`: "give feed", `{"feed": 201}`: "0 to 200", `{"step": 7}`: "0 to 6", `{"channel": 2}`: "from 1 to 1"} {
		r.expect("POST /api/switches", body, 400, want)
	}
	r.expect("POST /api/switches", `{"feed": 35, "step": 5, "channel": 1}`, 200, "")
	r.expect("POST /api/signals", `{"name": "emergencyStop", "pulse": true}`, 200, "")
	if r.run(5); r.signal("chan1.feedOverride") != 35 || r.signal("X.selectInc10000") != 1 || r.signal("nc.alarm1") != 3000 || r.signal("nc.emergencyStop") != 0 {
		t.Error("the switches or the pulse have not arrived")
	}
}

func TestTheStateNamesTheSpindles(t *testing.T) {
	r := newRig(t, "")
	r.expect("GET /api/state", "", 200, `"/Channel/Spindle/name":[["SP"]]`)
}

func TestForcesShow(t *testing.T) {
	r := newRig(t, "")
	force := signals.Request{Source: "a tool"}
	if err := force.Set(signals.Address{DB: 21, Byte: 4, Type: signals.Byte}, 10); err != nil || r.Image.Force(&force) != nil {
		t.Fatal("cannot force")
	}
	r.run(1)
	r.expect("GET /api/state", "", 200, `"forces":[{"address":"DB21.DBB4","symbol":"chan1.feedOverride","value":10,"source":"a tool"}]`)
	r.expect("GET /metrics", "", 200, "softnck_forces 1")
}

func TestHealthAndMetricsTellOfADeadKernel(t *testing.T) {
	r := newRig(t, "")
	r.expect("GET /healthz", "", 200, `{"ok":true}`)
	for _, line := range []string{
		"softnck_up 1", "softnck_cycles_total 300", `softnck_info{machine="bench",version="1.2.3"} 1`, `softnck_axis_referenced{axis="Y"} 1`,
		`softnck_channel_mode{channel="1",mode="AUTO"} 1`, "softnck_cycle_wake_up_seconds_count 0", "go_goroutines",
	} {
		r.expect("GET /metrics", "", 200, line)
	}
	r.tap("nc.emergencyStop")
	metrics := r.expect("GET /metrics", "", 200, "softnck_alarm_active")
	if problems, err := promlint.New(strings.NewReader(metrics)).Lint(); err != nil || len(problems) > 0 {
		t.Errorf("the client library's lint finds %v, %v", problems, err)
	}
	r.stopKernel()
	r.state.forget()
	r.expect("GET /healthz", "", 503, "not running")
	r.expect("GET /api/state", "", 503, "not running")
	r.expect("GET /metrics", "", 200, "softnck_up 0")
}
