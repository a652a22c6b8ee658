# VELOLIMA and ACCLIMA limit a spindle only while it follows, so they are refused at other times.
version: 1
name: VELOLIMA is refused for a free spindle, which then never turns
machine: ../synchronous.yaml
program: |
  VELOLIMA[S2]=25
  M2=3 S2=3000
  M30
steps:
  - start
  - run: 0.5
  - expect: {alarms: [12140], alarm_text: [VELOLIMA for B, use VELOLIM and ACC], B.velocity: 0}
---
name: ACCLIMA is taken between COUPON and COUPOF, and refused after
machine: ../synchronous.yaml
program: |
  COUPDEF(S2,S1,1,1,"NOC","VV")
  COUPON(S2,S1)
  ACCLIMA[S2]=50
  R1=$AA_ACCLIMA[S2]
  COUPOF(S2,S1)
  ACCLIMA[S2]=70
  M30
steps:
  - start
  - run: 0.5
  - expect: {alarms: [12140], alarm_text: [ACCLIMA for B], R1: 50}
---
name: it may stand in the block that couples
machine: ../synchronous.yaml
program: |
  CPON=(S2) CPLA[S2]=(S1) CPLSETVAL[S2,S1]="CMDVEL" ACCLIMA[S2]=50
  R1=$AA_ACCLIMA[S2]
  M30
steps:
  - start
  - finish
  - expect: {R1: 50}
---
name: an action's VELOLIMA for a free spindle is refused too
machine: ../synchronous.yaml
program: |
  WHEN TRUE DO VELOLIMA[S2]=25
  G4 F1
  M30
steps:
  - start
  - run: 0.5
  - expect: {alarms: [20145], alarm_text: [VELOLIMA for B]}
