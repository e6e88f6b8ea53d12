using static MaxNorm.Generators.Emit.Names;

namespace MaxNorm.Generators.Emit.Bands;

/// <summary>The searches along a general labeler's implications.</summary>
internal static class SearchEmitter
{
    public static void Emit(EmitContext context)
    {
        EmitMoveWitness(context);
        EmitEquations(context);
        EmitFlip(context);
        EmitPropagate(context);
    }

    private static void EmitMoveWitness(EmitContext context)
    {
        string other = context.TypeName("Other"), outcome = context.TypeName("Outcome");
        context.Code.Paragraph($$"""
            /// <summary>Changes the witness to one of the entries left, if some labeling has one.</summary>
            {{Hot}}
            private bool TryMoveWitness(nint p, nint q, int entry, int open, int left)
            {
                if (classes.Exist && left is {{Sets}}.Same or {{Sets}}.Differ) return TryEquation(p, q, left);

                // Flipping p alone leads to entry ^ 2, q alone to entry ^ 1, and both to entry ^ 3.
                // If the level itself forbids that last entry, the other cell must be held.
                bool byP = ((left >> (entry ^ 2)) & 1) != 0, byQ = ((left >> (entry ^ 1)) & 1) != 0;
                {{other}} other = (((open & ~left) >> (entry ^ 3)) & 1) != 0 ? {{other}}.Held : {{other}}.Free;
                if (byP & byQ) return TryFlipEither(p, q, other, budget: 16);
                if (byP | byQ) return TryFlip(byP ? p : q, byP ? q : p, other);
                return TryFlip(p, q, {{other}}.Flipping);
            }

            /// <summary>Searches to the end. A long search first propagates the decided cells, which may cut it short.</summary>
            {{Inline}}
            private bool TryFlip(nint first, nint second, {{other}} other)
            {
                {{outcome}} outcome = Flip(first, second, other, budget: trail.Pending == 0 ? int.MaxValue : 64);
                if (outcome != {{outcome}}.OverBudget) return outcome == {{outcome}}.Done;

                Propagate();
                return Flip(first, second, other, int.MaxValue) == {{outcome}}.Done;
            }

            /// <summary>Tries the two flips in step, with a growing budget, so that the cheaper one wins.</summary>
            {{Hot}}
            private bool TryFlipEither(nint p, nint q, {{other}} other, long budget)
            {
                for (int attempt = 1; ; attempt++)
                {
                    {{outcome}} outcome = Flip(p, q, other, budget);
                    if (outcome == {{outcome}}.Done) return true;
                    if (outcome == {{outcome}}.Impossible) return TryFlip(q, p, other);

                    Propagate();
                    if (other == {{other}}.Held && !classes.Exist)
                    {
                        effortOnEquations += budget;
                        if (effortOnEquations > topology.Size.CellCount / 16) RecordEquations();
                    }

                    if (attempt % 2 == 0) budget *= 4;
                    (p, q) = (q, p);
                }
            }
            """);
    }

    private static void EmitEquations(EmitContext context) => context.Code.Paragraph($$"""
        /// <summary>Takes an equation. If it is rejected its opposite holds, so the two classes are one either way.</summary>
        {{Hot}}
        private bool TryEquation(nint p, nint q, int left)
        {
            if (!classes.Join(p, q, out int sizeP, out int sizeQ)) return false;
            return {{Sets}}.HasWitness(left, states[p], states[q])
                || (sizeP <= sizeQ
                    ? TryFlipEither(p, q, {{context.TypeName("Other")}}.Held, budget: sizeP + 16)
                    : TryFlipEither(q, p, {{context.TypeName("Other")}}.Held, budget: sizeQ + 16));
        }

        /// <summary>Starts to keep the classes that equations make, once searches have shown that they would pay.</summary>
        {{Hot}}
        private void RecordEquations()
        {
            classes = new(cells);
            for (nint cell = 0, count = (nint)topology.Size.CellCount; cell < count; cell++)
            {
                trail.Poll(cell);
                if (adjacency[cell][0] == 0 || adjacency[cell][1] == 0) continue;
                for (int slot = 1; slot <= Offsets; slot++)
                {
                    if (Forbidden(ref adjacency[cell], slot) is not ({{Sets}}.Same or {{Sets}}.Differ)) continue;
                    classes.Join(cell, topology.Neighbor(cell, slot), out int _, out int _);
                }
            }
        }
        """);

