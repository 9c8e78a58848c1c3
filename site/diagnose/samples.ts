/** Made-up logs. A test holds each to its `rootCause`. */
export interface SampleLog {
  title: string;
  rootCause: string | null;
  text: string;
}

const HEADING = '1                   J E S 2  J O B  L O G  --  S Y S T E M  S Y S A  --  N O D E  P L E X 1';

export const SAMPLE_LOGS: SampleLog[] = [
  {
    title: 'Nucleus will not start',
    rootCause: 'PARM-39',
    text: `${HEADING}
 03.02.11 STC04417  $HASP373 NUC12 STARTED
 03.02.12 STC04417  ADAN03 00012 2024-05-14 03:02:12 ADABAS coming up
 03.02.13 STC04417  IEF450I NUC12 NUC - ABEND=S000 U0020 REASON=00000000
 03.02.13 STC04417  $HASP395 NUC12 ENDED - ABEND=U0020
 ADARUN PROG=ADANUC,DBID=12,SVC=251,PLOGRQ=NO
 ADARUN NT=20,LWP=150000
 PARM-ERROR 039 DETECTED DURING SYSTEM OPEN
`,
  },
  {
    title: 'Database ID in use',
    rootCause: 'ADAM98',
    text: `${HEADING}
 06.12.40 STC05244  $HASP373 NUC12 STARTED
 06.12.41 STC05244  ADAN03 00012 2024-05-14 06:12:41 ADABAS coming up
 06.12.41 STC05244  ADAM98 00012 TARGET INITIALIZATION ERROR: DUPLICATE ID (LOCAL)
 06.12.42 STC05244  IEF450I NUC12 NUC - ABEND=S000 U0020 REASON=00000000
 06.12.42 STC05244  $HASP395 NUC12 ENDED - ABEND=U0020
 PARM-ERROR 026 DETECTED DURING SYSTEM OPEN
`,
  },
  {
    title: 'Utility abend',
    rootCause: 'ADACMP-123',
    text: `${HEADING}
 09.31.06 JOB04633  $HASP373 CMPFIL07 STARTED - INIT 4    - CLASS A        - SYS SYSA
 09.31.08 JOB04633  IEF450I CMPFIL07 CMP - ABEND=S000 U0035 REASON=00000000
 09.31.08 JOB04633  $HASP395 CMPFIL07 ENDED - ABEND=U0035
1A D A C M P   V8.2  SM8   DBID = 00012  Started           2024-05-14  09:31:07

 ADACMP COMPRESS

 ERROR-123 Missing field definition table (FDT)
`,
  },
  {
    title: 'Natural error',
    rootCause: 'RSP-9',
    text: ' NAT3009 Last transaction backed out of database 12. Subcode 3.\n',
  },
  {
    title: 'Healthy shutdown',
    rootCause: null,
    text: `ADAN51 00012 2024-05-14 21:40:12 Operator type-in: ADAEND
ADAN42 00012 2024-05-14 21:40:12 Function accepted
ADAM97 00012 This ASCB/Initiator will be terminated by MVS at EOJ
`,
  },
];
