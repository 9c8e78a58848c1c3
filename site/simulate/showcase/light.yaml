title: Net-Work Light
description: >-
  Two workstations call through the TCPL driver of Entire Net-Work Light. Their calls are in ASCII, which database 12
  takes and database 14, without UES, does not.
systems:
  - name: PC1
  - name: PC2
  - name: SYSA
    jobs:
      - name: WCT1
        product: WCT
        ddcard: ADARUN PROG=NETWRK
        ddkarte: |
          NODE LIGHT
          DRIVER TCPL SERVERID=2000
      - name: NUC12
        serviceTime: 1
        ddcard: ADARUN PROG=ADANUC,DBID=12,PLOGRQ=NO,LOCAL=NO
      - name: NUC14
        ues: false
        ddcard: ADARUN PROG=ADANUC,DBID=14,PLOGRQ=NO,LOCAL=NO
steps:
  - { at: 5, call: { from: PC1, via: SYSA, dbid: 12, encoding: ascii } }
  - { at: 10, call: { from: PC2, via: SYSA, dbid: 14, encoding: ascii } }
