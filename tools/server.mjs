import { extname } from 'node:path';
import { citiesApi } from './cities-api.mjs';
import { buildSite } from './demo/build.mjs';
import { demoFiles, generatedFiles } from './demo/files.mjs';
import { messagesApi } from './messages-api.mjs';

/**
 * The dev server listens on every interface if its host name is exactly `localhost` or `127.0.0.1`.
 * In capitals it is the same name to every resolver, and stays on loopback.
 */
export const HOSTNAME = 'LOCALHOST';

function demo(context, next) {
  if ((context.path === '/' && !context.querystring) || context.path === '/demo') return context.redirect('/demo/');
  if (!context.path.startsWith('/demo/')) return next();
  const wanted = context.path.replace('/demo/', '') || 'index.html';
  const files = demoFiles();
  if (Object.hasOwn(files, wanted)) context.url = `/${files[wanted]}`;
  else if (/\.(html|json|csv)$|^pictures\//.test(wanted)) {
    for (const [path, make] of generatedFiles({ isStatic: false })) {
      if (path !== wanted) continue;
      context.type = extname(path);
      context.body = make();
      return;
    }
  }
  return next();
}

let isSiteBuilt = false;

/** /site/ is the static build, made afresh when it is first asked for, so that it can be tried and tested. */
function staticSite(context, next) {
  if (context.path.startsWith('/site/') && !isSiteBuilt) {
    buildSite();
    isSiteBuilt = true;
  }
  return next();
}

export const middleware = [demo, staticSite, citiesApi, messagesApi];
