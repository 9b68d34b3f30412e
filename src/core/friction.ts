import { InputError, requireNotNegative } from "./input-error";
import { show } from "./show";

/** Below this Reynolds number the friction factor is 64/Re. */
export const LAMINAR_RE = 2000;
/** From this Reynolds number up, pipe flow is taken as turbulent. */
export const TURBULENT_RE = 4000;
/** Roughness that reaches the axis leaves no bore. */
export const IMPOSSIBLE_ROUGHNESS = 0.5;

/** Darcy friction factor: Colebrook, or 64/Re in laminar flow. The caller has checked the arguments. */
export function darcyFriction(reynolds: number, relativeRoughness: number): number {
  return reynolds < LAMINAR_RE ? 64 / reynolds : colebrook(reynolds, relativeRoughness);
}

/** Clamond (2009), Ind. Eng. Chem. Res. 48, 3665: two fourth-order steps solve Colebrook to machine precision. */
function colebrook(reynolds: number, relativeRoughness: number): number {
  const p = relativeRoughness * reynolds * (Math.LN10 / 18.574);
  const q = Math.log(reynolds * (Math.LN10 / 5.02));
  const root = Math.LN10 / (2 * clamondStep(p, q, clamondStep(p, q, q - 0.2)));
  return root * root;
}

function clamondStep(p: number, q: number, z: number): number {
  const s = p + z;
  const e = (Math.log(s) + z - q) / (1 + s);
  return z - (s * e * (1 + s + e / 2)) / (1 + s + e * (1 + e / 3));
}

export function requireRelativeRoughness(relativeRoughness: number): void {
  requireNotNegative("roughness", relativeRoughness);
  if (relativeRoughness < IMPOSSIBLE_ROUGHNESS) return;
  throw new InputError(
    `The roughness is ${show(relativeRoughness)} times the bore, which would close the pipe. Check its unit.`,
  );
}
