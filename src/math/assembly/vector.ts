// Arithmetic on pairs of doubles. A row of a table is four pairs.

export const ROW_BYTES: usize = 64;
export const PAIR_BYTES: usize = 16;

export function address(table: i32): usize {
  return (table as usize) << 3;
}
export function bytes(rows: i32): usize {
  return (rows as usize) * ROW_BYTES;
}

export function at(table: i32, offset: usize): v128 {
  return v128.load(address(table) + offset);
}
export function put(table: i32, offset: usize, pair: v128): void {
  v128.store(address(table) + offset, pair);
}

/** The pair of a one-row table that belongs to the same places as `offset` in a longer one. */
export function own(table: i32, offset: usize): v128 {
  return at(table, offset & (ROW_BYTES - 1));
}

export function both(x: f64): v128 {
  return f64x2.splat(x);
}
export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}
export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}
export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}
export function div(a: v128, b: v128): v128 {
  return f64x2.div(a, b);
}

/** a · b + c */
export function mad(a: v128, b: v128, c: v128): v128 {
  return add(mul(a, b), c);
}
