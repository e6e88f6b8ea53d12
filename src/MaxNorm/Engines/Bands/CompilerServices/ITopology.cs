using System.ComponentModel;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: a declaration's offsets on a grid of one size.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ITopology
{
    /// <summary>The bits that number a cell's terms.</summary>
    int SlotBits { get; }

    /// <summary>The second cell of a term. For the unary term, in slot zero, that is the cell itself.</summary>
    /// <param name="cell">Its first cell.</param>
    /// <param name="slot">Its slot.</param>
    /// <returns>The cell's index.</returns>
    nint Neighbor(nint cell, int slot);
}
