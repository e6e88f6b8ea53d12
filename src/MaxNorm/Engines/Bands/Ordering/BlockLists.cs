using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// First-in, first-out lists of entries, made of blocks from one pool. Entries can be dealt into them without being
/// counted first, and moved from list to list with no second buffer. A list's last block is never full.
/// </summary>
internal unsafe struct BlockLists
{
    public readonly void* Pool;
    public readonly int BlockSize;

    /// <summary>For each list, the pool index of its next entry.</summary>
    public readonly int* Tails;

    /// <summary>For each list, whether all its entries are known to have one rank.</summary>
    public readonly bool* HasOneRank;

    private const int NoBlock = -1;

    private readonly int* heads;
    private readonly int* fullBlocks;
    private readonly int* links;
    private readonly int blockShift;
    private int firstFree;
    private int firstUntouched;

    public BlockLists(byte* memory, in WorkspaceLayout layout)
    {
        Pool = memory + layout.Pool;
        BlockSize = layout.BlockSize;
        Tails = (int*)(memory + layout.Lists);
        heads = Tails + layout.ListCount;
        fullBlocks = heads + layout.ListCount;
        HasOneRank = (bool*)(fullBlocks + layout.ListCount);
        links = (int*)(memory + layout.Links);
        blockShift = BitOperations.Log2((uint)BlockSize);
    }

    /// <summary>Forgets every list.</summary>
    public void Clear() => (firstFree, firstUntouched) = (NoBlock, 0);

    [MethodImpl(Compile.Inline)]
    public readonly int Count(int list) => (fullBlocks[list] << blockShift) + (Tails[list] & (BlockSize - 1));

    /// <summary>Makes a list empty, without freeing what it held.</summary>
    [MethodImpl(Compile.Inline)]
    public void Open(int list)
    {
        Tails[list] = heads[list] = TakeBlock();
        fullBlocks[list] = 0;
    }

    [MethodImpl(Compile.Inline)]
    public void Append<TEntry>(int list, TEntry entry)
        where TEntry : unmanaged
    {
        ((TEntry*)Pool)[Tails[list]] = entry;
        if ((++Tails[list] & (BlockSize - 1)) == 0) Grow(list);
    }

    /// <summary>Gives another block to a list that has just filled its last, and returns it.</summary>
    [MethodImpl(Compile.Inline)]
    public int Grow(nint list)
    {
        int block = TakeBlock();
        links[(Tails[list] - 1) >> blockShift] = block;
        Tails[list] = block;
        fullBlocks[list]++;
        return block;
    }

    [MethodImpl(Compile.Inline)]
    public readonly Reader Read(int list) => new() { Block = heads[list], Left = Count(list) };

    /// <summary>Takes the next block of a list, which stays as it is.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly bool Peek(ref Reader reader, out int start, out int count)
    {
        (start, count) = (reader.Block, Math.Min(reader.Left, BlockSize));
        if (reader.Left < 0) return false;
        reader.Left -= BlockSize;
        if (reader.Left >= 0) reader.Block = links[start >> blockShift];
        return true;
    }

    /// <summary>Cuts the front off what is left of a list.</summary>
    /// <param name="list">The list.</param>
    /// <param name="rest">What is left of it.</param>
    /// <param name="most">The most entries to take: whole blocks, unless it is enough for all.</param>
    /// <param name="lastBlock">The last block of the front.</param>
    /// <returns>The front.</returns>
    public readonly Reader Take(int list, ref Reader rest, int most, out int lastBlock)
    {
        Reader front = rest;
        lastBlock = Tails[list] & -BlockSize;
        if (rest.Left <= most) rest.Left = -1;
        else for (front.Left = 0; front.Left < most; front.Left += BlockSize) Peek(ref rest, out lastBlock, out _);
        return front;
    }

    /// <summary>Returns a chain of blocks to the pool, once their entries and links have been read.</summary>
    [MethodImpl(Compile.Inline)]
    public void Free(int first, int last)
    {
        links[last >> blockShift] = firstFree;
        firstFree = first;
    }

    [MethodImpl(Compile.Inline)]
    private int TakeBlock()
    {
        int block = firstFree;
        if (block == NoBlock) return (firstUntouched += BlockSize) - BlockSize;
        firstFree = links[block >> blockShift];
        return block;
    }

    /// <summary>A place in a list. Blocks go by the pool index of their first entry.</summary>
    public struct Reader
    {
        public int Block;

        /// <summary>The entries not yet read, or a negative number after the last block.</summary>
        public int Left;
    }
}
