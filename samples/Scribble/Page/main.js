import { Desk } from './desk.js';
import { element } from './dom.js';
import { listenForFiles, offerDownloads } from './files.js';
import { listenToKeys } from './keys.js';
import { complain } from './notice.js';
import { listenToPointers } from './pointers.js';
import { firstFile } from './server.js';
import { loadFile, loadWork } from './storage.js';
import { Tools } from './tools.js';

export const desk = new Desk();
const { view, history } = desk, tools = new Tools();

listenToPointers(view, history, tools);
listenToKeys(view, tools);
listenForFiles(file => desk.open(file));
offerDownloads(path => desk.download(path));

element('undo').onclick = () => history.undo();
element('redo').onclick = () => history.redo();
element('clear').onclick = () => history.clear();
element('zoom-in').onclick = () => view.zoom(Math.SQRT2);
element('zoom-out').onclick = () => view.zoom(Math.SQRT1_2);
element('fit').onclick = () => view.fit();
element('tint').onchange = () => desk.layers.redraw('regions');
desk.colors.onchange = () => desk.changed();

new ResizeObserver(([{ contentRect }]) => view.resize(contentRect.width, contentRect.height)).observe(element('stage'));
addEventListener('pagehide', () => desk.leave());
addEventListener('pageshow', event => event.persisted && desk.changed());

/** Takes up this tab's work after a reload, and otherwise shows the server's picture. */
async function start() {
    const work = loadWork(), file = work && await loadFile(work).catch(() => undefined);
    desk.colors.checked = work?.colors ?? true;
    if (work && file) return desk.open(file, work.steps);

    await desk.open(await firstFile());
    if (work?.steps.done.length) complain(`The browser no longer has '${work.name}', so its strokes could not be restored.`);
}

start().catch(complain);
