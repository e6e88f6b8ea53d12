namespace MaxNorm.Inspection;

/// <summary>What one cost member gave on the data. Each share is from 0 to 1, and is zero if there are no terms.</summary>
/// <remarks>A member that throws is asked no more, so its figures cover only the terms before that one.</remarks>
public sealed class MemberReport
{
    internal MemberReport(CostTally tally, string? gap)
    {
        Name = tally.Member.Name;
        Terms = tally.Terms;
        (Lowest, Highest) = Terms == 0 ? (0, 0) : (tally.Lowest, tally.Highest);
        TieShare = Words.Share(tally.Ties, tally.Compared);
        AttractShare = Words.Share(tally.Attracting, Terms);
        RepelShare = Words.Share(tally.Repelling, Terms);
        Form = tally.Member.Form;
        Gap = gap;
    }

    /// <summary>The member's name.</summary>
    public string Name { get; }

    /// <summary>The number of its terms, without those that threw or were NaN, or that join a cell to itself.</summary>
    public long Terms { get; }

    /// <summary>The least cost of breaking one of its terms, which is the term's dearest entry.</summary>
    public double Lowest { get; }

    /// <summary>The greatest cost of breaking one of its terms.</summary>
    public double Highest { get; }

    /// <summary>The share of terms that tie with the one before them: the term of the same offset at the previous cell.</summary>
    public double TieShare { get; }

    /// <summary>The share of terms that ask for equal labels; for a unary member, for true or for their label.</summary>
    public double AttractShare { get; }

    /// <summary>The share of terms that ask for the opposite.</summary>
    public double RepelShare { get; }

    internal MemberForm Form { get; }

    internal string? Gap { get; }

    /// <summary>The figures, as one line.</summary>
    /// <returns>The line.</returns>
    public override string ToString() => $"{Name}: {ReportText.Figures(this)}";
}
