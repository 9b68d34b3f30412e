/** The workbench's workbook, kept in the browser. docs/architecture.md describes the format. */
import type { IWorkbookData } from "@univerjs/core";
import { get, set } from "idb-keyval";

const KEY = "contraction-loss/workbook";
const VERSION = 1;
/** Long enough for a page that is being reloaded to let go of the lock. */
const LOCK_WAIT = 1500;

export interface Work {
  readonly workbook: IWorkbookData;
  /** The pane's, which have a version of their own. */
  readonly settings: string | undefined;
}

export interface Stored {
  readonly work: Work | undefined;
  /** Why nothing may be saved over what is stored, if that is so. */
  readonly readOnlyBecause: string | undefined;
}

export async function openStorage(): Promise<Stored> {
  try {
    const isOnlyTab = await takeLock();
    const saved = await get<Work & { version: unknown }>(KEY);
    if (saved !== undefined && saved.version !== VERSION) {
      return { work: undefined, readOnlyBecause: "the stored workbook is from a newer version, and is kept as it is" };
    }
    return { work: saved, readOnlyBecause: isOnlyTab ? undefined : "the workbench is open in another tab" };
  } catch {
    return { work: undefined, readOnlyBecause: "this browser allows the page no storage" };
  }
}

export function store(work: Work): Promise<void> {
  return set(KEY, { version: VERSION, ...work });
}

/** Held until the page closes, so that two tabs cannot save over each other. */
function takeLock(): Promise<boolean> {
  return new Promise((resolve) => {
    navigator.locks
      .request(KEY, { signal: AbortSignal.timeout(LOCK_WAIT) }, () => new Promise(() => resolve(true)))
      .catch(() => resolve(false));
  });
}
