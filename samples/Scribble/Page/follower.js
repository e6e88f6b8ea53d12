import { Gone } from './server.js';

/**
 * @typedef {object} Listener
 * @property {(update: import('./server.js').Update, since: number | undefined) => void} solved Gets the time of the oldest pointer event in the edit.
 * @property {(milliseconds: number) => void} refitted
 * @property {(isBusy: boolean) => void} busy
 * @property {(failure: unknown) => void} failed
 */

const MOST_REOPENINGS = 3;

/**
 * Makes a painting follow the strokes. One request is under way at a time, and the next takes all that was painted meanwhile, so nothing
 * queues. When the brush is lifted it has the colours refitted, and gives that up as soon as the strokes change again.
 */
export class Follower {
    #isBehind = false;
    #isFitted = false;
    #isStopped = false;
    #refit = new AbortController();

    /** @type {number | undefined} */
    #since;

    /** @type {Promise<boolean> | null} */
    #running = null;

    /**
     * @param {import('./painting.js').Painting} painting
     * @param {import('./history.js').StrokeHistory} history
     * @param {() => boolean} learnsColors
     * @param {Listener} listener
     */
    constructor(painting, history, learnsColors, listener) {
        this.painting = painting;
        this.history = history;
        this.learnsColors = learnsColors;
        this.listener = listener;
    }

    /**
     * Notes a change, and says in the end whether the labels came to rest.
     * @param {number} [time]
     */
    changed(time) {
        this.#isFitted = false;
        this.#refit.abort();
        this.#since ??= time;
        return this.settle();
    }

    /** The same with no change. It also finds out if the server has dropped the painting. */
    settle() {
        this.#isBehind = true;
        return this.#running ??= this.#run();
    }

    stop() {
        this.#isStopped = true;
        this.#refit.abort();
    }

    async #run() {
        this.listener.busy(true);
        let reopenings = 0, failure;
        do {
            try {
                await (this.#isBehind ? this.#solve() : this.#fit());
            } catch (problem) {
                this.painting.release();
                [this.#isBehind, this.#isFitted] = [true, false];
                if (!(problem instanceof Gone) || ++reopenings > MOST_REOPENINGS) failure = problem;
            }
        } while (!failure && !this.#isStopped && (this.#isBehind || !(this.#isFitted || this.history.current)));

        this.#running = null;
        if (this.#isStopped) return false;
        this.listener.busy(false);
        if (failure) this.listener.failed(failure);
        return !failure;
    }

    async #solve() {
        const since = this.#since;
        [this.#isBehind, this.#since] = [false, undefined];
        const update = await this.painting.solve(this.history.strokes);
        if (!this.#isStopped) this.listener.solved(update, since);
    }

    async #fit() {
        const { signal } = this.#refit = new AbortController();
        const start = performance.now();
        await this.painting.refit(this.learnsColors(), signal).catch(failure => {
            if (!signal.aborted) throw failure;
        });
        if (signal.aborted) return;
        this.#isFitted = this.#isBehind = true;
        this.listener.refitted(performance.now() - start);
    }
}
