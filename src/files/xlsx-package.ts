/** The zip archive of an xlsx file, with its parts as streams of XML events. */
import { type FileEntry, Reader, ZipReader } from "@zip.js/zip.js";
import { Parser } from "saxen";
import { InputError } from "../core/input-error";
import { type ByteSource, MOST_BYTES, MOST_BYTES_TEXT } from "./source";

/** Names come without their prefix, and text is unescaped. */
export interface XmlHandler {
  readonly open: (name: string, attribute: (name: string) => string | undefined) => void;
  readonly text?: (text: string) => void;
  readonly close?: (name: string) => void;
}

export interface XlsxPackage {
  /** Feeds a part to the handler, and yields the share done after each chunk. */
  stream(path: string, handler: XmlHandler): AsyncGenerator<number>;
  /** Feeds a whole part to the handler, if there is such a part. */
  parse(path: string | undefined, handler: XmlHandler): Promise<void>;
}

class SourceReader extends Reader<ByteSource> {
  constructor(private readonly source: ByteSource) {
    super(source);
    this.size = source.size;
  }

  override readUint8Array(index: number, length: number): Promise<Uint8Array> {
    return this.source.read(index, index + length);
  }
}

export function damaged(): InputError {
  return new InputError("The file is damaged, or is not an .xlsx workbook. Save it again as .xlsx or as CSV.");
}

export async function openPackage(source: ByteSource): Promise<XlsxPackage> {
  // Some writers' local headers disagree with their directory, which Excel accepts. The checksums are still checked.
  const zip = new ZipReader(new SourceReader(source), {
    useWebWorkers: false,
    checkSignature: true,
    strictness: "tolerant",
  });
  const entries = await zip.getEntries().catch(() => Promise.reject(damaged()));
  if (entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > MOST_BYTES) {
    throw new InputError(
      `The workbook unpacks to more than the limit of ${MOST_BYTES_TEXT}. Split it, or save it as CSV.`,
    );
  }
  const find = (path: string): FileEntry | undefined =>
    entries.find(
      (entry): entry is FileEntry => !entry.directory && entry.filename.toLowerCase() === path.toLowerCase(),
    );
  return {
    stream: (path, handler) => streamPart(find(path), handler),
    parse: async (path, handler) => {
      const entry = path === undefined ? undefined : find(path);
      const chunks = entry && streamPart(entry, handler);
      while (chunks && !(await chunks.next()).done);
    },
  };
}

async function* streamPart(entry: FileEntry | undefined, handler: XmlHandler): AsyncGenerator<number> {
  if (!entry) throw damaged();
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const reader = readable.getReader();
  const unpacked = entry.getData(writable).then(
    () => true,
    () =>
      reader.cancel().then(
        () => false,
        () => false,
      ),
  );
  const [parser, decoder] = [parserFor(handler), new TextDecoder()];
  let bytes = 0;
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      bytes += chunk.value.length;
      // The size limit was checked against what the archive declares, so it is held to that.
      if (bytes > entry.uncompressedSize) throw damaged();
      parser.write(decoder.decode(chunk.value, { stream: true }));
      yield bytes / entry.uncompressedSize;
    }
    parser.end();
    if (!(await unpacked)) throw damaged();
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

function parserFor({ open, text, close }: XmlHandler): Parser {
  const parser = new Parser();
  parser.on("openTag", (name, attributes, decode) =>
    open(localName(name), (wanted) => {
      const all = attributes();
      const value =
        all[wanted] ?? (wanted === "id" ? Object.entries(all).find(([key]) => key.endsWith(":id"))?.[1] : undefined);
      return value && decode(value);
    }),
  );
  parser.on("closeTag", (name) => close?.(localName(name)));
  parser.on("text", (escaped, decode) => text?.(decode(escaped)));
  parser.on("cdata", (plain) => text?.(plain));
  parser.on("error", () => {
    throw damaged();
  });
  return parser;
}
