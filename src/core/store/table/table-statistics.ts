import { NO_REF } from '../arena/page.ts';
import type { HashTable } from './hash-table.ts';
import type { SlotArray } from './slots.ts';

const ROLES = ['main hash table', 'rehashing target'];

/** A table in the words of DEBUG HTSTATS. A chain is the records that share a home slot. */
export function describeTable({ arrays }: HashTable, withChains: boolean): string {
  return arrays
    .flatMap((slots, index) => [`Hash table ${index} stats (${ROLES[index]}):`, ...describeSlots(slots, withChains)])
    .map((line) => `${line}\n`)
    .join('');
}

function describeSlots(slots: SlotArray, withChains: boolean): string[] {
  let size = 0;
  for (let slot = 0; slot < slots.capacity; slot++) if (slots.refAt(slot) !== NO_REF) size++;
  if (size === 0) return ['No stats available for empty dictionaries'];
  const lines = [` table size: ${slots.capacity}`, ` number of elements: ${size}`];
  return withChains ? [...lines, ...describeChains(slots, size)] : lines;
}

function describeChains(slots: SlotArray, size: number): string[] {
  const homesByLength: number[] = [0];
  for (let home = 0; home < slots.capacity; home++) {
    let length = 0;
    slots.visitHome(home, () => length++);
    homesByLength[length] = (homesByLength[length] ?? 0) + 1;
  }
  const usedHomes = slots.capacity - homesByLength[0];
  const average = (size / usedHomes).toFixed(2);
  return [
    ` different slots: ${usedHomes}`,
    ` max chain length: ${homesByLength.length - 1}`,
    ` avg chain length (counted): ${average}`,
    ` avg chain length (computed): ${average}`,
    ' Chain length distribution:',
    ...homesByLength.flatMap(
      (homes, length) => `   ${length}: ${homes} (${((homes * 100) / slots.capacity).toFixed(2)}%)`,
    ),
  ];
}
