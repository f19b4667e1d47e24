import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  WebMOutputFormat,
} from 'mediabunny';
import type { Frame } from '../../../worker/solver/protocol.ts';
import type { Display } from '../../state/display.ts';
import { COLUMNS, solver } from '../../state/solution.ts';
import { useExplorer } from '../../state/store.ts';
import { filmOf } from './film.ts';
import { required, type Task } from './task.ts';

const FRAME_RATE = 24;
/** The run takes five seconds, however long it takes to solve, and its end stands for one more. */
const INTERVALS = 5 * FRAME_RATE;
/** The share of the progress bar that solving gets. */
const SOLVING = 0.3;
/** As a bitrate: browsers differ on the scale of VP9's quantizer, and the wrong one smears curves. */
const QUALITY = new Quality({ quality: 'high', preferBitrate: true });

async function framesOf({ scenario, charted }: Display, task: Task): Promise<Frame[]> {
  const keys = charted.map(({ key }) => key);
  const detail = { pixels: COLUMNS, window: useExplorer.getState().zoom, keys };
  const frames: Frame[] = [];
  for (let index = 0; index <= INTERVALS; index++) {
    const time = scenario.endTime * (index / INTERVALS);
    frames.push(await required(solver.ask('frame', time, detail), task));
    task.onProgress((SOLVING * index) / INTERVALS);
  }
  return frames;
}

/** The whole run: as MP4, which every slide program plays, or as WebM where H.264 is missing. */
export async function videoOf(display: Display, task: Task): Promise<Blob> {
  const { canvas, show } = await filmOf(display, await framesOf(display, task));
  const { width, height } = canvas;
  // WebKitGTK crashes if it is asked for an encoder before something has started its media library.
  document.createElement('video').canPlayType('video/webm');
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp9', 'vp8'], { width, height });
  if (!codec) {
    throw new Error('This browser cannot encode it. That needs a recent browser, and HTTPS.');
  }
  const format =
    codec === 'avc' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new CanvasSource(canvas, { codec, quality: QUALITY });
  output.addVideoTrack(source, { frameRate: FRAME_RATE });
  await output.start();
  try {
    const count = INTERVALS + FRAME_RATE;
    for (let index = 0; index < count; index++) {
      task.signal.throwIfAborted();
      if (index <= INTERVALS) show(index);
      await source.add(index / FRAME_RATE, 1 / FRAME_RATE);
      task.onProgress(SOLVING + ((1 - SOLVING) * index) / count);
    }
    await output.finalize();
  } catch (error) {
    await output.cancel();
    throw error;
  }
  return new Blob([output.target.buffer ?? ''], { type: format.mimeType });
}
