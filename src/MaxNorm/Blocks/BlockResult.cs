namespace MaxNorm.Blocks;

/// <summary>A <see cref="LabelingResult{T}"/> for a volume, whose cells have 64-bit indices.</summary>
/// <typeparam name="TCost">The cost type.</typeparam>
public sealed class BlockResult<TCost>
{
    internal BlockResult(TCost cost, (long First, long Second, bool IsUnary)? bottleneck) =>
        (Cost, Bottleneck) = (cost, bottleneck);

    /// <summary>The largest cost of any term, or zero if there is none.</summary>
    public TCost Cost { get; }

    /// <summary>
    /// The indices in the volume of the cells of the term that sets <see cref="Cost"/>, or null if there is no term.
    /// </summary>
    public (long First, long Second, bool IsUnary)? Bottleneck { get; }
}
