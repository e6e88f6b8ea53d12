using System.ComponentModel;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: the bits of a cell's state.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class CellState
{
    /// <summary>The cell's label in the witness, a labeling that avoids every forbidden entry.</summary>
    public const byte Label = 1;

    /// <summary>Every labeling that is left has that label.</summary>
    public const byte Decided = 2;

    /// <summary>The search under way has flipped the cell.</summary>
    public const byte Flipped = 4;

    /// <summary>The mask takes the cell out.</summary>
    public const byte Outside = 8;

    /// <summary>The cell is in the one large class that a symmetric labeler marks, whose inner terms are settled.</summary>
    internal const byte InLargeClass = 16;
}
