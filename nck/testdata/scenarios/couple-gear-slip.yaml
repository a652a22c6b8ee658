# A leader that slips away while its follower is on the way to a synchronous position.
version: 1
name: a leader that moves in follow-up ends the approach of EGONSYN with an alarm
machine: ../coupled.yaml
program: |
  EGDEF(U,X,1)
  EGONSYN(U,"FINE",300,X,0,1,1)
  M30
steps:
  - set: {U.overlayEnable: 1}
  - start
  - until: {U: 20 ± 0.3}
  - set: {X.followUp: 1, X.controllerEnable: 0}
  - until: {U: 100 ± 0.3}
  - expect: {alarms: []}
  - set: {X.simPush: 5}
  - run: 0.5
  - expect: {alarms: [16774], U: [120, 130], U.follower: 1} # 20 mm of braking from 200 mm/s
---
name: once the follower has arrived, that only leaves an offset
machine: ../coupled.yaml
program: |
  EGDEF(U,X,1)
  EGONSYN(U,"FINE",30,X,0,1,1)
  M30
steps:
  - set: {U.overlayEnable: 1}
  - start
  - finish
  - set: {X.followUp: 1, X.controllerEnable: 0}
  - run: 0.2
  - set: {X.simPush: 5}
  - run: 0.5
  - expect: {alarms: [], U: 30, U.follower: 1}
