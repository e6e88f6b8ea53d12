using System.Numerics;

namespace MaxNorm.Engines.Graphs;

/// <summary>The labelings that are still allowed. Each request narrows them, unless it would leave none.</summary>
internal sealed class RemainingLabelings
{
    private readonly WitnessedFormula formula;
    private readonly AssumptionSearch search;

    public RemainingLabelings(int vertexCount, int termCount, CancellationToken cancellation)
    {
        // Only a level of one entry adds a clause, and a term has at most one such.
        formula = new WitnessedFormula(vertexCount, termCount, cancellation);
        search = new AssumptionSearch(formula, cancellation);
    }

    public bool AreDecided(int vertex, int otherVertex) => formula.AreDecided(vertex, otherVertex);

    public void Prefetch(int vertex) => formula.Prefetch(vertex);

    /// <summary>Decides a vertex, and tells whether it could have this label.</summary>
    public bool Prefer(int vertex, bool label) => Prefer(formula.Resolve(Literal.CodeOf(vertex, label)));

    /// <summary>Forbids some entries of a term, if possible: bit 2a + b stands for the labels a and b.</summary>
    public void Forbid(int first, int second, int entries)
    {
        // A search that refutes a literal decides it, after which the level is a simpler one.
        while (!formula.AreDecided(first, second) && !TryForbid(formula.Resolve(2 * first), formula.Resolve(2 * second), entries))
        {
        }
    }

    // The literals u and v say that the term's vertices are false, so entry 2a + b is u ^ a with v ^ b.
    private bool TryForbid(int u, int v, int entries)
    {
        if (formula.IsDecided(u))
            ForbidLabels(v, formula.Holds(u) ? entries : entries >> 2, ifFalse: 0b01, ifTrue: 0b10);
        else if (formula.IsDecided(v))
            ForbidLabels(u, formula.Holds(v) ? entries : entries >> 1, ifFalse: 0b001, ifTrue: 0b100);
        else if (u == v)
            ForbidLabels(u, entries, ifFalse: 0b0001, ifTrue: 0b1000);
        else if (u == (v ^ 1))
            ForbidLabels(u, entries, ifFalse: 0b0010, ifTrue: 0b0100);
        else
            return TryForbidOnTwoRoots(u, v, entries);

        return true;
    }

    /// <summary>Takes a level of which only two entries can still occur, one for each label of a vertex.</summary>
    private void ForbidLabels(int isFalse, int entries, int ifFalse, int ifTrue)
    {
        int forbidden = entries & (ifFalse | ifTrue);
        if (forbidden == ifFalse)
            Prefer(isFalse ^ 1);
        else if (forbidden == ifTrue)
            Prefer(isFalse);
    }

    private bool TryForbidOnTwoRoots(int u, int v, int entries)
    {
        switch (entries)
        {
            case 0b0001 or 0b0010 or 0b0100 or 0b1000:
                int forbidden = BitOperations.TrailingZeroCount(entries);
                return TryPreferEither(u ^ (forbidden >> 1) ^ 1, v ^ (forbidden & 1) ^ 1);
            case 0b0110 or 0b1001:
                return TryPreferEqual(u, v ^ (entries & 1));
            case 0b0011 or 0b1100:
                Prefer(u ^ (entries & 1));
                return true;
            case 0b0101 or 0b1010:
                Prefer(v ^ (entries & 1));
                return true;
            default:
                int allowed = BitOperations.TrailingZeroCount(~entries);
                PreferBoth(u ^ (allowed >> 1), v ^ (allowed & 1), out _);
                return true;
        }
    }

    private bool Prefer(int literal)
    {
        if (formula.IsDecided(literal))
            return formula.Holds(literal);

        if (!formula.Holds(literal) && search.Try(new Assumption(literal, Exhaustive: true)) == SearchOutcome.Refuted)
            return false;

        formula.Decide(literal);
        return true;
    }

    private bool TryPreferEither(int x, int y)
    {
        if (!formula.Holds(x) && !formula.Holds(y))
        {
            Assumption one = new(x), other = new(y);
            if (search.Race(ref one, ref other) == SearchOutcome.Refuted)
                return false;
        }

        formula.AddClause(x, y);
        return true;
    }

    private bool TryPreferEqual(int x, int y)
    {
        if (formula.Holds(x) != formula.Holds(y))
        {
            // Exactly one of the two vertices has to change its label.
            var (changeX, changeY) = formula.Holds(x) ? (x ^ 1, y) : (x, y ^ 1);
            Assumption one = new(changeX, Avoiding: changeY), other = new(changeY, Avoiding: changeX);
            switch (search.Race(ref one, ref other))
            {
                case SearchOutcome.Refuted:
                    return false;
                case SearchOutcome.Blocked:
                    // One change drags the other along, which leaves a single way. If that is blocked too, they are tied as they are.
                    if (PreferBoth(other.Literal, one.Literal ^ 1, out int blocker) == SearchOutcome.Blocked)
                        search.MergeCycle(blocker);

                    return true;
            }
        }

        formula.Merge(x, y);
        return true;
    }

    private SearchOutcome PreferBoth(int x, int y, out int blocker)
    {
        // If x implies ¬y then y implies ¬x, so whichever search ends first speaks for both.
        Assumption one = new(x, Avoiding: y ^ 1, Exhaustive: true), other = new(y, Avoiding: x ^ 1, Exhaustive: true);
        SearchOutcome outcome = search.Race(ref one, ref other);
        blocker = one.Avoiding;
        if (outcome == SearchOutcome.Succeeded && Prefer(other.Literal))
            formula.Decide(one.Literal);

        return outcome;
    }
}
