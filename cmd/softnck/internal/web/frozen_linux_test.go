package web

import (
	"encoding/json"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/softnck/softnck/cmd/softnck/internal/clock"
	"github.com/softnck/softnck/cmd/softnck/internal/frozen"
)

func TestRoutesTheirKeysAndMetricsStay(t *testing.T) {
	r := newRig(t, "")
	lines := slices.Collect(maps.Keys(r.api()))
	lines = append(lines, frozen.JSONKeys("GET /api/state ", reflect.TypeFor[state]())...)
	// These lists are empty on the rig.
	lines = append(lines, frozen.JSONKeys("GET /api/system .links", reflect.TypeOf(r.Links))...)
	lines = append(lines, frozen.JSONKeys("GET /api/system .wake_ups.buckets", reflect.TypeFor[[]clock.Bucket]())...)
	r.tap("nc.emergencyStop")
	r.eventually("the alarm in the history", func() bool { return strings.Contains(r.expect("GET /api/alarms", "", 200, ""), "3000") })
	for _, sample := range [][2]string{
		{"GET /healthz"}, {"GET /api/session"}, {"DELETE /api/session"}, {"GET /api/catalogue"}, {"GET /api/alarms"}, {"GET /api/system"},
		{"GET /api/data?owner=X"}, {"POST /api/data", `{"values": [{"name": "R1", "value": "2"}]}`},
		{"POST /api/signals", `{"name": "DB21.DBB4", "value": 50, "pulse": false}`},
		{"POST /api/switches", `{"feed": 50, "spindle": 50, "step": 1, "channel": 1}`},
		{"PUT /api/programs/part.mpf?replace=true", "M30"}, {"GET /api/programs"}, {"GET /api/programs/part.mpf"},
		{"POST /api/select", `{"name": "part.mpf", "channel": 1}`}, {"POST /api/mda", `{"text": "G0 X1", "channel": 1}`},
		{"GET /api/listing?channel=1"}, {"GET /api/path?channel=1&from=0"}, {"DELETE /api/lag"},
		{"POST /api/scope", `{"signals": ["X.position"], "seconds": 1, "trigger": {"signal": "X.position", "edge": "rising", "level": 1, "before": 0.1}}`},
		{"GET /api/scope"}, {"DELETE /api/scope"},
	} {
		var answer any
		if err := json.Unmarshal([]byte(r.expect(sample[0], sample[1], 200, "")), &answer); err != nil {
			t.Errorf("%s: %v", sample[0], err)
		}
		lines = append(lines, keysOf(sample[0]+" ", answer)...)
	}
	labelValue := regexp.MustCompile(`="[^"]*"`)
	for _, metric := range regexp.MustCompile(`(?m)^softnck_\S+`).FindAllString(r.expect("GET /metrics", "", 200, ""), -1) {
		lines = append(lines, "GET /metrics "+labelValue.ReplaceAllString(metric, ""))
	}
	slices.Sort(lines)
	frozen.Listing(t, "testdata/routes.txt", slices.Compact(lines))
}

// keysOf returns the path of each key in a decoded answer.
func keysOf(prefix string, answer any) (paths []string) {
	switch answer := answer.(type) {
	case []any:
		for _, item := range answer {
			paths = append(paths, keysOf(prefix+"[]", item)...)
		}
	case map[string]any:
		for key, value := range answer {
			paths = append(append(paths, prefix+"."+key), keysOf(prefix+"."+key, value)...)
		}
	}
	return paths
}
