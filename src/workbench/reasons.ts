import { SetSelectionsOperation } from "@univerjs/sheets";
import { cellsOf } from "./univer-cells";
import type { Reason } from "./univer-functions";
import type { Spreadsheet } from "./univer-workbook";

/** Tells `show` why the selected cell is an error, or "" if it is not one of ours. */
export function watchReasons({ univer, api, book }: Spreadsheet, show: (reason: string) => void): void {
  let shown = "";
  const update = (): void => {
    const sheet = book.getActiveSheet();
    const selected = sheet.getActiveCell() ?? sheet.getRange(0, 0);
    // Enter moves the selection down, so an error that was just typed is in the cell above.
    const reasons = [selected.getRow(), selected.getRow() - 1].map((row) => {
      const cell = row < 0 ? undefined : cellsOf(univer, sheet)(row, selected.getColumn());
      const { code, reason } = (cell?.custom ?? {}) as Partial<Reason>;
      return reason && cell?.v === code
        ? `${sheet.getRange(row, selected.getColumn()).getA1Notation()} ${code} ${reason}`
        : "";
    });
    const reason = reasons.find(Boolean) ?? "";
    if (reason !== shown) show((shown = reason));
  };
  api.addEvent(api.Event.CommandExecuted, ({ id }) => id === SetSelectionsOperation.id && update());
  api.addEvent(api.Event.ActiveSheetChanged, update);
  api.getFormula().calculationResultApplied(update);
}
