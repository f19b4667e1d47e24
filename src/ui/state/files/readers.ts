/** The parsers, which load when the first file comes. */
export { withImportedData } from '../../../scenario/files/csv/import.ts';
export { profileAt } from '../../../scenario/files/csv/times.ts';
export { readScenarioFile } from '../../../scenario/files/scenario-file.ts';
export { refuseLargeFile } from '../../../scenario/files/text.ts';
