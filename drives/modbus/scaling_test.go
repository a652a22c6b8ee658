package modbus

import (
	"hash/crc32"
	"testing"
)

// Users' state folders hold this number, and with another their absolute encoders would lose their adjustment.
func TestTheScalingOfAServoStaysTheSameNumber(t *testing.T) {
	d := Config{
		Unit: 3, LowWordFirst: true, Servo: &Servo{Position: Register{Address: 101, Words: 2}, PositionScale: 16384.5},
		Setup: []Setting{{Register: Register{Address: 10, Words: 1}, Value: -3}},
	}
	if got, want := d.scaling(), crc32.ChecksumIEEE([]byte("3 true 101 false 16384.5 10=-3")); got != want {
		t.Errorf("got %d, want %d", got, want)
	}
}
