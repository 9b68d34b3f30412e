/** From whichever fields were filled in, to a case and its answer. Table rows and the pane both come through here. */
import { coefficientOf, warningsFor } from "../core/coefficient";
import { conditionsOf } from "../core/conditions";
import { coneByAngle, coneByLength, coneLength, toDegrees } from "../core/cone";
import { ATMOSPHERE } from "../core/fluids";
import { InputError } from "../core/input-error";
import { type Case, type Fluid, lossOf } from "../core/loss";
import { type Reducer, reducerOf } from "../core/pipes/pipes";
import { checkBore } from "../core/plausibility";
import { show } from "../core/show";
import { dynamicViscosity, volumeFlow } from "./amount";
import type { Value } from "./cell";
import { type Field, fields, type FieldValues } from "./fields";
import { type Answer, answerOf } from "./outputs";
import type { UnitChoice } from "./unit-choice";
import { type Verdict, verdictOn } from "./verdict";

/** How firmly a field is given. Between two ways of saying one thing, the firmer wins. */
export const Rank = { absent: 0, zeroOrBlank: 1, shared: 2, own: 3 } as const;

export interface Entries {
  rank(field: Field): number;
  /** Reads a field only when asked, so that "crude oil" beside a density is a label and not a fault. */
  get<F extends Field>(field: F): FieldValues[F] | undefined;
  /** What a message calls the field. */
  nameOf(field: Field): string;
}

/** Two ways of saying one thing may differ by this much, for rounding. */
const AGREEMENT = 0.02;

export function entriesFrom(values: Partial<Record<Field, Value>>, units: UnitChoice): Entries {
  return {
    rank: (field) => (values[field] === undefined ? Rank.absent : Rank.own),
    get: (field) => {
      const value = values[field];
      return value === undefined ? undefined : fields[field].read(value, fields[field].title, { units });
    },
    nameOf: (field) => fields[field].title,
  };
}

export function answerFrom(entries: Entries): Answer {
  const method = entries.get("method") ?? "auto";
  const [end] = firmest(entries, ["Re1", "Re2"]);
  if (end === undefined || FLOWS.some((field) => entries.rank(field) >= entries.rank(end))) {
    return answerOf(lossOf(caseFrom(entries), method));
  }
  const { inletDiameter, outletDiameter, length } = geometryFrom(entries);
  const cone = coneByLength(inletDiameter, outletDiameter, length);
  const at = end === "Re1" ? "inlet" : "outlet";
  const conditions = conditionsOf(cone, need(entries, end), at, roughnessFrom(entries) / outletDiameter);
  if (at === "inlet" && entries.rank("Re2") === entries.rank("Re1")) {
    requireAgreement(need(entries, "Re2"), conditions.outletRe, entries.nameOf("Re2"), entries.nameOf("Re1"));
  }
  const coefficient = coefficientOf(conditions, method);
  const warnings = warningsFor(coefficient.method, conditions);
  checkBore(inletDiameter, warnings);
  return { cone, coefficient, loss: undefined, warnings };
}

export function caseFrom(entries: Entries): Case {
  const { inletDiameter, outletDiameter, length } = geometryFrom(entries);
  const { density, viscosity, gas } = fluidFrom(entries);
  const flow = flowFrom(entries, inletDiameter, density);
  return { inletDiameter, outletDiameter, length, roughness: roughnessFrom(entries), flow, density, viscosity, gas };
}

/** The audit of the claimed figure, if there is one. */
export function verdictFrom(entries: Entries, answer: Answer): Verdict | undefined {
  const claimed = entries.get("claimed");
  return claimed && verdictOn(claimed.value, need(entries, "quantity"), answer, claimed.reading);
}

function geometryFrom(entries: Entries): Reducer {
  const standard = standardReducer(entries);
  const bore = (field: "d1" | "d2", bySize: number | undefined): number => {
    if (bySize === undefined) return need(entries, field);
    if (entries.rank(field) < Rank.own) return bySize;
    return requireAgreement(need(entries, field), bySize, entries.nameOf(field), "the size and schedule");
  };
  const inletDiameter = bore("d1", standard?.inletDiameter);
  const outletDiameter = bore("d2", standard?.outletDiameter);
  return { inletDiameter, outletDiameter, length: lengthFrom(entries, inletDiameter, outletDiameter, standard) };
}

