package main

import (
	"encoding/json"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

type reading struct {
	Address, Symbol, Type string
	Value                 float64
}

// eachWay runs a test on a quiet control of its own for each way to its signals.
func eachWay(t *testing.T, test func(t *testing.T, c *control, signals func(args string) *process)) {
	for i, name := range []string{"image", "modbus", "opcua"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			c := runControl(t, benchMachine(t, 0.5), "--clock", "step", "--program", "long")
			c.set("runCycles", 500)
			test(t, c, func(args string) *process {
				return softnck(t, append(strings.Fields("signals "+args), c.ways()[i]...)...)
			})
		})
	}
}

func TestSignalsGet(t *testing.T) {
	eachWay(t, func(t *testing.T, c *control, signals func(string) *process) {
		for name, want := range map[string]string{
			"DB21.DBB35": "144", "db21.dbx35.7": "1", "chan1.programRunning": "0", "LBP_Chan1.E_ChanReset": "1",
			"DB62.DBD104": "500", "DB21.DBW4": "25700", // 100 % in both bytes
		} {
			if got := signals("get " + name).exits(0).stdout.String(); got != want+"\n" {
				t.Errorf("%s is %q, want %s", name, got, want)
			}
		}
		c.pulse("chan1.ncStart")
		c.set("runCycles", 500)
		var got []reading
		signals("get axis1.setVelocity axis1.setpoint DB21.DBX35.0 --json").exits(0).decode(&got)
		want := [3]reading{
			{"DB63.DBD16", "axis1.setVelocity", "REAL", 100},
			{"DB63.DBD0", "axis1.setpoint", "LREAL", c.get("X.setpoint")},
			{"DB21.DBX35.0", "chan1.programRunning", "BOOL", 1},
		}
		if len(got) != len(want) || [3]reading(got) != want {
			t.Errorf("got %v, want %v", got, want)
		}
		signals("get DB21.DBB35 cycles").exits(0, "DB21.DBB35", "33\n", "nc.cycles", "1000\n")
		signals("get ncStrat").exits(2, "the nearest is chan1.ncStart")
		signals("get DB34.DBB0").exits(2, "no such address")
		signals("get DB21.DBX7.8").exits(2, "0 to 7")
	})
}

func TestSignalsSetTouchesOnlyItsOwnBits(t *testing.T) {
	eachWay(t, func(_ *testing.T, c *control, signals func(string) *process) {
		// A bit with a coil, between set neighbours.
		c.set("DB21.DBB2", 0xFF)
		signals("set DB21.DBX2.3 false").exits(0)
		c.expect("DB21.DBB2", 0xF7)
		// A bit beyond the coils.
		c.set("DB21.DBW320", 0x0F0F)
		signals("set DB21.DBX320.7 1").exits(0, "reserved")
		signals("set DB21.DBX321.0=0").exits(0)
		c.expect("DB21.DBW320", 0x8F0E)
		// Half a register; two halves; bits that are no neighbours; a signed word.
		signals("set DB21.DBB5 16#1A").exits(0)
		c.expect("DB21.DBW4", 100<<8|0x1A)
		signals("set feedOverride=1").exits(2, "chan1.feedOverride")
		signals("set chan1.feedOverride=0x32 rapidOverride=25").exits(0)
		c.expect("DB21.DBW4", 50<<8|25)
		signals("set skipLevel0=0 skipLevel7=0").exits(0)
		c.expect("DB21.DBB2", 0x76)
		signals("set DB62.DBW8:INT -3").exits(0)
		c.expect("DB62.DBW8", 65536-3)
		signals("set DB62.DBD8:REAL 2.5 --json").exits(0, `"value":2.5`)
		c.expect("DB62.DBD8", 0x40200000)

		for args, want := range map[string]string{
			"DB21.DBB4 256":            "0 to 255",
			"DB21.DBB4 2.5":            "whole number",
			"DB21.DBB4 fast":           "not a value",
			"DB21.DBB4":                "has no value",
			"DB21.DBB4=1 DB21.DBB35=1": "DB21.DBB35",
			"DB34.DBB0 1":              "no such address",
			"--pulse DB21.DBB4":        "--pulse",
		} {
			signals("set "+args).exits(2, want)
		}
		signals("set DB21.DBB4=1 DB34.DBB0=1").exits(2)
		c.expect("DB21.DBB4", 50)
	})
}

