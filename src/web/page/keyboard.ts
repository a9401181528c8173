/** `/` goes to the search box, and the arrow keys walk between it and the hits. */
export function enableKeyboard(input: HTMLInputElement, hits: HTMLElement, dialog: HTMLDialogElement): void {
  document.addEventListener('keydown', (event) => {
    // An input method uses the arrow keys to choose a spelling.
    if (dialog.open || event.isComposing || event.ctrlKey || event.metaKey || event.altKey) return;
    const stops: HTMLElement[] = [input, ...hits.querySelectorAll('a')];
    const position = stops.indexOf(document.activeElement as HTMLElement);
    const targets: Record<string, HTMLElement | undefined> = {
      ArrowDown: stops[position + 1],
      ArrowUp: stops[position - 1],
      '/': position === 0 ? undefined : input,
    };
    const target = targets[event.key];
    if (!target) return;
    event.preventDefault();
    target.focus();
  });
}
