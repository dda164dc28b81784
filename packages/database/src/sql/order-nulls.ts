import type { Internal } from './client.ts'

/** For SQLite and MySQL, where knex orders by whether a value is null and forgets the value itself. */
export function orderWithNulls(this: Internal, item: Internal, type: string): string {
  const nulls = item.nulls
    ? `${this._formatGroupsItemValue(item.value)} is ${item.nulls === 'first' ? 'not null' : 'null'}, `
    : ''
  return nulls + this._basicGroupOrder({ ...item, nulls: undefined }, type)
}
