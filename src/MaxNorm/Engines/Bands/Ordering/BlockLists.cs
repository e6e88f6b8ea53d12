using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Bands;

/// <summary>
/// First-in, first-out lists of levels, each a chain of blocks from one pool. Levels can be dealt into them without being
/// counted first, and moved from list to list with no second buffer.
/// </summary>
/// <remarks>
/// A block goes by the pool index of its first level. A list's last block is never full, so a level can always be written first
/// and a block added afterwards.
/// </remarks>
internal struct BlockLists
{
    public readonly int BlockSize;

    /// <summary>For each list, the pool index of its next level.</summary>
    public readonly UncheckedSpan<int> Tails;

    /// <summary>For each list, whether all its levels are known to have one rank.</summary>
    public readonly UncheckedSpan<bool> HasOneRank;

    private const int NoBlock = -1;

    private readonly UncheckedSpan<byte> pool;
    private readonly UncheckedSpan<int> firstBlocks;
    private readonly UncheckedSpan<int> fullBlockCounts;

    // For each block, the next of its list, or the next free one.
    private readonly UncheckedSpan<int> nextBlocks;
    private readonly int blockShift;
    private int firstFree;

    // The blocks from here on have never been used, and so are free without being chained.
    private int firstUnused;

    public BlockLists(in BandMemory memory)
    {
        int count = memory.Layout.ListCount;
        UncheckedSpan<int> headers = memory.View<byte>(memory.Layout.Lists).As<int>();
        Tails = headers.Slice(0, count);
        firstBlocks = headers.Slice(count, count);
        fullBlockCounts = headers.Slice(2 * count, count);
        HasOneRank = headers.From(3 * count).As<bool>().Slice(0, count);
        nextBlocks = memory.View<int>(memory.Layout.NextBlocks);
        pool = memory.View<byte>(memory.Layout.Pool);
        BlockSize = memory.Layout.BlockSize;
        blockShift = BitOperations.Log2((uint)BlockSize);
    }

    [MethodImpl(Compile.Inline)]
    public readonly UncheckedSpan<TLevel> Pool<TLevel>()
        where TLevel : unmanaged => pool.As<TLevel>();

    /// <summary>Forgets every list.</summary>
    public void Clear() => (firstFree, firstUnused) = (NoBlock, 0);

    [MethodImpl(Compile.Inline)]
    public readonly int Count(int list) => (fullBlockCounts[list] << blockShift) + (Tails[list] & (BlockSize - 1));

    /// <summary>Makes a list empty, without freeing what it held.</summary>
    [MethodImpl(Compile.Inline)]
    public void Open(int list)
    {
        Tails[list] = firstBlocks[list] = TakeBlock();
        fullBlockCounts[list] = 0;
    }

    [MethodImpl(Compile.Inline)]
    public void Append<TLevel>(int list, TLevel level)
        where TLevel : unmanaged
    {
        Pool<TLevel>()[Tails[list]] = level;
        if ((++Tails[list] & (BlockSize - 1)) == 0) Grow(list);
    }

    /// <summary>Gives another block to a list that has just filled its last, and returns it.</summary>
    [MethodImpl(Compile.Inline)]
    public int Grow(nint list)
    {
        Debug.Assert(Tails[list] % BlockSize == 0);
        int block = TakeBlock();
        nextBlocks[(Tails[list] - 1) >> blockShift] = block;
        Tails[list] = block;
        fullBlockCounts[list]++;
        return block;
    }

    [MethodImpl(Compile.Inline)]
    public readonly Reader Read(int list) => new() { Block = firstBlocks[list], Left = Count(list) };

    /// <summary>Reads the next block of a list, which stays as it is. The last block may be empty.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly bool NextBlock<TLevel>(ref Reader reader, out UncheckedSpan<TLevel> levels, out int length)
        where TLevel : unmanaged
    {
        length = Math.Min(reader.Left, BlockSize);
        levels = default;
        if (reader.IsFinished) return false;

        levels = Pool<TLevel>().Slice(reader.Block, length);
        Advance(ref reader);
        return true;
    }

    /// <summary>Cuts the front off what is left of a list.</summary>
    /// <param name="list">The list.</param>
    /// <param name="rest">What is left of it.</param>
    /// <param name="most">The most levels to take: whole blocks, unless it is enough for all.</param>
    /// <param name="lastBlock">The last block of the front.</param>
    /// <returns>The front.</returns>
    public readonly Reader CutFront(int list, ref Reader rest, int most, out int lastBlock)
    {
        Reader front = rest;
        lastBlock = Tails[list] & -BlockSize;
        if (rest.Left <= most)
        {
            rest = Reader.Finished;
            return front;
        }

        Debug.Assert(most > 0 && most % BlockSize == 0);
        for (front.Left = 0; front.Left < most; front.Left += BlockSize)
        {
            lastBlock = rest.Block;
            Advance(ref rest);
        }

        return front;
    }

    /// <summary>Returns a chain of blocks to the pool, once a reader has passed them.</summary>
    [MethodImpl(Compile.Inline)]
    public void Free(int first, int last)
    {
        nextBlocks[last >> blockShift] = firstFree;
        firstFree = first;
    }

    [MethodImpl(Compile.Inline)]
    private readonly void Advance(ref Reader reader)
    {
        reader.Left -= BlockSize;
        if (!reader.IsFinished) reader.Block = nextBlocks[reader.Block >> blockShift];
    }

    [MethodImpl(Compile.Inline)]
    private int TakeBlock()
    {
        int block = firstFree;
        if (block == NoBlock)
        {
            block = firstUnused;
            firstUnused += BlockSize;
        }
        else
        {
            firstFree = nextBlocks[block >> blockShift];
        }

        return block;
    }

    /// <summary>A position in a list, at the start of a block.</summary>
    public struct Reader
    {
        public int Block;

        /// <summary>The levels not yet read, or a negative number after the last block.</summary>
        public int Left;

        public static Reader Finished => new() { Left = -1 };

        public readonly bool IsFinished => Left < 0;
    }
}
