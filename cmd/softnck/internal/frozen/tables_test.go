package frozen

import (
	"fmt"
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
)

func TestMachineDataStay(t *testing.T) {
	var lines []string
	for _, d := range nck.MachineData() {
		absent := d.Default
		if d.Type != "text" && strings.Trim(absent, "0123456789-., ") != "" {
			absent = "derived"
		}
		lines = append(lines, fmt.Sprintf("%d %s | %s | %d | %s | %s | %s", d.Number, d.Name, d.Section, d.Length, d.Unit, absent, d.Range))
	}
	Listing(t, "testdata/machine-data.txt", lines)
}

func TestAlarmNumbersStay(t *testing.T) {
	var lines []string
	for _, kind := range nck.AlarmKinds() {
		lines = append(lines, fmt.Sprint(kind.Number))
	}
	Listing(t, "testdata/alarms.txt", lines)
}
