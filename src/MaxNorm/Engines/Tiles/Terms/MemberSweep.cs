using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>Fills a region's planes, by having generated code call the labeler's members.</summary>
internal readonly unsafe ref struct MemberSweep
{
    private readonly TileLabeler declaration;
    private readonly byte* labeler;
    private readonly Lattice* lattice;
    private readonly TermPlanes* terms;
    private readonly StopSignal stop;
    private readonly ref TileProgress progress;

    /// <summary>Prepares to fill some planes, which must be a variable on this thread's stack.</summary>
    public MemberSweep(in TileJob job, Lattice* lattice, TermPlanes* terms, ref TileProgress progress)
    {
        declaration = job.Declaration;
        labeler = job.Labeler;
        this.lattice = lattice;
        stop = job.Stop;
        this.terms = terms;
        this.progress = ref progress;
    }

    /// <summary>Asks the mask and the seeds about every cell of the region, and then the cost members about its terms.</summary>
    public void AskAll<TKey>()
        where TKey : unmanaged
    {
        AskMarks();
        for (int plane = 0; plane < terms->Count; plane++) AskPlane<TKey>(plane);
    }

    public void AskMarks() => Ask(RunWalk.MarkingPlane);

    /// <summary>Asks about one plane's terms, once the marks are known.</summary>
    public void AskPlane<TKey>(int plane)
        where TKey : unmanaged
    {
        terms->Clear(plane);
        Ask(plane);
        TermCosts<TKey>.Weigh(ref *terms, plane);
    }

    /// <summary>
    /// If every term pays key zero, none has been offered as the bottleneck. This then offers the first.
    /// </summary>
    public void OfferFirstTerm()
    {
        for (int plane = 0; plane < terms->Count; plane++)
        {
            nint first = new RunWalk(terms, lattice, plane, stop).FirstCellWithTerm();
            if (first >= 0) terms->Offer(0, first, plane);
        }
    }

    private void Ask(int plane)
    {
        var walk = new RunWalk(terms, lattice, plane, stop);
        declaration.Ask(ref *labeler, new TileRuns(ref walk, ref progress));
    }
}
