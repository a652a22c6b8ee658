version: 1
name: G971 keeps the spindle within what its encoder can count, and G94 does not
machine: ../bench.yaml
data: {SP: {ENC_RESOL: 1000, ENC_FREQ_LIMIT: 20000}}
program: |
  G971 M3 S2000
  G4 F2
  M0
  G94
  G4 F2
  M30
steps:
  - start
  - keep: {SP.encoder1TooFast: 0}
    for: 3
  - expect: {SP.setVelocity: 7056 ± 1e-3, SP.speedLowered: 1} # 98 % of 1200 rpm
  - start
  - run: 1.5
  - expect: {SP.setVelocity: 12000, SP.encoder1TooFast: 1}
