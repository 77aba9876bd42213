"use client";

import { type ReactNode, useState } from "react";
import type { UseFormReturn } from "react-hook-form";
import { SelectField } from "@/components/ui/select-field";
import { TextField } from "@/components/ui/text-field";
import {
  ADDITION_KINDS,
  type AdditionKind,
  KIND_NAMES,
  type Place,
  placeLabel,
} from "@/lib/shared/additions";
import type { Addition } from "@/lib/shared/forms/addition";

interface AdditionFieldsProps {
  form: UseFormReturn<Addition>;
  places: Place[];
  /** The place for each kind, until one is chosen. */
  suggest?: (kind: AdditionKind) => string | undefined;
}

/** What is added, where, and in which words. */
export function AdditionFields({ form, places, suggest }: AdditionFieldsProps): ReactNode {
  const [isPlaceChosen, setPlaceChosen] = useState(false);
  const placesFor = (kind: AdditionKind): Place[] =>
    places.filter(({ kinds }) => kinds.includes(kind));
  const kinds = ADDITION_KINDS.filter((kind) => placesFor(kind).length > 0);
  const chooseKind = (id: string): void => {
    const kind = kinds.find((other) => other === id) ?? "item";
    const fitting = placesFor(kind).map((place) => place.id);
    form.setValue("kind", kind);
    const suggested = suggest?.(kind);
    const fits = fitting.includes(form.getValues("place"));
    if (suggested !== undefined && !(fits && isPlaceChosen)) form.setValue("place", suggested);
    else if (!fits) form.setValue("place", fitting[0] ?? "");
  };
  const choosePlace = (id: string): void => {
    setPlaceChosen(true);
    form.setValue("place", id);
  };
  return (
    <>
      <SelectField
        label="What it is"
        options={kinds.map((id) => ({ id, name: KIND_NAMES[id] }))}
        value={form.watch("kind")}
        onChange={chooseKind}
      />
      <SelectField
        label="Under"
        options={placesFor(form.watch("kind")).map((place) => ({
          id: place.id,
          name: placeLabel(place),
        }))}
        value={form.watch("place")}
        onChange={choosePlace}
      />
      <TextField form={form} name="name" label="Wording" />
    </>
  );
}

/** The nearest to the wish that the model can take. */
export function fittingAddition(places: Place[], wish: Addition): Addition {
  const place = places.find(({ id }) => id === wish.place) ?? places[0];
  if (!place) return wish;
  const kind = place.kinds.includes(wish.kind) ? wish.kind : (place.kinds[0] ?? wish.kind);
  return { ...wish, place: place.id, kind };
}
