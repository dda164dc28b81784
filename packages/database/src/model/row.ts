export type Row = Record<string, unknown>
export type Key = string | number | bigint
