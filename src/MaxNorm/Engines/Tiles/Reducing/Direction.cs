using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.CompilerServices;

namespace MaxNorm.Engines.Tiles;

/// <summary>
/// One of the terms that meet at a cell, described relative to that cell, so that it serves every cell of a tile. A pairwise
/// plane gives two directions: <i>forward</i> along the cell's own term, and <i>backward</i> along a neighbour's term.
/// </summary>
internal struct Direction
{
    /// <summary>The number of the direction that leads nowhere, which a cell chooses if it takes no term.</summary>
    public const int None = 0;

    /// <summary>Add the cell's number to get the term's index in the planes.</summary>
    public nint Element;

    /// <summary>From the cell to the term's first cell: zero going forward.</summary>
    public nint ToFirstCell;

    /// <summary>From the cell to the term's other cell, or zero for the unary term.</summary>
    public nint Delta;

    /// <summary>The node at the other end, for cell zero.</summary>
    public nint FirstNode;

    /// <summary>All ones if that node advances with the cell, or zero if it is one ground for every cell.</summary>
    public nint CellMask;

    public int Plane;

    /// <summary>For a forward direction, its number in the list and that of the backward one in the same plane.</summary>
    public ushort Number;
    public ushort BackwardNumber;

    [MethodImpl(Compile.Inline)]
    public readonly Node NodeFrom(nint cell) => new((cell & CellMask) + FirstNode);

    /// <summary>One if the term wants different labels, otherwise zero.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly int Parity(nint cell, UncheckedSpan<ulong> repels) => LaneBits.BitAt(repels, cell + Element);

    /// <summary>Whether this term, taken from a cell at <paramref name="from"/>, precedes cell zero's term in a plane.</summary>
    [MethodImpl(Compile.Inline)]
    public readonly bool Precedes(nint from, int plane) => from + ToFirstCell < 0 || (from + ToFirstCell == 0 && Plane < plane);
}
