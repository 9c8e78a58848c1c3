/** Puts a group into words: what the catalog says of it, and what is uncertain. */
import type { Catalog } from '../../catalog/catalog.ts';
import { summaryOf } from '../../catalog/passages.ts';
import type { Subcode, Variant } from '../../catalog/types.ts';
import type { Settled } from './settle.ts';
import { systemAbendCause } from './system-abends.ts';
import type { Finding } from './types.ts';

type Description = Pick<
  Finding,
  'summary' | 'explanation' | 'action' | 'warning' | 'edition' | 'candidates' | 'vendor' | 'notes'
>;

const NOTHING = { explanation: '', action: '', warning: '', edition: null, candidates: [], vendor: [] };

export function describe(catalog: Catalog, group: Settled): Description {
  const { entry, id } = group.meaning;
  const notes = notesOn(group);
  if (!entry) return { ...NOTHING, ...describeUnknown(catalog, group), notes };
  const variant = group.meaning.variant ?? (entry.variants.length === 1 ? entry.variants[0] : soleLikelyVariant(group));
  const vendor = entry.vendorVariants ?? [];
  if (!variant) {
    const summaries = [...new Set(entry.variants.map(summaryOf))];
    const summary = `${id} has ${summaries.length} meanings, and the log does not show which applies.`;
    return { ...NOTHING, summary, candidates: summaries.map((one) => ({ id, summary: one })), vendor, notes };
  }
  const meaning = summaryOf(variant);
  const summary = group.unconfirmed ? `If the code is Adabas's: ${meaning}` : meaning;
  const explanation = variant.explanation.slice(meaning.length).trim();
  const { action, edition } = variant;
  const warning = warningFor(variant, group.meaning.details);
  return { summary, explanation, action, warning, edition, candidates: [], vendor, notes };
}

/** A warning about FORCE=YES is noise where the cause at hand has another remedy. */
function warningFor({ warning = '', action }: Variant, details: Subcode[]): string {
  const advice = [action, ...details.map((row) => row.action)].join(' ');
  const settings = warning.match(/\b[A-Z]+=YES\b/g) ?? [];
  const unrelated = details.length > 0 && settings.length > 0 && !settings.some((setting) => advice.includes(setting));
  return unrelated ? '' : warning;
}

/** Codes without a text have variants by edition only, apart from abends, which several modules share. */
function soleLikelyVariant({ form, meaning: { entry } }: Settled): Variant | undefined {
  return form === 'response' || form === 'parm-error' || form === 'adarun-error' ? entry?.variants[0] : undefined;
}

function describeUnknown(
  catalog: Catalog,
  { form, meaning: { id, candidates = [] }, outcome }: Settled,
): Partial<Description> & { summary: string } {
  if (candidates.length > 0) {
    return {
      summary: `A utility reported ${id}, but the log does not show which utility, and the number means something else in each.`,
      candidates: candidates.map((one) => ({ id: one, summary: summaryOf(catalog.get(one)?.variants[0]) })),
    };
  }
  if (outcome?.conditionCode)
    return { summary: `A step of the job ended with condition code ${outcome.conditionCode}.` };
  if (id === 'JCL-ERROR') return { summary: 'The system stopped the job for an error in its JCL.' };
  if (form === 'outcome')
    return {
      summary: `The operating system ended the job with system abend ${id}, which is not an Adabas code.`,
      explanation: systemAbendCause(id) ?? '',
    };
  return { summary: `${id} is not in the catalog.` };
}

function notesOn({ form, meaning, unconfirmed, typed }: Settled): string[] {
  const { entry, fit, subcode, details, byText, variant, values, candidates } = meaning;
  const editions = [...new Set((variant ? [variant] : (entry?.variants ?? [])).map((one) => one.edition))].join('; ');
  const namesake = [meaning.id.replace('ABEND-', 'S')].find((id) => unconfirmed && systemAbendCause(id));
  const notes = [
    unconfirmed &&
      `No line of this job comes from Adabas, so this ${form === 'abend' ? 'abend' : 'code'} may be another product's.`,
    !entry &&
      !candidates?.length &&
      form !== 'outcome' &&
      form !== 'return-code' &&
      'It may come from a release or an add-on that the catalog does not cover.',
    entry &&
      fit === 'none' &&
      `The printed text fits no known variant (${editions}), so the meaning may differ in that release.`,
    fit === 'close' &&
      `The printed text is not quite the known one (${editions}), so the meaning may differ in that release.`,
    (entry?.vendorOnly || (variant && entry?.vendorVariants?.includes(variant))) &&
      'The meaning comes from your manuals, and the severity is guessed from their wording.',
    byText && 'The utility is inferred from the wording of the message.',
    entry &&
      subcode !== undefined &&
      details.length === 0 &&
      `Subcode ${subcode} is not in the catalog, so only the general meaning is given.`,
    values.systemAbend &&
      `The code holds system abend ${values.systemAbend}. ${systemAbendCause(`${values.systemAbend}`) ?? "The operating system's manuals explain it."}`,
    namesake && `If system abend ${namesake} is meant, it is no Adabas code. ${systemAbendCause(namesake)}`,
    values.code && values.abend && `The code ${values.code} is hexadecimal and holds user abend ${values.abend}.`,
    typed && 'The id stands without its printed text.',
  ];
  return notes.filter((note) => typeof note === 'string');
}
