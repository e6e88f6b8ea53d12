using MaxNorm.Benchmarks.Workloads;

namespace MaxNorm.Benchmarks.Published;

/// <summary>The algorithm as Malmberg and Falcão give it: sort the entries, and offer a clause against each to a 2-SAT solver.</summary>
public static class PublishedAlgorithm
{
    /// <summary>From costs to labels. Where entries tie the labels may differ from the package's, but the largest cost does not.</summary>
    public static void Solve(GridCosts costs, Span<bool> labels) => RunIncremental(SortedClauses(costs), costs.CellCount).CopyTo(labels);

    /// <summary>A clause against each entry, dearest first. A term's cheapest entries change nothing, so the baseline is spared them.</summary>
    public static ArraySegment<(Literal U, Literal V)> SortedClauses(GridCosts costs)
    {
        const int mostPerCell = 1 + 3 + 3;
        int[] keys = GC.AllocateUninitializedArray<int>(mostPerCell * costs.CellCount);
        var clauses = GC.AllocateUninitializedArray<(Literal, Literal)>(keys.Length);
        int count = 0;
        for (int cell = 0; cell < costs.CellCount; cell++)
        {
            AddTerm(cell, cell, costs.Unary.AsSpan(2 * cell, 2));
            if (costs.HasRight(cell))
                AddTerm(cell, cell + 1, costs.Right.AsSpan(4 * cell, 4));

            if (costs.HasDown(cell))
                AddTerm(cell, cell + costs.Side, costs.Down.AsSpan(4 * cell, 4));
        }

        Array.Sort(keys, clauses, 0, count);
        return new(clauses, 0, count);

        void AddTerm(int p, int q, ReadOnlySpan<int> table)
        {
            int cheapest = int.MaxValue;
            foreach (int cost in table)
                cheapest = Math.Min(cheapest, cost);

            for (int entry = 0; entry < table.Length; entry++)
            {
                if (table[entry] == cheapest)
                    continue;

                keys[count] = ~table[entry];
                clauses[count++] = (!new Literal(p, 2 * entry >= table.Length), !new Literal(q, entry % 2 == 1));
            }
        }
    }

    /// <summary>The 2-SAT sequence of the 2023 paper, which keeps a witness.</summary>
    public static ReadOnlySpan<bool> RunIncremental(ReadOnlySpan<(Literal U, Literal V)> clauses, int cellCount)
    {
        var formula = new PublishedTwoSat(cellCount);
        foreach (var (u, v) in clauses)
            formula.Offer(u, v);

        return formula.Witness;
    }

    /// <summary>The 2-SAT sequence of the 2020 paper, which solves afresh for every clause.</summary>
    public static ReadOnlySpan<bool> RunAspvall(ReadOnlySpan<(Literal U, Literal V)> clauses, int cellCount)
    {
        var formula = new AspvallTwoSat(cellCount);
        foreach (var (u, v) in clauses)
            formula.TryAddClause(u, v);

        bool[] labels = new bool[cellCount];
        formula.TrySolve(labels);
        return labels;
    }
}
