using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit.Bands;

/// <summary>The loop in which a general labeler takes sorted levels.</summary>
internal static class TakeEmitter
{
    public static void Emit(EmitContext context)
    {
        string entries = context.Wraps ? $"p == q ? {Sets}.Diagonal(level.Entries) : level.Entries" : "level.Entries";
        string states = $"{Core}::UncheckedSpan<byte>", adjacency = $"{Core}::UncheckedSpan<{context.TypeName("Rows")}>";
        context.Code.Paragraph($$"""
            {{Hot}}
            public bool Take({{Core}}::LevelList levels)
            {
                effects = default;
                bool searchRejected = false;
                for (nint i = 0, searches = 0; (i = TakeUntilSearch(levels, i)) < levels.Count; i++)
                {
                    trail.Poll(searches++);
                    searchRejected |= !TakeBySearch(levels[i]);
                }

                Propagate();
                return searchRejected || effects.Rejects;
            }

            /// <summary>Takes levels until one needs a search. A flip that implies nothing needs none.</summary>
            {{Hot}}
            private nint TakeUntilSearch({{Core}}::LevelList levels, nint i)
            {
                {{states}} states = this.states;
                {{adjacency}} adjacency = this.adjacency;
                for (; i < levels.Count; i++)
                {
                    if (cells.WantsPrefetch) Prefetch(levels[i + {{Core}}::LevelList.Lookahead], states, adjacency);

                    {{Level}} level = levels[i];
                    int slot = level.Slot(SlotBits);
                    nint p = level.Cell(SlotBits), q = topology.Neighbor(p, slot);
                    int entries = {{entries}}, stateP = states[p], stateQ = states[q];
                    entries |= Forbidden(ref adjacency[p], slot);
                    {{Effect}} effect = {{Effect}}.Of(entries, stateP, stateQ).FlipIfFree(
                        pIsFree: adjacency[p][~stateP & Label] == 0, qIsFree: adjacency[q][~stateQ & Label] == 0);
                    if (effect.NeedsSearch(in classes)) break;

                    // A term with one cell changes only p, so p is written last.
                    states[q] = (byte)(stateQ ^ effect.ChangeOfQ);
                    states[p] = (byte)(stateP ^ effect.ChangeOfP);
                    trail.Push(p, q, effect);
                    Forbid(ref adjacency[p], ref adjacency[q], slot, entries & effect.ImplicationMask);
                    effects |= effect;
                }

                return i;
            }

            {{Inline}}
            private readonly void Prefetch({{Level}} level, {{states}} states, {{adjacency}} adjacency)
            {
                nint p = level.Cell(SlotBits), q = p + topology.Delta(level.Slot(SlotBits));
                states.Prefetch(p);
                states.Prefetch(q);
                adjacency.Prefetch(p);
                adjacency.Prefetch(q);
                classes.Prefetch(p, q);
            }

            {{Inline}}
            private bool TakeBySearch({{Level}} level)
            {
                int slot = level.Slot(SlotBits);
                nint p = level.Cell(SlotBits), q = topology.Neighbor(p, slot);
                int entries = {{entries}}, forbidden = Forbidden(ref adjacency[p], slot);
                int open = {{Sets}}.Open(states[p], states[q]) & ~forbidden;
                if (!TryMoveWitness(p, q, {{Sets}}.Witness(states[p], states[q]), open, left: open & ~entries)) return false;

                {{Effect}} effect = {{Effect}}.Of(entries | forbidden, states[p], states[q]);
                states[q] ^= (byte)effect.ChangeOfQ;
                states[p] ^= (byte)effect.ChangeOfP;
                trail.Push(p, q, effect);
                Forbid(ref adjacency[p], ref adjacency[q], slot, entries & effect.ImplicationMask);
                return true;
            }
            """);
    }
}
