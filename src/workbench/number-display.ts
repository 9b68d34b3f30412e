import { CellValueType, InterceptorEffectEnum, isDefaultFormat, type Univer } from "@univerjs/core";
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/sheets";

const DIGITS = 7;

/**
 * Univer shows a number that is too long for its cell as 9.98206E+02, where Excel would round it. This rounds what is
 * shown in a cell with no format of its own. The value keeps every digit.
 */
export function shortenLongNumbers(univer: Univer): void {
  univer
    .__getInjector()
    .get(SheetInterceptorService)
    .intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
      effect: InterceptorEffectEnum.Value,
      priority: -1,
      handler: (cell, { workbook }, next) => {
        const value = cell?.t === CellValueType.NUMBER ? Number(cell.v) : NaN;
        const isPlain = isDefaultFormat(workbook.getStyles().getStyleByCell(cell)?.n?.pattern ?? "General");
        return next(
          isPlain && Math.abs(value) < 10 ** DIGITS ? { ...cell, v: Number(value.toPrecision(DIGITS)) } : cell,
        );
      },
    });
}
