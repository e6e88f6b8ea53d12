/** @import { Stroke } from './history.js' */
/** @import { Edit } from './server.js' */

/** The strokes that the server has, so that it is sent only what changes. It knows them as a list of dabs, one for each point. */
export class StrokeMirror {
    /** @type {{stroke: Stroke, count: number}[]} */
    #sent = [];

    /**
     * Takes the strokes, and gives the edit that leads there.
     * @param {Stroke[]} strokes
     * @returns {Edit}
     */
    catchUp(strokes) {
        /** @type {Edit} */
        const edit = { keep: 0, added: [] };
        let agrees = true;
        for (const [index, stroke] of strokes.entries()) {
            agrees &&= edit.added.length === 0 && this.#sent[index]?.stroke === stroke;
            const known = agrees ? this.#sent[index].count : 0;
            const { label, radius, points } = stroke;
            edit.keep += known;
            for (let at = known; at < points.length; at++) {
                const from = points[Math.max(0, at - 1)], to = points[at];
                edit.added.push({ label, radius, x0: from.x, y0: from.y, x1: to.x, y1: to.y });
            }
        }
        this.#sent = strokes.map(stroke => ({ stroke, count: stroke.points.length }));
        return edit;
    }
}
