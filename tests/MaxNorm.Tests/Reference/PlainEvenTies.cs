using System.Numerics;

namespace MaxNorm.Tests.Reference;

/// <summary>The order in which even ties take terms of equal cost, straight from its definition in the manual.</summary>
internal sealed class PlainEvenTies(GridSize size, Axes wrap, Func<Cell, bool> isSeed, int mostSteps = 255)
{
    private const int MostDistance = 32767;

    /// <summary>The answer with two labels.</summary>
    public Answer<T> Solve<T>(PlainProblem<T> problem)
        where T : unmanaged, INumber<T>
    {
        List<Ends<T>> terms = [.. problem.Terms.Select(term => new Ends<T>(
            term.First, term.Second, term.IsUnary, term.Entries.Min(entry => term.Cost(entry.A, entry.B)), term.Entries.Max(entry => term.Cost(entry.A, entry.B))))];
        int[] order = Order(terms);
        var reordered = new PlainProblem<T>(problem.VertexCount);
        reordered.Terms.AddRange(order.Select(index => problem.Terms[index]));
        foreach (var (vertex, label) in problem.Pins)
            reordered.Pin(vertex, label);

        Answer<T> answer = Answer<T>.ByIncremental(reordered);
        return answer with { Result = WithBottleneck(answer.Result, terms) };
    }

    /// <summary>The answer with many labels.</summary>
    public (int[] Labels, LabelingResult<int> Result) Solve(PlainRegions problem)
    {
        List<Ends<int>> terms = [.. problem.Terms.Select(term => new Ends<int>(term.First, term.Second, term.Wanted is not null, term.Kept, term.Broken))];

        // A seed settles its own preference, so that term always pays one cost.
        for (int index = 0; index < terms.Count; index++)
        {
            RegionTerm term = problem.Terms[index];
            if (term.Wanted is null || problem.Seeds[term.First] is null) continue;

            int paid = problem.Seeds[term.First] == term.Wanted ? term.Kept : term.Broken;
            terms[index] = terms[index] with { Kept = paid, Broken = paid };
        }

        var (labels, result) = (problem with { Terms = [.. Order(terms).Select(index => problem.Terms[index])] }).Solve();
        return (labels, WithBottleneck(result, terms));
    }

    private static LabelingResult<T> WithBottleneck<T>(LabelingResult<T> firstToPay, List<Ends<T>> terms)
        where T : unmanaged, INumber<T> =>
        terms.Find(term => term.Kept == firstToPay.Cost) is { } unavoidable
            ? new(firstToPay.Cost, new Term(unavoidable.First, unavoidable.Second, unavoidable.IsUnary))
            : firstToPay;

    private int[] Order<T>(List<Ends<T>> terms)
        where T : unmanaged, INumber<T>
    {
        bool[] seeds = [.. Enumerable.Range(0, (int)size.CellCount).Select(size.CellAt).Select(isSeed)];
        ILookup<int, Ends<T>> touching = terms.Where(term => term.Broken > term.Kept)
            .SelectMany(term => new[] { (Cell: term.First, term), (Cell: term.Second, term) })
            .ToLookup(end => end.Cell, end => end.term);
        T?[] dearest = [.. seeds.Select((isSeeded, cell) => isSeeded ? null : touching[cell].Max(term => (T?)term.Broken))];
        bool IsDearest(Ends<T> term, int cell) => term.Broken > term.Kept && term.Broken == dearest[cell];
        bool IsFlat(Ends<T> term) => !term.IsUnary && IsDearest(term, term.First) && IsDearest(term, term.Second);

        int[] steps = Count(
            start: cell => touching[cell].Any(term => IsDearest(term, cell) && !IsFlat(term)) ? 1 : mostSteps,
            neighbors: cell => touching[cell].Where(IsFlat).Select(term => term.First + term.Second - cell));
        int[] distances = Count(start: cell => seeds[cell] ? 0 : MostDistance, Around);
        int StepsOf(Ends<T> term, int cell) => IsDearest(term, cell) ? steps[cell] : 0;

        return
        [
            .. Enumerable.Range(0, terms.Count)
                .OrderBy(index => StepsOf(terms[index], terms[index].First) + StepsOf(terms[index], terms[index].Second))
                .ThenBy(index => distances[terms[index].First] + distances[terms[index].Second]),
        ];
    }

    /// <summary>A breadth-first search from the cells that start lowest.</summary>
    private int[] Count(Func<int, int> start, Func<int, IEnumerable<int>> neighbors)
    {
        int[] counts = [.. Enumerable.Range(0, (int)size.CellCount).Select(start)];
        for (var queue = new Queue<int>(Enumerable.Range(0, counts.Length).Where(cell => counts[cell] <= 1)); queue.TryDequeue(out int cell);)
        {
            foreach (int next in neighbors(cell).Where(next => counts[next] > counts[cell] + 1))
            {
                counts[next] = counts[cell] + 1;
                queue.Enqueue(next);
            }
        }

        return counts;
    }

    private IEnumerable<int> Around(int cell) => Step.Of(Neighborhood.Six)
        .SelectMany(step => new[] { step, step.Mirror })
        .Select(step => GridTerms.Neighbor(size, wrap, size.CellAt(cell), step)?.Index)
        .OfType<int>();

    private sealed record Ends<T>(int First, int Second, bool IsUnary, T Kept, T Broken);
}
