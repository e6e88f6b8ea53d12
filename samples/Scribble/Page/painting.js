import { StrokeMirror } from './mirror.js';
import * as server from './server.js';

/** A picture and its labels, which stay here when the server drops its side of them. */
export class Painting {
    /** @type {string | null} */
    #id;
    #mirror = new StrokeMirror();
    #isClosed = false;

    /**
     * @param {File} file
     * @param {server.Opened} opened
     * @param {ImageBitmap} picture The server's reading of the file, as the browser may lack the format or turn it differently.
     */
    constructor(file, opened, picture) {
        this.#id = opened.id;
        this.file = file;
        this.notices = opened.notices;
        this.picture = picture;
        this.labels = new Uint8Array(opened.width * opened.height);
    }

    /** @param {File} chosen */
    static async open(chosen) {
        await server.checkSize(chosen);

        // The file on the disk may change or go while this copy is still needed.
        const content = await chosen.arrayBuffer().catch(() => {
            throw new Error(`Cannot read '${chosen.name}': it is a folder, or the browser may not open it.`);
        });
        const file = new File([content], chosen.name), opened = await server.open(file);
        try {
            return new Painting(file, opened, await createImageBitmap(await server.download(opened.id, 'picture.png')));
        } catch (failure) {
            server.close(opened.id);
            throw failure;
        }
    }

    /**
     * Brings the labels up to date. Only one call may be under way.
     * @param {import('./history.js').Stroke[]} strokes
     */
    async solve(strokes) {
        const isAfresh = this.#id === null;
        if (isAfresh) {
            this.#id = (await server.open(this.file)).id;
            this.#mirror = new StrokeMirror();
        }
        try {
            const update = await server.edit(this.#openId(), this.#mirror.catchUp(strokes));
            const { runs } = update;
            if (isAfresh) runs.unshift(0, this.labels.length, 0);
            for (let at = 0; at < runs.length; at += 3) this.labels.fill(runs[at + 2], runs[at], runs[at] + runs[at + 1]);
            return update;
        } catch (failure) {
            // Nobody knows how much of the edit was done.
            this.release();
            throw failure;
        }
    }

    /**
     * @param {boolean} colors
     * @param {AbortSignal} signal
     */
    async refit(colors, signal) {
        await server.refit(this.#openId(), colors, signal);
    }

    /** @param {string} path */
    async download(path) {
        return server.download(this.#openId(), path);
    }

    /** Frees the server's memory. The next solve sends the file again. */
    release() {
        if (this.#id) server.close(this.#id);
        this.#id = null;
    }

    close() {
        this.#isClosed = true;
        this.release();
        this.picture.close();
    }

    #openId() {
        if (this.#id === null || this.#isClosed) throw new server.Gone('That picture is no longer open.');
        return this.#id;
    }
}
