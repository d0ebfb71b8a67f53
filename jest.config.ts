import type { Config } from 'jest';

const shared = {
  // `npm run typecheck` checks the types; here they are only stripped.
  transform: { '\\.ts$': ['ts-jest', { tsconfig: { module: 'CommonJS', target: 'ES2022', isolatedModules: true } }] },
  moduleNameMapper: {
    '^filtering-flow$': '<rootDir>/src',
    '^filtering-flow/core$': '<rootDir>/src/core',
    '^filtering-flow/plugins$': '<rootDir>/plugins',
  },
  modulePathIgnorePatterns: ['<rootDir>/dist', '<rootDir>/bench'],
  setupFiles: ['<rootDir>/__tests__/support/seed.ts'],
};

const config: Config = {
  testTimeout: 60_000,
  maxWorkers: 2,
  projects: [
    { ...shared, displayName: 'node', testMatch: ['<rootDir>/__tests__/{core,values,package}/**/*.test.ts'] },
    {
      ...shared,
      displayName: 'jsdom',
      testEnvironment: '<rootDir>/__tests__/support/environment.cjs',
      testMatch: ['<rootDir>/__tests__/{dom,plugins,docs}/**/*.test.ts'],
      setupFilesAfterEnv: ['<rootDir>/__tests__/support/clean-up.ts'],
    },
    { ...shared, displayName: 'chromium', testMatch: ['<rootDir>/__tests__/browser/**/*.test.ts'] },
  ],
};

export default config;
