using MaxNorm.Blocks;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.Engines.Blocks;

/// <summary>All that a step works with.</summary>
/// <param name="Plan">The volume's plan.</param>
/// <param name="Entries">The job's entries in its store.</param>
/// <param name="Answer">The user's callback for a window.</param>
/// <param name="WriteLabels">Hands a block's labels to the user, in their own type.</param>
internal sealed record StepContext(
    VolumePlan Plan, Entries Entries, Action<BlockWindow> Answer, Action<GridBox, LabelRuns> WriteLabels)
{
    /// <summary>Has the user make a labeler for a window, and does some work with it.</summary>
    public void AskAbout(in CellBox cells, bool needsCosts, BlockWindow.Asking work)
    {
        var window = new BlockWindow(Plan.Declaration, cells.AsGridBox(), needsCosts, work);
        try
        {
            Answer(window);
        }
        finally
        {
            window.Close();
        }

        if (!window.WasAnswered) throw new InvalidOperationException("The callback did not pass its window to AnswerWindow.");
    }

    /// <summary>The arguments for the tile engine, which runs on this thread alone and writes no labels.</summary>
    public unsafe TileJob JobFor(byte* labeler, CancellationToken cancellation) => new()
    {
        Declaration = Plan.Declaration,
        Labeler = labeler,
        Helpers = null,
        Labels = default,
        LabelBytes = 0,
        Listener = null,
        Cancellation = cancellation,
    };

    /// <summary>The volume's bottleneck. The root has no rim, and so defers no term.</summary>
    public Bottleneck ReadBottleneck()
    {
        Bottleneck found = default;
        if (Plan.Tiers.Count == 0) return found;

        Entries.Read(Plan.Root.Name(Entries.Terms), reader =>
        {
            found = StoredTerm.ReadBottleneck(reader, Plan);
            reader.ReadBelow(1);
        });
        return found;
    }
}