    private static void EmitFlip(EmitContext context)
    {
        string other = context.TypeName("Other"), outcome = context.TypeName("Outcome");
        string word = ImplicationEmitter.Word(context);
        context.Code.Paragraph($$"""
            /// <summary>
            /// Flips a cell of the witness in place, and breadth-first every cell that must follow. It fails on a cell that
            /// may not flip. Then, or past its budget of cells, it leaves the witness as it was.
            /// </summary>
            {{Hot}}
            private {{outcome}} Flip(nint first, nint second, {{other}} other, long budget)
            {
                {{Core}}::UncheckedSpan<byte> states = this.states;
                {{Core}}::UncheckedSpan<{{context.TypeName("Rows")}}> adjacency = this.adjacency;
                {{Core}}::UncheckedSpan<int> queue = trail.Cells, causes = trail.Causes;
                int statesToFlip = states[first] | (other == {{other}}.Flipping ? states[second] : 0);
                if ((statesToFlip & Decided) != 0) return {{outcome}}.Impossible;

                nint start = trail.Pending, end = start, held = other == {{other}}.Held ? second : -1;
                states[first] ^= Label | Flipped;
                (queue[end], causes[end++]) = ((int)first, {{Core}}::SearchTrail.Assumed);
                if (other == {{other}}.Flipping)
                {
                    states[second] ^= Label | Flipped;
                    (queue[end], causes[end++]) = ((int)second, {{Core}}::SearchTrail.Assumed);
                }

                for (nint position = start; position < end; position++)
                {
                    trail.Poll(position);
                    if (position - start >= budget)
                    {
                        trail.EndSearch(end, Label | Flipped);
                        return {{outcome}}.OverBudget;
                    }

                    nint cell = queue[position];
                    for ({{word}} row = adjacency[cell][states[cell] & Label]; row != 0; row &= row - 1)
                    {
                        int bit = (int){{word}}.TrailingZeroCount(row);
                        nint next = topology.Neighbor(cell, (bit >> 1) + 1);
                        int state = states[next];

                        // The bit's parity is the label that is forbidden. A state above Label is decided or flipped.
                        int mustFlip = ~(state ^ bit) & Label, mayNotFlip = (state > Label ? 1 : 0) | (next == held ? 1 : 0);
                        if ((mustFlip & mayNotFlip) != 0)
                        {
                            trail.Fail(position, next, end);
                            return {{outcome}}.Impossible;
                        }

                        // Written whether or not it must flip, since a branch on that would be a coin toss.
                        states[next] = (byte)(state ^ (mustFlip * (Label | Flipped)));
                        queue[end] = (int)next;
                        causes[end] = (int)position;
                        adjacency.Prefetch(next);
                        end += mustFlip;
                    }
                }

                trail.EndSearch(end, Flipped);
                return {{outcome}}.Done;
            }

            /// <summary>What a search assumes of its second cell.</summary>
            private enum {{other}} { Free, Held, Flipping }

            private enum {{outcome}} { Done, Impossible, OverBudget }
            """);
    }

    private static void EmitPropagate(EmitContext context)
    {
        string word = ImplicationEmitter.Word(context);
        context.Code.Paragraph($$"""
            /// <summary>Decides all that the newly decided cells imply. The witness has those labels already.</summary>
            {{Hot}}
            private void Propagate()
            {
                {{Core}}::UncheckedSpan<byte> states = this.states;
                {{Core}}::UncheckedSpan<{{context.TypeName("Rows")}}> adjacency = this.adjacency;
                {{Core}}::UncheckedSpan<int> queue = trail.Cells;
                nint end = trail.Pending;
                for (nint position = 0; position < end; position++)
                {
                    trail.Poll(position);
                    nint cell = queue[position];
                    for ({{word}} row = adjacency[cell][states[cell] & Label]; row != 0; row &= row - 1)
                    {
                        nint next = topology.Neighbor(cell, ((int){{word}}.TrailingZeroCount(row) >> 1) + 1);
                        int state = states[next];

                        // It stays in the queue only if it was undecided.
                        states[next] = (byte)(state | Decided);
                        queue[end] = (int)next;
                        adjacency.Prefetch(next);
                        end += (~state & Decided) >> 1;
                    }
                }

                trail.Retire(end);
            }

            /// <summary>Makes each cell that is still undecided false if it can be, in index order.</summary>
            {{Hot}}
            public void PreferFalse()
            {
                for (nint cell = 0, count = (nint)topology.Size.CellCount; cell < count; cell++)
                {
                    trail.Poll(cell);
                    if ((states[cell] & Decided) != 0) continue;
                    if ((states[cell] & Label) != 0) Flip(cell, cell, {{context.TypeName("Other")}}.Free, int.MaxValue);
                    trail.Decide(cell);
                    Propagate();
                }
            }
            """);
    }
}
