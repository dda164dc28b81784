/** How one model leads to another. Make it with `belongsTo`, `hasOne`, `hasMany` or `belongsToMany`. */
export interface Relation {
  /** Loosely typed, so that two models can name each other without their types becoming circular. */
  model: () => object
  many: boolean
  /** Whether the foreign key is the other model's. */
  owned?: boolean
  /** The columns that match, on this model and the other. Each is the primary key unless given. */
  ours?: string
  theirs?: string
  pivot?: Pivot
}

export interface Pivot {
  /** The table that holds the pairs. */
  through: string
  /** Its column for this model's key. */
  from: string
  /** Its column for the other model's key. */
  to: string
}

/** This model's `foreignKey` holds the other's primary key, or its `ownerKey`. */
export function belongsTo(model: () => object, foreignKey: string, ownerKey?: string): Relation {
  return { model, many: false, ours: foreignKey, theirs: ownerKey }
}

/** The other model's `foreignKey` holds this one's primary key, or its `localKey`. */
export function hasMany(model: () => object, foreignKey: string, localKey?: string): Relation {
  return { model, many: true, owned: true, ours: localKey, theirs: foreignKey }
}

/** As `hasMany`, where there is at most one. */
export function hasOne(model: () => object, foreignKey: string, localKey?: string): Relation {
  return { ...hasMany(model, foreignKey, localKey), many: false }
}

/** Many to many, through a table of key pairs. */
export function belongsToMany(model: () => object, pivot: Pivot): Relation {
  return { model, many: true, pivot }
}
