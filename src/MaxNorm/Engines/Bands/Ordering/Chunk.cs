using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>The levels that are sorted at once: a list that fits a tray, or a part of a longer list that has one cost.</summary>
internal struct Chunk
{
    /// <summary>Reads the levels from their blocks.</summary>
    public BlockLists.Reader Source;

    /// <summary>The last of those blocks.</summary>
    public int LastBlock;

    /// <summary>False only for the default value.</summary>
    public bool HasBlocks;

    /// <summary>Whether the levels are known to have one cost, and so to be in order already.</summary>
    public bool HasOneRank;

    /// <summary>The levels that matter, once they are sorted.</summary>
    public LevelList Sorted;
}
