import type { Model } from "@/lib/engine/methods/methods";
import type { Place } from "@/lib/shared/additions";

export interface NewPart {
  kind: "item" | "cause";
  /** One of the family's places that takes this kind. */
  place: string;
  /** Free for the new part to take. */
  id: string;
  name: string;
  /** A round has asked about the place, so its wording must stay. */
  isPlaceRated: boolean;
}

/** What can be added to a model, and where. Controls are the same for every family. */
export interface FamilyAdditions<M extends Model> {
  /** In reading order. */
  places(model: M): Place[];
  /** The model, which has no controls, and the id of the part that was added. Or else why not. */
  add(model: M, part: NewPart): { model: M; id: string } | string;
}
