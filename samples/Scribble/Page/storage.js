// What outlasts a reload. The strokes are in the tab's own storage. The file is too large for that, and goes in a cache that all tabs share.

/**
 * @typedef {object} Work
 * @property {string} key The file's place in the cache.
 * @property {string} name
 * @property {import('./history.js').Steps} steps
 * @property {boolean} colors
 */

const NAME = 'scribble';

// A tab that is reloading or asleep holds no lock, so the files that were stored last stay too.
const SPARE_FILES = 6;

let releaseFile = () => {};

/** @returns {Work | null} */
export const loadWork = () => JSON.parse(sessionStorage.getItem(NAME) ?? 'null');

/** @param {Work} work */
export const saveWork = work => sessionStorage.setItem(NAME, JSON.stringify(work));

/** @param {Work} work */
export async function loadFile({ key, name }) {
    const stored = await (await caches.open(NAME)).match(key);
    return stored && new File([await stored.blob()], name);
}

/**
 * Stores this tab's file, and drops old ones that no tab uses.
 * @param {string} key
 * @param {File} file
 */
export async function saveFile(key, file) {
    releaseFile();
    const released = new Promise(release => releaseFile = () => release(null));
    navigator.locks.request(key, { mode: 'shared' }, () => released);

    const cache = await caches.open(NAME);
    await cache.put(key, new Response(file));
    const { held = [] } = await navigator.locks.query();
    const unused = (await cache.keys()).filter(({ url }) => !held.some(lock => url.endsWith(`/${lock.name}`)));
    await Promise.all(unused.slice(0, -SPARE_FILES).map(request => cache.delete(request)));
}

/**
 * Names a file by its content, so that tabs with one picture share one copy.
 * @param {File} file
 */
export async function keyOf(file) {
    const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', await file.arrayBuffer()));
    return Array.from(digest, byte => byte.toString(16).padStart(2, '0')).join('');
}
