// Compiles the engine's kernel from AssemblyScript into a module that holds its bytes, if it is stale.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const kernel = new URL('../src/numerics/engine/kernel/', import.meta.url);
const output = new URL('binary.generated.ts', kernel);
const sources = readdirSync(new URL('assembly', kernel)).map((file) => `assembly/${file}`);

const hash = createHash('sha256').update(readFileSync(new URL(import.meta.url)));
for (const file of ['layout.ts', ...sources.sort()])
  hash.update(readFileSync(new URL(file, kernel)));
const heading = `// Written by scripts/build-kernel.js from the sources ${hash.digest('hex')}.\n`;

async function compile() {
  const { default: asc } = await import('assemblyscript/asc');
  const { default: binaryen } = await import('assemblyscript/binaryen');
  // A call in a hot loop would spill its vectors, and keep a strip's width from being a constant.
  binaryen.setAlwaysInlineMaxSize(200);
  let binary;
  const { error } = await asc.main(
    [
      ['assembly/index.ts', '--baseDir', fileURLToPath(kernel), '--outFile', 'kernel.wasm'],
      ['--enable', 'simd', '--optimizeLevel', '3', '--runtime', 'stub', '--noAssert'],
      ['--importMemory', '--noExportMemory'],
      // It warns that JavaScript cannot be handed vectors, but only our own functions are.
      ['--disableWarning', '112'],
    ].flat(),
    { stderr: process.stderr, writeFile: (_, contents) => (binary = contents) },
  );
  if (error) throw error;
  return Buffer.from(binary).toString('base64');
}

if (!existsSync(output) || !readFileSync(output, 'utf8').startsWith(heading)) {
  writeFileSync(output, `${heading}export const BINARY = '${await compile()}';\n`);
}
