// What embed.js and the pages in its frames say to each other, besides the public messages of docs/lecturers/embedding.md.
// The two may be of different releases, so the names of frames, subjects and fields never change.

/** A frame's name tells its page what it is for. */
export const frameNames = { live: "gtes-live", snapshots: "gtes-camera" } as const;

/** A page as it looked once its answer was complete. It needs no script and no engine. */
export interface Snapshot {
  html: string;
  width: number;
  height: number;
}

export type FromFrame =
  | { subject: "lti.frameResize"; height: number }
  | { subject: "gtes.outcome" }
  | { subject: "gtes.still"; still: Snapshot }
  /** The reader has begun to use the page, so it may hold their work. */
  | { subject: "gtes.used" }
  | { subject: "gtes.key"; key: KeyboardEventInit };

/** Asks the snapshot frame for the snapshot of another link. */
export interface ToSnapshotFrame {
  subject: "gtes.show";
  fragment: string;
}
