package nck_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/softnck/softnck/nck"
)

// legs runs a program and tells what lies between the stops: "Z2" is a rapid,
// "Z-8@10" a move at 10 mm/s, and "2s" a stand of so many whole seconds.
func legs(t *testing.T, text string) (string, []nck.Alarm) {
	t.Helper()
	r := start(t, bench(t), text, nck.Options{})
	var told []string
	var at, from [3]float64
	fastest, rapid, stood := 0.0, false, 0
	x, y, z, alarm := r.cell("X.setpoint"), r.cell("Y.setpoint"), r.cell("Z.setpoint"), r.cell("nc.alarmPending")
	for !r.reset.On() && !alarm.On() {
		r.cycle()
		now := [3]float64{x.Get(), y.Get(), z.Get()}
		if step := math.Abs(now[0]-at[0]) + math.Abs(now[1]-at[1]) + math.Abs(now[2]-at[2]); step > 0 {
			if stood >= 1000 {
				told = append(told, fmt.Sprintf("%ds", stood/1000))
			}
			if at, stood = now, 0; step > fastest {
				fastest, rapid = step, r.Place(1).Rapid
			}
			continue
		}
		if stood++; at == from {
			continue
		}
		leg := ""
		for i, name := range "XYZ" {
			if at[i] != from[i] {
				leg += fmt.Sprintf("%c%g", name, math.Round(at[i]*1e4)/1e4+0)
			}
		}
		if !rapid {
			leg += fmt.Sprintf("@%.4g", fastest*1000)
		}
		told, from, fastest = append(told, leg), at, 0
	}
	return strings.Join(told, " "), r.status().Alarms
}

func TestDrillingCyclesMoveAsTheirParametersSay(t *testing.T) {
	for program, want := range map[string]string{
		"CYCLE81(10,0,2,-8)":                          "Z2 Z-8@10 Z10",
		"CYCLE81(10,1,-2,,8)":                         "Z3 Z-7@10 Z10",
		"CYCLE81(10,0,2,-3,8)":                        "Z2 Z-8@10 Z10",
		"CYCLE81(10,0,2,-3,8,1,0,0,12)":               "Z2 Z-3@10 1s Z10",
		"CYCLE81(10,0,2,-3,-8,,0,0,1)":                "Z2 Z-8@10 Z10",
		"CYCLE81(1,1,2,-8)":                           "Z3 Z-8@10 Z1",
		"CYCLE81(-10,0,2,,8)":                         "Z-2 Z8@10 Z-10",
		"G18\nCYCLE81(10,0,2,-8)":                     "Y2 Y-8@10 Y10",
		"G19\nCYCLE81(10,0,2,-8)":                     "X2 X-8@10 X10",
		"CYCLE81(10,0,2,-8,,,0,3)\nCYCLE81(9,0,2,-1)": "X2 X-8@10 X10 Z2 Z-1@10 Z9",
		"G91 G64 G1\nCYCLE81(10,0,2,-8)\nX5\nG4 F0.5": "Z2 Z-8@10 Z10 X5@10",
		"G91\nCYCLE81(10,0,2,-8)\nG0 Z1":              "Z2 Z-8@10 Z10 Z11",
		"G54 T10 M6\nCYCLE81(10,0,2,-8)":              "Z-78 Z-88@10 Z-70",

		"CYCLE82(10,0,2,-8,,2)":                         "Z2 Z-8@10 2s Z10",
		"CYCLE82(10,0,2,-8,,-6)":                        "Z2 Z-8@10 3s Z10", // at 120 rpm
		"CYCLE82(10,0,2,-8,,4,0,10001,22)":              "Z2 Z-8@10 2s Z10",
		"MCALL CYCLE82(5,0,2,-1)\nG0 X7\nY3\nMCALL\nX0": "X7 Z2 Z-1@10 Z5 Y3 Z2 Z-1@10 Z5 X0",

		"CYCLE85(10,0,2,-8,,1,300,1200)\nG1 X5":   "Z2 Z-8@5 1s Z2@20 Z10 X5@10",
		"G19\nCYCLE85(10,0,2,,8,,300,300,0,2,11)": "Y2 Y-8@5 Y2@5 Y10",

		"CYCLE83(10,0,2,-10,,-4)":                   "Z2 Z-4@10 Z-3@10 Z-8@10 Z-7@10 Z-10@10 Z10",
		"CYCLE83(10,0,2,-3,,-4,,,1)":                "Z2 Z-3@10 1s Z10",
		"CYCLE83(10,0,2,,8,,4,0,1,2,0.5,1)\nG1 X5":  "Z2 Z-4@5 1s Z2 2s Z-3.4 Z-8@10 1s Z10 X5@10",
		"CYCLE83(10,0,2,-8,,-4,,0,1,,1,0,,,0.5,2)":  "Z2 Z-4@10 1s Z-3.5@10 Z-8@10 2s Z10",
		"CYCLE83(10,0,2,-8,,-4,,0,,,1,1,,,,,1.5)":   "Z2 Z-4@10 Z2 Z-2.5 Z-8@10 Z10",
		"G18\nCYCLE83(-9,0,2,8,,4,,,,,,,1)":         "Z-2 Z4@10 Z3@10 Z8@10 Z-9",
		"G19\nCYCLE83(10,0,2,-8,,-4)":               "X2 X-4@10 X-3@10 X-8@10 X10",
		"G70\nCYCLE83(1,0,0.1,-0.2,,-0.1,,0,,,1,1)": "Z2.54 Z-2.54@10 Z2.54 Z-1.94 Z-5.08@10 Z25.4",
		// Strokes of 50, 30, 20 and 20, and 25 shared by two.
		"F3000\nCYCLE83(5,0,1,-145,,-50,,20,,,1,1)": "Z1 Z-50@50 Z1 Z-49 Z-80@50 Z1 Z-78.4 Z-100@50 Z1 Z-98 Z-120@50 Z1 Z-117.6 Z-132.5@50 Z1 Z-129.85 Z-145@50 Z5",
		// Strokes of 8, 4, and 3 at least.
		"CYCLE83(10,0,2,-17,,-8,,-0.5,,,1,0,,3)":                          "Z2 Z-8@10 Z-7@10 Z-12@10 Z-11@10 Z-15@10 Z-14@10 Z-17@10 Z10",
		"CYCLE83(10,0,2,-15,,-8,,50,0,1,80,1,0,3,1.4,2,1.6,0,1,12221112)": "Z2 Z-8@8 Z2 1s Z-6.4 Z-12@10 Z2 1s Z-10.4 Z-15@10 2s Z10",
	} {
		if got, alarms := legs(t, "F600 S120 M3\n"+program+"\nM30"); got != want || len(alarms) > 0 {
			t.Errorf("%q\ngoes %s\nwant %s\n%v", program, got, want, alarms)
		}
	}
}

