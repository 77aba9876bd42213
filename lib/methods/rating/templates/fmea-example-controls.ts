// What might be done about the ammonia plant's failures. Every cost, date and score is made up.

import type { Control } from "@/lib/engine/controls/model";

export interface ExampleControl extends Omit<Control, "due"> {
  /** The due date, in months from now, so that the example does not age. */
  months?: number;
  /**
   * The scores supposing the control in place, by item and parameter. Each has a cell for each of
   * four experts, and a dash for one who did not answer.
   */
  after?: Record<string, string>;
}

// biome-ignore format: a table
export const CONTROLS: ExampleControl[] = [
  { id: "seal-hours", name: "Renew the seal by running hours", affects: ["compressor-1"], owner: "Maintenance", status: "planned", months: 2, yearlyCost: 1_800, after: { "compressor-1/O": "3 3 4 3" } },
  { id: "laser", name: "Align by laser, and record it", affects: ["compressor-2"], owner: "Maintenance", status: "done", months: -2, cost: 4_500, evidence: "Alignment sheet filed with the last overhaul.", after: { "compressor-2/O": "2 2 3 2" } },
  { id: "oil-samples", name: "Sample the oil every quarter", affects: ["compressor-4"], owner: "Maintenance", status: "in-progress", months: 1, yearlyCost: 600, after: { "compressor-4/D": "4 3 4 4" } },
  { id: "level-trip", name: "Fit a second, independent level trip", affects: ["compressor-5", "vessels-5"], owner: "Engineering", status: "planned", months: 5, cost: 9_000, yearlyCost: 300, after: { "compressor-5/O": "2 1 2 2", "vessels-5/D": "2 3 2 2" } },
  { id: "purger", name: "Fit an automatic purger", affects: ["condenser-2"], owner: "Engineering", cost: 14_000, yearlySaving: 2_500, after: { "condenser-2/O": "2 2 3 2" } },
  { id: "ph-monitor", name: "Monitor the pH continuously", affects: ["condenser-5"], owner: "Engineering", cost: 3_500 },
  { id: "dosing-alarm", name: "Fit a low-level alarm to the dosing tank", affects: ["condenser-6"], owner: "Operations", status: "in-progress", months: -1, cost: 900, after: { "condenser-6/O": "2 2 2 3", "condenser-6/D": "2 2 3 2" } },
  { id: "pop-test", name: "Pop-test each valve that is taken out", affects: ["vessels-2"], owner: "Inspection", status: "planned", months: 9, yearlyCost: 400 },
  { id: "spring-valve", name: "Fit a spring-return valve", affects: ["vessels-6"], owner: "Engineering", status: "planned", months: 3, cost: 1_200, after: { "vessels-6/O": "1 2 1 1" } },
  { id: "wall-survey", name: "Survey the wall thickness, and renew wet insulation", affects: ["pipework-1"], owner: "Inspection", status: "planned", months: 6, cost: 28_000, yearlyCost: 1_500, excludes: ["new-lines"], after: { "pipework-1/O": "3 4 2 4", "pipework-1/D": "4 4 4 5" } },
  { id: "new-lines", name: "Renew the roof lines in stainless steel", affects: ["pipework-1"], owner: "Engineering", cost: 120_000, after: { "pipework-1/O": "1 2 1 2" } },
  { id: "braces", name: "Brace the small branches", affects: ["pipework-2"], owner: "Engineering", status: "planned", months: 4, cost: 2_500, after: { "pipework-2/O": "2 2 - -" } },
  { id: "line-relief", name: "Fit relief to each length that can be shut in", affects: ["pipework-3"], owner: "Engineering", cost: 16_000, after: { "pipework-3/O": "1 1 1 1" } },
  { id: "exercise", name: "Exercise the main valves twice a year", affects: ["pipework-7"], owner: "Operations", status: "planned", months: 2, yearlyCost: 700, after: { "pipework-7/O": "2 3 3 2", "pipework-7/D": "4 4 5 4" } },
  { id: "barriers", name: "Fit barriers under the coolers", affects: ["coolers-1"], owner: "Warehouse", cost: 11_000, after: { "coolers-1/O": "2 2 2 1" } },
  { id: "doors", name: "Fit fast-closing doors", affects: ["coolers-3"], owner: "Warehouse", status: "rejected", cost: 45_000, evidence: "The doors are due for renewal with the loading bay." },
  { id: "gas-test", name: "Test with gas every quarter", affects: ["protection-1"], owner: "Instruments", status: "planned", months: 1, yearlyCost: 1_000, after: { "protection-1/O": "3 3 3 3", "protection-1/D": "3 4 4 3" } },
  { id: "inhibit-timer", name: "Make the inhibit time out", affects: ["protection-2"], owner: "Instruments", cost: 800, requires: ["accounts"], after: { "protection-2/O": "1 2 1 2" } },
  { id: "accounts", name: "Give each user an account, and log changes", affects: ["control-6"], owner: "Instruments", status: "in-progress", months: 2, cost: 2_000 },
];
