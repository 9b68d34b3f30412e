/** A stand-in for Excel, for Microsoft's real office.js to talk to from a Node sandbox or from Chromium. */
import { CellError } from "../../../src/workbench/custom-functions";
import { loadBundle } from "../bundle";
import { headlessUniver } from "../univer";
import { runBatch } from "./batches";
import { objectModel } from "./object-model";

const [FUNCTION_CALL, WORKBOOK_EVENT] = [
  [1, 1000, ""],
  [65536, 10, "Workbook"],
];
const ERRORS_AS_ARGUMENTS = 4;

export async function fakeExcel({ namespace = "" } = {}) {
  let send = () => {};
  let onReady;
  let calls = [];
  const answers = new Map();

  // The cells get their values from a private copy of the functions. On a full recalculation the same calls then go
  // through office.js to the add-in's own copy, later and in batches, as Excel's do.
  const functions = new Map(
    [...loadBundle({})].map(([id, implementation]) => [
      id,
      (...args) => {
        calls.push([id, args.slice(0, -1), args.at(-1).address]);
        return implementation(...args);
      },
    ]),
  );
  const engine = await headlessUniver({ functions, namespace });

  /** Resolves with the host's view of the result: whether it succeeded, the value or message, and the error code. */
  const invoke = (id, args, address = "Sheet1!A1") =>
    new Promise((resolve) => {
      const callId = answers.size + 1;
      answers.set(callId, resolve);
      const asSent = (_, cell) => (cell instanceof CellError ? { type: "CustomFunctionError", code: cell.code } : cell);
      send([[...FUNCTION_CALL, JSON.stringify([callId, id, args, address, ERRORS_AS_ARGUMENTS], asSent)]]);
    });

  const state = {
    protectedSheets: new Set(),
    settings: new Map(),
    editing: false,
    selection: undefined,
    columnWidth: ({ sheet, column }) => engine.book.getSheetByName(sheet).getColumnWidth(column) * 0.75,
    readHook: (rows) => rows,
    onEdit: () =>
      send([
        [...WORKBOOK_EVENT, JSON.stringify({ type: "WorksheetChanged", address: "A1", changeType: "RangeEdited" })],
      ]),
    recalculate: async () => {
      calls = [];
      await engine.workbook.recalculate();
      const made = calls;
      setTimeout(() => made.forEach((call) => invoke(...call)), 100);
    },
  };

  const dispatcher = {
    SetInvocationArrayResults: (results) =>
      results.forEach(([id, ok, value, code]) => answers.get(id)({ ok, value, code: ok ? undefined : code })),
    NotifyActionHandlerReady: () => {},
    _GetEnabledFeatures: () => [],
    _SetOsfControlContainerReadyForCustomFunctions: () => void setTimeout(onReady),
  };
  const roots = new Proxy(
    { Workbook: objectModel(engine.workbook, state) },
    { has: () => true, get: (known, name) => known[name] ?? (name === "then" ? undefined : dispatcher) },
  );

  let queue = Promise.resolve();
  const request = (batch) => {
    if (state.editing && !batch.includes("SetInvocationArrayResults")) {
      return Promise.resolve(JSON.stringify({ Error: { Code: "InvalidOperationInCellEditMode", Message: "Editing" } }));
    }
    return (queue = queue.then(() => runBatch(batch, roots)));
  };

  /** `deliver` must call `window.excelSend` in the page. Resolves once office.js is ready for function calls. */
  const connect = (deliver) => {
    send = deliver;
    return new Promise((resolve) => (onReady = resolve));
  };
  return { ...engine, state, invoke, request, connect };
}
