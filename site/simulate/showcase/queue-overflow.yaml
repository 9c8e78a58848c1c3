title: The command queue overflows
description: >-
  Waves of users arrive faster than five threads can serve them. The command queue fills, and the calls that find no
  element get response 151.
systems:
  - name: SYSA
    jobs:
      - name: NUC12
        serviceTime: 2
        ddcard: |
          ADARUN PROG=ADANUC,DBID=12,PLOGRQ=NO
          ADARUN NT=5,NC=30
steps:
  - { at: 2, call: { from: SYSA, dbid: 12, users: 8 } }
  - { at: 5, call: { from: SYSA, dbid: 12, users: 14 } }
  - { at: 8, call: { from: SYSA, dbid: 12, users: 16 } }
  - { at: 11, call: { from: SYSA, dbid: 12, users: 20 } }
  - { at: 18, call: { from: SYSA, dbid: 12, users: 6 } }
