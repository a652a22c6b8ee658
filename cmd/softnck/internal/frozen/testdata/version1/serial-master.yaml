version: 1
axes: [{name: X}]
links:
  modbus: {word_order: DCBA}
  modbus_master:
    rtu: {device: /dev/ttyUSB0, baud: 9600, parity: even, stop_bits: 1}
    from_plc: {table: holding}
