using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// The members' answers for the cells and terms of one region, in one thread's scratch memory. A plane has an element for
/// each cell of the region, and holds a term at its first cell. The term's second cell is a constant number of cells further on.
/// </summary>
/// <remarks>
/// Vector code goes through a plane 64 cells at a time, and reads the elements of those cells' neighbours with no test for
/// borders. That is safe because a gap of zeros lies before and after each plane, and a key of zero means "no term".
/// </remarks>
internal struct TermPlanes
{
    /// <summary>Each cell's <see cref="CellMark"/>.</summary>
    public readonly UncheckedSpan<byte> Marks;

    /// <summary>
    /// A bit for each element of the planes, set if its term wants different labels. A plane of clear bits lies before the
    /// first, for <see cref="Direction.None"/>.
    /// </summary>
    public readonly UncheckedSpan<ulong> Repels;

    /// <summary>
    /// With many labels, the label of each cell's seed or preference. Whoever made the planes says where they go.
    /// </summary>
    public UncheckedSpan<uint> GivenLabels;

    /// <summary>
    /// If it is set, a byte for each cell that is zero unless the cell is known to be free. Then the mask and the seeds need
    /// not be asked about a row of free cells.
    /// </summary>
    public UncheckedSpan<byte>? KnownFree;

    public readonly GridSize Size;
    public readonly int Count;
    public readonly int FirstSlot;
    public readonly int KeyBytes;

    public Region Region;
    public int Cells;

    /// <summary>The zeros on each side of a plane.</summary>
    public nint Gap;

    /// <summary>The elements from one plane to the next.</summary>
    public nint Stride;

    /// <summary>
    /// For each plane, the number of a term's second cell less that of its first. It is zero for the unary plane.
    /// </summary>
    public DeltaTable Deltas;

    /// <summary>Whether some term wants different labels.</summary>
    public bool HasRepelling;

    /// <summary>The dearest cost that has been found to be paid so far.</summary>
    public Bottleneck Bottleneck;

    private readonly UncheckedSpan<byte> keys;
    private readonly UncheckedSpan<byte> keysIfSame;

    /// <summary>Takes memory for any region that is no larger than a given one.</summary>
    public TermPlanes(ref Arena arena, in Lattice lattice, in Region largest, int keyBytes)
    {
        Size = lattice.Size;
        Count = lattice.Planes;
        FirstSlot = lattice.FirstSlot;
        KeyBytes = keyBytes;

        long cells = LaneBits.RoundUp(largest.Cells), gap = GapFor(lattice, largest), stride = cells + gap;
        keys = arena.Take<byte>(gap * keyBytes, Count * stride * keyBytes);
        keysIfSame = arena.Take<byte>(cells * keyBytes);
        Repels = arena.Take<ulong>(stride / LaneBits.Word, Count * stride / LaneBits.Word);
        Marks = arena.Take<byte>(cells);
    }

    public readonly bool HasUnary => FirstSlot == 0;

    /// <summary>The cells, rounded up to whole words. Those past the last have no terms and no marks.</summary>
    public readonly nint PaddedCells => Stride - Gap;

    /// <summary>The planes' keys as bytes, for code that does not know their type.</summary>
    public readonly UncheckedSpan<byte> RawKeys => keys;

    public readonly UncheckedSpan<byte> RawKeysIfSame => keysIfSame;

    public static long GapFor(in Lattice lattice, in Region region) =>
        LaneBits.RoundUp(lattice.MostDelta(region) + LaneBits.Word);

    /// <summary>
    /// All the planes. The members write the key of a term's cost for different labels here, and
    /// <see cref="TermCosts{TKey}.Weigh"/> replaces it by the key of the cost of breaking the term.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public readonly UncheckedSpan<TKey> Keys<TKey>()
        where TKey : unmanaged => keys.As<TKey>();

    /// <summary>
    /// For the one plane that the members are being asked for, the key of each term's cost for equal labels.
    /// <see cref="TermCosts{TKey}.Weigh"/> leaves that of the cheaper cost here.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public readonly UncheckedSpan<TKey> KeysIfSame<TKey>()
        where TKey : unmanaged => keysIfSame.As<TKey>();

    /// <summary>Starts on a region, with no marks yet.</summary>
    public void MoveTo(in Region region, in Lattice lattice)
    {
        Region = region;
        Cells = (int)region.Cells;
        Gap = (nint)GapFor(lattice, region);
        Stride = (nint)LaneBits.RoundUp(Cells) + Gap;
        HasRepelling = false;
        Bottleneck = default;
        for (int plane = 0; plane < Count; plane++)
        {
            PlaneOffset offset = lattice.Offsets[plane];
            Deltas[plane] = (nint)region.CellAt(offset.X, offset.Y, offset.Z);
        }

        Marks.Clear(0, PaddedCells);
        keys.Clear(-Gap * KeyBytes, Gap * KeyBytes);
        Repels.Clear(-Stride / LaneBits.Word, PaddedCells / LaneBits.Word);
    }

    /// <summary>Empties a plane and the gap after it, since the members write only the terms that exist.</summary>
    public readonly void Clear(int plane)
    {
        keysIfSame.Clear(0, PaddedCells * KeyBytes);
        keys.Clear(plane * Stride * KeyBytes, Stride * KeyBytes);
    }

    [MethodImpl(Compile.Inline)]
    public readonly bool IsUnary(int plane) => plane + FirstSlot == 0;

    /// <summary>
    /// The cells that may have a term in a plane, from the start of a word. Going through them by whole words, the terms'
    /// second cells lie at most one word outside the region.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public readonly (nint First, nint End) CellsWithTerms(int plane) =>
        (Math.Max(0, -Deltas[plane]) & -LaneBits.Word, Cells - Math.Max(0, Deltas[plane]));

    /// <summary>Offers the cost of a term as the bottleneck.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Offer(ulong key, nint cell, int plane) =>
        Bottleneck.Offer(new Bottleneck(key, Region.GridIndexOf(cell, Size), plane + FirstSlot));

    [InlineArray(Lattice.MostPlanes)]
    internal struct DeltaTable
    {
        private nint delta;
    }
}
