/** The built bundle under Microsoft's real office.js. Only the host beneath it is a stand-in. */
import { CellError } from "../../src/workbench/custom-functions";
import { asMatrices, column, metadata } from "../support/bundle";
import { excelInSandbox } from "../support/excel/sandbox";

const VALUE_ERROR = 7;
let excel;
beforeAll(async () => void (excel = await excelInSandbox()));
afterAll(() => excel.close());

const call = (id, ...args) => excel.invoke(id, asMatrices(args));
const xi = (re) => call("CONTRACTION_XI", 3, 0.63, 0.3156, re, null);
const XI = expect.closeTo(0.491321711, 9);

test("the three headline functions answer", async () => {
  const results = await Promise.all([
    xi(864400),
    call("RENNELS_K2", 70.3, 43.1, 10, 147207.5, 0.01, null),
    call("COLEBROOK_F", 1e5, 1e-4),
  ]);
  expect(results.map(({ value }) => value)).toEqual([
    [[XI]],
    [[expect.closeTo(0.2183551054, 10)]],
    [[expect.closeTo(0.0185138660774716, 15)]],
  ]);
});

test("every function is associated, and its refusal reaches the host as #VALUE! with a message", async () => {
  const results = await Promise.all(
    metadata.functions.map(({ id, parameters }) => call(id, ...parameters.map(() => null))),
  );
  for (const result of results)
    expect(result).toEqual({ ok: false, code: VALUE_ERROR, value: expect.stringMatching(/is blank|has no/) });
});

test("a blank is refused whether it is sent as 0 or as null", async () => {
  const results = await Promise.all([0, [[null]]].map((blank) => call("CONTRACTION_XI", blank, 0.1, 0.05, 1e5, null)));
  for (const { ok, value } of results) expect([ok, value]).toEqual([false, expect.stringMatching(/^alpha is .*blank/)]);
});

test("one refused row or error cell leaves the others, and nothing arrives as null", async () => {
  const { ok, value } = await xi(column(864400, -1, null, new CellError("#N/A"), 864400));
  expect(ok).toBe(true);
  expect(JSON.stringify(value[1][0])).toMatch(/Re is -1/);
  expect(JSON.stringify(value[3][0])).toMatch(/holds the error #N\/A/);
  expect([value[0], value[2], value[4]]).toEqual([[XI], [""], [XI]]);
});

test("with stale metadata, the invocation object in an optional argument is left out", async () => {
  expect((await call("CONTRACTION_XI", 3, 0.63, 0.3156, 864400)).value).toEqual([[XI]]);
});

test("a cell that was refused answers once it is corrected", async () => {
  expect((await xi(-1)).ok).toBe(false);
  expect((await xi(864400)).value).toEqual([[XI]]);
});

test("a function answers while a cell is being edited, since it never reads the workbook", async () => {
  excel.state.editing = true;
  expect((await xi(864400)).value).toEqual([[XI]]);
  excel.state.editing = false;
});
