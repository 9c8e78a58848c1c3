/** Input that the user can mend. The message names the cause and is shown without a stack trace. */
export class InputError extends Error {
  override name = 'InputError';
}
