/** The parsers, which load when the first file comes. */
export { withImportedData } from '../../../scenario/files/csv/import.ts';
export { profileAt } from '../../../scenario/files/csv/times.ts';
export { readLessonOrScenario } from '../../../scenario/files/lesson-file.ts';
export { refuseLargeFile } from '../../../scenario/files/text.ts';
