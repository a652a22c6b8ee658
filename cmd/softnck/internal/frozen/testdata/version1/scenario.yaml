# Every key, step and expectation of version 1.
version: 1
name: a program under the PLC's signals
machine: scenario-machine.yaml
program: |
  MSG("Roughing") R1=2.5
  M8
  G1 X100 F6000
  G4 F0.2
  M2=7 H2=5
  LIFT
  M30
subprograms:
  LIFT: |
    G1 Y20
    M17
steps:
  - files: held
  - start
  - until: {X: [5, 6]}
    within: 1
  - mark
  - run: 0.3
  - expect: {time: 0.3, X: 35 ± 0.2, line: 3, message: Roughing, R1: 2.5, events: [M8], holds: [], alarm_text: []}
  - set: {DB21.DBX6.0: 1}
  - until: {X.stationary: true}
  - keep: {X: 40 +- 0.3, DB21.DBB35: 0x21, holds: [DB21.DBX6.0]}
    for: 0.1
  - set: {chan1.feedDisable: false, LBP_Chan1.A_FD_OR: 100}
  - stop
  - until: {chan1.programStopped: 1}
  - pulse: [chan1.ncStart]
  - run: 2
  - expect: {Y: 0}
  - files: served
  - finish
  - expect: {X: 100, Y: 20, events: [M2=7 H2=5, M17, M30], totalParts: 1}
---
name: changes to the machine, written data and restarts
machine: scenario-machine.yaml
data:
  general: {JOG_VAR_INCR_SIZE: 5}
  channels: [{axes: [X, Y, SP]}]
  channel1: {MM_NUM_R_PARAM: 200}
  X: {MAX_AX_VELO: 3000, drive: {start: 7}}
  plc: {acknowledge: handshake}
  tools: [{number: 10, length: 120}]
  curves: [{number: 1, points: [[0, 0], [10, 5]]}]
  offsets: {G54: {X: 100}}
  probes: [{probe: 1, Y: [120, 180]}]
program_file: programs/part.mpf
plc: {startup: ready, gears: true}
steps:
  - expect: {X: 7, X.MAX_AX_VELO: 3000, general.JOG_VAR_INCR_SIZE: 5, tool10.length: 120, G54.X: 100}
  - start
  - finish
  - write: {X.MAX_AX_VELO: 1200, R150: 3}
  - newconf
  - until: {X.MAX_AX_VELO: 1200}
    within: 1
  - write: {X.lagError: 1}
    refused: cannot be written
  - restart
  - expect: {X: 10 ± 0.01, R150: 3, X.MAX_AX_VELO: 1200}
  - restart: {orderly: false, data: {Y: {MAX_AX_VELO: 600}}, startup: enabled}
  - expect: {Y.MAX_AX_VELO: 600, R150: 3}
---
name: two channels, MDA and a block search
machine:
  channels: [{axes: [X]}, {axes: [Y]}]
  axes: [&axis {name: X, ENC_TYPE: 4, ENC_REFP_STATE: 2}, {<<: *axis, name: Y}]
subprograms: {}
steps:
  - select: "N10 G0 Y1\nN20 Y2 M8\nN30 Y3\nM30"
    channel: 2
  - pulse: chan2.ncStart
  - until: {Y: 3, chan2.channelReset: 1, events: ["2:M8", "2:M30"]}
  - search: N20
    to: end
    channel: 2
  - search: N20
    to: contour
    refused: program
  - run: 0.1
  - reset
  - pulse: chan2.reset
  - run: 0.1
  - mda: G0 X4
    channel: 1
  - pulse: modeGroup1.selectMda
  - run: 0.01
  - start
  - until: {X: 4}
    within: 1
---
version: 1
name: an external PLC on an example machine
machine: mill
plc: {startup: none, external: true, heartbeat: true, acknowledge: false}
steps:
  - keep: {alarms: []}
    for: 1
  - plc: {heartbeat: false, acknowledge: true}
  - until: {alarms: [2000], alarm_text: [alarm 2000]}
    within: 0.6
