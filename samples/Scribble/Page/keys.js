import { element } from './dom.js';
import { LABELS } from './palette.js';

const PAN_STEP = 80;

/**
 * @param {import('./view.js').View} view
 * @param {import('./tools.js').Tools} tools
 */
export function listenToKeys(view, tools) {
    /** @param {string} id */
    const press = id => () => element(id).click();

    /** @type {Record<string, (() => void) | undefined>} */
    const shortcuts = {
        ...Object.fromEntries(LABELS.map(label => [label, () => tools.chooseLabel(label)])),
        'b': () => tools.chooseTool('brush'),
        'e': () => tools.chooseTool('eraser'),
        'h': () => tools.chooseTool('pan'),
        ' ': () => tools.holdPan(true),
        '[': () => tools.resize(-1),
        ']': () => tools.resize(1),
        'arrowleft': () => view.pan(PAN_STEP, 0),
        'arrowright': () => view.pan(-PAN_STEP, 0),
        'arrowup': () => view.pan(0, PAN_STEP),
        'arrowdown': () => view.pan(0, -PAN_STEP),
        '+': press('zoom-in'),
        '=': press('zoom-in'),
        '-': press('zoom-out'),
        '0': press('fit'),
        'f': press('go-faintest'),
        't': press('tint'),
        'c': press('colors'),
        'o': press('open'),
        'ctrl+z': press('undo'),
        'ctrl+shift+z': press('redo'),
        'ctrl+y': press('redo'),
    };

    // A control that was reached by Tab keeps the keys that work it. One that was clicked does not, or Space would click it again.
    let isTabbing = false;
    addEventListener('pointerdown', () => isTabbing = false);

    addEventListener('keydown', event => {
        const key = event.key.toLowerCase();
        isTabbing ||= key === 'tab';
        const isControl = event.target !== document.body && (isTabbing || event.target instanceof HTMLSelectElement);
        if (isControl && (key === ' ' || key.startsWith('arrow'))) return;

        // On many keyboards a bracket takes AltGr, which may come as Ctrl and Alt.
        const isCommand = event.metaKey || (event.ctrlKey && !event.altKey);
        const action = shortcuts[isCommand ? `ctrl+${event.shiftKey ? 'shift+' : ''}${key}` : key];
        if (!action || (event.altKey && !'[]'.includes(key))) return;
        event.preventDefault();
        action();
    });
    addEventListener('keyup', event => event.key === ' ' && tools.holdPan(false));
    addEventListener('blur', () => tools.holdPan(false));
}
