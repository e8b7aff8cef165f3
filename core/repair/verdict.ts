export interface Libdef {
  /** Below flow-typed/. */
  path: string;
  text: string;
  /** It is under `[declarations]`, where Flow complains of nothing but syntax. */
  isSilenced?: boolean;
  /** A source file that uses it, and over which Flow must not hang either. */
  exercise?: string;
}

/** Something that Flow refused, and that now stands in a comment. */
export interface Loss {
  line: number;
  original: string;
  reason: string;
}

export type Verdict = { ok: true; text: string; losses: Loss[] } | { ok: false; reason: string };
