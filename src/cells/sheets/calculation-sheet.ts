/** A printable calculation in native formulas, which a colleague without the add-in can trace and change. */
import { TURBULENT_RE } from "../../core/friction";
import { InputError } from "../../core/input-error";
import type { Limit } from "../../core/limits";
import type { Case, Loss } from "../../core/loss";
import type { Method } from "../../core/method";
import { HIGHEST_RELATIVE_ROUGHNESS, HIGHEST_SPEED, LARGEST_BORE } from "../../core/plausibility";
import { show } from "../../core/show";
import { flowIn, viscosityIn } from "../amount";
import type { ShownUnit } from "../outputs";
import type { UnitChoice } from "../unit-choice";
import {
  flowSteps,
  inputsArePossible,
  nativeMeasures,
  nativeMethods,
  type NativeStep,
  resultSteps,
} from "./native-steps";
import { cells, formula, literal, type Look, looks, type PlannedRow, type SheetPlan, tidy } from "./plan";

/** A row before cell addresses are known. */
interface Draft {
  readonly key?: string;
  readonly unit?: ShownUnit | undefined;
  readonly build: (resolve: (template: string) => string) => PlannedRow;
}

interface Check {
  readonly label: string;
  readonly limit: string;
  readonly test: string;
  readonly advice: string;
}

/** LibreOffice drops the minus sign in the last part of such a format. */
const FIVE_DIGITS = "[>=1000]0;[>=0.01]0.00000;0.0000E+00";

export function calculationSheet({ given, coefficient }: Loss, units: UnitChoice): SheetPlan {
  if (!coefficient) throw new InputError("Flow is 0, so there is nothing to calculate. Enter a flow above 0.");
  const { method } = coefficient;
  const native = nativeMethods[method.name];
  if (!native) {
    const known = Object.keys(nativeMethods).join(", ");
    throw new InputError(`There is no calculation sheet for ${method.name}. Choose one of ${known} as the method.`);
  }
  const flow = units.flow.kind === "mass flow" ? "G" : "Q";
  const viscosity = units.viscosity.kind === "kinematic viscosity" ? "ν" : "μ";
  const drafts = [
    fixed(cells([`Pressure loss in a conical contraction, by ${method.title}`], looks.title)),
    fixed(cells([`Source: ${method.source}`])),
    fixed(cells(["Change the shaded cells. Equations are in SI units; the formulas hold the conversions."])),
    ...section("Inputs", "Note", inputs(given, units, flow, viscosity)),
    ...section("Flow", "Equation", flowSteps(units, flow, viscosity).map(worked({}))),
    ...section("Coefficient", "Equation", native.steps.map(worked({}))),
    ...section("Results", "Equation", resultSteps(units, method.equation, native.outletK).map(worked({ bold: true }))),
    fixed([]),
    fixed(cells(["Range checks", "Limit", "Status", "", "If outside"], looks.heading)),
    ...checksOf(method, inputsArePossible(flow, viscosity)).map(checked),
  ];
  const resolve = (template: string): string =>
    template.replace(/([{[])([^}\]]+)[}\]]/g, (_, bracket: string, key: string) => {
      const row = drafts.findIndex((draft) => draft.key === key);
      if (row < 0) throw new Error(`The calculation sheet has no step ${key}`);
      const factor = bracket === "[" ? (drafts[row]?.unit?.factor ?? 1) : 1;
      return factor === 1 ? `C${row + 1}` : `(C${row + 1}*${constant(factor)})`;
    });
  return { name: "Calculation", columnWidths: [140, 54, 72, 44, 310], rows: drafts.map(({ build }) => build(resolve)) };
}

function inputs(given: Case, units: UnitChoice, flow: string, viscosity: string): Draft[] {
  const input = (quantity: string, key: string, value: number, unit: ShownUnit, note: string = ""): Draft => ({
    key,
    unit,
    build: () => [...cells([quantity, key]), { entry: tidy(value), look: looks.input }, ...cells([unit.name, note])],
  });
  const { length } = units;
  return [
    input("Inlet bore", "d1", given.inletDiameter / length.factor, length, "Inside diameter, the larger"),
    input("Outlet bore", "d2", given.outletDiameter / length.factor, length, "Inside diameter, the smaller"),
    input("Length", "L", given.length / length.factor, length, "Along the axis; 0 if sudden"),
    input("Roughness", "ε", given.roughness / length.factor, length, "Absolute; 0 is smooth"),
    input(flow === "Q" ? "Flow" : "Mass flow", flow, flowIn(units.flow, given.flow, given.density), units.flow),
    input("Density", "ρ", given.density / units.density.factor, units.density),
    input("Viscosity", viscosity, viscosityIn(units.viscosity, given.viscosity, given.density), units.viscosity),
  ];
}

function worked(look: Look): (step: NativeStep) => Draft {
  return ({ key, quantity, unit, equation, template, mayBeNegative }) => ({
    key,
    unit,
    build: (resolve) => {
      const inUnit = unit && unit.factor !== 1 ? `(${template})/${constant(unit.factor)}` : template;
      const numberFormat = mayBeNegative ? "0.0000E+00" : FIVE_DIGITS;
      const value = { entry: formula(resolve(inUnit)), look: { ...look, numberFormat } };
      return [...cells([quantity, key]), value, { entry: unit?.name ?? "" }, { entry: equation }];
    },
  });
}

function checksOf(method: Method, possible: string): Check[] {
  const ofLimit = ({ measure, relation, bound, advice }: Limit): Check => ({
    label: measure.label,
    limit: `${relation} ${show(bound)}${measure.unit ?? ""}`,
    test: `${nativeMeasures[measure.code] ?? `{${measure.code}}`}${relation.replace("≤", "<=").replace("≥", ">=")}${bound}`,
    advice: advice.split(". ").at(-1) ?? "",
  });
  const plausible = (label: string, value: string, most: number, unit: string): Check => ({
    label,
    limit: `≤ ${most}${unit}`,
    test: `${value}<=${most}`,
    advice: "Check the inputs and their units.",
  });
  return [
    {
      label: "Inputs are possible",
      limit: "",
      test: possible,
      advice: "Fill every input with a number, with d1 above d2.",
    },
    ...method.limits.map(ofLimit),
    {
      label: "Turbulent at the inlet",
      limit: `≥ ${TURBULENT_RE}`,
      test: `{Re1}>=${TURBULENT_RE}`,
      advice: "Published losses differ threefold. Allow a margin.",
    },
    plausible("Inlet bore", "[d1]", LARGEST_BORE, " m"),
    plausible("Relative roughness", "{ε}/{d2}", HIGHEST_RELATIVE_ROUGHNESS, ""),
    plausible("Outlet velocity", "[v2]", HIGHEST_SPEED, " m/s"),
  ];
}

function checked({ label, limit, test, advice }: Check): Draft {
  return {
    build: (resolve) => [
      ...cells([label, limit]),
      { entry: formula(`IF(${resolve(test)},"OK",${literal("OUTSIDE")})`), look: looks.result },
      { entry: "" },
      { entry: advice },
    ],
  };
}

function section(title: string, lastColumn: string, drafts: readonly Draft[]): Draft[] {
  return [fixed([]), fixed(cells([title, "Symbol", "Value", "Unit", lastColumn], looks.heading)), ...drafts];
}

const fixed = (row: PlannedRow): Draft => ({ build: () => row });
const constant = (factor: number): string => String(tidy(factor)).toUpperCase();
