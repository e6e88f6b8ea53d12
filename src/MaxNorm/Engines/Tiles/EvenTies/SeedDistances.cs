using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// The city-block distance transform of the seeds. It is separable: going to and fro along each axis in turn, every cell
/// becomes at most one more than the cell before it.
/// </summary>
internal readonly ref struct SeedDistances
{
    /// <summary>Lines along y or z go side by side, in strips of at most so many columns.</summary>
    private const int StripWidth = 512;

    private const int CellsBetweenStopChecks = 1 << 18;

    private readonly ref readonly Lattice lattice;
    private readonly UncheckedSpan<ushort> distances;
    private readonly StopSignal stop;

    public SeedDistances(in Lattice lattice, scoped in TieMaps maps, StopSignal stop)
    {
        this.lattice = ref lattice;
        distances = maps.Distances;
        this.stop = stop;
    }

    /// <summary>The number of pieces in which <see cref="Spread"/> does an axis of a box.</summary>
    public static long Pieces(in CellBox box, int axis) => axis == 0
        ? Triple.Pieces(box.Y.Length * box.Z.Length, RowsPerPiece(box))
        : Triple.Pieces(box.X.Length, StripWidth) * (axis == 1 ? box.Z.Length : box.Y.Length);

    /// <summary>
    /// A box around the cells whose distance can change if seeds come or go within an edit. Those are no nearer to any old
    /// seed than to the edit. If a cell is one of them, so is its neighbour toward the edit. So the furthest along an
    /// axis lies straight out from a face of the edit.
    /// </summary>
    public CellBox AffectedBy(in CellBox edit)
    {
        CellBox affected = edit;
        for (int axis = 0; axis < 3 && !edit.IsEmpty; axis++)
        {
            long first = edit[axis].First, end = edit[axis].End, length = lattice[axis].Length;
            while (first > 0 && IsAnyAtLeast(edit.With(axis, new(first - 1, first)), edit[axis].First - first + 1)) first--;
            while (end < length && IsAnyAtLeast(edit.With(axis, new(end, end + 1)), end - edit[axis].End + 1)) end++;

            bool crossesBorder = lattice[axis].IsPeriodic && (first == 0 || end == length);
            affected = affected.With(axis, crossesBorder ? new(0, length) : new(first, end));
        }

        return affected;
    }

    /// <summary>
    /// A box with one more cell on each side. Those cells keep their distances, and stand in for the seeds beyond.
    /// </summary>
    public CellBox WithShell(CellBox box)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            box = box.With(axis, Interval.Clip(box[axis].First - 1, box[axis].End + 1, lattice[axis]));
        }

        return box;
    }

    /// <summary>Gives the most distance to every cell of a box that is no seed.</summary>
    [MethodImpl(Compile.Hot)]
    public void Forget(in CellBox box)
    {
        for (long row = 0; row < box.Y.Length * box.Z.Length; row++)
        {
            for (Span<ushort> rest = RowOf(box, row); TakeStretch(ref rest, out Span<ushort> stretch);)
            {
                foreach (ref ushort distance in stretch) distance = distance == 0 ? default : TieMaps.MostDistance;
            }
        }
    }

    /// <summary>Spreads the distances along one axis, in one piece of a box.</summary>
    public void Spread(in CellBox box, int axis, long piece)
    {
        // A second lap carries the distances across a periodic border.
        int laps = lattice[axis].IsPeriodic && box[axis].Length == lattice[axis].Length ? 2 : 1;
        if (axis == 0)
        {
            long first = piece * RowsPerPiece(box), end = Math.Min(first + RowsPerPiece(box), box.Y.Length * box.Z.Length);
            for (long row = first; row < end; row++) SpreadInRow(RowOf(box, row), laps);
            return;
        }

        long strips = Triple.Pieces(box.X.Length, StripWidth), x = box.X.First + (piece % strips * StripWidth);
        long y = box.Y.First + (axis == 2 ? piece / strips : 0), z = box.Z.First + (axis == 1 ? piece / strips : 0);
        nint stride = axis == 1 ? IndexOf(0, 1, 0) : IndexOf(0, 0, 1), width = (nint)Math.Min(StripWidth, box.X.End - x);
        nint rows = (nint)box[axis].Length;
        UncheckedSpan<ushort> firstRow = distances.From(IndexOf(x, y, z));
        SpreadOverRows(firstRow, stride, rows, width, laps);
        SpreadOverRows(firstRow.From((rows - 1) * stride), -stride, rows, width, laps);
    }

    private static long RowsPerPiece(in CellBox box) => Math.Max(1, CellsBetweenStopChecks / box.X.Length);

    private nint IndexOf(long x, long y, long z) => (nint)(x + (lattice.X.Length * (y + (lattice.Y.Length * z))));

    private Span<ushort> RowOf(in CellBox box, long row)
    {
        (long slice, long within) = Math.DivRem(row, box.Y.Length);
        return distances.AsSpan(IndexOf(box.X.First, box.Y.First + within, box.Z.First + slice), (int)box.X.Length);
    }

    /// <summary>Whether some cell of a box is at least so far from every seed.</summary>
    private bool IsAnyAtLeast(in CellBox box, long distance)
    {
        for (long row = 0; row < box.Y.Length * box.Z.Length; row++)
        {
            if (HasAnyWithin(RowOf(box, row), (int)distance, TieMaps.MostDistance)) return true;
        }

        return false;
    }

    private bool HasAnyWithin(Span<ushort> row, int least, int most)
    {
        while (least <= most && TakeStretch(ref row, out Span<ushort> stretch))
        {
            if (stretch.ContainsAnyInRange((ushort)least, (ushort)most)) return true;
        }

        return false;
    }

    /// <summary>Looks at the stop signal, and takes the start off a row, which can have billions of cells.</summary>
    /// <returns>False if nothing is left.</returns>
    private bool TakeStretch(scoped ref Span<ushort> rest, out Span<ushort> stretch)
    {
        stop.ThrowIfSet();
        stretch = rest[..Math.Min(rest.Length, CellsBetweenStopChecks)];
        rest = rest[stretch.Length..];
        return !stretch.IsEmpty;
    }

    [MethodImpl(Compile.Hot)]
    private void SpreadInRow(Span<ushort> row, int laps)
    {
        if (!HasAnyWithin(row, 0, TieMaps.MostDistance - 1)) return;

        nint forward = TieMaps.MostDistance, backward = TieMaps.MostDistance;
        for (int lap = 0; lap < laps; lap++)
        {
            for (int x = 0; x < row.Length; x++)
            {
                if (x % CellsBetweenStopChecks == 0) stop.ThrowIfSet();
                ref ushort ahead = ref row[x], behind = ref row[row.Length - 1 - x];
                ahead = (ushort)(forward = Branchless.Min(ahead, forward + 1));
                behind = (ushort)(backward = Branchless.Min(behind, backward + 1));
            }
        }
    }

    [MethodImpl(Compile.Hot)]
    private void SpreadOverRows(UncheckedSpan<ushort> firstRow, nint stride, nint rows, nint width, int laps)
    {
        UncheckedSpan<ushort> before = firstRow;
        for (int lap = 0; lap < laps; lap++)
        {
            for (nint number = 0; number < rows; number++)
            {
                stop.ThrowIfSet();
                UncheckedSpan<ushort> row = firstRow.From(number * stride);
                row.PrefetchRange(2 * stride, width);
                nint x = 0;
                for (; x + Vector<ushort>.Count <= width; x += Vector<ushort>.Count)
                {
                    row.Store(x, Vector.Min(row.Load(x), before.Load(x) + Vector<ushort>.One));
                }

                for (; x < width; x++) row[x] = (ushort)Branchless.Min(row[x], before[x] + 1);
                before = row;
            }
        }
    }
}
