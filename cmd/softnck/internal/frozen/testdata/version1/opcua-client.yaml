version: 1
channels: []
axes: [{name: X}]
links:
  modbus: {word_order: BADC}
  opcua_client:
    endpoint: opc.tcp://192.0.2.1:4840
    security: sign
    server_certificate: plc.der
    user: nc
    password_file: plc.password
    interval: 0.02
    timeout: 0.5
    from_plc: {"ns=3;s=Link": DB62.DBB0..3, "ns=3;s=Stop": nc.emergencyStop}
    to_plc: {"ns=3;s=Alive": DB62.DBB100..103}
