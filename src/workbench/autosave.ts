import { store, type Work } from "./storage";

const PAUSE = 150;

/** Gives a function to call after each change. `show` is told whether the workbook is safe. */
export function autosaver(
  snapshot: () => Work,
  readOnlyBecause: string | undefined,
  show: (state: string, isTrouble: boolean) => void,
): () => void {
  let [changes, saved] = [0, 0];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const save = (): void => {
    const upTo = changes;
    store(snapshot()).then(
      () => {
        saved = upTo;
        if (saved === changes) show("Saved in this browser", false);
      },
      (error: unknown) => show(`Not saved: ${String(error)}`, true),
    );
  };
  addEventListener("beforeunload", (event) => {
    if (saved === changes) return;
    if (readOnlyBecause === undefined) save();
    event.preventDefault();
  });
  if (readOnlyBecause !== undefined) show(`Not saving: ${readOnlyBecause}`, true);
  return () => {
    changes++;
    if (readOnlyBecause !== undefined) return;
    show("Saving…", false);
    clearTimeout(timer);
    timer = setTimeout(save, PAUSE);
  };
}
