using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>Has generated code answer for the tile that a thread is working on.</summary>
internal readonly unsafe ref struct MemberSweep
{
    private readonly TileLabeler labeler;
    private readonly byte* host;
    private readonly Tile* tile;
    private readonly Lattice* lattice;
    private readonly StopSignal stop;
    private readonly ref TileProgress progress;

    public MemberSweep(in TileJob job, Tile* tile, ref TileProgress progress, StopSignal stop)
    {
        host = job.Host;
        lattice = &job.Plan->Lattice;
        this.tile = tile;
        this.progress = ref progress;
        (labeler, this.stop) = (job.Labeler, stop);
    }

    /// <summary>Asks the mask and the seeds about every cell that the tile's terms touch.</summary>
    public void Mark() => Ask(new RunWalk(tile, lattice, stop));

    /// <summary>Asks for the terms of one plane. The cost of equal labels goes to the spare plane.</summary>
    public void Ask(int plane, int keyBytes) => Ask(new RunWalk(tile, lattice, plane, keyBytes, stop));

    /// <summary>Offers the tile's first term at the lowest cost there is, which vector code cannot tell from no term.</summary>
    public void OfferFirstTerm()
    {
        for (int plane = 0; plane < tile->Planes; plane++)
        {
            if (new RunWalk(tile, lattice, plane, 0, stop).FirstOpen() is >= 0 and var first) tile->Offer(0, first, plane);
        }
    }

    private void Ask(RunWalk walk) => labeler.Run(ref *host, new TileRuns(ref walk, ref progress));
}
