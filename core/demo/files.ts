/** Fixed, so that scenarios saved on the demo region find it in every release. */
export const DEMO_REGION_ID = 'demo-montevideo';
export const DEMO_REGION_NAME = 'Montevideo';

// Relative to the built app.
export const DEMO_REGION_PATH = 'demo/montevideo.region';
export const DEMO_SCENARIO_PATH = 'demo/montevideo.json';
