import { element } from './dom.js';
import { ERASED } from './palette.js';

/** @import { Point } from './history.js' */

const MIDDLE_BUTTON = 1, RIGHT_BUTTON = 2, PEN_ERASER = 5;

// Wherever it lands, a brush this wide covers a pixel's centre.
const LEAST_RADIUS = 0.75;

/**
 * Turns a mouse, a pen or fingers on the stage into strokes and moves of the view. One pointer paints or pans, and two fingers pinch.
 * @param {import('./view.js').View} view
 * @param {import('./history.js').StrokeHistory} history
 * @param {import('./tools.js').Tools} tools
 */
export function listenToPointers(view, history, tools) {
    const stage = element('stage'), brush = element('brush');

    /** @type {Map<number, Point>} */
    const down = new Map();
    let kind = '', pans = false;

    // Asking at every move would force a layout each time.
    let corner = stage.getBoundingClientRect();
    new ResizeObserver(() => corner = stage.getBoundingClientRect()).observe(stage);

    /** @param {MouseEvent} event */
    const placeOf = event => ({ x: event.clientX - corner.left, y: event.clientY - corner.top });

    function grip() {
        const [first, second = first] = down.values();
        return { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2, spread: Math.hypot(first.x - second.x, first.y - second.y) };
    }

    /** @param {PointerEvent} event */
    function paint(event) {
        const events = [...event.getCoalescedEvents?.() ?? [], event];
        history.extend(events.map(each => view.toPicture(placeOf(each))), events[0].timeStamp);
    }

    stage.onpointerdown = event => {
        // A palm may land before the pen or after it, and paints in neither case.
        if (event.pointerType === 'pen' && kind === 'touch') down.clear();
        if (down.size > 0 && !(kind === 'touch' && event.pointerType === 'touch')) return;
        if (history.current) history.cancel();

        [kind, corner] = [event.pointerType, stage.getBoundingClientRect()];
        down.set(event.pointerId, placeOf(event));
        stage.setPointerCapture(event.pointerId);
        pans = down.size > 1 || tools.tool === 'pan' || event.button === MIDDLE_BUTTON;
        if (pans) return;

        const erases = tools.tool === 'eraser' || event.button === RIGHT_BUTTON || event.button === PEN_ERASER;
        history.begin(erases ? ERASED : tools.label, Math.max(LEAST_RADIUS, tools.width / 2 / view.scale));
        paint(event);
    };

    stage.onpointermove = event => {
        const place = placeOf(event);
        brush.hidden = event.pointerType === 'touch';
        brush.style.transform = `translate(${place.x}px, ${place.y}px)`;
        if (!down.has(event.pointerId) || !pans) return;

        const before = grip();
        down.set(event.pointerId, place);
        const after = grip();
        view.pan(after.x - before.x, after.y - before.y);
        if (before.spread > 0 && after.spread > 0) view.zoom(after.spread / before.spread, after);
    };

    // A plain move is held back until the next frame, and the solve can start before that.
    stage.addEventListener('onpointerrawupdate' in window ? 'pointerrawupdate' : 'pointermove', event => {
        if (event instanceof PointerEvent && down.has(event.pointerId) && !pans) paint(event);
    });

    stage.onpointerup = stage.onpointercancel = event => {
        if (down.delete(event.pointerId)) history.end();
    };
    stage.onpointerleave = () => brush.hidden = true;
    stage.oncontextmenu = event => event.preventDefault();
    stage.addEventListener('wheel', event => {
        event.preventDefault();
        const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);

        // A pinch on a touchpad comes as small turns of the wheel, with Ctrl.
        view.zoom(2 ** -Math.max(-0.5, Math.min(0.5, pixels / (event.ctrlKey ? 70 : 300))), placeOf(event));
    }, { passive: false });
}
