// What outlasts a reload. The strokes are in the tab's own storage. Files are too large for that, and go in a cache that
// all tabs share.

/**
 * @typedef {import('./shelf.js').Sheet} Sheet
 * @typedef {Sheet & {colors: boolean, aside?: Sheet[]}} Work The open picture, and the others. Version 1.1.0 stored no others.
 */

const NAME = 'scribble';

// A tab that is reloading or asleep holds no lock, so the files that were stored last stay too.
const SPARE_FILES = 6;

/** @type {Map<string, () => void>} What releases the lock on each file that this tab needs. */
const locks = new Map();

/** @type {Map<string, Blob>} The files that the cache would not take. They last until a reload. */
const unstored = new Map();

/** @returns {Work | null} */
export const loadWork = () => JSON.parse(sessionStorage.getItem(NAME) ?? 'null');

/** @param {Work} work */
export const saveWork = work => sessionStorage.setItem(NAME, JSON.stringify(work));

/** @param {Sheet} sheet */
export async function loadFile({ key, name }) {
    const content = unstored.get(key) ?? await (await (await caches.open(NAME)).match(key))?.blob();
    return content && new File([content], name);
}

/**
 * Says which files this tab needs, so that no tab drops them.
 * @param {string[]} keys
 */
export function keepFiles(keys) {
    for (const [key, release] of locks) {
        if (keys.includes(key)) continue;
        release();
        locks.delete(key);
        unstored.delete(key);
    }
    keys.forEach(lock);
}

/** @param {string} key */
function lock(key) {
    if (locks.has(key)) return;
    const released = new Promise(release => locks.set(key, () => release(null)));
    navigator.locks.request(key, { mode: 'shared' }, () => released);
}

/**
 * Stores a file of this tab's, and drops old ones that no tab needs.
 * @param {string} key
 * @param {File} file
 */
export async function saveFile(key, file) {
    lock(key);
    unstored.set(key, file);
    const cache = await caches.open(NAME);
    await cache.put(key, new Response(file));
    unstored.delete(key);

    const { held = [] } = await navigator.locks.query();
    const unused = (await cache.keys()).filter(({ url }) => !held.some(({ name }) => url.endsWith(`/${name}`)));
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
