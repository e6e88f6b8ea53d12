using System.Numerics;

namespace MaxNorm.Problems;

/// <summary>The terms of a problem in order, kept in blocks so that a large list grows without being copied.</summary>
internal sealed class TermList<T>
    where T : unmanaged, INumber<T>
{
    /// <summary>Low enough that four numbers for each term, such as its entries or its arcs, fit an <see cref="int"/>.</summary>
    public const int MaxCount = 1 << 28;

    private const int BlockLength = 1 << 14;

    private readonly List<TermTable<T>[]> blocks = [[]];
    private TermTable<T>[] lastBlock = [];
    private int usedInLastBlock;

    public int Count { get; private set; }

    public int BlockCount => blocks.Count;

    public ref readonly TermTable<T> this[int index] => ref blocks[index / BlockLength][index % BlockLength];

    /// <summary>The terms of one block. They are few enough to go through between two checks for cancellation.</summary>
    public ReadOnlySpan<TermTable<T>> Block(int block) =>
        block == blocks.Count - 1 ? lastBlock.AsSpan(0, usedInLastBlock) : blocks[block];

    public void Add(in TermTable<T> term)
    {
        if (usedInLastBlock == lastBlock.Length)
            Grow();

        lastBlock[usedInLastBlock++] = term;
        Count++;
    }

    private void Grow()
    {
        if (Count == MaxCount)
            throw new InvalidOperationException($"A problem holds at most {MaxCount} terms.");

        if (Count < BlockLength)
        {
            Array.Resize(ref lastBlock, Math.Max(16, 2 * Count));
            blocks[0] = lastBlock;
        }
        else
        {
            blocks.Add(GC.AllocateUninitializedArray<TermTable<T>>(BlockLength));
            (lastBlock, usedInLastBlock) = (blocks[^1], 0);
        }
    }
}
