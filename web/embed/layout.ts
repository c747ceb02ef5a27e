// How an element's page is fitted to the screen, a slide and paper. The host's styles cannot reach these.

// Below this the text cannot be read, so the page scrolls instead, or goes on to the next sheet.
const smallestScale = 0.5;
const paperHeight = 900;

export const slideOf = (element: Element): HTMLElement | null => element.closest(".reveal .slides section");

/** The height that an element may take. In a reveal.js slide, that is what the rest of the slide leaves. */
export function roomFor(element: HTMLElement): number {
  const given = parseFloat(element.getAttribute("height") ?? "");
  if (given > 0) return given;
  const slide = slideOf(element);
  if (!slide) return Infinity;
  const embeds = [...slide.querySelectorAll<HTMLElement>(element.localName)];
  const contents = document.createRange();
  contents.selectNodeContents(slide);
  const { top, width } = slide.getBoundingClientRect();
  const zoom = width / slide.offsetWidth || 1;
  const filled = (contents.getBoundingClientRect().bottom - top) / zoom;
  const others = embeds.reduce((rest, each) => rest - each.offsetHeight, filled);
  // For printing, each slide gets a sheet, and its place there is fixed before the embeds know their heights.
  const sheet = slide.closest<HTMLElement>(".pdf-page");
  const height = sheet
    ? sheet.offsetHeight - slide.offsetTop
    : parseFloat(slide.closest<HTMLElement>(".slides")?.style.height ?? "");
  return height ? Math.max((0.94 * height - Math.max(others, 0)) / embeds.length, height / 4) : Infinity;
}

/** For a page of this size, in a box of at most the height `room`. */
export function stylesFor(width: number, height: number, room: number): string {
  const fitting = (limit: number): number => Math.min(Math.max(limit / height, smallestScale), 1);
  const scale = fitting(room);
  const paperScale = Math.min(fitting(paperHeight), room / height);
  // On paper nothing can be measured again, so the page keeps its size and is scaled to the width of the box.
  // The tangent of that angle is the ratio of the two lengths. The box is contained, or else a sheet could
  // break at the size that the page has before it is scaled.
  return `
    :host { display: block }
    :host([hidden]) { display: none }
    [role=alert] { margin: 0; padding: 8px 12px; border-left: 4px solid #a9153c; background: #fdeef1; color: #1f2227;
      font: 15px/1.4 system-ui, sans-serif; text-align: left; white-space: normal }
    [role=alert]:empty { display: none }
    .box { position: relative; height: ${Math.min(height * scale, room)}px; overflow: hidden; overflow: clip }
    .box > * { position: absolute; top: 0; left: 0; box-sizing: border-box; width: 100%; margin: 0; border: 0;
      height: ${Math.min(height, room / scale)}px; transform-origin: top; ${scale < 1 ? `transform: scale(${scale})` : ""} }
    .box[tabindex="-1"] { outline: none }
    pre { padding: 12px; white-space: pre-wrap; text-align: left; font-size: 15px }
    .snapshot { pointer-events: none }
    .snapshot ~ iframe { opacity: 0 }
    @media print {
      .box { height: auto; max-width: ${width * paperScale}px; margin: auto;
        aspect-ratio: ${width} / ${height}; container-type: size; contain: strict; break-inside: avoid }
      .box > * { width: ${width}px; height: ${height}px; transform: none; transform-origin: top left;
        scale: ${Math.min(640 / width, paperScale)}; scale: tan(atan2(100cqw, ${width}px)) }
    }`;
}
