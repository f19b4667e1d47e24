#!/usr/bin/env bash
# Installs the package outside the checkout, from a `tarball` or the `repository`, and uses it.
# The tarball holds dist/ as it was last built; the git URL builds the last commit.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
typescript=typescript@$(cd "$root" && node -p 'require("./package.json").devDependencies.typescript')
server=
trap '[ -z "$server" ] || kill "$server"; rm -rf "$scratch"' EXIT

check() {
  local name=$1 source=$2
  mkdir "$scratch/$name" && cd "$scratch/$name"
  echo '{ "private": true, "type": "module" }' >package.json
  npm install --prefer-offline --no-audit --no-fund --loglevel=error "$source" "$typescript" >/dev/null
  local bin=node_modules/.bin/lts-explorer

  $bin run sod >sod.csv
  grep -q '^run,x,rho,' sod.csv

  grep -q '^valibot ' node_modules/lts-explorer/dist/licenses.txt

  $bin serve --port 0 >serve.log &
  server=$!
  for _ in $(seq 100); do grep -q http serve.log && break || sleep 0.1; done
  node --input-type=module - "$(grep -o 'http://[^ ]*' serve.log)" <<'JS'
import assert from 'node:assert/strict';
const get = async (path) => {
  const response = await fetch(new URL(path, process.argv[2]));
  assert.equal(response.status, 200, path);
  return response.text();
};
const [, script] = /<script[^>]* src="([^"]+)"/.exec(await get('.'));
await get(script);
assert.match(await get('licenses.txt'), /^plotly\.js /m);
assert.ok(JSON.parse(await get('scenario.schema.json')).properties.model);
assert.ok(JSON.parse(await get('lesson.schema.json')).properties.steps);
JS
  kill "$server"
  server=

  cat >use.ts <<'TS'
import { type RunResult, ScenarioError, solve } from 'lts-explorer';

const scenario = {
  version: 1,
  model: { type: 'advection' },
  domain: [0, 4],
  cells: 4,
  endTime: 2,
  initial: [{ until: 1, u: 1 }, { u: 0 }],
  runs: [{ scheme: { type: 'roe' }, courant: 2 }],
};
const run: RunResult = (await solve(scenario)).runs[0];
const u: number[] = run.fields.u;
if (u.join() !== '1,1,1,0') throw new Error(`The jump did not move by two cells: ${u}`);

// @ts-expect-error The types know that cells is a number.
const refusal: unknown = await solve({ ...scenario, cells: 'many' }).catch((error) => error);
if (!(refusal instanceof ScenarioError)) throw new Error('Bad input was not refused.');
TS
  node_modules/.bin/tsc --strict --module nodenext --target es2022 --lib es2022 use.ts
  node use.js
  node --jitless use.js 2>/dev/null
  node --input-type=module - <<'JS'
let instances = 0;
WebAssembly.Instance = class extends WebAssembly.Instance {
  counted = ++instances;
};
await import('./use.js');
if (instances === 0) throw new Error('The kernel was not used.');
JS
  echo "Installed from the $name: run, serve and solve work, with the kernel and without."
}

if [ "${1:?Give tarball or repository.}" = repository ]; then
  check repository "git+file://$root"
else
  # npm builds whatever it packs if there is a prepare script, so pack a copy that has none.
  mkdir "$scratch/package"
  cp -R "$root"/{dist,package.json,README.md,LICENSE} "$scratch/package"
  cd "$scratch/package"
  npm pkg delete scripts.prepare
  check tarball "$PWD/$(npm pack --silent)"
fi
