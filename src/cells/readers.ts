/** How each kind of number is read from a cell. Functions, tables and the pane all read through these. */
import { InputError } from "../core/input-error";
import { type Amount, levelOf, readTyped, sizeOf, type Typed } from "./amount";
import { quote, type Value } from "./cell";
import type { DecimalMark } from "./numbers";
import { CHOICES, type Choosable, type UnitChoice } from "./unit-choice";
import { type Kind, type Unit, unit } from "./units";

/** What gives a plain number its meaning. */
export interface Reading {
  readonly units: UnitChoice;
  /** The unit in a column's header, which comes before `units`. */
  readonly columnUnit?: Unit | undefined;
  readonly mark?: DecimalMark;
}

export type Reader<T, R extends Reading = Reading> = (value: Value, name: string, reading: R) => T;

export const FLOW_KINDS: readonly Kind[] = [...CHOICES.flow, "speed"];
const NUMBER: readonly Kind[] = ["number"];
const ANGLE: readonly Kind[] = ["angle"];
const DEGREES = unit("°");

export function aboveZero<T extends Typed>(typed: T, value: Value, name: string): T {
  if (typed.number > 0) return typed;
  throw new InputError(`${name} is ${value === 0 ? "0 or blank" : quote(value)}. Enter a number above 0.`);
}

export function zeroOrMore<T extends Typed>(typed: T, value: Value, name: string): T {
  if (typed.number >= 0) return typed;
  throw new InputError(`${name} is ${quote(value)}. Enter 0 or more.`);
}

function amount(quantity: Choosable, kinds: readonly Kind[] = CHOICES[quantity]): Reader<Amount> {
  return (value, name, reading) => {
    const typed = readTyped(value, name, kinds, reading.mark);
    const chosen = typed.unit ?? reading.columnUnit ?? reading.units[quantity];
    if (kinds.includes(chosen.kind)) return { number: typed.number, unit: chosen };
    throw new InputError(`${name} is ${quote(value)} with no unit. Put its unit in the header or the cell.`);
  };
}

function positive(read: Reader<Amount>): Reader<Amount> {
  return (value, name, reading) => aboveZero(read(value, name, reading), value, name);
}

function notNegative(read: Reader<Amount>): Reader<Amount> {
  return (value, name, reading) => zeroOrMore(read(value, name, reading), value, name);
}

function inSi(read: Reader<Amount>, convert: (found: Amount) => number = sizeOf): Reader<number> {
  return (value, name, reading) => convert(read(value, name, reading));
}

export const readPositiveNumber: Reader<number> = (value, name, { mark }) =>
  typeof value === "number" && value > 0 ? value : aboveZero(readTyped(value, name, NUMBER, mark), value, name).number;

export const readNotNegativeNumber: Reader<number> = (value, name, { mark }) =>
  typeof value === "number" && value >= 0
    ? value
    : zeroOrMore(readTyped(value, name, NUMBER, mark), value, name).number;

/** In degrees. */
export const readAngle: Reader<number> = (value, name, { mark, columnUnit }) => {
  const typed = aboveZero(readTyped(value, name, ANGLE, mark), value, name);
  return typed.number * (typed.unit ?? columnUnit ?? DEGREES).factor;
};

export const readBore: Reader<number> = inSi(positive(amount("length")));
export const readLength: Reader<number> = inSi(notNegative(amount("length")));
export const readDensity: Reader<number> = inSi(positive(amount("density")));
export const readPressureDrop: Reader<number> = inSi(positive(amount("pressure")));
export const readAbsolutePressure: Reader<number> = inSi(amount("pressure"), levelOf);
export const readTemperature: Reader<number> = inSi(amount("temperature"), levelOf);

/** These stay amounts, since their meaning can hang on the density or the bore. */
export const readFlow: Reader<Amount> = notNegative(amount("flow", FLOW_KINDS));
export const readMassFlow: Reader<Amount> = notNegative(amount("flow", ["mass flow"]));
export const readSpeed: Reader<Amount> = notNegative(amount("speed"));
export const readViscosity: Reader<Amount> = positive(amount("viscosity"));
export const readKinematicViscosity: Reader<Amount> = positive(amount("viscosity", ["kinematic viscosity"]));
