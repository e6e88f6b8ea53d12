using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>A range of positions along one axis of a tile.</summary>
internal readonly struct Positions(long from, long to)
{
    public readonly long From = from;
    public readonly long To = to;

    public long Count => Math.Max(0, To - From);

    /// <summary>The own positions from which a step stays in the grid.</summary>
    public static Positions Starts(in Extent extent, in Axis axis, int step) => axis.Wraps
        ? new(extent.OwnStart, extent.OwnEnd)
        : new(Math.Max(extent.OwnStart, -step - extent.Start), Math.Min(extent.OwnEnd, (long)axis.Length - step - extent.Start));
}

/// <summary>Cuts a box of a tile's cells into runs along its rows, in which neither end of a term crosses a border.</summary>
internal unsafe struct RunWalk
{
    public TileRun Run;

    /// <summary>Bounds the calls between two looks at the token.</summary>
    private const int LongestRun = 256;

    private readonly Tile* tile;
    private readonly Lattice* lattice;
    private readonly StopSignal stop;
    private readonly Step step;
    private readonly Positions xs;
    private readonly Positions ys;
    private readonly Positions zs;
    private readonly int plane;
    private readonly int keyBytes;
    private readonly long cells;
    private long x;
    private long y;
    private long z;
    private long done;

    /// <summary>Walks every cell that the tile's terms touch.</summary>
    public RunWalk(Tile* tile, Lattice* lattice, StopSignal stop)
    {
        this.tile = tile;
        this.lattice = lattice;
        (this.stop, plane, cells) = (stop, -1, tile->Cells);
        (xs, ys, zs) = (new(0, tile->Region.X.Length), new(0, tile->Region.Y.Length), new(0, tile->Region.Z.Length));
    }

    /// <summary>Walks the first cells of one plane's terms.</summary>
    public RunWalk(Tile* tile, Lattice* lattice, int plane, int keyBytes, StopSignal stop)
    {
        this.tile = tile;
        this.lattice = lattice;
        (this.stop, this.plane, this.keyBytes, step) = (stop, plane, keyBytes, lattice->Steps[plane]);
        xs = Positions.Starts(tile->Region.X, lattice->X, step.X);
        ys = Positions.Starts(tile->Region.Y, lattice->Y, step.Y);
        zs = Positions.Starts(tile->Region.Z, lattice->Z, step.Z);
        (x, y, z, cells) = (xs.From, ys.From, zs.From, step.Exists ? xs.Count * ys.Count * zs.Count : 0);
        Run.Delta = tile->Deltas[plane];
    }

    public readonly int Slot => plane < 0 ? TileRuns.MarkingSlot : plane + tile->FirstSlot;

    [MethodImpl(Compile.Hot)]
    public bool Next(ref TileProgress progress)
    {
        if (done > 0 && plane >= 0 && progress.IsWanted) progress.Swept((plane + ((double)done / cells)) / tile->Planes);
        stop.ThrowIfSet();
        if (done == cells) return false;

        ref readonly Region region = ref tile->Region;
        int px = lattice->X.Fold(region.X.Start + x), py = lattice->Y.Fold(region.Y.Start + y), pz = lattice->Z.Fold(region.Z.Start + z);
        int qx = lattice->X.Fold((long)px + step.X), qy = lattice->Y.Fold((long)py + step.Y), qz = lattice->Z.Fold((long)pz + step.Z);
        int width = lattice->X.Length, height = lattice->Y.Length;
        long cell = region.CellAt(x, y, z);
        Run.Length = (int)Math.Min(Math.Min(xs.To - x, LongestRun), width - Math.Max(px, qx));
        Run.FirstP = new Cell(px + (width * (py + (height * pz))), px, py, pz);
        Run.FirstQ = new Cell(qx + (width * (qy + (height * qz))), qx, qy, qz);
        Run.Marks = tile->Scratch.Marks + cell;
        Run.Labels = tile->GivenLabels + cell;
        Run.Same = (byte*)tile->Scratch.Spare + (cell * keyBytes);
        Run.Differ = (byte*)tile->Scratch.Planes + (((plane * tile->Stride) + cell) * keyBytes);

        done += Run.Length;
        if ((x += Run.Length) < xs.To) return true;
        x = xs.From;
        if (++y == ys.To) (y, z) = (ys.From, z + 1);
        return true;
    }

    /// <summary>The first cell that has a term of the plane, given the mask, or −1.</summary>
    public nint FirstOpen()
    {
        for (TileProgress unheard = default; Next(ref unheard);)
        {
            if (!new ReadOnlySpan<byte>(Run.Marks, Run.Length).ContainsAnyExcept(CellMark.Masked)) continue;
            for (int i = 0; i < Run.Length; i++)
            {
                if (!Run.IsMasked(i)) return (nint)(Run.Marks + i - tile->Scratch.Marks);
            }
        }

        return -1;
    }
}
