namespace MaxNorm.Inspection;

/// <summary>What a labeler's generated <c>Inspect</c> saw. Print it to read it.</summary>
/// <remarks>If a finding has a member's exception, the figures cover only the calls that were made.</remarks>
/// <typeparam name="TLabel">The label type.</typeparam>
public sealed class LabelerReport<TLabel>
    where TLabel : unmanaged
{
    private readonly string text;

    internal LabelerReport(Survey survey, IReadOnlyList<Finding> findings)
    {
        Size = survey.Size;
        MaskedShare = Words.Share(survey.Cells.Masked, Size.CellCount);
        Seeds = survey.Cells.Seeds.ToDictionary(seed => LabelBits.ToLabel<TLabel>(seed.Key), seed => seed.Value).AsReadOnly();
        Members = [.. survey.Costs.Select(tally => new MemberReport(tally, ReportText.Gap(survey, tally.Member)))];
        Findings = findings;
        text = ReportText.Of(survey, Members, findings);
    }

    /// <summary>The grid's size.</summary>
    public GridSize Size { get; }

    /// <summary>The share of cells that the mask takes out, from 0 to 1.</summary>
    public double MaskedShare { get; }

    /// <summary>The number of seeded cells of each label that has any.</summary>
    public IReadOnlyDictionary<TLabel, int> Seeds { get; }

    /// <summary>The cost members: the unary one first, and then the pairwise ones in term order.</summary>
    public IReadOnlyList<MemberReport> Members { get; }

    /// <summary>What looks wrong, with the faults first. Empty if nothing does.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>The whole report, for a person to read.</summary>
    /// <returns>Several lines, which are the same in every culture.</returns>
    public override string ToString() => text;
}
