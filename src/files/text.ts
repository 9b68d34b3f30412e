/** Bytes to text, in whichever encoding a spreadsheet saved them. */
import { InputError } from "../core/input-error";
import type { ByteSource } from "./source";

const CHUNK = 64 * 1024;

export interface TextChunk {
  readonly text: string;
  readonly progress: number;
}

export async function encodingOf(source: ByteSource): Promise<string> {
  const start = await source.read(0, CHUNK);
  const [first, second] = start;
  const zerosAt = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (even > start.length / 16 && odd > start.length / 16) throw notText();
  if ((first === 0xff && second === 0xfe) || odd > start.length / 4) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || even > start.length / 4) return "utf-16be";
  if (even + odd > 0) throw notText();
  if (await isUtf8(source)) return "utf-8";
  if (!(await isMostlyUtf8(source))) return "windows-1252";
  throw new InputError("The file mixes UTF-8 with another encoding. Save it again as CSV UTF-8.");
}

/** The whole file is read, since the one byte that is not UTF-8 may be on its last line. */
async function isUtf8(source: ByteSource): Promise<boolean> {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  for (let at = 0; at < source.size; at += CHUNK) {
    const bytes = await source.read(at, at + CHUNK);
    try {
      decoder.decode(bytes, { stream: at + CHUNK < source.size });
    } catch {
      return false;
    }
  }
  return true;
}

async function isMostlyUtf8(source: ByteSource): Promise<boolean> {
  let soundOverBroken = 0;
  for await (const { text } of textOf(source, "utf-8")) {
    for (const [character] of text.matchAll(/[\u0080-\uffff]/g)) soundOverBroken += character === "\ufffd" ? -1 : 1;
  }
  return soundOverBroken >= 0;
}

/** The text without its byte-order mark, and with every kind of line ending as "\n". */
export async function* textOf(source: ByteSource, encoding: string): AsyncGenerator<TextChunk> {
  const decoder = new TextDecoder(encoding);
  let held = "";
  for (let at = 0; at < source.size; at += CHUNK) {
    // Always as a stream: otherwise Node 20 reads Windows-1252 as Latin-1, and loses € and the dashes.
    const text = held + decoder.decode(await source.read(at, at + CHUNK), { stream: true });
    held = at + CHUNK < source.size ? (/\r{1,2}$/.exec(text)?.[0] ?? "") : "";
    const whole = text.slice(0, text.length - held.length).replace(/\r{1,2}\n|\r/g, "\n");
    yield { text: whole, progress: Math.min(1, (at + CHUNK) / source.size) };
  }
}

function notText(): InputError {
  return new InputError("The file is not a table that can be read. Save it as .xlsx, or as CSV in UTF-8.");
}
