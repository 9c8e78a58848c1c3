/** How the operating system says that a job ended. These lines name no product. */

export interface Outcome {
  /** `S0C4`, `JCL-ERROR`, or `RC8` for a condition code. */
  id: string;
  conditionCode?: number;
  utility?: string;
}

const SYSTEM_ABEND = /(?:ABEND ?= ?S|SYSTEM COMPLETION CODE ?= ?|COMPLETION CODE - SYSTEM=)(?!000)([0-9A-F]{3})\b/i;
const JCL_ERROR = /\bIEFC?45[23]I\b.{0,80}JCL ERROR/i;
const CONDITION_CODE = /(?:\bIEF142I\b.{0,80}COND CODE |HASP395 .{0,40}ENDED - RC=)(\d{4})\b/i;
const UTILITY_END = /\b(ADA[A-Z]{3}|A D A(?: [A-Z]){3}) +TERMINATED +(DUE TO ERROR|WITH WARNING)/i;

export function readOutcome(body: string): Outcome | undefined {
  const system = SYSTEM_ABEND.exec(body)?.[1];
  if (system) return { id: `S${system.toUpperCase()}` };
  if (JCL_ERROR.test(body)) return { id: 'JCL-ERROR' };
  const [, utility, how] = UTILITY_END.exec(body) ?? [];
  const conditionCode = how ? (/^DUE/i.test(how) ? 20 : 4) : Number(CONDITION_CODE.exec(body)?.[1] ?? 0);
  if (conditionCode === 0) return undefined;
  return { id: `RC${conditionCode}`, conditionCode, utility: utility?.replaceAll(' ', '').toUpperCase() };
}
