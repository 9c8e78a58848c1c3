title: Restart after a crash
description: >-
  The nucleus crashes and leaves its entries in the ID table and the DIB. A restart with the same cards stumbles over
  them, and the database stays down.
systems:
  - name: SYSA
    jobs:
      - name: NUC12
        ddcard: ADARUN PROG=ADANUC,DBID=12,PLOGRQ=NO
      - name: NUC12R
        start: manual
        ddcard: |
          ADARUN PROG=ADANUC,DBID=12,PLOGRQ=NO
steps:
  - { at: 5, call: { from: SYSA, dbid: 12 } }
  - { at: 10, crash: NUC12 }
  - { at: 20, start: NUC12R }
  - { at: 30, call: { from: SYSA, dbid: 12 } }
