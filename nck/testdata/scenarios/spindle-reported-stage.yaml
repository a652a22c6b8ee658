# The PLC reports stage 1 while the path turns the spindle by the data of stage 2.
# Stage 1 takes 50 rpm at a quarter of the setpoint, so 200 rpm, or 1200 deg/s, are safe in both.
version: 1
name: in axis mode a speed that the reported stage cannot take stops the program
machine: ../geared.yaml
data:
  SP: {MAX_AX_VELO: 500, MAX_AX_ACCEL: 10, GEAR_STEP_MAX_VELO_LIMIT: [0, 50, 2000], GEAR_STEP_MIN_VELO: [0, 10, 50], SPIND_POSCTRL_VELO: 40, DRIVE_AX_RATIO_NUMERA: [1, 4, 1]}
  channels: [{axes: [X, SP], spindle_axes: [SP]}]
program: |
  M70
  G1 SP=IC(1800) F54000
  SP=IC(7200) F144000
  M30
steps:
  - set: {SP.engagedGearBit1: 1, SP.simShift: 2}
  - run: 0.4
  - start
  - until: {SP.isSpindle: 0, SP.setVelocity: 900 ± 0.01}
    within: 5
  - set: {SP.engagedGearBit0: 1, SP.engagedGearBit1: 0}
  - until: {alarms: [22000]}
    within: 5
  - expect: {line: 3, SP.setVelocity: [1200, 1210], alarm_text: [reports stage 1]}
  - run: 1
  - expect: {SP.stationary: 1}
---
name: a tap stops too, on its pitch
machine: ../geared.yaml
data:
  SP: {GEAR_STEP_MAX_VELO_LIMIT: [0, 50, 2000], GEAR_STEP_MIN_VELO: [0, 10, 50], SPIND_POSCTRL_VELO: 40}
program: |
  SPOS=0
  G331 X50 I1 S400
  M30
steps:
  - set: {SP.engagedGearBit1: 1, SP.simShift: 2}
  - run: 0.4
  - start
  - until: {SP.rigidTapping: 1, SP.setVelocity: 2400 ± 0.01}
    within: 5
  - set: {SP.engagedGearBit0: 1, SP.engagedGearBit1: 0}
  - until: {SP.setVelocity: 1200 ± 6}
    within: 1
  - expect: {X.setVelocity: 3.333 ± 0.02, SP.rigidTapping: 1}
  - run: 1
  - expect: {alarms: [22000], SP.stationary: 1, X.stationary: 1}
