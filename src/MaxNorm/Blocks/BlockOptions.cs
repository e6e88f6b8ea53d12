namespace MaxNorm.Blocks;

/// <summary>How much of one machine a <see cref="BlockJob"/> may use. The labels do not depend on it.</summary>
public sealed class BlockOptions
{
    /// <summary>The most steps that run at once, each on one thread. By default it is one.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>
    /// The most memory that the running steps may take together, with their windows' data. By default there is no limit.
    /// </summary>
    public long MemoryBytes { get; init; } = long.MaxValue;

    /// <summary>
    /// The memory that your own data takes for each cell of a window, which counts toward <see cref="MemoryBytes"/>.
    /// </summary>
    public int DataBytesPerCell { get; init; }
}
