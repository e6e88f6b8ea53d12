using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Counts the steps of the cells that a tile owns, given those of the cells around it. A term that is among the dearest of both
/// its cells is <i>flat</i>, and flat terms connect a <i>plateau</i>. One that is so for only one cell is that cell's
/// <i>exit</i>.
/// </summary>
/// <remarks>
/// This is Bellman and Ford's relaxation, a vector of cells at a time. A cell can only fall <see cref="TieMaps.MostSteps"/>
/// times, so the time is linear. Tiles are visited again until none changes, and the result is the same in any order.
/// </remarks>
internal struct StepCounter
{
    private readonly UncheckedSpan<byte> steps;

    /// <summary>
    /// One for a cell with an exit, and the most steps for any other cell of the tile. A cell that another tile owns is
    /// <i>frozen</i>, and has zero.
    /// </summary>
    private readonly UncheckedSpan<byte> limits;

    /// <summary>The layer of <see cref="DearestBit"/>s at hand.</summary>
    private readonly UncheckedSpan<byte> dearest;

    /// <summary>For every layer, those of the bits that are of flat terms.</summary>
    private readonly UncheckedSpan<byte> flat;

    private readonly UncheckedSpan<Neighbor> neighbors;
    private ActiveVectors active;
    private int neighborCount;
    private nint paddedCells;

    public StepCounter(ref Arena arena, in TilePlan plan)
    {
        Region largest = plan.TieTiles.LargestWindow(plan.Lattice);
        long cells = LaneBits.RoundUp(largest.Cells), gap = TermPlanes.GapFor(plan.Lattice, largest);
        steps = arena.Take<byte>(gap, cells + gap);
        limits = arena.Take<byte>(cells);
        dearest = arena.Take<byte>(gap, cells + gap);
        flat = arena.Take<byte>(cells * DearestBit.Layers(plan.Lattice.Planes));
        neighbors = arena.Take<Neighbor>(2 * plan.Lattice.Planes);
        active = new ActiveVectors(ref arena, cells, gap, 2 * plan.Lattice.Planes);
    }

    /// <summary>
    /// Lowers each cell to one if it has an exit, and otherwise to one more than its lowest neighbour on the plateau.
    /// </summary>
    /// <returns>A box around the cells that changed.</returns>
    public CellBox Lower(in Region window, in Lattice lattice, in TieMaps maps, in StopSignal stop) =>
        Relax(window, lattice, maps, isRaising: false, stop);

    /// <summary>
    /// After an edit, gives the most steps to each cell that has lost the exit or the lower neighbour that it counted from.
    /// Once no tile has such a cell, no count is too low, and lowering makes them all right.
    /// </summary>
    /// <returns>A box around the cells that changed.</returns>
    public CellBox Raise(in Region window, in Lattice lattice, in TieMaps maps, in StopSignal stop) =>
        Relax(window, lattice, maps, isRaising: true, stop);

    private CellBox Relax(in Region window, in Lattice lattice, in TieMaps maps, bool isRaising, in StopSignal stop)
    {
        paddedCells = (nint)LaneBits.RoundUp(window.Cells);
        neighborCount = 0;
        active.Reset(paddedCells);
        MapCopy.Read(maps.Steps, steps, sizeof(byte), window, lattice);
        FreezeOthers(window);
        for (int plane = 0; plane < lattice.Planes; plane++)
        {
            int layer = DearestBit.LayerOf(plane);
            if (plane % DearestBit.PlanesPerLayer == 0)
            {
                MapCopy.Read(maps.Dearest(layer), dearest, sizeof(byte), window, lattice);
                flat.Clear(layer * paddedCells, paddedCells);
            }

            stop.ThrowIfSet();
            PlaneOffset offset = lattice.Offsets[plane];
            FindFlatTerms(plane, (nint)window.CellAt(offset.X, offset.Y, offset.Z));
        }

        int passes = 0;
        do
        {
            stop.ThrowIfSet();
            Pass(isRaising, isBackward: passes++ % 2 == 1);
        }
        while (active.Advance());

        return passes == 1 ? default : MapCopy.Write(steps, maps.Steps, window, lattice);
    }

