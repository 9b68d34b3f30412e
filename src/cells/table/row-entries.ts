import { InputError } from "../../core/input-error";
import type { Warning } from "../../core/limits";
import { isEmpty, quote, valueOf } from "../cell";
import { type Entries, Rank } from "../entries";
import { type Field, FIELDS, fields, type FieldValues } from "../fields";
import type { DecimalMark } from "../numbers";
import type { Reading } from "../readers";
import type { UnitChoice } from "../unit-choice";
import { findUnit, type Unit, unit } from "../units";
import { type Defaults, ZERO_IS_A_VALUE } from "./defaults";
import { isField, parseHeader, unitOfColumn } from "./header";
import type { Column } from "./layout";

/** Where a field comes from: a column, a default, or both. */
interface Source {
  index: number;
  name: string;
  reading: Reading;
  shared: unknown;
}

export interface RowOptions {
  readonly units: UnitChoice;
  readonly mark: DecimalMark;
  /** True for a range, whose blank cells desktop Excel sends as 0. */
  readonly zeroMayBeBlank: boolean;
}

const NO_COLUMN = -1;

/** A table's fields. Columns, units and defaults are resolved once; `moveTo` then points it at each row in turn. */
export class RowEntries implements Entries {
  /** Doubts about how the current row was read. */
  doubts: Warning[] = [];
  private row: readonly unknown[] = [];
  private readonly sources = new Map<Field, Source>();

  constructor(
    columns: readonly Column[],
    { shared }: Defaults,
    private readonly options: RowOptions,
  ) {
    for (const field of FIELDS) {
      const entry = shared[field];
      if (!entry) continue;
      const reading = { units: options.units, columnUnit: entry.unit ?? siUnitOf(field, options.units) };
      const value = fields[field].read(entry.value, `The default ${entry.label}`, reading);
      this.sources.set(field, { index: NO_COLUMN, name: entry.label, reading, shared: value });
    }
    for (const column of columns) this.addColumn(column);
  }

  get given(): ReadonlySet<Field> {
    return new Set(this.sources.keys());
  }

  moveTo(row: readonly unknown[]): void {
    this.row = row;
    this.doubts = [];
  }

  rank(field: Field): number {
    const source = this.sources.get(field);
    if (!source) return Rank.absent;
    const cell = this.cellOf(source);
    const doubtful = cell === 0 && this.options.zeroMayBeBlank;
    if (!doubtful && !isEmpty(cell)) return Rank.own;
    if (source.shared !== undefined) return Rank.shared;
    return doubtful && ZERO_IS_A_VALUE.has(field) ? Rank.zeroOrBlank : Rank.absent;
  }

  get<F extends Field>(field: F): FieldValues[F] | undefined {
    const source = this.sources.get(field);
    const rank = this.rank(field);
    if (!source || rank === Rank.absent) return undefined;
    const cell = this.cellOf(source);
    if (cell === 0 && rank !== Rank.own) this.doubtZero(field, source.name, rank);
    const value = rank === Rank.shared ? undefined : valueOf(cell, source.name);
    return value === undefined
      ? (source.shared as FieldValues[F])
      : fields[field].read(value, source.name, source.reading);
  }

  nameOf(field: Field): string {
    return this.sources.get(field)?.name ?? fields[field].title;
  }

  private cellOf({ index }: Source): unknown {
    return index === NO_COLUMN ? undefined : this.row[index];
  }

  private doubtZero(field: Field, name: string, rank: number): void {
    const taken = rank === Rank.shared ? "the default was used" : "it was taken as 0";
    const matters = rank === Rank.shared ? ZERO_IS_A_VALUE.has(field) : field === "length" || field === "temperature";
    const message = `${name} is 0, which is also how Excel sends a blank; ${taken}. For a true 0, enter it as text: '0.`;
    if (matters && !this.doubts.some((doubt) => doubt.message === message))
      this.doubts.push({ code: "zero-or-blank", message });
  }

  private addColumn({ index, label, unitBelow, rename, header }: Column): void {
    if (rename && !header && !/^ignored?$/i.test(rename.header) && !parseHeader(rename.header)) {
      throw new InputError(
        `Column ${quote(rename.column)} is renamed ${quote(rename.header)}, which is not a known header.`,
      );
    }
    if (!header || !isField(header.field)) return;
    const { field, unitText, quantity } = header;
    const name = label || `Column ${index + 1}`;
    const earlier = this.sources.get(field);
    if (earlier && earlier.index !== NO_COLUMN) {
      throw new InputError(
        `Both ${quote(earlier.name)} and ${quote(name)} could be the ${fields[field].title.toLowerCase()}. ` +
          "Rename the one that is not.",
      );
    }
    const columnUnit = unitOfColumn(rename?.header ?? label, field, unitText);
    const below = findUnit(unitBelow);
    if (!rename && columnUnit && below && below.kind !== "number" && below !== columnUnit && !/size$/i.test(field)) {
      throw new InputError(`${quote(name)} has the unit ${quote(unitBelow)} below it. Keep one of the two units.`);
    }
    const { units, mark } = this.options;
    const reading = { units, mark, columnUnit: columnUnit ?? siUnitOf(field, units) };
    this.sources.set(field, { index, name, reading, shared: earlier?.shared });
    if (quantity) this.sources.set("quantity", { index: NO_COLUMN, name, reading, shared: quantity });
  }
}

/** The presets name no mass flow or kinematic viscosity. In SI they go without saying; elsewhere they must be stated. */
function siUnitOf(field: Field, { flow, viscosity }: UnitChoice): Unit | undefined {
  if (field === "massFlow" && flow.name === "m³/s") return unit("kg/s");
  return field === "kinematicViscosity" && viscosity.name === "Pa·s" ? unit("m²/s") : undefined;
}
