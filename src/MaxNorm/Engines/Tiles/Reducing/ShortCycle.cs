using System.Numerics;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Two or three terms, the <i>legs</i>, that close a cycle with a given term, through cells or through ground. If every leg
/// comes before that term, it is the last of the cycle, and so in no spanning forest.
/// </summary>
internal struct ShortCycle
{
    /// <summary>The most cycles tried for a plane. Further ones drop too few terms to pay for their comparisons.</summary>
    public const int Most = 8;

    public Leg First;
    public Leg Second;
    public Leg Third;

    /// <summary>A tile with so few cells is sorted sooner than its cycles are listed.</summary>
    private const int FewCells = 64;

    /// <summary>
    /// Lists the cycles for a plane's terms in <see cref="Tile.Cycles"/>. Triangles, which have no third leg, come first.
    /// Squares follow if no triangle of cells exists.
    /// </summary>
    public static (int Triangles, int All) List(in Tile tile, int plane)
    {
        if (tile.Terms.Cells <= FewCells) return default;

        ReadOnlySpan<Direction> directions = tile.Directions.InOrder.AsSpan(1, tile.Directions.Count - 1);
        UncheckedSpan<ShortCycle> cycles = tile.Cycles;
        ref readonly Direction unary = ref tile.Directions.Forward[0], along = ref tile.Directions.Forward[plane];
        int count = 0;
        if (tile.Terms.IsUnary(plane))
        {
            // To a neighbour, and by its unary term back to ground.
            foreach (ref readonly Direction side in directions)
            {
                if (side.Delta == 0 || count == Most) continue;
                cycles[count++] = new() { First = new(side, 0, plane), Second = new(unary, side.Delta, plane) };
            }

            return (count, count);
        }

        if (tile.Terms.HasUnary)
        {
            cycles[count++] = new() { First = new(unary, 0, plane), Second = new(unary, along.Delta, plane) };
        }

        int throughGround = count;
        foreach (ref readonly Direction first in directions)
        {
            foreach (ref readonly Direction second in directions)
            {
                if (first.Delta == 0 || second.Delta == 0 || first.Delta + second.Delta != along.Delta || count == Most) continue;
                cycles[count++] = new() { First = new(first, 0, plane), Second = new(second, first.Delta, plane) };
            }
        }

        if (count > throughGround) return (count, count);

        // One step aside, along the parallel term, and back.
        foreach (ref readonly Direction side in directions)
        {
            if (side.Delta == 0 || side.Plane == plane || count == Most) continue;
            cycles[count++] = new()
            {
                First = new(side, 0, plane),
                Second = new(along, side.Delta, plane),
                Third = new(side, along.Delta, plane),
            };
        }

        return (throughGround, count);
    }

    /// <summary>A bit for each of 64 cells whose term comes after both legs.</summary>
    /// <param name="here">The planes, counted from the first of the cells.</param>
    /// <param name="closing">The priorities of their terms.</param>
    [MethodImpl(Compile.Hot)]
    public readonly ulong LastOfTriangle<TPriority>(UncheckedSpan<TPriority> here, UncheckedSpan<TPriority> closing)
        where TPriority : unmanaged
    {
        LegLanes<TPriority> first = First.At(here), second = Second.At(here);
        ulong bits = 0;
        for (int lane = 0; lane < LaneBits.Word; lane += Vector<TPriority>.Count)
        {
            Vector<TPriority> last = closing.Load(lane);
            bits |= LaneBits.Of(first.Precedes(lane, last) & second.Precedes(lane, last)) << lane;
        }

        return bits;
    }

    /// <summary>The same for three legs.</summary>
    [MethodImpl(Compile.Hot)]
    public readonly ulong LastOfSquare<TPriority>(UncheckedSpan<TPriority> here, UncheckedSpan<TPriority> closing)
        where TPriority : unmanaged
    {
        LegLanes<TPriority> first = First.At(here), second = Second.At(here), third = Third.At(here);
        ulong bits = 0;
        for (int lane = 0; lane < LaneBits.Word; lane += Vector<TPriority>.Count)
        {
            Vector<TPriority> last = closing.Load(lane);
            bits |= LaneBits.Of(first.Precedes(lane, last) & second.Precedes(lane, last) & third.Precedes(lane, last)) << lane;
        }

        return bits;
    }

    /// <summary>A term of a cycle, relative to the first cell of the term that closes it.</summary>
    /// <param name="direction">The direction of the leg.</param>
    /// <param name="from">The cell that it is taken from.</param>
    /// <param name="plane">The plane of the closing term.</param>
    [method: MethodImpl(Compile.Inline)]
    internal readonly struct Leg(in Direction direction, nint from, int plane)
    {
        private readonly nint element = from + direction.Element;

        // If the leg wins a tie, it must only exceed the closing term's priority less one. All ones is −1 in lanes of any width.
        private readonly long tieAllowance = direction.Precedes(from, plane) ? -1 : 0;

        [MethodImpl(Compile.Inline)]
        public LegLanes<TPriority> At<TPriority>(UncheckedSpan<TPriority> here)
            where TPriority : unmanaged => new(here.From(element), new Vector<long>(tieAllowance).As<long, TPriority>());
    }

    /// <summary>One leg of the cycles at consecutive cells.</summary>
    [method: MethodImpl(Compile.Inline)]
    internal readonly struct LegLanes<TPriority>(UncheckedSpan<TPriority> priorities, Vector<TPriority> tieAllowance)
        where TPriority : unmanaged
    {
        [MethodImpl(Compile.Inline)]
        public Vector<TPriority> Precedes(nint lane, Vector<TPriority> closing) =>
            Vector.GreaterThan(priorities.Load(lane), closing + tieAllowance);
    }
}
