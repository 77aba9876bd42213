import { isOnOffer } from "@/lib/engine/controls/model";
import type { Model } from "@/lib/engine/methods/methods";
import { type Place, WHOLE_SYSTEM } from "@/lib/shared/additions";
import { familyFor } from "./registry";

/** The family's places, each with its controls. A control can go wherever there is a part. */
export function placesOf(model: Model): Place[] {
  const controlsOn = new Map<string, Place["listed"]>();
  for (const { id, name, affects } of model.controls?.filter(isOnOffer) ?? []) {
    for (const part of affects)
      controlsOn.set(part, [...(controlsOn.get(part) ?? []), { kind: "control", id, name }]);
  }
  return familyFor(model)
    .additions.places(model)
    .map((place) => {
      if (place.id === WHOLE_SYSTEM) return place;
      const listed = [...place.listed, ...(controlsOn.get(place.id) ?? [])];
      return { ...place, kinds: [...place.kinds, "control"], listed };
    });
}
