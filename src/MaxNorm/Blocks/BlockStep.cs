using MaxNorm.Engines.Blocks;

namespace MaxNorm.Blocks;

/// <summary>One step of a <see cref="BlockJob"/>. It gives the same bytes wherever and however often it runs.</summary>
public sealed class BlockStep
{
    internal BlockStep(StepKind kind, BlockRegion region, long bytes, long windowCells, double work)
    {
        Kind = kind;
        Region = region;
        Bytes = bytes;
        WindowCells = windowCells;
        Work = work;
    }

    /// <summary>The block that it works on, or the box of blocks.</summary>
    public GridBox Box => Region.Box;

    /// <summary>The most memory that it takes, without the data of its window.</summary>
    public long Bytes { get; }

    /// <summary>The number of cells in its window, or zero if it has none.</summary>
    public long WindowCells { get; }

    /// <summary>An estimate of its time, in no unit, for reporting progress.</summary>
    public double Work { get; }

    internal StepKind Kind { get; }

    internal BlockRegion Region { get; }

    /// <summary>Says what it does, and where.</summary>
    /// <returns>Words such as "summarise the block of 256 × 256 × 256 at (0, 512, 0)".</returns>
    public override string ToString()
    {
        string verb = Kind switch
        {
            StepKind.FindSeeds => "find the seeds of",
            StepKind.ListSeededBlocks => "list the seeds of",
            StepKind.Summarize => "summarise",
            StepKind.Join => "join",
            _ => "label",
        };
        var size = new GridSize(Box.Width, Box.Height, Box.Depth);
        return $"{verb} the {(Region.IsBlock ? "block" : "blocks")} of {size} at ({Box.X}, {Box.Y}, {Box.Z})";
    }
}
