# With the machine files beside it: every lower-case key of version 1, and every word that one takes.
version: 1
name: simulated
general:
  FASTIO_DIG_NUM_INPUTS: 1
  handwheel_range: [256, 1024]
  handwheel_velocity: 3000
  feed_potentiometer: &potentiometer {range: 4095, threshold: 20, lowest: 10, highest: 120, step: 5, filter_time: 0.05, ramp_time: 0.2}
  spindle_potentiometer: *potentiometer
plc: {acknowledge: auto, hold: 0.1}
programs: [programs]
program_numbers: {1: part.mpf}
channels:
  - axes: [X, Y, Z, SP, U, V, W]
    geometry: [X, ~, Z]
    spindle_axes: [SP]
    path:
      velocity: 5000
      rapid_velocity: 6000
      corner_velocity: 100
      free_angle: 2
      stop_angle: 60
      chord_error: 0.01
      curve_velocity: 3000
      curve_radius: 5
      least_curve_velocity: 200
      stop_time: 0.1
      start_blocks: 4
      error_deceleration: 2
axes:
  - name: X
    MAX_AX_VELO: 6000
    FFW_MODE: 3
    DRIFT_ENABLE: 1
    POS_LIMIT_MINUS: -5
    POS_LIMIT_PLUS: 500
    software_limits: {minus: false, plus: true}
    working_area_at_reset: false
    handwheel_acceleration: 0.5
    ride_through_warnings: true
    homing: {stop_at_mark: true, through_cam: false, needs_turn_before: true, cam_from: plc}
    controller:
      output: velocity
      standstill_gain: 0.5
      gain_velocity: 100
      gain_step: 0.01
      common_gain: true
      dead_band: 0.001
      derivative_time: 0.001
      derivative_lag: 0.002
      derivative_limit: 10
      integral_limit: 10
      integral_only_at_rest: true
      feedback_limit: 50
      acceleration_feedforward: 0.002
      drift_time: 2
      drift_velocity: 10
      drift_when_off: hold
      output_minimum: -100
      output_maximum: 100
      output_delay: 0.002
    monitoring:
      following_error: 10
      following_error_at_full_scale: 20
      following_error_time: 0.02
      following_error_stop: ramp
      following_error_from: nc
      motion_step: 0.001
      motion_time: 1
      acceleration: 5
      in_target_time: 0.02
    drive:
      type: sim
      start: 137
      lag: 0.002
      acceleration: 5000
      drift: 0.01
      backlash: 0.002
      seed: 7
      motor: {travel: 10, full_speed: 3000, reversed: false}
      pitch_error: {slope: 0.0001, amplitude: 0.001, period: 10}
      marks: {offset: 3.2, pitch: 8}
      cam: [-5, 20]
      switches: [-10, 510]
      obstacle: 420
      esr: {reaction: retract, time: 0.2, velocity: 600, off3: 0.05, off1: 0.1}
  - name: Y
    NUM_ENCS: 2
    ENC_TYPE: [4, 1]
    ENC_COMP_ENABLE: 1
    POS_LIMIT_MINUS: 0
    POS_LIMIT_PLUS: 30
    encoder: {mask: 0xFFFFFF, window: multiturn, retain: none, velocity_filter: 0.01, acceleration_filter: 0.02}
    encoder2: {mask: 0xFFFFF, turn_mask: 0xFFF, window: none, retain: store, velocity_filter: 0.01, acceleration_filter: 0.02}
    controller: {drift_when_off: fade}
    monitoring: {following_error: 10, following_error_stop: "off"}
    compensation:
      velocity: 10
      leadscrew: &table {step: 100, min: 0, max: 200, modulo: false, values: [0, 0.01, 0.02]}
      leadscrew2: *table
    drive:
      encoder: &reading {step: 0.001220703125, mask: 0xFFFFFF, zero: 2, direct: false, reversed: false, noise: 0.0001, serial: 4711, marks: {pitch: 10}}
      encoder2: {<<: *reading, mask: 0xFFFFF, marks: {offset: 1, pitch: 20, increment: 0.02, reversed: true}}
      esr: {reaction: stop}
  - name: Z
    ENC_TYPE: 4
    POS_LIMIT_MINUS: 0
    POS_LIMIT_PLUS: 9
    encoder: {turn_mask: 0x3FFFFF, window: singleturn}
    controller: {drift_when_off: drop}
  - name: SP
    SPIND_ASSIGN_TO_MACHAX: 1
    IS_ROT_AX: 1
    ROT_IS_MODULO: 1
    spindle:
      acceleration_knee: 3000
      acceleration_above: 10
      deceleration: 20
      deceleration_knee: 3000
      deceleration_above: 10
      enable_delay: 0.1
      disable_delay: 0.1
      resync_speed: 2000
      search_speed: 100
    drive: {gears: [4, 1], gear: 2, shift_time: 0.2, ripple: {share: 0.01, frequency: 2}}
  - name: U
    feed_sync: {leader: X, m_code: 50}
    plc_coupling: {refuse_moves: true, error_delay: 0.1, follow_actual: true, velocity_window: 2, velocity_time: 0.02, gain: 10}
    plc_moves:
      acceleration: 500
      deceleration: 400
      jerk: 10000
      override: reduced
      modulo: 200
      modulo_window: 0.1
      correction_limit: 1
      correction_time: 0.5
      fast_stop: {input: 1, trigger: rising, deceleration: 900, jerk: 20000}
  - {name: V, ENC_TYPE: 4, encoder: {retain: load}, feed_sync: {leader: 1}, plc_moves: {override: original, fast_stop: {input: 2, trigger: falling}}}
  - {name: W, ENC_TYPE: 4, encoder: {retain: require}, plc_moves: {fast_stop: {input: 3, trigger: both}}}
  - {name: Q, controller: {output: position}, monitoring: {following_error: 5, following_error_from: drive}, plc_moves: {fast_stop: {input: 4, trigger: high}}}
  - name: LIFT
    BASE_FUNCTION_MASK: 32
    ENC_TYPE: 4
    plc_moves: {fast_stop: {input: 5, trigger: low}}
    two_speed:
      fast: 100
      slow: 10
      creep_distance: [20, 25]
      braking_distance: 1
      stop_distance: 0.5
      loop_distance: 5
      release_delay: 0.1
      change_delay: 0.1
      brake_delay: [0.05, 0.1]
  - {name: WHEEL, encoder_only: true}
tools:
  - number: 4
    name: GROOVE 3
    <<: &edge
      type: 520
      edge_position: 3
      length: 85
      length2: 40
      length3: 1
      radius: 0.2
      length_wear: 0.01
      length2_wear: 0.02
      length3_wear: 0.03
      radius_wear: 0.04
      teeth: 1
    edges: [{<<: *edge, number: 3, length2: 37}]
curves:
  - {number: 1, points: [[0, 0], [360, 50]], between: straight, periodic: rising}
  - {number: 2, points: [[0, 0], [180, 50], [360, 0]], between: spline, periodic: closed}
  - {number: 3, points: [[0, 0], [10, 5]], periodic: none}
offsets:
  G54: {X: 100}
  G599: {Z: -2}
probes:
  - {probe: 2, X: [120, 180], Z: [1, 2]}
messages:
  700000: Lubricant low
  700363: {text: Door open, acknowledge: true, feed_disable: true, read_in_disable: true, channel: 1}
