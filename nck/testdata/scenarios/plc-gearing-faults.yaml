# A gear of the PLC's whose leader loses an enable.
version: 1
name: a leader that loses its controller enable in motion ends the gear with an error
machine: ../plc-gearing.yaml
steps:
  - set: {V.moveNumber: 1, V.moveFunction: 21, V.moveCount: 1, V.moveTarget: 1, V.moveVelocity: 1, V.moveSeal: 1}
  - set: {U.moveNumber: 1, U.moveFunction: 17, U.moveMode: 3, U.moveVelocity: 50, U.moveSeal: 1}
  - run: 1
  - set: {U.controllerEnable: 0}
  - run: 0.5
  - expect: {V.result1State: 6, V.result1Error: 9, V.moveFault: 9, V.follower: 0, V.stationary: 1, alarms: [21612]}
---
name: so does one that coasts without its pulses, and a cam ends likewise
machine: ../plc-gearing.yaml
steps:
  - set: {V.moveNumber: 1, V.moveFunction: 22, V.moveCount: 1, V.moveVelocity: 1, V.moveDeceleration: 1, V.moveJerk: 1, V.moveSeal: 1}
  - set: {U.moveNumber: 1, U.moveFunction: 17, U.moveMode: 3, U.moveVelocity: 50, U.moveSeal: 1}
  - run: 1
  - set: {U.pulseEnable: 0}
  - run: 0.5
  - expect: {V.result1State: 6, V.result1Error: 9, V.follower: 0, V.stationary: 1, alarms: [21612]}
---
name: by the actual position the phase holds, and so does the gear
machine: ../plc-gearing.yaml
steps:
  - set: {V.moveNumber: 1, V.moveFunction: 21, V.moveMode: 1, V.moveCount: 1, V.moveTarget: 1, V.moveVelocity: 1, V.moveSeal: 1}
  - set: {U.moveNumber: 1, U.moveFunction: 17, U.moveMode: 3, U.moveVelocity: 50, U.moveSeal: 1}
  - run: 1
  - set: {U.controllerEnable: 0}
  - run: 1
  - expect: {V.result1State: 3, V.couplingDeviation: 0 ± 0.001, alarms: [21612]}
---
name: a leader that is switched off at rest keeps its follower in gear
machine: ../plc-gearing.yaml
steps:
  - set: {V.moveNumber: 1, V.moveFunction: 21, V.moveCount: 1, V.moveTarget: 1, V.moveVelocity: 1, V.moveSeal: 1}
  - set: {U.moveNumber: 1, U.moveFunction: 16, U.moveTarget: 20, U.moveVelocity: 50, U.moveSeal: 1}
  - run: 1.5
  - set: {U.controllerEnable: 0, U.followUp: 1}
  - run: 0.3
  - set: {U.simPush: 5}
  - run: 0.2
  - expect: {V: 30 ± 1e-9, V.result1State: 3}
