using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>Has generated code answer for a tile, in runs along its rows that cross no border.</summary>
internal unsafe ref struct MemberSweep
{
    /// <summary>Bounds the calls between two looks at the token.</summary>
    private const int LongestRun = 256;

    private readonly TileLabeler labeler;
    private readonly byte* host;
    private readonly Watch watch;
    private readonly ref readonly Lattice lattice;
    private readonly ref TileProgress progress;

    public MemberSweep(TileLabeler labeler, byte* host, in Lattice lattice, ref TileProgress progress, Watch watch)
    {
        this.host = host;
        this.lattice = ref lattice;
        this.progress = ref progress;
        (this.labeler, this.watch) = (labeler, watch);
    }

    /// <summary>Asks the mask and the seeds about every cell that the tile's terms touch.</summary>
    public readonly void Mark(in Tile tile)
    {
        ref readonly Region region = ref tile.Region;
        var run = new TileRun { Slot = TileRun.MarkingSlot };
        Walk(tile, default, (0, region.X.Length), (0, region.Y.Length), (0, region.Z.Length), ref run, null, 0);
    }

    /// <summary>Asks for the terms of one plane. The cost of equal labels goes to the spare plane.</summary>
    public readonly void Ask(in Tile tile, int plane, int keyBytes)
    {
        Step step = lattice.Steps[plane];
        if (!step.Exists) return;

        ref readonly Region region = ref tile.Region;
        var run = new TileRun { Slot = plane + tile.FirstSlot, Delta = tile.Deltas[plane] };
        byte* differ = (byte*)tile.Scratch.Planes + (plane * tile.Stride * keyBytes);
        Walk(tile, step, Starts(region.X, lattice.X, step.X), Starts(region.Y, lattice.Y, step.Y), Starts(region.Z, lattice.Z, step.Z), ref run, differ, keyBytes);
    }

    /// <summary>Offers the tile's first term at the lowest cost there is, which vector code cannot tell from no term.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public readonly void OfferFirstTerm(in Tile tile)
    {
        ref readonly Region region = ref tile.Region;
        var marks = new ReadOnlySpan<byte>(tile.Scratch.Marks, tile.Cells);
        for (int plane = 0; plane < tile.Planes; plane++)
        {
            Step step = lattice.Steps[plane];
            if (!step.Exists) continue;
            if (!marks.ContainsAnyExcept(CellMark.Masked)) return;
            nint first = FirstOpen(tile, plane, Starts(region.X, lattice.X, step.X), Starts(region.Y, lattice.Y, step.Y), Starts(region.Z, lattice.Z, step.Z));
            if (first >= 0) tile.Offer(0, first, plane);
        }
    }

    /// <summary>The own positions from which a step stays in the grid.</summary>
    private static (long From, long To) Starts(in Extent extent, in Axis axis, int step) => axis.Wraps
        ? (extent.OwnStart, extent.OwnEnd)
        : (Math.Max(extent.OwnStart, -step - extent.Start), Math.Min(extent.OwnEnd, (long)axis.Length - step - extent.Start));

    private static nint FirstOpen(in Tile tile, int plane, (long From, long To) xs, (long From, long To) ys, (long From, long To) zs)
    {
        byte* marks = tile.Scratch.Marks;
        nint delta = tile.Deltas[plane];
        for (long z = zs.From; z < zs.To; z++)
        {
            for (long y = ys.From; y < ys.To; y++)
            {
                for (nint cell = (nint)tile.Region.CellAt(xs.From, y, z), end = cell + (nint)(xs.To - xs.From); cell < end; cell++)
                {
                    if (((marks[cell] | marks[cell + delta]) & CellMark.Masked) == 0) return cell;
                }
            }
        }

        return -1;
    }

    [MethodImpl(Compile.Hot)]
    private readonly void Walk(
        in Tile tile, Step step, (long From, long To) xs, (long From, long To) ys, (long From, long To) zs, ref TileRun run, byte* differ, int keyBytes)
    {
        ref readonly Region region = ref tile.Region;
        int width = lattice.X.Length, height = lattice.Y.Length;
        long cells = (xs.To - xs.From) * (ys.To - ys.From) * (zs.To - zs.From), done = 0;
        uint* given = tile.GivenLabels;
        for (long x = xs.From; x < xs.To; x += run.Length)
        {
            int px = lattice.X.Fold(region.X.Start + x), qx = lattice.X.Fold((long)px + step.X);
            run.Length = (int)Math.Min(Math.Min(xs.To - x, LongestRun), width - Math.Max(px, qx));
            for (long z = zs.From; z < zs.To; z++)
            {
                int pz = lattice.Z.Fold(region.Z.Start + z), qz = lattice.Z.Fold((long)pz + step.Z);
                for (long y = ys.From; y < ys.To; y++)
                {
                    watch.Poll();
                    int py = lattice.Y.Fold(region.Y.Start + y), qy = lattice.Y.Fold((long)py + step.Y);
                    long cell = region.CellAt(x, y, z);
                    run.FirstP = new Cell(px + (width * (py + (height * pz))), px, py, pz);
                    run.FirstQ = new Cell(qx + (width * (qy + (height * qz))), qx, qy, qz);
                    run.Marks = tile.Scratch.Marks + cell;
                    run.Labels = given + cell;
                    run.Same = (byte*)tile.Scratch.Spare + (cell * keyBytes);
                    run.Differ = differ + (cell * keyBytes);
                    labeler.Run(ref *host, run);
                    if (differ is not null && progress.IsWanted) progress.Swept((run.Slot - tile.FirstSlot + ((double)(done += run.Length) / cells)) / tile.Planes);
                }
            }
        }

        watch.Poll();
    }
}
