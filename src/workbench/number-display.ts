import { CellValueType, InterceptorEffectEnum, isDefaultFormat, type Univer } from "@univerjs/core";
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/sheets";

const DIGITS = 7;

/**
 * Univer shows a number that is too long for its cell as 9.98206E+02, where Excel would round it. This rounds what is
 * shown of a result with no format of its own. Typed numbers are left alone, since the cell editor starts from what is shown.
 */
export function shortenLongNumbers(univer: Univer): void {
  univer
    .__getInjector()
    .get(SheetInterceptorService)
    .intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
      effect: InterceptorEffectEnum.Value,
      // After the interceptor that fills in spilled cells, and before the one that applies number formats.
      priority: 99,
      handler: (cell, { workbook }, next) => {
        const isResult = Boolean(cell?.f ?? cell?.si ?? cell?.isInArrayFormulaRange);
        const value = isResult && cell?.t === CellValueType.NUMBER ? Number(cell.v) : NaN;
        const isPlain = isDefaultFormat(workbook.getStyles().getStyleByCell(cell)?.n?.pattern ?? "General");
        return next(isPlain && Math.abs(value) < 10 ** DIGITS ? { ...cell, v: rounded(value) } : cell);
      },
    });
}

/** Nine characters fit a column of the default width. */
function rounded(value: number): number {
  const size = Math.abs(value);
  return Number(size < 1 && size >= 1e-4 ? value.toFixed(DIGITS) : value.toPrecision(DIGITS));
}
