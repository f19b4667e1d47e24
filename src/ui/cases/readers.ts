/** The parsers, which load when the first file comes. */
export { withImportedData } from '../../scenario/csv/import.ts';
export { profileAt } from '../../scenario/csv/times.ts';
export { readScenarioFile } from '../../scenario/file.ts';
export { refuseLargeFile } from '../../scenario/text.ts';
