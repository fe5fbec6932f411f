import fc from "fast-check";

/** The settings of a fuzz test: brief, unless FUZZ_RUNS and FUZZ_SEED ask for a longer or another run. */
export function fuzzing(seed, numRuns) {
  return { seed: Number(process.env.FUZZ_SEED ?? seed), numRuns: Number(process.env.FUZZ_RUNS ?? numRuns) };
}

/** Changes to a file: a few bytes overwritten at the given places, and sometimes the end cut off. */
export function damage(place = fc.nat()) {
  const byte = fc.oneof(
    fc.nat(255),
    fc.constantFrom(0, 1, 4, 127, 128, 255),
    fc.integer({ min: 48, max: 90 }),
  );
  return fc.record({
    changes: fc.array(fc.tuple(place, byte), { minLength: 1, maxLength: 6 }),
    cut: fc.oneof({ arbitrary: fc.constant(undefined), weight: 7 }, place),
  });
}

export function damaged(original, { changes, cut }) {
  const bytes = Buffer.from(original);
  for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
  return bytes.subarray(0, cut === undefined ? undefined : cut % bytes.length);
}
