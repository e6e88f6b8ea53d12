using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>The directions from a cell of the tile at hand.</summary>
internal struct DirectionList(ref Arena arena, int planes)
{
    /// <summary><see cref="Direction.None"/>, and then the others in term order.</summary>
    public readonly UncheckedSpan<Direction> InOrder = arena.Take<Direction>(1 + (2 * planes));

    /// <summary>The forward direction of each plane.</summary>
    public readonly UncheckedSpan<Direction> Forward = arena.Take<Direction>(planes);

    /// <summary>For each direction in order, from a cell's node to the node at the other end.</summary>
    public readonly UncheckedSpan<nint> NodeDeltas = arena.Take<nint>(1 + (2 * planes));

    public int Count;

    /// <summary>
    /// The forward pairwise directions follow one another in the order, since their terms start at the same cell.
    /// </summary>
    public int FirstPairwise;
    public int PairwiseCount;

    /// <summary>Lists the directions for a tile.</summary>
    /// <param name="terms">The tile's planes.</param>
    /// <param name="firstCell">The node of cell zero.</param>
    /// <param name="firstGround">The ground that the unary term of cell zero leads to.</param>
    /// <param name="sharesGround">Whether every unary term leads to that same ground.</param>
    public void Fill(in TermPlanes terms, Node firstCell, Node firstGround, bool sharesGround)
    {
        InOrder[Direction.None] = new Direction { Element = -terms.Stride, FirstNode = firstCell.Number, CellMask = -1 };
        Count = 1;
        for (int plane = 0; plane < terms.Count; plane++)
        {
            nint delta = terms.Deltas[plane];
            bool isUnary = terms.IsUnary(plane);
            Direction forward = Forward[plane] = new Direction
            {
                Element = plane * terms.Stride,
                Delta = delta,
                FirstNode = isUnary ? firstGround.Number : firstCell.Number + delta,
                CellMask = isUnary && sharesGround ? 0 : -1,
                Plane = plane,
            };

            // A pairwise term from a cell to itself, as on a short periodic axis, decides nothing.
            if (delta != 0 || isUnary) Insert(forward);
            if (delta != 0) Insert(Reverse(forward));
        }

        PairwiseCount = 0;
        for (int number = Count - 1; number >= 0; number--)
        {
            ref Direction direction = ref InOrder[number];
            NodeDeltas[number] = direction.FirstNode - firstCell.Number;
            if (direction.ToFirstCell != 0 || direction.Delta == 0) continue;

            direction.Number = (ushort)number;
            direction.BackwardNumber = BackwardNumberIn(direction.Plane);
            FirstPairwise = number;
            PairwiseCount++;
        }
    }

    private static Direction Reverse(in Direction forward) => forward with
    {
        Element = forward.Element - forward.Delta,
        ToFirstCell = -forward.Delta,
        Delta = -forward.Delta,
        FirstNode = forward.FirstNode - (2 * forward.Delta),
    };

    private readonly ushort BackwardNumberIn(int plane)
    {
        ushort number = 1;
        while (InOrder[number].Plane != plane || InOrder[number].ToFirstCell == 0) number++;
        return number;
    }

    private void Insert(in Direction direction)
    {
        int number = Count++;
        for (; number > 1 && direction.Precedes(-InOrder[number - 1].ToFirstCell, InOrder[number - 1].Plane); number--)
        {
            InOrder[number] = InOrder[number - 1];
        }

        InOrder[number] = direction;
    }
}
