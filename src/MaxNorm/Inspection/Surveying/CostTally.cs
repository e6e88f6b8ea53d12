namespace MaxNorm.Inspection;

/// <summary>What one cost member gave.</summary>
internal sealed class CostTally(InspectedMember member, GridSize size)
{
    private const int SampleLength = 4096;

    // The golden ratio's multiples spread evenly over any range, and so pick a fair sample that is the same in every run.
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    private readonly TermReading?[] previous = new TermReading?[member.Offsets.Length];
    private readonly List<double> sample = [];

    public InspectedMember Member => member;

    public string Name => member.Name;

    /// <summary>Whether it is pairwise and all its tables were symmetric, whatever its form allows.</summary>
    public bool IsSymmetric { get; private set; } = !member.IsUnary;

    public long Terms { get; private set; }

    public long Attracting { get; private set; }

    public long Repelling { get; private set; }

    /// <summary>The terms that cost the same whatever the labels.</summary>
    public long Indifferent { get; private set; }

    /// <summary>The terms that have one before them to tie with.</summary>
    public long Compared { get; private set; }

    public long Ties { get; private set; }

    /// <summary>The ties that can move an outline: of terms that matter, and that do not join two seeds.</summary>
    public long OpenTies { get; private set; }

    /// <summary>The terms that could be such ties.</summary>
    public long OpenTerms { get; private set; }

    public long NaNs { get; private set; }

    public Question FirstNaN { get; private set; }

    public Question FirstRepelling { get; private set; }

    public double Lowest { get; private set; } = double.PositiveInfinity;

    public double Highest { get; private set; } = double.NegativeInfinity;

    /// <summary>For each offset, how often a term's cost differed from that of the one before.</summary>
    public long[] Changes { get; } = new long[member.Offsets.Length];

    /// <summary>For each offset, its number of terms.</summary>
    public long[] TermsByOffset { get; } = new long[member.Offsets.Length];

    /// <summary>For each offset, where its dear and cheap terms lie; null where that says nothing.</summary>
    public Texture?[] Textures { get; } = [.. member.Offsets.Select(offset => Texture.For(member, offset, size))];

    public void Add(int offset, Question question, TermReading term, bool isOpen)
    {
        if (term.Pull == Pull.NaN)
        {
            if (NaNs++ == 0) FirstNaN = question;
            return;
        }

        Terms++;
        IsSymmetric &= !term.IsOriented;
        TermsByOffset[offset]++;
        if (term.Pull == Pull.Attracts) Attracting++;
        if (term.Pull == Pull.None) Indifferent++;
        if (term.Pull == Pull.Repels && Repelling++ == 0) FirstRepelling = question;
        Lowest = Math.Min(Lowest, term.Cost);
        Highest = Math.Max(Highest, term.Cost);
        CountTie(offset, term, isOpen && term.Matters);
        Sample(term.Matters ? term.Cost : double.NegativeInfinity);
        Textures[offset]?.Add(question.P.Index, term);
    }

    /// <summary>About the cost that this share of the terms stay below. An indifferent term is below every cost.</summary>
    public double Quantile(double share) => sample.Order().ElementAt((int)(share * (sample.Count - 1)));

    private void CountTie(int offset, TermReading term, bool isOpen)
    {
        if (previous[offset] is { } before)
        {
            bool ties = before.Key == term.Key;
            Compared++;
            if (ties) Ties++;
            if (isOpen) OpenTerms++;
            if (isOpen && ties) OpenTies++;
            if (before != term) Changes[offset]++;
        }

        previous[offset] = term;
    }

    // Reservoir sampling: the nth term replaces one in the sample with a chance of the sample's length over n.
    private void Sample(double cost)
    {
        ulong place = Math.BigMul(unchecked((ulong)Terms * GoldenRatio), (ulong)Terms, out _);
        if (sample.Count < SampleLength) sample.Add(cost);
        else if (place < SampleLength) sample[(int)place] = cost;
    }
}
