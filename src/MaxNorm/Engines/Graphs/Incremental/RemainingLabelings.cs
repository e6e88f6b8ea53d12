using System.Numerics;
using static MaxNorm.Engines.Graphs.TableEntries;

namespace MaxNorm.Engines.Graphs;

/// <summary>
/// The labelings that are still allowed. Forbidding or preferring something narrows them, unless that would leave none.
/// </summary>
/// <remarks>
/// A method whose name begins with Try returns false if its search refuted a literal. That decides a vertex, which makes the
/// request a simpler one, so the caller must make it again.
/// </remarks>
internal sealed class RemainingLabelings
{
    private readonly WitnessedFormula formula;
    private readonly AssumptionSearch search;

    public RemainingLabelings(int vertexCount, int termCount, SolveMonitor monitor)
    {
        // Only a set of one entry adds a clause, and only a term's dearest level can give such a set.
        formula = new WitnessedFormula(vertexCount, maxClauses: termCount, monitor.Cancellation);
        search = new AssumptionSearch(formula, monitor);
    }

    public bool AreDecided(int vertex, int otherVertex) => formula.AreDecided(vertex, otherVertex);

    public void Prefetch(int vertex) => formula.Prefetch(vertex);

    /// <summary>Decides a vertex, and tells whether it could have this label.</summary>
    public bool Prefer(int vertex, bool label) => Prefer(formula.Resolve(Literal.Of(vertex, label)));

    /// <summary>Forbids some entries of a term, if a labeling is left without them.</summary>
    public void Forbid(int first, int second, TableEntries entries)
    {
        while (!formula.AreDecided(first, second))
        {
            if (TryForbid(formula.Resolve(Literal.Of(first, false)), formula.Resolve(Literal.Of(second, false)), entries))
                return;
        }
    }

    /// <summary>One if the set has the entry for two false labels, and otherwise zero.</summary>
    private static int HasFalseFalse(TableEntries entries) => (int)(entries & FalseFalse);

    /// <summary>The two labels of the lowest entry in a set, each as zero or one.</summary>
    private static (int First, int Second) LabelsOf(TableEntries entries)
    {
        int entry = BitOperations.TrailingZeroCount((int)entries);
        return (entry >> 1, entry & 1);
    }

    // From here on u says that the term's first vertex is false, and v that its second is.
    // So u.Flip(a) says that the first has the label a.
    private bool TryForbid(Literal u, Literal v, TableEntries entries)
    {
        // If the term has only one undecided root, only two of its entries can still occur.
        if (formula.IsDecided(u))
        {
            TableEntries possible = entries & (formula.Holds(u) ? FirstFalse : FirstTrue);
            ForbidOnOneRoot(v, possible, ifHolds: SecondFalse);
        }
        else if (formula.IsDecided(v))
        {
            TableEntries possible = entries & (formula.Holds(v) ? SecondFalse : SecondTrue);
            ForbidOnOneRoot(u, possible, ifHolds: FirstFalse);
        }
        else if (u.Variable == v.Variable)
        {
            ForbidOnOneRoot(u, entries & (u == v ? Same : Differ), ifHolds: FirstFalse);
        }
        else
        {
            return TryForbidOnTwoRoots(u, v, entries);
        }

        return true;
    }

    /// <summary>Forbids one value of a literal, if the entries to forbid have only that value.</summary>
    /// <param name="literal">A literal of the term's one undecided root.</param>
    /// <param name="entries">The entries to forbid, less those that cannot occur any more.</param>
    /// <param name="ifHolds">The entries in which the literal holds.</param>
    private void ForbidOnOneRoot(Literal literal, TableEntries entries, TableEntries ifHolds)
    {
        bool forbidsHolding = (entries & ifHolds) != 0, forbidsFailing = (entries & ~ifHolds) != 0;
        if (forbidsHolding != forbidsFailing)
            Prefer(literal.Flip(forbidsHolding ? 1 : 0));
    }

    private bool TryForbidOnTwoRoots(Literal u, Literal v, TableEntries entries)
    {
        switch (entries)
        {
            case FalseFalse or FalseTrue or TrueFalse or TrueTrue:
                var forbidden = LabelsOf(entries);
                return TryPreferEither(!u.Flip(forbidden.First), !v.Flip(forbidden.Second));
            case Differ or Same:
                return TryPreferEqual(u, v.Flip(HasFalseFalse(entries)));
            case FirstFalse or FirstTrue:
                Prefer(u.Flip(HasFalseFalse(entries)));
                return true;
            case SecondFalse or SecondTrue:
                Prefer(v.Flip(HasFalseFalse(entries)));
                return true;
            default:
                // Three entries are forbidden, so both labels must be those of the fourth.
                var allowed = LabelsOf(~entries);
                PreferBoth(u.Flip(allowed.First), v.Flip(allowed.Second), out _);
                return true;
        }
    }

    private bool Prefer(Literal literal)
    {
        if (formula.IsDecided(literal))
            return formula.Holds(literal);

        if (!formula.Holds(literal) && search.Try(new Assumption(literal, exhaustive: true)) == SearchOutcome.Refuted)
            return false;

        formula.Decide(literal);
        return true;
    }

    private bool TryPreferEither(Literal x, Literal y)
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

    private bool TryPreferEqual(Literal x, Literal y)
    {
        if (formula.Holds(x) != formula.Holds(y))
        {
            // Exactly one of the two vertices has to change its label.
            var (changeX, changeY) = formula.Holds(x) ? (!x, y) : (x, !y);
            Assumption one = new(changeX, Avoiding: changeY), other = new(changeY, Avoiding: changeX);
            switch (search.Race(ref one, ref other))
            {
                case SearchOutcome.Refuted:
                    return false;
                case SearchOutcome.Blocked:
                    // One change implies the other, so the only way left is to make the other change without the one.
                    // If that is blocked too, each implies the other: x and y differ in every labeling, and are merged as such.
                    if (PreferBoth(other.Literal, !one.Literal, out Literal blocker) == SearchOutcome.Blocked)
                        search.MergeCycle(blocker);

                    return true;
            }
        }

        formula.Merge(x, y);
        return true;
    }

    private SearchOutcome PreferBoth(Literal x, Literal y, out Literal blocker)
    {
        // If x implies ¬y then y implies ¬x, so whichever search ends first tells whether the two exclude each other.
        Assumption one = new(x, Avoiding: !y, Exhaustive: true), other = new(y, Avoiding: !x, Exhaustive: true);
        SearchOutcome outcome = search.Race(ref one, ref other);
        blocker = one.Avoiding;
        if (outcome == SearchOutcome.Succeeded && Prefer(other.Literal))
            formula.Decide(one.Literal);

        return outcome;
    }
}
