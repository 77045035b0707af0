import { configDefaults, defineConfig } from "vitest/config";

// Time limits only catch hangs: most tests start processes, and a busy machine must not fail them.
export default defineConfig({
  test: {
    projects: [
      {
        test: {
          name: "unit",
          include: ["__tests__/**/*.test.js"],
          exclude: [...configDefaults.exclude, "__tests__/live/**"],
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
      {
        test: { name: "live", include: ["__tests__/live/**/*.test.js"], testTimeout: 600_000, hookTimeout: 1_800_000 },
      },
    ],
  },
});
