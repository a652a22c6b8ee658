version: 1
plc: {acknowledge: handshake}
axes:
  - name: X
    homing: {cam_from: drive}
    drive: {type: modbus, delay: 0.006, timeout: 0.2, sim: {start: 40}}
  - {name: Y, ENC_RESOL: 4096, drive: {type: image, delay: 0.002, timeout: 0.05, counts: true, fault_active_low: true, sim: {start: 30}}}
  - {name: SP, SPIND_ASSIGN_TO_MACHAX: 1, IS_ROT_AX: 1, ROT_IS_MODULO: 1, drive: {type: modbus}}
links:
  modbus:
    allow: [192.0.2.7]
    read_only: [198.51.100.0/24]
    word_order: CDAB
    window: {from_plc: [default], to_plc: [DB62.DBB100..111, DB21.DBB32..39, X.referenced, DB63.DBB0..7], moves: [Y], routines: [1]}
    rtu: {device: /dev/ttyUSB0, baud: 38400, parity: odd, stop_bits: 1, unit: 9}
  s7: {allow: [192.0.2.8], read_only: ["2001:db8::/32"]}
  opcua:
    users: [{name: scada, read_only: true, password_hash: "pbkdf2-sha256.600000.43979106b249a834a94259bd8690dff2.866e1b532c50d57b780f6ad4436c807711c355e8fe5233a01845d7316ccbd58e"}] # sesame
  modbus_master:
    address: 192.0.2.1:502
    unit: 3
    from_plc: {register: 1000, table: input}
    to_plc: {register: 2000}
    interval: 0.02
    timeout: 0.5
  drives:
    - address: 192.0.2.2:502
      interval: 0.002
      timeout: 0.03
      units:
        - axis: X
          unit: 1
          word_order: CDAB
          setup: [{register: 10, value: 3}, {register: {address: 11, words: 2, table: holding}, value: -70000}]
          cia402:
            control: 0
            target_velocity: 1
            probe_function: 3
            status: {address: 100, words: 1, table: input}
            position: 101
            velocity: 103
            code: 105
            inputs: 106
            probe_status: 108
            probe_position: 109
            serial: 111
            position_scale: 16384
            velocity_scale: 8192
            cam_bit: 16
            harmless_faults: [0x3220]
            encoder_faults: [0xFF01]
    - rtu: {device: /dev/ttyUSB1, baud: 115200, parity: none, stop_bits: 2}
      units:
        - axis: SP
          unit: 2
          word_order: ABCD
          single_writes: true
          inverter:
            control: 0x2000
            forward: 0x12
            reverse: 0x22
            stop: 0x01
            reset: 0x80
            target_speed: 0x2001
            target_scale: 3.333333
            speed: 0x2102
            speed_scale: 1
            status: 0x2100
            fault_bits: 0x08
            fault_active_low: true
            ready_bits: 0x01
            warning_bits: 0x80
            code: 0x2101
