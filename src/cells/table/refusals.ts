/** What makes a whole table unusable or doubtful. */
import { InputError } from "../../core/input-error";
import type { Warning } from "../../core/limits";
import { quote } from "../cell";
import type { Field } from "../fields";
import type { Column } from "./layout";
import type { Doubt } from "./names";

const DOUBTS: Readonly<Record<Doubt, string>> = {
  angle: 'could be either angle. Call it "Half angle" (wall to axis) or "Included angle" (wall to wall).',
  velocity: 'could be at either end. Call it "Inlet velocity" if it is that, or give a flow.',
  outsideDiameter:
    'is an outside diameter, but the loss depends on the bore. Give "Inlet ID" and "Outlet ID", or "Size" and "Schedule".',
};

export function doubtAbout(doubt: Doubt, label: string): InputError {
  return new InputError(`${quote(label)} ${DOUBTS[doubt]}`);
}

/** Refuses a table that no row could be computed from, or that could be read in two ways. */
export function requireComplete(given: ReadonlySet<Field>, columns: readonly Column[]): void {
  const any = (...wanted: Field[]): boolean => wanted.some((field) => given.has(field));
  const all = (...wanted: Field[]): boolean => wanted.every((field) => given.has(field));
  const refuseDoubt = (doubt: Doubt): void => {
    const column = columns.find(({ header }) => header?.field === doubt);
    if (column) throw doubtAbout(doubt, column.label);
  };
  const lacks = (what: string, mend: string): InputError => new InputError(`The table has no ${what}. ${mend}`);

  refuseDoubt("angle");
  const hasSize = any("size") || all("inletSize", "outletSize");
  if (!all("d1", "d2") && !(hasSize && any("schedule"))) {
    if (hasSize) throw lacks("schedule for its sizes", 'Add a "Schedule" column or default.');
    refuseDoubt("outsideDiameter");
    const missing = any("d1") ? "outlet bore" : any("d2") ? "inlet bore" : "header row that names its bores";
    throw lacks(missing, 'Head two columns "Inlet ID (mm)" and "Outlet ID (mm)", or "Size" and "Schedule".');
  }
  const bare = columns.find(
    ({ header, label, rename }) => header?.field === "d1" && !rename && /^inlet\W*(in|mm)?\W*$/i.test(label),
  );
  if (bare && any("schedule") && !hasSize) {
    throw new InputError(
      `${quote(bare.label)} could be a nominal size or a bore. Call it "Inlet size" or "Inlet ID", and the outlet likewise.`,
    );
  }
  if (!any("length", "alpha", "includedAngle") && !(hasSize && any("schedule"))) {
    throw lacks("length or angle", 'Add "Length", "Half angle" or "Included angle". Length 0 is a sudden contraction.');
  }

  const hasFlow = any("flow", "massFlow", "v1");
  if (!hasFlow && !any("Re1", "Re2")) {
    refuseDoubt("velocity");
    throw lacks("flow", 'Add "Flow (L/s)", "Mass flow (kg/s)", "Inlet velocity (m/s)", or "Re" for K alone.');
  }
  if (hasFlow && !(any("density") && any("viscosity", "kinematicViscosity"))) {
    if (!any("fluid"))
      throw lacks("fluid", 'Add "Fluid" and "Temperature", or "Density" and "Viscosity", as columns or defaults.');
    if (!any("temperature")) throw lacks("temperature for its fluid", 'Add a "Temperature" column or default.');
  }
  if (any("claimed") && !any("quantity")) {
    throw lacks(
      "word on what the claimed figure is",
      'Head its column "Claimed dp (Pa)" or "Claimed K2", for instance.',
    );
  }

  // Leaving this column alone would quietly make every wall smooth.
  const unread = columns.find(
    ({ label, header, rename }) => !header && !rename && /rough/i.test(label.replace(/through/gi, "")),
  );
  if (unread && !columns.some(({ header }) => header?.field === "roughness")) {
    throw new InputError(`${quote(unread.label)} was not understood. Give the absolute roughness as "Roughness (mm)".`);
  }
}

/** A gas's density follows its pressure, so a column that may hold it must not be passed over in silence. */
export function unreadPressureIn(columns: readonly Column[]): Warning | undefined {
  const unread = columns.find(
    ({ label, unitBelow, header, rename }) =>
      !header &&
      !rename &&
      /\bpress|(bar|psi|pa)\W?[ga]\b/i.test(`${label} ${unitBelow}`) &&
      !/drop|loss|class|rating/i.test(label),
  );
  const advice = 'If that is its pressure, head it "Pressure".';
  return (
    unread && {
      code: "pressure-assumed",
      message: `The gas was taken at 1 atm, and ${quote(unread.label)} was not used. ${advice}`,
    }
  );
}
