using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// Two or three terms that join the ends of another, through cells or through ground. If they all come before it, that
/// term is the last of a cycle, and so in no spanning forest.
/// </summary>
internal unsafe struct Detour
{
    /// <summary>Further ones drop too few terms to pay for their comparisons.</summary>
    public const int Most = 8;

    /// <summary>So few cells are sorted sooner than their detours are listed.</summary>
    public const int FewCells = 64;

    public Leg First;
    public Leg Second;
    public Leg Third;

    /// <summary>Lists the detours of a plane's terms: triangles, which have no third leg, and then squares if the topology has no triangle.</summary>
    public static (int Triangles, int All) List(in Tile tile, int plane)
    {
        Way* ways = tile.Scratch.Ways + 1, end = tile.Scratch.Ways + tile.WayCount;
        Detour* detours = tile.Scratch.Detours;
        nint delta = tile.Deltas[plane];
        Way unary = default;
        int count = 0;
        if (tile.IsUnary(plane))
        {
            for (Way* way = ways; way < end && count < Most; way++)
            {
                if (way->Delta != 0) detours[count++] = Triangle(new Leg(way, 0, plane), new Leg(&unary, way->Delta, plane));
            }

            return (count, count);
        }

        if (tile.HasUnary) detours[count++] = Triangle(new Leg(&unary, 0, plane), new Leg(&unary, delta, plane));
        int throughGround = count;
        for (Way* first = ways; first < end; first++)
        {
            for (Way* second = ways; second < end && count < Most; second++)
            {
                if (first->Delta == 0 || second->Delta == 0 || first->Delta + second->Delta != delta) continue;
                detours[count++] = Triangle(new Leg(first, 0, plane), new Leg(second, first->Delta, plane));
            }
        }

        if (count > throughGround) return (count, count);

        Way along = new() { Element = plane * tile.Stride, Plane = plane };
        for (Way* side = ways; side < end && count < Most; side++)
        {
            if (side->Delta == 0 || side->Plane == plane) continue;
            detours[count++] = new Detour { First = new(side, 0, plane), Second = new(&along, side->Delta, plane), Third = new(side, delta, plane) };
        }

        return (throughGround, count);
    }

    [MethodImpl(Compile.Inline)]
    private static Detour Triangle(Leg first, Leg second) => new() { First = first, Second = second };

    /// <summary>A term of a detour.</summary>
    internal readonly struct Leg
    {
        /// <summary>Where it lies in the planes, from the first cell of the term that the detour avoids.</summary>
        public readonly nint Element;

        /// <summary>All ones if it wins a tie with that term, otherwise zero: what to add to that term's key before comparing.</summary>
        public readonly long Lead;

        [MethodImpl(Compile.Inline)]
        public Leg(Way* way, nint from, int plane)
        {
            Element = from + way->Element;
            Lead = way->Precedes(from, plane) ? -1 : 0;
        }
    }
}
