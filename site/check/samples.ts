/** Made-up decks, each with faults. A test holds them to that. */
export const SAMPLE_DECKS = [
  {
    title: 'Nucleus',
    text: `* Nucleus of database 12
ADARUN PROG=ADANUC,DBID=12,SVC=251
ADARUN PLOGRQ=NO,LOCAL=NO
ADARUN NT=20,LWP=150000
ADARUN NC=200,NAB=32
ADARUN LOGING=NO
`,
  },
  {
    title: 'Entire Net-Work node',
    text: `//NETA     JOB (ACCT),CLASS=A
//NETWORK  EXEC PGM=ADARUN
//DDCARD   DD *
ADARUN PROG=NETWRK,TARGETID=3001,SVC=251
/*
//DDKARTE  DD *
NODE NODEA REPLYTIM=20,TIMER=5
DRIVER TCPI API=OES
LINK TOB TCPI ADJHOST=SYSB,ACQUIRE=Y,WEIGTH=10
/*
`,
  },
  {
    title: 'Utility job',
    text: `//FORMAT12 JOB (ACCT),CLASS=A
//FORMAT   EXEC PGM=ADARUN
//DDCARD   DD *
 ADARUN PROG=ADAFRM,DBID=12,SVC=251
/*
//DDKARTE  DD *
ADAFRM WORKFRM SIZE=50
/*
`,
  },
];
