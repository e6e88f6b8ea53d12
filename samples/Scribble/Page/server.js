// Every request that the page makes. Web/Routes.cs is the other end.

/**
 * @typedef {{label: number, radius: number, x0: number, y0: number, x1: number, y1: number}} Dab
 * @typedef {{keep: number, added: Dab[]}} Edit
 * @typedef {{id: string, width: number, height: number, notices: string[]}} Opened
 * @typedef {{runs: number[], milliseconds: number | null, faintest: import('./history.js').Point | null}} Update
 */

/** The server has dropped a painting to make room, or was restarted. */
export class Gone extends Error {}

/**
 * @param {string} path
 * @param {RequestInit} [options]
 */
async function ask(path, options) {
    const response = await fetch(path, options).catch(() => {
        throw new Error('Scribble does not answer. Is it still running? Your strokes are kept.');
    });
    if (response.ok) return response;
    throw new (response.status === 410 ? Gone : Error)(await response.text() || `Scribble failed, with status ${response.status}.`);
}

/** @returns {Promise<{name: string, mostBytes: number}>} */
const about = async () => (await ask('first')).json();

export const firstFile = async () => new File([await (await ask('first/file')).blob()], (await about()).name);

/**
 * The server refuses a large file too, but a browser that is still sending shows no answer.
 * @param {File} file
 */
export async function checkSize(file) {
    const { mostBytes } = await about();
    if (file.size > mostBytes) throw new Error(`Cannot read '${file.name}': the file is too large. The limit is ${mostBytes >> 20} MB.`);
}

/**
 * @param {File} file
 * @returns {Promise<Opened>}
 */
export const open = async file => (await ask(`paintings?${new URLSearchParams({ name: file.name })}`, { method: 'POST', body: file })).json();

/**
 * @param {string} id
 * @param {Edit} change
 * @returns {Promise<Update>}
 */
export const edit = async (id, change) =>
    (await ask(`paintings/${id}/edit`, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(change) })).json();

/**
 * @param {string} id
 * @param {boolean} colors
 * @param {AbortSignal} signal
 */
export const refit = (id, colors, signal) => ask(`paintings/${id}/refit?colors=${colors}`, { method: 'POST', signal });

/**
 * @param {string} id
 * @param {string} path
 */
export const download = async (id, path) => (await ask(`paintings/${id}/${path}`)).blob();

/**
 * If this fails, the server drops the painting when it needs the room.
 * @param {string} id
 */
export const close = id => ask(`paintings/${id}`, { method: 'DELETE', keepalive: true }).catch(() => {});
