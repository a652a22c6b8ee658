version: 1
axes: [{name: X}]
links:
  opcua_client:
    endpoint: opc.tcp://192.0.2.1:4840
    security: none
    from_plc: {"ns=3;s=Link": DB62.DBB0..3}
    to_plc: {"ns=3;s=Alive": DB62.DBB100..103}
