using MaxNorm.Engines.Blocks;

namespace MaxNorm.Blocks;

/// <summary>
/// Takes the labels of one block. It may be called on several threads at once, and again for a block that it has had.
/// </summary>
/// <typeparam name="TLabel">The label type.</typeparam>
/// <param name="block">Where the block lies in the volume.</param>
/// <param name="labels">Its labels, x fastest. Once this returns they count as saved.</param>
public delegate void BlockLabelWriter<TLabel>(GridBox block, ReadOnlySpan<TLabel> labels);

/// <summary>How a labeler solves a volume block by block. Its <c>PlanBlocks</c> makes one.</summary>
/// <typeparam name="TCost">The labeler's cost type.</typeparam>
/// <typeparam name="TLabel">Its label type.</typeparam>
public sealed class BlockPlan<TCost, TLabel>
    where TCost : unmanaged
    where TLabel : unmanaged
{
    private readonly VolumePlan volume;

    internal BlockPlan(VolumePlan volume) => this.volume = volume;

    /// <summary>The size of the volume.</summary>
    public GridSize Size => volume.Size;

    /// <summary>The size of a block: as asked for, but no larger than the volume and no thinner than the offsets span.</summary>
    public GridSize BlockSize => volume.BlockSize;

    /// <summary>With even ties, the cap on steps across a plateau. At 255 the labels are those of a solve in memory.</summary>
    public int TieSteps => volume.TieSteps;

    /// <summary>
    /// The same plan with another cap on steps. A window reaches that many terms and one more beyond its block.
    /// </summary>
    /// <param name="steps">From 1 to 255.</param>
    /// <returns>The new plan.</returns>
    public BlockPlan<TCost, TLabel> WithTieSteps(int steps)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(steps, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(steps, byte.MaxValue);
        return new(volume.WithTieSteps(steps));
    }

    /// <summary>Gives the plan its data and its storage. Nothing is read or written yet.</summary>
    /// <param name="store">Where the steps leave their results. A job goes on from what is there.</param>
    /// <param name="answer">Makes a labeler for a window, and calls its <c>AnswerWindow</c>. Several threads may call it.</param>
    /// <param name="writeLabels">Takes each block's labels.</param>
    /// <param name="inputs">Any text that changes whenever the data or the costs do. A store that has another is refused.</param>
    /// <returns>The job.</returns>
    public BlockJob<TCost> CreateJob(
        IBlockStore store, Action<BlockWindow> answer, BlockLabelWriter<TLabel> writeLabels, string inputs)
    {
        ArgumentNullException.ThrowIfNull(store);
        ArgumentNullException.ThrowIfNull(answer);
        ArgumentNullException.ThrowIfNull(writeLabels);
        ArgumentNullException.ThrowIfNull(inputs);
        var entries = new Entries(store, $"{volume}\ncosts {typeof(TCost)}\nlabels {typeof(TLabel)}\ninputs {inputs}");
        return new(new StepContext(volume, entries, answer, (block, runs) => writeLabels(block, runs.Expand<TLabel>())));
    }
}
