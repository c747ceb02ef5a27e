// Keeps the page's styles under a strict Content Security Policy.
/** A strict CSP ignores <style> elements, ours and the editor's, but allows the same rules as constructed sheets. */
export function restoreBlockedStyles(): void {
  if (document.querySelector("style")?.sheet) return;
  const sheet = new CSSStyleSheet();
  const copy = (): void =>
    sheet.replaceSync([...document.querySelectorAll("style")].map((style) => style.textContent).join("\n"));
  copy();
  document.adoptedStyleSheets = [sheet];
  new MutationObserver(copy).observe(document.head, { childList: true, subtree: true, characterData: true });
}
