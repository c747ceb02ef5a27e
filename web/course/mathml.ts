// A late script: sets TeX as MathML, which the browser draws.
import temml from "built:temml";
import styles from "built:temml-styles";

document.head.appendChild(document.createElement("style")).textContent = styles;

/** Shows the TeX itself if it cannot be set. */
export function setFormula(tex: string, target: HTMLElement, displayMode: boolean): void {
  try {
    temml.render(tex, target, { displayMode, throwOnError: true });
  } catch {
    target.textContent = tex;
  }
}
