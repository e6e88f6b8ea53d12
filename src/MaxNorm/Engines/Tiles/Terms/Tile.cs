using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>The tile that a thread is working on: its box, and where its terms lie in the scratch memory.</summary>
internal unsafe struct Tile
{
    public TileScratch Scratch;
    public Region Region;
    public Summary Summary;
    public GridSize Size;
    public int Cells;
    public int Planes;
    public int PlaneBits;
    public int FirstSlot;
    public nint Gap;

    /// <summary>The distance from one plane to the next.</summary>
    public nint Stride;

    /// <summary>Whether it has seeds of two labels. Attracting terms can be broken only between such.</summary>
    public bool HasRivalSeeds;

    public int WayCount;

    /// <summary>The ways along a cell's own pairwise terms, which follow one another.</summary>
    public int FirstOwnWay;
    public int OwnWays;

    /// <summary>For each plane, from the number of a term's first cell to that of its second. Zero for the unary plane.</summary>
    public DeltaTable Deltas;

    public readonly bool HasUnary => FirstSlot == 0;

    /// <summary>The forest's links of the cells, which follow the rim's nodes.</summary>
    public readonly int* CellLinks => Scratch.Reduction.Inner + Scratch.Reduction.Rim;

    /// <summary>If cells prefer labels, the ground of cell zero. The others follow it, up to the ground of the label zero.</summary>
    public readonly int FirstPreference => -1 - Cells;

    /// <summary>Where seeds and preferences write their labels, if those are many.</summary>
    public readonly uint* GivenLabels => HasUnary ? Summary.NodeLabels + FirstPreference : (uint*)Scratch.Labels;

    public void MoveTo(in Region region, in Summary summary, in Lattice lattice)
    {
        Region = region;
        Summary = summary;
        Size = lattice.Size;
        Cells = (int)region.Cells;
        Planes = lattice.Planes;
        PlaneBits = TileScratch.PlaneBits(lattice);
        FirstSlot = lattice.FirstSlot;
        Gap = (nint)TileScratch.Gap(lattice, region);
        Stride = (nint)TileScratch.WholeWords(Cells) + Gap;
        Scratch.Reduction.Rim = (int)region.Rim;

        // The ground of a unary term with two labels is the same for every cell, which only the loops with parity allow for.
        Scratch.Reduction.HasParity = summary.IsBinary && HasUnary;
        for (int plane = 0; plane < Planes; plane++) Deltas[plane] = (nint)region.CellAt(lattice.Steps[plane].X, lattice.Steps[plane].Y, lattice.Steps[plane].Z);
        summary.Head->Bottleneck = default;
    }

    [MethodImpl(Compile.Inline)]
    public readonly bool IsUnary(int plane) => plane + FirstSlot == 0;

    /// <summary>The whole words of cells that may have a term in a plane. Their neighbours lie within a word of the tile.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly (nint First, nint End) Range(int plane) => (Math.Max(0, -Deltas[plane]) & -LaneBits.Word, Cells - Math.Max(0, Deltas[plane]));

    /// <summary>Offers the cost of a term as the bottleneck.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly void Offer(ulong key, nint cell, int plane) => Summary.Head->Bottleneck.Offer(key, Region.IndexOf((int)cell, Size), plane + FirstSlot);

    [InlineArray(Lattice.MostPlanes)]
    internal struct DeltaTable
    {
        private nint delta;
    }
}
