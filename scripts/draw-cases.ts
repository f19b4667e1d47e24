// Prints the small picture of every preset, as JSON.
import { pictureOf } from '../src/catalogue/gallery/picture.ts';
import { PRESETS } from '../src/catalogue/presets/index.ts';

const pictures = [];
for (const preset of PRESETS) pictures.push([preset.id, await pictureOf(preset)]);
console.log(JSON.stringify(Object.fromEntries(pictures)));
