# The machine with which the folder state was written.
version: 1
general: {MM_MAINTENANCE_MON: 1, MM_NUM_CURVE_TABS: 4}
programs: [programs]
channels: [{TOOL_CHANGE_MODE: 1}]
axes:
  - name: X
    MAX_AX_VELO: 6000
    MAINTENANCE_DATA: 7
    ENC_TYPE: 4
    ENC_REFP_STATE: 2
    REFP_MOVE_DIST_CORR: 7.25
    ENC_RESOL: 2500
    DRIFT_ENABLE: 1
    drive: {drift: 0.01}
  - name: Y
    MAX_AX_VELO: 6000
    NUM_ENCS: 2
    encoder: {mask: 0xFFFFFFFFFF, turn_mask: 0x1FFF, retain: load}
    encoder2: {mask: 0xFFFFFFFFFF, turn_mask: 0x1FFF, retain: load}
    MM_ENC_COMP_MAX_POINTS: 5
    compensation:
      leadscrew: &table {step: 100, min: 0, max: 200, values: [0, 0.01, 0.02]}
      leadscrew2: *table
  - {name: Z, MAX_AX_VELO: 6000, ENC_REFP_STATE: 2}
tools: [{number: 10, length: 120}, {number: 4, type: 520, edges: [{length: 85}]}]
offsets: {G54: {X: 100}}
