using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>A list that fits a sort buffer, or a part of a longer one whose levels have one cost.</summary>
internal struct Chunk
{
    public BlockLists.Reader Entries;

    /// <summary>The end of the chain of blocks that holds the entries.</summary>
    public int LastBlock;

    /// <summary>False only for the default value.</summary>
    public bool HasBlocks;

    public bool HasOneRank;

    /// <summary>The levels that matter, once they are sorted.</summary>
    public LevelList Levels;
}
