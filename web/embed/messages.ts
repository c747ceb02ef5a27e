// What embed.js and the pages in its frames say to each other, besides the public messages of docs/embedding.md.

/** A frame's name tells its page what it is for. */
export const frameNames = { live: "gtes-live", camera: "gtes-camera" } as const;

/** A page as it looked once its answer was complete. It needs no script and no engine. */
export interface Still {
  html: string;
  width: number;
  height: number;
}

export type FromFrame =
  | { subject: "lti.frameResize"; height: number }
  | { subject: "gtes.outcome" }
  | { subject: "gtes.still"; still: Still }
  /** The reader has begun to use the page, so it may hold their work. */
  | { subject: "gtes.used" }
  | { subject: "gtes.key"; key: KeyboardEventInit };

/** Asks the camera for the still of another link. */
export interface ToCamera {
  subject: "gtes.show";
  fragment: string;
}
