import { Access } from "../shared/access.ts";
import { READING } from "../shared/places.ts";

export async function mayReadPages(): Promise<boolean> {
  return (await Access.now()).isOn(READING);
}
