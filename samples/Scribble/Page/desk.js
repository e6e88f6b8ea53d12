import { element } from './dom.js';
import { Follower } from './follower.js';
import { StrokeHistory } from './history.js';
import { Layers } from './layers.js';
import { complain, dismiss, tell } from './notice.js';
import { Painting } from './painting.js';
import { Shelf } from './shelf.js';
import { Status } from './status.js';
import * as storage from './storage.js';
import { View } from './view.js';

/** The work in hand: one picture, its strokes, and all that must follow when either changes. */
export class Desk {
    view = new View(() => {
        this.layers.redraw('picture', 'regions', 'strokes');
        this.status.viewMoved();
    });
    history = new StrokeHistory(time => this.changed(time));
    layers = new Layers(this.view, this.history);
    status = new Status(this.view);
    shelf = new Shelf({ open: sheet => this.reopen(sheet), discarded: () => this.#save() });
    colors = element('colors', HTMLInputElement);

    /** @type {Follower | null} */
    #follower = null;
    #key = '';
    #openings = 0;

    /**
     * Nothing changes until the picture is ready, and nothing at all if it is refused or another is asked for meanwhile.
     * If it has strokes on the shelf, they come back.
     * @param {File} chosen
     */
    async open(chosen) {
        const turn = ++this.#openings;
        element('hint').textContent = `Opening ${chosen.name}…`;
        try {
            const painting = await Painting.open(chosen), key = await storage.keyOf(painting.file);
            await storage.saveFile(key, painting.file).then(dismiss, () => complain('The browser will not store this picture, so a reload would lose it.'));
            if (turn === this.#openings) this.#take(painting, key);
            else painting.close();
        } catch (failure) {
            complain(failure);
            this.status.strokesChanged(this.history);
            if (!this.#follower) element('stage').ariaBusy = 'false';
        }
    }

    /** @param {import('./shelf.js').Sheet} sheet */
    async reopen(sheet) {
        const file = await storage.loadFile(sheet).catch(() => undefined);
        if (file) await this.open(file);
        else complainOfLostFile(sheet);
    }

    /** @param {number} [time] */
    changed(time) {
        this.layers.redraw('strokes');
        this.status.strokesChanged(this.history);
        this.#follower?.changed(time);
        if (!this.history.current) this.#save();
    }

    /** @param {string} path */
    async download(path) {
        const follower = this.#follower;
        if (!follower || !await follower.settle()) return;
        return follower.painting.download(path).then(blob => new File([blob], follower.painting.file.name), failure => void complain(failure));
    }

    /** Keeps a stroke that is under way, and frees the server's side. */
    leave() {
        this.history.end();
        this.#follower?.painting.release();
    }

    /**
     * @param {Painting} painting
     * @param {string} key
     */
    #take(painting, key) {
        const { width, height } = painting.picture, old = this.#sheet(), hadStrokes = this.history.strokes.length > 0;
        if (old) this.shelf.put(old);
        const steps = this.shelf.take(key, painting.file.name) ?? { done: [], undone: [] };
        if (old && hadStrokes && steps !== old.steps) {
            const message = [...painting.notices, `Your strokes on '${old.name}' are put aside.`].join(' ');
            tell(message, { name: 'Go back', action: () => this.reopen(old) });
        } else if (painting.notices.length > 0) {
            tell(painting.notices.join(' '));
        }

        this.status.pictureChanged();
        this.#follower?.stop();
        this.#follower?.painting.close();
        this.#follower = new Follower(painting, this.history, () => this.colors.checked, {
            solved: (update, since) => {
                if (update.runs.length > 0) this.layers.redraw('regions');
                this.status.solved(update, since);
            },
            refitted: milliseconds => this.status.refitted(milliseconds),
            busy: isBusy => element('stage').ariaBusy = `${isBusy}`,
            failed: failure => complain(failure, { name: 'Try again', action: () => this.changed() }),
        });

        [this.#key, this.layers.painting, this.view.picture] = [key, painting, { width, height }];
        element('name').textContent = painting.file.name;
        element('size').textContent = `${width} × ${height}`;
        document.title = `${painting.file.name} – Scribble`;
        this.view.fit();
        this.history.load(steps);
    }

    #sheet() {
        return this.#follower && { key: this.#key, name: this.#follower.painting.file.name, steps: this.history.steps };
    }

    #save() {
        const sheet = this.#sheet(), aside = this.shelf.sheets;
        if (!sheet) return;
        storage.keepFiles([sheet, ...aside].map(({ key }) => key));
        try {
            storage.saveWork({ ...sheet, colors: this.colors.checked, aside });
        } catch {
            complain('The browser will not store more strokes, so a reload would lose the last.');
        }
    }
}

/** @param {import('./shelf.js').Sheet} sheet */
export function complainOfLostFile({ name }) {
    complain(`The browser no longer has '${name}'. Open that file again, and its strokes come back.`);
}