/** Beside two bores, a size is checked against them if it has a schedule, and is otherwise only a label. */
function standardReducer(entries: Entries): Reducer | undefined {
  const [by] = firmest(entries, ["size", "inletSize", "outletSize"]);
  if (by === undefined) return undefined;
  const boresRank = Math.min(entries.rank("d1"), entries.rank("d2"));
  if (boresRank > Math.min(entries.rank(by), entries.rank("schedule")) && boresRank >= entries.rank(by))
    return undefined;
  const [inlet, outlet] = by === "size" ? need(entries, by) : [need(entries, "inletSize"), need(entries, "outletSize")];
  return reducerOf(inlet, outlet, need(entries, "schedule"));
}

function lengthFrom(entries: Entries, d1: number, d2: number, standard: Reducer | undefined): number {
  const given = firmest(entries, ["length", "alpha", "includedAngle"]);
  const [first = "length", ...others] = given;
  if (standard && entries.rank(first) < Rank.shared) return standard.length;
  const alphaBy = (field: typeof first): number => {
    const value = need(entries, field);
    if (field === "length") return toDegrees(coneByLength(d1, d2, value).halfAngle);
    if (field === "alpha") return value;
    if (value <= 180) return value / 2;
    throw new InputError(`${entries.nameOf(field)} is ${show(value)}°, and cannot pass 180°, a sudden contraction.`);
  };
  for (const other of others) {
    if (agree(alphaBy(first), alphaBy(other))) continue;
    throw new InputError(
      `${entries.nameOf(first)} gives a half angle of ${show(alphaBy(first))}°, but ${entries.nameOf(other)} gives ` +
        `${show(alphaBy(other))}°. Correct one, or leave it blank.`,
    );
  }
  if (given.length === 0) throw new InputError("The length and the angle are both blank. Enter one of them.");
  return first === "length" ? need(entries, first) : coneLength(coneByAngle(alphaBy(first), d1, d2), d1);
}

const FLOWS = ["flow", "massFlow", "v1"] as const;

function flowFrom(entries: Entries, inletDiameter: number, density: number): number {
  const [first = "flow", ...others] = firmest(entries, FLOWS);
  const flow = volumeFlow(need(entries, first), inletDiameter, density);
  for (const other of others) {
    const again = volumeFlow(need(entries, other), inletDiameter, density);
    requireAgreement(again, flow, entries.nameOf(other), entries.nameOf(first));
  }
  return flow;
}

const VISCOSITIES = ["viscosity", "kinematicViscosity"] as const;

/** A density or viscosity that is given stands; the named fluid supplies the rest. */
function fluidFrom(entries: Entries): Fluid {
  const [by = "viscosity", also] = firmest(entries, VISCOSITIES);
  const fromName = (field: Field): boolean => entries.rank(field) < entries.rank("fluid");
  const named = fromName("density") || fromName(by) ? namedFluid(entries) : undefined;
  const density = named && fromName("density") ? named.density : need(entries, "density");
  if (named && fromName(by)) return { density, viscosity: named.viscosity, gas: named.gas };
  const viscosity = dynamicViscosity(need(entries, by), density);
  if (also)
    requireAgreement(
      dynamicViscosity(need(entries, also), density),
      viscosity,
      entries.nameOf(also),
      entries.nameOf(by),
    );
  return { density, viscosity, gas: named?.gas };
}

function namedFluid(entries: Entries): Fluid {
  return need(entries, "fluid")(need(entries, "temperature"), entries.get("pressure") ?? ATMOSPHERE);
}

function roughnessFrom(entries: Entries): number {
  const [by] = firmest(entries, ["roughness", "material"]);
  return by === undefined ? 0 : need(entries, by);
}

/** Those of the alternatives that are given most firmly, in the order listed. */
function firmest<F extends Field>(entries: Entries, alternatives: readonly F[]): F[] {
  let best: number = Rank.zeroOrBlank;
  let found: F[] = [];
  for (const field of alternatives) {
    const rank = entries.rank(field);
    if (rank > best) [best, found] = [rank, [field]];
    else if (rank === best) found.push(field);
  }
  return found;
}

function need<F extends Field>(entries: Entries, field: F): FieldValues[F] {
  const value = entries.get(field);
  if (value === undefined) throw new InputError(`${entries.nameOf(field)} is blank. Enter a value.`);
  return value;
}

function agree(a: number, b: number): boolean {
  return Math.abs(a - b) <= AGREEMENT * Math.max(a, b);
}

function requireAgreement(value: number, implied: number, name: string, source: string): number {
  if (agree(value, implied)) return value;
  const size = implied > 0 ? `is ${show(value / implied)} times what follows from` : "is not 0, unlike";
  throw new InputError(`${name} ${size} ${source}. Correct one, or leave it blank.`);
}
