title: Reroute round a ring
description: >-
  Calls from SYSA to database 12 take the lighter way, over SYSB. When that way is cut they go over SYSD, and after the
  repair they come back.
systems:
  - name: SYSA
    jobs:
      - name: NETA
        ddcard: ADARUN PROG=NETWRK,TARGETID=3001
        ddkarte: |
          NODE NODEA REPLYTIM=20,TIMER=5
          DRIVER TCPI API=OES
          LINK TOB TCPI ADJHOST=SYSB,ACQUIRE=Y,WEIGHT=10
          LINK TOD TCPI ADJHOST=SYSD,ACQUIRE=Y,WEIGHT=50
  - name: SYSB
    jobs:
      - name: NETB
        ddcard: ADARUN PROG=NETWRK,TARGETID=3002
        ddkarte: |
          NODE NODEB
          DRIVER TCPI API=OES
          LINK TOC TCPI ADJHOST=SYSC,ACQUIRE=Y,RESTART=(10,0)
  - name: SYSC
    jobs:
      - name: NETC
        ddcard: ADARUN PROG=NETWRK,TARGETID=3003
        ddkarte: |
          NODE NODEC
          DRIVER TCPI API=OES
      - name: NUC12
        serviceTime: 2
        ddcard: ADARUN PROG=ADANUC,DBID=12,PLOGRQ=NO,LOCAL=NO
  - name: SYSD
    jobs:
      - name: NETD
        ddcard: ADARUN PROG=NETWRK,TARGETID=3004
        ddkarte: |
          NODE NODED
          DRIVER TCPI API=OES
          LINK TOC TCPI ADJHOST=SYSC,ACQUIRE=Y
steps:
  - { at: 5, call: { from: SYSA, dbid: 12 } }
  - { at: 10, cut: [SYSB, SYSC] }
  - { at: 15, call: { from: SYSA, dbid: 12 } }
  - { at: 22, repair: [SYSB, SYSC] }
  - { at: 35, call: { from: SYSA, dbid: 12 } }