func TestDrillingCyclesRefuseBeforeTheyMove(t *testing.T) {
	for call, want := range map[string]struct {
		number int
		text   string
	}{
		"CYCLE81(0,0,2,,8)":                     {61101, "direction"},
		"CYCLE81(-5,0,2,-8)":                    {61101, "between"},
		"CYCLE81(10,0,2,8,,,10)":                {61019, "_GMODE"},
		"CYCLE81(10,0,2,-8,,,0,4)":              {61019, "_DMODE"},
		"CYCLE81(10,0,2,-8,,,0,0,30)":           {61019, "_AMODE"},
		"CYCLE81(10,0,2,-8,,,0,0,100)":          {61019, "_AMODE"},
		"CYCLE82(10,0,2,-8,,,0,0,0,1000)":       {61019, "_VARI"},
		"CYCLE83(10,0,2,-8,,1)":                 {61107, "FDEP"},
		"CYCLE83(10,0,2,-8)":                    {61107, "FDEP"},
		"CYCLE83(10,0,2,-8,,-2,,-0.5)":          {61019, "_MDEP"},
		"CYCLE83(10,0,2,-8,,-2,,-1.5)":          {61019, "_DAM"},
		"CYCLE83(10,0,2,-8,,-2,,,,,2)":          {61019, "FRF"},
		"CYCLE83(10,0,2,-8,,-2,,,,,1,2)":        {61019, "VARI"},
		"CYCLE83(10,0,2,-8,,-2,,,,,1,0,4)":      {61019, "_AXN"},
		"CYCLE83(10,0,2,-8,,-2,,,,,1,0,3,0,-1)": {61019, "_VRT"},
		"CYCLE85(10,0,2,-8,,0,300)":             {61003, "RFF"},
		"G41 T10 M6\nCYCLE81(10,0,2,-8)":        {61815, "G40"},
	} {
		moves, alarms := legs(t, "F600\n"+call+"\nM30")
		if moves != "" || len(alarms) != 1 || alarms[0].Number != want.number || !strings.Contains(alarms[0].Text, want.text) ||
			alarms[0].File != "test.mpf" || alarms[0].Line != 2+strings.Count(call, "\n") {
			t.Errorf("%q moves %q and raises %v, want %v at the call", call, moves, alarms, want)
		}
	}
	for _, call := range []string{"CYCLE81(10,0,2,-8)", "CYCLE82(10,0,2,-8)", "CYCLE83(10,0,2,-8,,-2)"} {
		if moves, alarms := legs(t, call+"\nM30"); moves != "" || len(alarms) != 1 || alarms[0].Number != 61003 {
			t.Errorf("without a feed, %s moves %q and raises %v", call, moves, alarms)
		}
	}
}

func TestAHoleBeyondALimitNamesItsOwnLine(t *testing.T) {
	_, alarm := nck.Check(bench(t), program(t, "F600\nMCALL CYCLE81(10,0,2,-400)\nG0 X1\nG54 X2\nM30"), nil)
	if alarm == nil || alarm.Number != 10720 || alarm.File != "test.mpf" || alarm.Line != 4 {
		t.Errorf("got %v", alarm)
	}
}
