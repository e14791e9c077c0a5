import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../tools/browsers.mjs';
import { startServer } from './server.js';

/** Milliseconds. Only a failing test waits this long. */
const TIMEOUT = 15_000;
/** Lit says this in every development build. Its other warnings count. */
const LIT_NOTICE = /^Lit is in dev mode/;

/** What a test file adds to Chromium's command line, before its first test. */
export const switches = [];

let browser;
let server;
let tab;

before(async () => {
  server = await startServer();
  const options = await chromiumOptions();
  browser = await puppeteer.launch({ ...options, args: [...options.args, ...switches] });
});

after(async () => {
  await browser?.close();
  server?.close();
});

/** Answers a path with this text or function from now on, and returns its URL. */
export function serve(path, answer) {
  server.routes.set(path, answer);
  return urlOf(path);
}

export function urlOf(path) {
  return server.origin + path;
}

async function testIn(page, test, context) {
  const complaints = [];
  const onError = (error) => complaints.push(error.message);
  const onMessage = (message) => {
    if (/error|warn/.test(message.type()) && !LIT_NOTICE.test(message.text())) complaints.push(message.text());
  };
  page.setDefaultTimeout(TIMEOUT);
  page.on('pageerror', onError).on('console', onMessage);
  try {
    await test(page, complaints, context);
    assert.deepEqual(complaints, []);
  } catch (error) {
    throw new Error([error.message, ...complaints].join('\n'), { cause: error });
  } finally {
    page.off('pageerror', onError).off('console', onMessage);
  }
}

/** A test with a page of its own, which also fails if that page throws, or logs an error or a warning. */
export function itInBrowser(title, test) {
  it(title, async (context) => {
    const page = await browser.newPage();
    await testIn(page, test, context).finally(() => page.close());
  });
}

/** The same in a tab that such tests share, which saves a process each. The test may change nothing but the document. */
export function itInTab(title, test) {
  it(title, async (context) => testIn((tab ??= await browser.newPage()), test, context));
}
