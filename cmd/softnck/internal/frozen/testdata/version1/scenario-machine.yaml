# The axes do 100 mm/s and 1000 mm/s², so a ramp takes 0.1 s and 5 mm.
version: 1
axes:
  - &linear {name: X, MAX_AX_VELO: 6000, MAX_AX_ACCEL: 1, ENC_TYPE: 4, ENC_REFP_STATE: 2, drive: {lag: 0}}
  - {<<: *linear, name: Y}
  - {name: SP, SPIND_ASSIGN_TO_MACHAX: 1, IS_ROT_AX: 1, ROT_IS_MODULO: 1}
