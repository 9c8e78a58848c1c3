/** The entry schema, ids and their spellings, look-up and search. */
export { Catalog, combineOverlays, serialiseCatalog } from './catalog.ts';
export { InputError } from './errors.ts';
export { entryForStatement, functionNameOf, functionsOf, jobIdOf } from './functions.ts';
export { addToGroup, groupBy, groupsOf, theOnly } from './groups.ts';
export { remembered } from './remembered.ts';
export {
  ddEntryFor,
  factsOf,
  fitsDdName,
  type Occasion,
  occasionsOf,
  recoveriesFor,
  risksOf,
  traitList,
} from './guides.ts';
export {
  compareIds,
  DD_NAMES,
  familyOf,
  hasSeverity,
  HIGHEST_RESPONSE,
  idMatches,
  isCommandFamily,
  isFunctionId,
  ISSUERS,
  isSimId,
  isSystemFamily,
  isUnnumbered,
  kindOf,
  PROGRAMS,
  RECOVERIES,
  RISKS,
  SYSTEM_ABENDS,
  SYSTEM_MESSAGES,
} from './ids.ts';
export {
  describeIssued,
  guideToPrefix,
  isListed,
  type IssuedId,
  issuedIdAt,
  issuedIdsIn,
  issuedPrefixes,
  type Issuer,
  issuerOf,
} from './issuers.ts';
export { entriesFor, type LookUp, lookUp, subcodeRows } from './look-up.ts';
export { looksLikeNotes } from './notes.ts';
export { lookUpAnyName, typedId } from './other-names.ts';
export { noteTitle, placeInFile, sourceText, summaryOf } from './passages.ts';
export { ODD_SEPARATORS } from './plain-characters.ts';
export { type Limits, limitsFor, maximumCaveat, UNKNOWN_LIMIT, variantsWithLimits } from './release-limits.ts';
export {
  ASSUMED_RELEASE,
  givenRelease,
  isDated,
  isFrom,
  isOfMajor,
  leadVariant,
  majorOf,
  manualsFor,
  MODELLED_VERSION,
  nameOfRelease,
  namesMinor,
  nearestVariants,
  preferredVariants,
  readVersion,
  type Release,
  releaseIn,
  releaseOfLibrary,
  type ReleaseOptions,
  USUAL_VERSIONS,
  variantsByRelease,
  type Version,
  versionsOf,
} from './releases.ts';
export { SUBCODE_LABEL } from './response-details.ts';
export type { Rows } from './rows.ts';
export { parseCatalog } from './schema.ts';
export { searchDocuments } from './search/documents.ts';
export { type IndexTables, indexTablesOf } from './search/index-tables.ts';
export {
  search,
  Searcher,
  type SearchOptions,
  type SearchOutcome,
  type SearchResult,
  withIssuer,
} from './search/index.ts';
export { nearIds } from './search/near-ids.ts';
export { unknownCodeNotice } from './search/notices.ts';
export type { SearchDocument, SearchVariant } from './search/types.ts';
export {
  compareLimits,
  comparePassage,
  type Layout,
  layOut,
  type MergedRow,
  mergeSubcodes,
  releaseLabel,
  type Said,
  titleOfSubcodes,
  whoSays,
} from './side-by-side.ts';
export { ATTACHED_BUFFER_BYTES } from './sizes.ts';
export {
  type CodeMatch,
  findCodes,
  type Form,
  MESSAGE_PREFIXES,
  MESSAGE_SHAPE,
  plainCharacters,
  type Reading,
  readResponseDetails,
  SPELLINGS,
} from './spellings.ts';
export { syntaxSections } from './syntax-page.ts';
export {
  type Demand,
  type KeywordRow,
  type NAMED_VALUES,
  type NamedSetting,
  OUTCOMES,
  readCondition,
  readRule,
  readSetting,
  type RuleForm,
  type RuleRow,
  type Syntax,
  VALUE_KINDS,
  type ValueKind,
} from './syntax.ts';
export { fillTemplate, parseTemplate, type TemplatePart } from './template.ts';
export {
  type CatalogData,
  type Entry,
  type Family,
  FORMAT_VERSION,
  FREQUENCIES,
  type GuideStep,
  highestSeverity,
  type Kind,
  KINDS,
  type Parameter,
  SEVERITIES,
  type Severity,
  type SiteNote,
  type Subcode,
  type Variant,
} from './types.ts';
export { isUtility } from './utilities.ts';
export { capitalised, compareText, counted, listed, nounFor, sentence } from './words.ts';
