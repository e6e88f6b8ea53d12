import { complainOfLostFile, Desk } from './desk.js';
import { element } from './dom.js';
import { listenForFiles, offerDownloads } from './files.js';
import { listenToKeys } from './keys.js';
import { complain } from './notice.js';
import { listenToPointers } from './pointers.js';
import { firstFile } from './server.js';
import { keepFiles, loadFile, loadWork } from './storage.js';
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
    const work = loadWork(), sheets = work ? [work, ...work.aside ?? []] : [];
    desk.colors.checked = work?.colors ?? true;
    keepFiles(sheets.map(sheet => sheet.key));

    // The open picture's strokes wait on the shelf too, so they are safe if it cannot be opened.
    sheets.reverse().forEach(sheet => desk.shelf.put(sheet));
    const file = work && await loadFile(work).catch(() => undefined);
    await desk.open(file ?? await firstFile());
    if (work && !file && desk.shelf.sheets.some(sheet => sheet.steps === work.steps)) complainOfLostFile(work);
}

start().catch(complain);
