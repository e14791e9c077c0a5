// Runs the benchmark. `--help` lists the options.
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../tools/browsers.mjs';
import { bundleSubjects } from './runner/bundle.mjs';
import { describeConditions } from './runner/conditions.mjs';
import { readOptions } from './runner/options.mjs';
import { profile } from './runner/profile.mjs';
import { partOf, PARTS, publish } from './runner/publish.mjs';
import { report } from './runner/report.mjs';
import { runRounds } from './runner/rounds.mjs';
import { startServer } from './runner/server.mjs';

const options = readOptions(process.argv.slice(2));
const { plan, rounds } = options;

const files = await bundleSubjects(new Set(plan.flatMap(({ subjects }) => subjects)), {
  minify: !options.profile,
  fromSource: options.source,
  baseline: options.baseline,
});
const browser = await puppeteer.launch(await chromiumOptions());
const server = await startServer(files);
const stage = { browser, origin: server.origin, files };

try {
  if (options.profile) {
    for (const { workload, subjects } of plan) {
      for (const subject of subjects) console.log(await profile(stage, workload, subject));
    }
  } else {
    const all = await runRounds(stage, plan, rounds);
    for (const part of PARTS) {
      const results = all.filter(({ workload }) => partOf(workload) === part.name);
      if (!results.length) continue;
      const conditions = await describeConditions(browser, results, rounds);
      console.log(`${report(results, { withTargets: true })}\n\n${conditions}\n`);
      if (options.write) await publish(part, `${report(results, { withTargets: false })}\n\n${conditions}`, results);
    }
  }
} finally {
  server.close();
  await browser.close();
}
