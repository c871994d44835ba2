/** What an element's shadow root is made with, in the browser and on a server. */
export const shadowInitOf = (
  given: unknown,
  isFormControl: unknown,
): ShadowRootInit & { clonable?: boolean } => ({
  mode: 'open',
  delegatesFocus: !!isFormControl,
  ...(typeof given === 'object' && given),
});
