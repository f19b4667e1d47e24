import { ScenarioError } from '../format/error.ts';
import { LIMITS } from '../format/limits.ts';

export function refuseLargeFile(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new ScenarioError([], `The file is larger than the limit of ${LIMITS.fileBytes >> 20} MB.`);
}

/** A file's text with plain line ends, from UTF-8, UTF-16 or Windows-1252. */
export function decodeText(content: Uint8Array | string): string {
  refuseLargeFile(content.length);
  if (typeof content !== 'string') refuseBinaryFile(content);
  const text = typeof content === 'string' ? content : decodeBytes(content);
  if (text.includes('\0')) {
    throw new ScenarioError([], 'This is not a text file in UTF-8, UTF-16 or Windows-1252.');
  }
  // Old DOS programs end a file with Ctrl-Z.
  const end = text.endsWith('\x1a') ? -1 : undefined;
  return text
    .slice(0, end)
    .replace(/^\ufeff+/, '')
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));
}

/** How files of other kinds begin, what they are, and what writes their numbers as text. */
const SIGNATURES = [
  ['PK\x03\x04', 'a spreadsheet (.xlsx, .ods) or another zip archive', ''],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook (.xls) or another Office file', ''],
  ['\x93NUMPY', 'a binary NumPy file (.npy)', ', with numpy.savetxt'],
  ['MATLAB 5.0 MAT', 'a binary MATLAB file (.mat)', ', with writematrix'],
  ['MATLAB 7.3 MAT', 'a binary MATLAB file (.mat)', ', with writematrix'],
  ['\x89HDF', 'an HDF5 file', ''],
  ['CDF\x01', 'a NetCDF file', ''],
  ['CDF\x02', 'a NetCDF file', ''],
  ['PAR1\x15', 'a Parquet file', ''],
  ['#!TDV', 'a binary Tecplot file (.plt)', ''],
  ['\x1f\x8b', 'a compressed file (.gz, .rds)', ''],
  ['%PDF-', 'a PDF document', ''],
  ['{\\rtf', 'a rich-text document (.rtf)', ''],
  ['\x89PNG', 'a picture', ''],
  ['\xff\xd8\xff', 'a picture', ''],
];

function refuseBinaryFile(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  const [, kind, how] = SIGNATURES.find(([signature]) => start.startsWith(signature)) ?? [];
  if (!kind) return;
  throw new ScenarioError([], `This is ${kind}, not a text file. Save a table as CSV${how}.`);
}

function decodeBytes(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a byte-order mark, UTF-16 shows in the zero half of its first character.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) {
    return new TextDecoder('utf-16le').decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) {
    return new TextDecoder('utf-16be').decode(bytes);
  }
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeLegacy(bytes);
  }
}

function decodeLegacy(bytes: Uint8Array): string {
  // Text that is in part UTF-8 is damaged, and would turn into nonsense.
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  if (/[^\p{ASCII}\ufffd]/u.test(text)) {
    const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
    throw new ScenarioError(
      [],
      `Line ${line} has a byte that is not UTF-8. Save the file as UTF-8.`,
    );
  }
  // Only when streaming does every release of Node tell Windows-1252 from Latin-1.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}