    [MethodImpl(Compile.Hot)]
    private readonly void FreezeOthers(in Region window)
    {
        limits.Clear(0, paddedCells);
        for (long z = window.Z.OwnStart; z < window.Z.OwnEnd; z++)
        {
            for (long y = window.Y.OwnStart; y < window.Y.OwnEnd; y++)
            {
                limits.AsSpan((nint)window.CellAt(window.X.OwnStart, y, z), (int)window.X.OwnLength).Fill(TieMaps.MostSteps);
            }
        }
    }

    /// <summary>
    /// Tells a plane's flat terms from its exits. A cell of the tile has a bit only for a term whose other cell is in the window.
    /// So although this reads past the window's rows and ends, that affects only frozen cells.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private void FindFlatTerms(int plane, nint delta)
    {
        nint layerStart = DearestBit.LayerOf(plane) * paddedCells;
        UncheckedSpan<byte> bits = dearest, found = flat.From(layerStart), limit = limits;
        Vector<byte> forward = new(DearestBit.Forward(plane)), backward = new(DearestBit.Backward(plane));

        // A unary term has no other cell, so it is always an exit. A term from a cell to itself has no bits, since its
        // two costs are the same.
        Vector<byte> mayBeFlat = delta == 0 ? default : forward | backward;
        for (nint cell = 0, end = paddedCells; cell < end; cell += Vector<byte>.Count)
        {
            Vector<byte> own = bits.Load(cell) & (forward | backward);
            Vector<byte> returned = (Vector.Equals(bits.Load(cell + delta) & backward, backward) & forward)
                | (Vector.Equals(bits.Load(cell - delta) & forward, forward) & backward);
            Vector<byte> mutual = own & returned & mayBeFlat;
            found.Store(cell, found.Load(cell) | mutual);

            // All ones is the most steps.
            limit.Store(cell, Vector.Min(limit.Load(cell), Vector.Equals(own, mutual) | Vector<byte>.One));
        }

        if (delta == 0) return;

        neighbors[neighborCount++] = new Neighbor(delta, layerStart, forward);
        neighbors[neighborCount++] = new Neighbor(-delta, layerStart, backward);
        active.AddNeighbor(delta);
        active.AddNeighbor(-delta);
    }

    /// <summary>
    /// Updates the active vectors in place. Passes alternate in direction, so that a count can run far in each.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private readonly void Pass(bool isRaising, bool isBackward)
    {
        UncheckedSpan<byte> counts = steps, allFlat = flat, limit = limits;
        UncheckedSpan<Neighbor> around = neighbors;
        Vector<byte> belowMost = new(TieMaps.MostSteps - 1);
        nint count = neighborCount, words = active.Words;
        for (nint turn = 0; turn < words; turn++)
        {
            nint word = isBackward ? words - 1 - turn : turn;
            ulong changed = 0;
            for (ulong left = active[word]; left != 0;)
            {
                int bit = isBackward ? BitOperations.Log2(left) : BitOperations.TrailingZeroCount(left);
                left ^= 1UL << bit;
                nint cell = ((word * LaneBits.Word) + bit) * Vector<byte>.Count;
                UncheckedSpan<byte> here = counts.From(cell), flatHere = allFlat.From(cell);
                Vector<byte> lowest = belowMost;
                for (nint index = 0; index < count; index++)
                {
                    ref Neighbor neighbor = ref around[index];
                    Vector<byte> isOffPlateau = Vector.Equals(flatHere.Load(neighbor.LayerStart) & neighbor.Bit, default);
                    lowest = Vector.Min(lowest, here.Load(neighbor.Delta) | isOffPlateau);
                }

                // For a frozen cell this is zero, which neither line below acts on.
                Vector<byte> justified = Vector.Min(lowest + Vector<byte>.One, limit.Load(cell)), before = here.Load(0);
                Vector<byte> after = isRaising
                    ? before | Vector.GreaterThan(justified, before)
                    : Vector.Min(before, justified | Vector.Equals(justified, default));
                here.Store(0, after);
                changed |= (after == before ? 0UL : 1UL) << bit;
            }

            active.SetChanged(word, changed);
        }
    }

    /// <summary>One direction from a cell.</summary>
    private readonly struct Neighbor(nint delta, nint layerStart, Vector<byte> bit)
    {
        public readonly Vector<byte> Bit = bit;
        public readonly nint Delta = delta;
        public readonly nint LayerStart = layerStart;
    }
}
