namespace MaxNorm.Tests.Reference;

/// <summary>A term with one cost within a region, and another between two.</summary>
internal readonly record struct PartitionTerm(int First, int Second, int Same, int Differ)
{
    public int Cost(int[] labels) => labels[First] == labels[Second] ? Same : Differ;
}

/// <summary>A partition problem, and its answer by the mutex watershed as published, with sets of rivals.</summary>
/// <param name="Seeds">Zero for none, and null for a masked vertex.</param>
/// <param name="Terms">In term order.</param>
internal sealed record PlainPartition(int?[] Seeds, List<PartitionTerm> Terms)
{
    public (int[] Labels, LabelingResult<int> Result) Solve()
    {
        Dictionary<int, Part> seeded = Seeds.Where(seed => seed > 0).Distinct()
            .ToDictionary(seed => seed!.Value, seed => new Part { Label = seed!.Value });
        Part[] parts = [.. Seeds.Select(seed => seed > 0 ? seeded[seed.Value] : new Part())];
        foreach (PartitionTerm term in Terms.OrderByDescending(term => Math.Max(term.Same, term.Differ)))
        {
            Part first = parts[term.First].Root, second = parts[term.Second].Root;
            if (first == second || term.Same == term.Differ)
                continue;
            if (term.Same > term.Differ)
                first.Oppose(second);
            else if (!first.Rivals.Contains(second) && (first.Label == 0 || second.Label == 0))
                Part.Merge(first, second);
        }

        int last = seeded.Keys.DefaultIfEmpty().Max();
        int LabelOf(Part root) => root.Label > 0 ? root.Label : root.Label = ++last;
        int[] labels = [.. parts.Select((part, vertex) => Seeds[vertex] is null ? 0 : LabelOf(part.Root))];
        if (Terms.Count == 0)
            return (labels, default);

        PartitionTerm dearest = Terms.MaxBy(term => term.Cost(labels));
        return (labels, new(dearest.Cost(labels), new Term(dearest.First, dearest.Second, isUnary: false)));
    }

    /// <summary>The least largest cost of all the partitions that respect the seeds.</summary>
    public int LeastCostByBruteForce()
    {
        int[] labels = new int[Seeds.Length];

        // A vertex without a seed joins any region so far, or opens the next.
        int Least(int vertex, int regions)
        {
            if (vertex == labels.Length)
                return Terms.Select(term => term.Cost(labels)).DefaultIfEmpty().Max();

            IEnumerable<int> choices = Seeds[vertex] == 0 ? Enumerable.Range(1, regions + 1) : [Seeds[vertex] ?? 0];
            return choices.Min(label =>
            {
                labels[vertex] = label;
                return Least(vertex + 1, Math.Max(regions, label));
            });
        }

        return Least(0, regions: Seeds.Max() ?? 0);
    }

    private sealed class Part
    {
        private Part? parent;

        public int Label { get; set; }

        public HashSet<Part> Rivals { get; } = [];

        public Part Root
        {
            get
            {
                Part root = this;
                while (root.parent is { } above)
                    root = root.parent = above.parent ?? above;
                return root;
            }
        }

        public static void Merge(Part first, Part second)
        {
            var (ending, staying) = first.Rivals.Count < second.Rivals.Count ? (first, second) : (second, first);
            ending.parent = staying;
            staying.Label = Math.Max(first.Label, second.Label);
            foreach (Part rival in ending.Rivals)
            {
                rival.Rivals.Remove(ending);
                rival.Oppose(staying);
            }
        }

        public void Oppose(Part other)
        {
            Rivals.Add(other);
            other.Rivals.Add(this);
        }
    }
}
