/** `/` focuses the search box, unless the user is typing. */
export function enableSearchShortcut(): void {
  document.addEventListener('keydown', (event) => {
    const [target] = event.composedPath();
    const isTyping =
      target instanceof HTMLElement &&
      (target.isContentEditable || target.matches('textarea, select, input:not([type=checkbox], [type=radio])'));
    if (event.key !== '/' || event.ctrlKey || event.metaKey || event.altKey || isTyping) return;
    event.preventDefault();
    const input = document.querySelector<HTMLInputElement>('[role=search] input');
    input?.focus();
    input?.select();
  });
}
