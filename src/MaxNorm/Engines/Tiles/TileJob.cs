using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>The arguments of a solve, checked and pinned.</summary>
internal unsafe struct TileJob
{
    public required TileLabeler Declaration;

    /// <summary>The variable that holds the user's labeler.</summary>
    public required byte* Labeler;

    /// <summary>The memory of the workspace, once the solve has entered it.</summary>
    public byte* Memory;

    public required HelperThreads? Helpers;

    /// <summary>The caller's labels, which have <see cref="LabelBytes"/> each.</summary>
    public required UncheckedSpan<byte> Labels;
    public required int LabelBytes;

    /// <summary>What has changed since the summaries in the memory were made, or null to start afresh.</summary>
    public CellBox? Changed;

    /// <summary>With even ties in the window of a block, what stands in for the rest of the volume.</summary>
    public Outside? Outside;

    public required IProgress<double>? Listener;
    public required CancellationToken Cancellation;

    public readonly TilePlan* Plan => (TilePlan*)Memory;

    public readonly StopSignal Stop => new(Helpers, Cancellation);
}
