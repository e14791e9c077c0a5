process.env.BROWSERS ??= 'chromium,firefox,webkit';
process.env.BUILT = 'true';

export default (await import('../web-test-runner.config.mjs')).default;
