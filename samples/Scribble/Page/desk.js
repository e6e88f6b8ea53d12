import { element } from './dom.js';
import { Follower } from './follower.js';
import { StrokeHistory } from './history.js';
import { Layers } from './layers.js';
import { complain, dismiss, tell } from './notice.js';
import { Painting } from './painting.js';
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
    colors = element('colors', HTMLInputElement);

    /** @type {Follower | null} */
    #follower = null;
    #key = '';
    #openings = 0;

    /**
     * Nothing changes until the picture is ready, and nothing at all if it is refused or another is asked for meanwhile.
     * @param {File} chosen
     * @param {import('./history.js').Steps} [steps]
     */
    async open(chosen, steps = { done: [], undone: [] }) {
        const turn = ++this.#openings;
        element('hint').textContent = `Opening ${chosen.name}…`;
        try {
            const painting = await Painting.open(chosen), key = await storage.keyOf(painting.file);
            await storage.saveFile(key, painting.file).then(dismiss, () => complain('The browser will not store this picture, so a reload would lose it.'));
            if (turn === this.#openings) this.#take(painting, key, steps);
            else painting.close();
        } catch (failure) {
            complain(failure);
            this.status.strokesChanged(this.history);
            if (!this.#follower) element('stage').ariaBusy = 'false';
        }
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
     * @param {import('./history.js').Steps} steps
     */
    #take(painting, key, steps) {
        const old = this.#follower?.painting.file, oldSteps = this.history.steps, { width, height } = painting.picture;
        if (old && this.history.strokes.length > 0) {
            tell([...painting.notices, `Your strokes on '${old.name}' are put aside.`].join(' '), { name: 'Go back', action: () => this.open(old, oldSteps) });
        } else if (painting.notices.length > 0) {
            tell(painting.notices.join(' '));
        }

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

    #save() {
        if (!this.#follower) return;
        try {
            storage.saveWork({ key: this.#key, name: this.#follower.painting.file.name, steps: this.history.steps, colors: this.colors.checked });
        } catch {
            complain('The browser will not store more strokes, so a reload would lose the last.');
        }
    }
}
