using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// The <see cref="TieMaps"/> for the cells of the tile that is being reduced. From them comes each term's <i>tiebreak</i>: the
/// steps of the ends for which it is a dearest term, and in the low 16 bits the distances of both ends. A lower
/// tiebreak goes first.
/// </summary>
internal struct TileTiebreaks
{
    private const int DistanceBits = 16;

    /// <summary>For one plane at a time, the terms' short tiebreaks.</summary>
    private readonly UncheckedSpan<uint> shortTiebreaks;

    private readonly UncheckedSpan<byte> dearest;
    private readonly UncheckedSpan<byte> steps;
    private readonly UncheckedSpan<ushort> distances;
    private readonly nint layerStride;
    private ushort nearest;
    private int shortDistanceBits;

    /// <summary>What <see cref="TieMaps.MostSteps"/> counts as in a short tiebreak.</summary>
    private byte shortMostSteps;

    public TileTiebreaks(ref Arena arena, in Lattice lattice, in Region largest)
    {
        // Vector code reads the neighbours of cells that have no term, and makes no use of them.
        long cells = LaneBits.RoundUp(largest.Cells), gap = TermPlanes.GapFor(lattice, largest);
        layerStride = (nint)cells;
        dearest = arena.Take<byte>(gap, (cells * DearestBit.Layers(lattice.Planes)) + gap);
        steps = arena.Take<byte>(gap, cells + gap);
        distances = arena.Take<ushort>(gap, cells + gap);
        shortTiebreaks = arena.Take<uint>(cells + LaneBits.Word);
    }

    /// <summary>
    /// The width of a <i>short tiebreak</i>. That has the same order as the tiebreak within this tile, but leaves more bits for
    /// the cost, and fewer to sort. It counts distances from the tile's least, and gives the cap on steps a smaller value.
    /// </summary>
    public readonly int ShortBits => Unsigned.BitsFor(2u * shortMostSteps) + shortDistanceBits;

    /// <summary>The first layer of <see cref="DearestBit"/>s. A cell that has one set is neither seeded nor masked.</summary>
    public readonly UncheckedSpan<byte> FirstLayer => dearest;

    public void Read(in TieMaps maps, in Region region, in Lattice lattice, Outside? outside)
    {
        for (int layer = 0; layer < DearestBit.Layers(lattice.Planes); layer++)
        {
            MapCopy.Read(maps.Dearest(layer), dearest.From(layer * layerStride), sizeof(byte), region, lattice);
        }

        MapCopy.Read(maps.Steps, steps, sizeof(byte), region, lattice);
        MapCopy.Read(maps.Distances.As<byte>(), distances.As<byte>(), sizeof(ushort), region, lattice);
        if (outside is not null) CapSteps((nint)region.Cells, outside.MostSteps);
        MeasureSteps((nint)region.Cells);
        MeasureDistances((nint)region.Cells);
    }

    /// <summary>The tiebreak of one term, which can be compared with those of other tiles.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly uint TiebreakOf(nint cell, int plane, nint delta)
    {
        UncheckedSpan<byte> bits = dearest.From(DearestBit.LayerOf(plane) * layerStride);
        nint first = steps[cell] & Branchless.IsLess(0, bits[cell] & DearestBit.Forward(plane));
        nint second = steps[cell + delta] & Branchless.IsLess(0, bits[cell + delta] & DearestBit.Backward(plane));
        return (uint)(((first + second) << DistanceBits) + distances[cell] + distances[cell + delta]);
    }

    /// <summary>Works out the short tiebreaks of a plane's terms. They stay valid until the next call.</summary>
    [MethodImpl(Compile.Hot)]
    public readonly UncheckedSpan<uint> ShortTiebreaks(int plane, nint delta, nint paddedCells)
    {
        UncheckedSpan<byte> bits = dearest.From(DearestBit.LayerOf(plane) * layerStride), counts = steps;
        UncheckedSpan<ushort> firstDistances = distances, secondDistances = distances.From(delta);
        UncheckedSpan<uint> results = shortTiebreaks;
        Vector<byte> forward = new(DearestBit.Forward(plane)), backward = new(DearestBit.Backward(plane));
        Vector<byte> most = new(shortMostSteps);
        Vector<ushort> least = new((ushort)(2 * nearest));
        int shift = shortDistanceBits;
        for (nint cell = 0; cell < paddedCells; cell += Vector<byte>.Count)
        {
            Vector<byte> first = Vector.Min(counts.Load(cell), most), second = Vector.Min(counts.Load(cell + delta), most);
            first &= Vector.Equals(bits.Load(cell) & forward, forward);
            second &= Vector.Equals(bits.Load(cell + delta) & backward, backward);
            nint upper = cell + Vector<ushort>.Count;
            Vector<ushort> lowerDistances = firstDistances.Load(cell) + secondDistances.Load(cell) - least;
            Vector<ushort> upperDistances = firstDistances.Load(upper) + secondDistances.Load(upper) - least;
            Combine(Vector.WidenLower(first) + Vector.WidenLower(second), lowerDistances, shift, results.From(cell));
            Combine(Vector.WidenUpper(first) + Vector.WidenUpper(second), upperDistances, shift, results.From(upper));
        }

        return results;
    }

    [MethodImpl(Compile.Inline)]
    private static void Combine(Vector<ushort> stepSums, Vector<ushort> distanceSums, int shift, UncheckedSpan<uint> results)
    {
        results.Store(0, (Vector.WidenLower(stepSums) << shift) | Vector.WidenLower(distanceSums));
        results.Store(Vector<uint>.Count, (Vector.WidenUpper(stepSums) << shift) | Vector.WidenUpper(distanceSums));
    }

    [MethodImpl(Compile.Hot)]
    private readonly void CapSteps(nint cells, byte most)
    {
        for (nint cell = 0; cell < cells; cell += Vector<byte>.Count) steps.Store(cell, Vector.Min(steps.Load(cell), new(most)));
    }

    /// <summary>The cap need only stay above the sum of any two other counts for all sums to keep their order.</summary>
    [MethodImpl(Compile.Hot)]
    private void MeasureSteps(nint cells)
    {
        // Adding one turns the cap into zero.
        steps.AsSpan(cells, Vector<byte>.Count).Fill(TieMaps.MostSteps);
        Vector<byte> highsPlusOne = Vector<byte>.One;
        for (nint cell = 0; cell < cells; cell += Vector<byte>.Count)
        {
            highsPlusOne = Vector.Max(highsPlusOne, steps.Load(cell) + Vector<byte>.One);
        }

        int highest = LaneExtremes.Most(highsPlusOne) - 1;
        shortMostSteps = (byte)Math.Min((2 * highest) + 1, TieMaps.MostSteps);
    }

    [MethodImpl(Compile.Hot)]
    private void MeasureDistances(nint cells)
    {
        // Filling the last vector with copies lets it count too.
        distances.AsSpan(cells, Vector<ushort>.Count).Fill(distances[0]);
        Vector<ushort> lows = distances.Load(0), highs = lows;
        for (nint cell = 0; cell < cells; cell += Vector<ushort>.Count)
        {
            lows = Vector.Min(lows, distances.Load(cell));
            highs = Vector.Max(highs, distances.Load(cell));
        }

        nearest = LaneExtremes.Least(lows);
        shortDistanceBits = Unsigned.BitsFor(2 * (uint)(LaneExtremes.Most(highs) - nearest));
    }
}
