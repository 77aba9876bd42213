"use client";

import { createContext, type ReactNode, use, useState } from "react";
import { Dialog } from "@/components/ui/dialog";
import { useLocked } from "@/components/ui/read-only";
import { ControlForm } from "./control-form";
import type { ControlEntry, Register } from "./register";

/** Which control the dialog edits, or what a new one starts by affecting. */
type Editing = { entry: ControlEntry } | { affects: string[] };

interface RegisterContext extends Register {
  open: (editing: Editing) => void;
}

const Context = createContext<RegisterContext | null>(null);

export function useRegister(): RegisterContext {
  const register = use(Context);
  if (!register) throw new Error("This component needs a RegisterProvider around it.");
  return register;
}

interface RegisterProviderProps {
  register: Register;
  /** Opens the dialog at once, for a new control on these parts. */
  adding: string[] | undefined;
  children: ReactNode;
}

/** Holds the page's one dialog, so that what is typed outlives the row that opened it. */
export function RegisterProvider({ register, adding, children }: RegisterProviderProps): ReactNode {
  const [editing, open] = useState<Editing | undefined>(adding && { affects: adding });
  const isLocked = useLocked();
  const close = (): void => {
    open(undefined);
    // Or a reload would open it again.
    if (adding) history.replaceState(null, "", location.pathname);
  };
  const opened = editing && "entry" in editing ? editing.entry : undefined;
  const latest = register.entries.find(({ control }) => control.id === opened?.control.id);
  return (
    <Context value={{ ...register, open }}>
      {children}
      {editing && !isLocked && (
        <Dialog title={opened ? "Edit the control" : "Add a control"} onClose={close}>
          <ControlForm
            register={register}
            entry={latest ?? opened}
            affects={"affects" in editing ? editing.affects : []}
            close={close}
          />
        </Dialog>
      )}
    </Context>
  );
}
