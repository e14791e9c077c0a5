// Writes public-api.md: what each entry exports, and the type of each export.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import ts from 'typescript';
import { OUTPUT, PROJECT } from './support/paths.js';
import { run } from './support/run.js';

const FOLDER = join(OUTPUT, 'surface');
const { name, exports } = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'));
const COMPILER_OPTIONS = { target: 'ES2022', module: 'ESNext', moduleResolution: 'bundler', strict: true, types: [] };

/** The declarations of an entry that is built from src/. Those for frameworks follow from the manifest. */
function declarationsOf({ types }) {
  return types && !types.includes('/types/') ? join(FOLDER, posix.relative('dist', types)) : undefined;
}

function listEntries() {
  const files = Object.values(exports).flatMap((target) => declarationsOf(target) ?? []);
  const program = ts.createProgram(files, ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS).options);
  const checker = program.getTypeChecker();
  return Object.entries(exports).flatMap(([entry, target]) => {
    const file = declarationsOf(target);
    const symbols = file ? checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))) : [];
    return [`- \`${posix.join(name, entry)}\``, ...symbols.map((symbol) => `  - \`${symbol.name}\``).sort()];
  });
}

function hideNotices(message) {
  message.handled = message.logLevel !== 'error';
}

/** The single module exports all that the other entries do, but for the components, whose props follow from it. */
function reportTypes() {
  const entry = join(FOLDER, 'bundle.d.ts');
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(PROJECT, 'package.json'),
    configObject: {
      projectFolder: PROJECT,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions: COMPILER_OPTIONS, files: [entry] } },
      // A type that is not exported is part of the surface all the same, if an export is made of it.
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: FOLDER,
        reportTempFolder: FOLDER,
        includeForgottenExports: true,
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: 'none' } },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  });
  if (!Extractor.invoke(config, { localBuild: true, messageCallback: hideNotices }).succeeded)
    throw new Error('API Extractor failed.');
  return /^```ts$.*^```$/ms
    .exec(readFileSync(join(FOLDER, 'report.api.md'), 'utf8'))[0]
    .replace(/^ *\/\/ (\(undocumented\)|@public( \(undocumented\))?|\(No @packageDocumentation.*)\n/gm, '');
}

mkdirSync(FOLDER, { recursive: true });
await run(`npx --no -- tsc --declaration --emitDeclarationOnly --outDir "${FOLDER}"`, PROJECT);
writeFileSync(
  join(PROJECT, 'public-api.md'),
  `# Public API

\`npm run surface\` writes this file. A change in it is a change for users.

## Entries

${listEntries().join('\n')}

## Types

${reportTypes()}
`,
);
