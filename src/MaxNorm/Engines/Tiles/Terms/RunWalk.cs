using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Goes through the first cells of one plane's terms in <i>runs</i>: pieces of a row in which neither end of a term crosses
/// a border. So generated code can call a member along a run with no test.
/// </summary>
internal unsafe struct RunWalk
{
    /// <summary>Stands for the mask and the seeds, which are asked about every cell of the region.</summary>
    public const int MarkingPlane = -1;

    public TileRun Run;

    /// <summary>Bounds the calls between two looks at the token.</summary>
    private const int LongestRun = 256;

    private readonly TermPlanes* terms;
    private readonly Lattice* lattice;
    private readonly StopSignal stop;
    private readonly PlaneOffset offset;
    private readonly Positions xs;
    private readonly Positions ys;
    private readonly int plane;
    private readonly long cells;
    private long x;
    private long y;
    private long z;
    private long done;

    /// <summary>Whether the next run is the last one moved by a row, with no border between.</summary>
    private bool isOneRowDown;

    public RunWalk(TermPlanes* terms, Lattice* lattice, int plane, StopSignal stop)
    {
        this.terms = terms;
        this.lattice = lattice;
        this.plane = plane;
        this.stop = stop;
        ref readonly Region region = ref terms->Region;
        if (plane == MarkingPlane)
        {
            xs = new Positions(0, region.X.Length);
            ys = new Positions(0, region.Y.Length);
            cells = terms->Cells;
            return;
        }

        offset = lattice->Offsets[plane];
        xs = Positions.WithTerm(region.X, offset.X);
        ys = Positions.WithTerm(region.Y, offset.Y);
        var zs = Positions.WithTerm(region.Z, offset.Z);
        (x, y, z) = (xs.From, ys.From, zs.From);
        cells = offset.Exists ? xs.Count * ys.Count * zs.Count : 0;
        Run.Delta = terms->Deltas[plane];
    }

    public readonly int Slot => plane == MarkingPlane ? TileRuns.MarkingSlot : plane + terms->FirstSlot;

    /// <summary>Reports progress, looks at the token, and moves <see cref="Run"/> on.</summary>
    /// <returns>False after the last run.</returns>
    [MethodImpl(Compile.Hot)]
    public bool Next(ref TileProgress progress)
    {
        bool isHeard = progress.IsWanted && done > 0 && plane != MarkingPlane;
        if (isHeard) progress.Asked((plane + ((double)done / cells)) / terms->Count);
        do
        {
            stop.ThrowIfSet();
            if (done == cells) return false;

            if (isOneRowDown) MoveDownOneRow();
            else Locate();
            Pass();
        }
        while (plane == MarkingPlane && IsKnownFree());

        return true;
    }

    /// <summary>The first cell whose term the mask leaves, or −1.</summary>
    public nint FirstCellWithTerm()
    {
        for (TileProgress unheard = default; Next(ref unheard);)
        {
            if (!Run.Marks.AsSpan(0, Run.Length).ContainsAnyExcept(CellMark.Masked)) continue;
            for (int i = 0; i < Run.Length; i++)
            {
                if (!Run.IsMasked(i)) return (nint)(Run.Marks.Start - terms->Marks.Start) + i;
            }
        }

        return -1;
    }

    /// <summary>Moves the position past the run.</summary>
    [MethodImpl(Compile.Inline)]
    private void Pass()
    {
        done += Run.Length;
        x += Run.Length;
        isOneRowDown = false;
        if (x < xs.To) return;

        x = xs.From;
        if (++y == ys.To) (y, z) = (ys.From, z + 1);
        else isOneRowDown = Run.Length == xs.Count && Math.Max(Run.FirstP.Y, Run.FirstQ.Y) + 1 < lattice->Y.Length;
    }

    // The runs of the marks go through every cell in order, so this one ends at the number done.
    private readonly bool IsKnownFree() =>
        terms->KnownFree is { } free && !free.AsSpan((nint)done - Run.Length, Run.Length).Contains((byte)0);

    [MethodImpl(Compile.Inline)]
    private void MoveDownOneRow()
    {
        int width = lattice->X.Length;
        nint row = (nint)terms->Region.X.Length;
        Run.FirstP = new Cell(Run.FirstP.Index + width, Run.FirstP.X, Run.FirstP.Y + 1, Run.FirstP.Z);
        Run.FirstQ = new Cell(Run.FirstQ.Index + width, Run.FirstQ.X, Run.FirstQ.Y + 1, Run.FirstQ.Z);
        Run.Marks = Run.Marks.From(row);
        Run.Labels = Run.Labels.From(row);
        Run.KeysIfSame = Run.KeysIfSame.From(row * terms->KeyBytes);
        Run.KeysIfDifferent = Run.KeysIfDifferent.From(row * terms->KeyBytes);
    }

    /// <summary>Sets the run that starts at the current position.</summary>
    private void Locate()
    {
        ref readonly Region region = ref terms->Region;
        ref readonly Axis axisX = ref lattice->X, axisY = ref lattice->Y, axisZ = ref lattice->Z;
        int px = axisX.Fold(region.X.Start + x), qx = axisX.Fold((long)px + offset.X);
        int py = axisY.Fold(region.Y.Start + y), qy = axisY.Fold((long)py + offset.Y);
        int pz = axisZ.Fold(region.Z.Start + z), qz = axisZ.Fold((long)pz + offset.Z);
        int width = axisX.Length, height = axisY.Length;
        Run.Length = (int)Math.Min(Math.Min(xs.To - x, LongestRun), width - Math.Max(px, qx));
        Run.FirstP = new Cell(px + (width * (py + (height * pz))), px, py, pz);
        Run.FirstQ = new Cell(qx + (width * (qy + (height * qz))), qx, qy, qz);

        nint cell = (nint)region.CellAt(x, y, z);
        Run.Marks = terms->Marks.From(cell);
        Run.Labels = terms->GivenLabels.From(cell);
        Run.KeysIfSame = terms->RawKeysIfSame.From(cell * terms->KeyBytes);
        Run.KeysIfDifferent = terms->RawKeys.From(((plane * terms->Stride) + cell) * terms->KeyBytes);
    }

    /// <summary>A range of positions along one axis of the region.</summary>
    private readonly struct Positions(long from, long to)
    {
        public readonly long From = from;
        public readonly long To = to;

        public long Count => Math.Max(0, To - From);

        /// <summary>The own positions from which a step stays in the region. From the others it would leave the grid.</summary>
        public static Positions WithTerm(in Extent extent, int step) =>
            new(Math.Max(extent.OwnStart, -step), Math.Min(extent.OwnEnd, extent.Length - step));
    }
}
