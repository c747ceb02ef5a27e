// Shows all mentions of the class that the reader points at.
/** Pointing at a class, or focusing it, lights up each mention of it, and more faintly the rest of its class in the union. */
export function lightUpClasses(): void {
  const point = ({ target }: Event): void => {
    for (const element of document.querySelectorAll("[data-lit]")) element.removeAttribute("data-lit");
    const source = target instanceof Element ? target.closest<HTMLElement>("[data-vertex]") : null;
    if (!source) return;
    for (const element of document.querySelectorAll<HTMLElement>(`[data-vertex="${Number(source.dataset.vertex)}"]`)) {
      element.dataset.lit = element.dataset.class === source.dataset.class ? "same" : "akin";
    }
  };
  document.addEventListener("pointerover", point);
  document.addEventListener("focusin", point);
}
