namespace MaxNorm.Inspection;

/// <summary>
/// The terms of one offset as a picture, for the middle of the grid. In a picture the edges are lines and the rest is grain, so
/// it shows whether a member makes the edges cheap or dear. Like the solver it looks only at the order of the costs.
/// </summary>
internal sealed class Texture
{
    private const int MostCells = 1 << 20;

    /// <summary>The fewest terms in which lines can be told from chance.</summary>
    private const int FewestTerms = 1000;

    /// <summary>The share of terms that count as the cheapest, and as the dearest.</summary>
    private const double TailShare = 0.04;

    private readonly int start;

    /// <summary>For each cell, how hard its term attracts; NaN if it has none.</summary>
    private readonly double[] pulls;

    private Texture(int cells)
    {
        pulls = new double[Math.Min(cells, MostCells)];
        start = (cells - pulls.Length) / 2;
        Array.Fill(pulls, double.NaN);
    }

    public static Texture? For(InspectedMember member, (int X, int Y, int Z) offset, GridSize size) =>
        !member.IsConstant && offset is (1, 0, 0) or (0, 1, 0)
            ? new Texture((int)size.CellCount)
            : null;

    public void Add(int index, TermReading term)
    {
        if (index < start || index - start >= pulls.Length) return;
        pulls[index - start] = term.Pull switch
        {
            Pull.Attracts => term.Cost,
            Pull.Repels => double.NegativeInfinity,
            _ => double.MinValue,
        };
    }

    /// <summary>The cheapest and the dearest cuts; null if there are too few terms.</summary>
    public (Tail Cheap, Tail Dear)? Tails()
    {
        double[] sorted = Array.FindAll(pulls, pull => !double.IsNaN(pull));
        if (sorted.Length < FewestTerms) return null;

        Array.Sort(sorted);
        int tail = (int)(TailShare * sorted.Length);
        double low = sorted[tail], high = sorted[^(tail + 1)];

        // The terms that tie with a limit may be most of the picture, so they count only if few lie beyond it.
        bool hasLower = sorted[tail / 8] < low, hasHigher = sorted[^((tail / 8) + 1)] > high;
        return (
            new Tail(pulls, sorted.Length, pull => hasLower ? pull < low : pull <= low),
            new Tail(pulls, sorted.Length, pull => hasHigher ? pull > high : pull >= high));
    }

    /// <summary>The terms at one end of the order.</summary>
    internal sealed class Tail(double[] pulls, int terms, Func<double, bool> includes)
    {
        private readonly int[] cells = [.. Enumerable.Range(0, pulls.Length).Where(cell => includes(pulls[cell]))];

        public double Share => (double)cells.Length / terms;

        /// <summary>How often the term this many indices on is in the tail too: 0 if by chance, and 1 if always.</summary>
        public double Coherence(long distance)
        {
            int pairs = 0, both = 0;
            foreach (int cell in cells)
            {
                if (cell + distance >= pulls.Length || double.IsNaN(pulls[cell + distance])) continue;
                pairs++;
                if (includes(pulls[cell + distance])) both++;
            }

            return pairs == 0 || cells.Length == terms ? 0 : (((double)both / pairs) - Share) / (1 - Share);
        }
    }
}
