import fc from 'fast-check';

// The same cases on every run. Set SEED and RUNS to explore further.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 2026), numRuns: Number(process.env.RUNS ?? 200) });
