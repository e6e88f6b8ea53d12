using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Finds which terms are the dearest of each cell that a tile owns, and which of those cells are seeds. It needs every term
/// that touches them, so the members are asked about the tile's whole window.
/// </summary>
internal struct DearestFinder
{
    /// <summary>Their bottleneck is never read. It may name a cell past a periodic border.</summary>
    public TermPlanes Terms;

    private readonly UncheckedSpan<byte> dearestKeys;

    /// <summary>One layer of <see cref="DearestBit"/>s in lanes as wide as the keys, and then as bytes.</summary>
    private readonly UncheckedSpan<byte> wideLayer;
    private readonly UncheckedSpan<byte> layer;

    public DearestFinder(ref Arena arena, in TilePlan plan)
    {
        Region largest = plan.TieTiles.LargestWindow(plan.Lattice);
        long cells = LaneBits.RoundUp(largest.Cells);
        Terms = new TermPlanes(ref arena, plan.Lattice, largest, plan.KeyBytes);
        Terms.GivenLabels = arena.Take<uint>(plan.IsBinary ? 0 : cells);
        dearestKeys = arena.Take<byte>(cells * plan.KeyBytes);
        wideLayer = arena.Take<byte>(cells * plan.KeyBytes);
        layer = arena.Take<byte>(cells);
    }

    /// <summary>A byte for each cell, which others may use until the bits are stored.</summary>
    public readonly UncheckedSpan<byte> ByteScratch => layer;

    /// <summary>Stores the tile's <see cref="DearestBit"/>s, once its <see cref="Terms"/> have been asked for.</summary>
    /// <returns>A box around the cells whose bits changed.</returns>
    public readonly CellBox StoreBits<TKey>(in Region window, in Lattice lattice, in TieMaps maps)
        where TKey : unmanaged
    {
        CellBox changed = default;
        FindDearestKeys<TKey>();
        for (int first = 0; first < Terms.Count; first += DearestBit.PlanesPerLayer)
        {
            FindBits<TKey>(first, Math.Min(first + DearestBit.PlanesPerLayer, Terms.Count));
            changed = changed.Including(MapCopy.Write(layer, maps.Dearest(DearestBit.LayerOf(first)), window, lattice));
        }

        return changed;
    }

    /// <summary>
    /// Starts the tile's cells off for a fresh solve: at distance zero if they are seeds, and otherwise at the most.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public readonly void ResetMaps(in Region window, in TieMaps maps)
    {
        int length = (int)window.X.OwnLength;
        for (long z = window.Z.OwnStart; z < window.Z.OwnEnd; z++)
        {
            for (long y = window.Y.OwnStart; y < window.Y.OwnEnd; y++)
            {
                nint index = (nint)window.GridIndexAt(window.X.OwnStart, y, z, Terms.Size);
                Span<byte> marks = Terms.Marks.AsSpan((nint)window.CellAt(window.X.OwnStart, y, z), length);
                Span<ushort> distances = maps.Distances.AsSpan(index, length);
                maps.Steps.AsSpan(index, length).Fill(TieMaps.MostSteps);
                distances.Fill(TieMaps.MostDistance);
                for (int x = marks.IndexOfAny(CellMark.Seeded, CellMark.SeededTrue); (uint)x < (uint)length; x++)
                {
                    if (marks[x] >= CellMark.Seeded) distances[x] = 0;
                }
            }
        }
    }

    /// <summary>After an edit, gives new seeds distance zero, and erased ones the most.</summary>
    /// <returns>Whether there was any such cell.</returns>
    [MethodImpl(Compile.Hot)]
    public readonly bool UpdateSeeds(in Region window, in TieMaps maps)
    {
        bool hasChanged = false;
        for (long z = window.Z.OwnStart; z < window.Z.OwnEnd; z++)
        {
            for (long y = window.Y.OwnStart; y < window.Y.OwnEnd; y++)
            {
                UncheckedSpan<byte> marks = Terms.Marks.From((nint)window.CellAt(window.X.OwnStart, y, z));
                nint index = (nint)window.GridIndexAt(window.X.OwnStart, y, z, Terms.Size);
                UncheckedSpan<ushort> distances = maps.Distances.From(index);
                for (nint x = 0; x < window.X.OwnLength; x++)
                {
                    bool isSeed = marks[x] >= CellMark.Seeded;
                    if (isSeed == (distances[x] == 0)) continue;

                    distances[x] = isSeed ? default : TieMaps.MostDistance;
                    hasChanged = true;
                }
            }
        }

        return hasChanged;
    }

    /// <summary>Finds the key of each cell's dearest term.</summary>
    [MethodImpl(Compile.Hot)]
    private readonly void FindDearestKeys<TKey>()
        where TKey : unmanaged
    {
        UncheckedSpan<TKey> dearest = dearestKeys.As<TKey>();
        for (int plane = 0; plane < Terms.Count; plane++)
        {
            UncheckedSpan<TKey> forward = Terms.Keys<TKey>().From(plane * Terms.Stride);
            UncheckedSpan<TKey> backward = forward.From(-Terms.Deltas[plane]);
            for (nint cell = 0, end = Terms.PaddedCells; cell < end; cell += Vector<TKey>.Count)
            {
                Vector<TKey> before = plane == 0 ? default : dearest.Load(cell);
                dearest.Store(cell, Vector.Max(before, Vector.Max(forward.Load(cell), backward.Load(cell))));
            }
        }
    }

    [MethodImpl(Compile.Hot)]
    private readonly void FindBits<TKey>(int firstPlane, int endPlane)
        where TKey : unmanaged
    {
        UncheckedSpan<TKey> dearest = dearestKeys.As<TKey>(), bits = wideLayer.As<TKey>();
        nint end = Terms.PaddedCells;
        for (int plane = firstPlane; plane < endPlane; plane++)
        {
            UncheckedSpan<TKey> forward = Terms.Keys<TKey>().From(plane * Terms.Stride);
            UncheckedSpan<TKey> backward = forward.From(-Terms.Deltas[plane]);
            Vector<TKey> forwardBit = Unsigned.Repeat<TKey>(DearestBit.Forward(plane));
            Vector<TKey> backwardBit = Unsigned.Repeat<TKey>(DearestBit.Backward(plane));
            for (nint cell = 0; cell < end; cell += Vector<TKey>.Count)
            {
                Vector<TKey> most = dearest.Load(cell), found = plane == firstPlane ? default : bits.Load(cell);
                found |= Vector.Equals(forward.Load(cell), most) & forwardBit;
                found |= Vector.Equals(backward.Load(cell), most) & backwardBit;
                bits.Store(cell, Vector.AndNot(found, Vector.Equals(most, default)));
            }
        }

        UncheckedSpan<byte> marks = Terms.Marks, bytes = layer;
        for (nint cell = 0; cell < end; cell += Vector<byte>.Count)
        {
            bytes.Store(cell, LaneWidths.LoadBytes(bits, cell) & Vector.Equals(marks.Load(cell), default));
        }
    }
}
