namespace MaxNorm.Tests.Reference;

/// <summary>A term that attracts: to its other vertex, or to a label if it has one.</summary>
internal sealed record RegionTerm(int First, int Second, int Kept, int Broken, int? Wanted = null)
{
    public int Cost(int[] labels) => labels[First] == (Wanted ?? labels[Second]) ? Kept : Broken;
}

/// <summary>A problem with many labels, and its answer straight from the definition.</summary>
internal sealed record PlainRegions(int?[] Seeds, List<RegionTerm> Terms)
{
    public (int[] Labels, LabelingResult<int> Result) Solve()
    {
        int[] parent = [.. Enumerable.Range(0, Seeds.Length)];
        int?[] given = [.. Seeds];
        int Root(int vertex)
        {
            while (parent[vertex] != vertex)
                vertex = parent[vertex] = parent[parent[vertex]];
            return vertex;
        }

        foreach (RegionTerm term in Terms.Where(term => term.Broken > term.Kept).OrderByDescending(term => term.Broken))
        {
            int first = Root(term.First), second = Root(term.Second);
            if (term.Wanted is not null)
                given[first] ??= term.Wanted;
            else if (given[first] is null)
                parent[first] = second;
            else if (given[second] is null)
                parent[second] = first;
        }

        int[] labels = [.. parent.Select((_, vertex) => given[Root(vertex)] ?? 0)];
        RegionTerm? dearest = Terms.MaxBy(term => term.Cost(labels));
        return (labels, dearest is null ? default : new(dearest.Cost(labels), new Term(dearest.First, dearest.Second, dearest.Wanted is not null)));
    }

    /// <summary>The least largest cost of all labelings from a palette.</summary>
    public int LeastCostByBruteForce(int[] palette)
    {
        int[] labels = new int[Seeds.Length];
        int Least(int vertex) => vertex == labels.Length
            ? Terms.Select(term => term.Cost(labels)).DefaultIfEmpty().Max()
            : (Seeds[vertex] is int seed ? [seed] : palette).Min(label =>
            {
                labels[vertex] = label;
                return Least(vertex + 1);
            });

        return Least(0);
    }
}
