import { readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../src/index.ts';
import { decodeLink, encodeLink } from '../../../src/scenario/files/link.ts';
import { readScenarioFile, writeScenarioFile } from '../../../src/scenario/files/scenario-file.ts';
import { refusal, SOD } from '../support.ts';

const text = writeScenarioFile(SOD);
const utf16 = (content) => Buffer.from(content, 'utf16le');
const sample = (name) => readFileSync(new URL(`../../samples/v1/${name}`, import.meta.url));

/** A link made as docs/scenario.md describes it. */
function linkTo(scenario) {
  const data = deflateRawSync(JSON.stringify({ scenario, view: {} })).toString('base64url');
  const fnv = Buffer.from(data).reduce(
    (word, byte) => Math.imul(word ^ byte, 16777619),
    2166136261,
  );
  return `1.${data}.${(fnv >>> 0).toString(16).padStart(8, '0')}`;
}

describe('a scenario file', () => {
  test.each(
    Object.entries({
      'a byte-order mark': Buffer.from(`\ufeff${text}`),
      'UTF-16': utf16(`\ufeff${text}`),
      'UTF-16, big-endian': utf16(`\ufeff${text}`).swap16(),
      'UTF-16 with no mark': utf16(text),
      'Windows-1252': Buffer.from(text.replace('’', '\x92').replace('–', '\x96'), 'latin1'),
      CRLF: text.replaceAll('\n', '\r\n'),
      comments: `// Mine\r${text.replace('"cells"', '/* coarse */ "cells"')}`,
      'a trailing comma': text.replace('[0, 1]', '[0, 1,]').replace(/\n}/, ',}'),
    }),
  )('with %s is read as the clean one', (_, content) => {
    expect(readScenarioFile(content)).toEqual(SOD);
  });

  test.each([
    [text.replace('50,', '50'), /Line 7 .*expected ","/],
    [text.replace('0.25', '0,25'), /Line 7 .*decimals with a point/],
    [text.replace('"cells"', '"cells": 1, "cells"'), /^cells: Line 6 .*twice/],
    [text.replace('"cells"', '"__proto__": {}, "cells"'), /^__proto__: Unknown key/],
    ['['.repeat(1e5), /nested too deeply/],
    [Buffer.concat([Buffer.from(text), Buffer.from([0xe9])]), /^Line \d+ .*not UTF-8/],
    [text.replace('"roe"', '{}'), /^runs\[0\]\.scheme\.type: .*not an object/],
    [' \n', /empty/],
    [new Uint8Array(64 * 2 ** 20 + 1), /64 MB/],
  ])('with fault %# is refused', async (content, message) => {
    expect((await refusal(() => readScenarioFile(content))).message).toMatch(message);
  });
});

describe('a link', () => {
  const link = encodeLink({ scenario: SOD, view: { time: 0.1 } });

  test('survives wrapping and a full stop', () => {
    const mailed = `#${link.slice(0, 70)}\r\n${link.slice(70)}.`;
    expect(decodeLink(mailed)).toEqual({ scenario: SOD, view: { time: 0.1 } });
  });

  test('is refused when cut or changed at any place', () => {
    for (let at = 0; at < link.length; at++) {
      const changed = link.slice(0, at) + (link[at] === 'a' ? 'b' : 'a') + link.slice(at + 1);
      expect(() => decodeLink(link.slice(0, at))).toThrow(/cut short or damaged/);
      expect(() => decodeLink(changed)).toThrow(/cut short or damaged/);
    }
  });

  test('of a later version says so', () => {
    expect(() => decodeLink(link.replace('1.', '2.'))).toThrow(/newer release/);
  });

  test('is held to the limits', () => {
    expect(() => decodeLink(linkTo({ ...SOD, cells: 1e7 }))).toThrow(/^cells: /);
    expect(() => decodeLink(linkTo({ ...SOD, title: ' '.repeat(64 * 2 ** 20) }))).toThrow(/64 MB/);
  });
});

test('the frozen file and link of version 1 keep their meaning', async () => {
  const scenario = readScenarioFile(sample('scenario.json'));
  expect(decodeLink(String(sample('link.txt')))).toEqual({ scenario, view: { time: 2 } });
  // The data, 2x and then −x, move by four cells; then come the boundary's 7, and 3t at t = 2 and 3.
  const expected = [9, 6, 7, 7, 1, 3, -2.5, -3.5];
  const { runs } = await solve(scenario);
  expect(runs.map(({ fields }) => fields.u)).toEqual([expected, expected, expected]);
});