func TestSignalsSetPulseIsSeenByACycle(t *testing.T) {
	eachWay(t, func(_ *testing.T, c *control, signals func(string) *process) {
		signals("set --pulse ncStart").exits(0)
		c.expect("ncStart", 0)
		signals("set runCycles 10").exits(0)
		c.expect("DB21.DBB35", stateRunning)
	})
}

func TestModbusRefusesWhatOneRequestCannotWrite(t *testing.T) {
	t.Parallel()
	c := runControl(t, benchMachine(t, 0.5), "--plc", "external")
	softnck(t, "signals", "set", "DB21.DBX6.0=1", "DB31.DBX4.3=1", "--modbus", c.modbus).exits(2, "one at a time")
	c.expect("DB21.DBX6.0", 0)
	softnck(t, "signals", "set", "DB21.DBX6.0=1", "DB31.DBX4.3=1", "--opcua", "opc.tcp://"+c.opcua).exits(0)
	c.expect("DB21.DBX6.0", 1)
	c.expect("DB31.DBX4.3", 1)
}

func TestSignalsWatchPrintsEachChange(t *testing.T) {
	eachWay(t, func(t *testing.T, c *control, signals func(string) *process) {
		named, all := signals("watch chan1.feedOverride --json"), signals("watch")
		named.prints(`"value":100}`)
		all.prints("chan1.channelReset = 1")
		c.set("DB21.DBB4", 70)
		c.set("Z.feedStop", 1)
		named.prints(`"value":70}`)
		all.prints("DB33.DBX4.3 axis3.feedStop = 1")
		named.signal(syscall.SIGINT)
		lines := strings.Split(strings.TrimSpace(named.exits(0).stdout.String()), "\n")
		var last reading
		must(t, json.Unmarshal([]byte(lines[len(lines)-1]), &last))
		if len(lines) != 2 || last != (reading{"DB21.DBB4", "chan1.feedOverride", "BYTE", 70}) {
			t.Errorf("got %q, want the first value and one change", lines)
		}
		c.signal(syscall.SIGTERM)
		all.exits(2)
	})
}

func TestSignalsListOfAControl(t *testing.T) {
	eachWay(t, func(t *testing.T, _ *control, signals func(string) *process) {
		var got []reading
		signals("list .controllerEnable --json").exits(0).decode(&got)
		if len(got) != 3 || got[2].Address != "DB33.DBX2.1" {
			t.Errorf("got %v, want one signal for each of three axes", got)
		}
	})
}

func TestSignalsWithoutAControl(t *testing.T) {
	t.Parallel()
	softnck(t, "signals", "list").exits(0, "DB10.DBX56.1", "DB65.DBX16.1", "reserved")
	row := softnck(t, "signals", "list", "a_ncstart", "rising").exits(0).prints(`\n(DB.*)\n$`)
	if got := strings.Join(strings.Fields(row), " "); !strings.HasPrefix(got, "DB21.DBX7.1 BOOL PLC working chan1.ncStart LBP_Chan1.A_NCStart A rising edge") {
		t.Errorf("got the row %q", got)
	}
	softnck(t, "signals", "list", "DB33,X2.1").exits(0, "axis3.controllerEnable")
	softnck(t, "signals", "list", "DB21.DBB35").exits(0, "DB21.DBX35.0", "chan1.channelReset")
	softnck(t, "signals", "list", "read-in").exits(0, "DB21.DBX6.1")
	softnck(t, "signals", "list", "coffee").exits(1, "no signal")

	absent := filepath.Join(t.TempDir(), "image")
	for _, command := range []string{"signals get ncStart", "signals set ncStart 1", "signals watch", "why", "alarms", "select demo", "mda M30"} {
		softnck(t, append(strings.Fields(command), "--image", absent)...).exits(2, "no control is running", "softnck run")
	}
	// Nothing can listen on port 0.
	softnck(t, "signals", "get", "ncStart", "--modbus", "127.0.0.1:0").exits(2, "no Modbus server")
	softnck(t, "signals", "get", "ncStart", "--opcua", "127.0.0.1:0", "--json").exits(2, "no OPC UA server", `"ok":false`)
	softnck(t, "signals", "get", "ncStart", "--opcua", "127.0.0.1:0", "--image", absent).exits(2, "--image and --opcua")
}
