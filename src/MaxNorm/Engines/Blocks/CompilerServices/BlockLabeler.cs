using System.ComponentModel;
using MaxNorm.Blocks;
using MaxNorm.Engines.Blocks;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: solves a symmetric declaration block by block.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class BlockLabeler
{
    /// <summary>Cuts a volume into blocks.</summary>
    /// <typeparam name="TCost">The cost type.</typeparam>
    /// <typeparam name="TLabel">The label type.</typeparam>
    /// <param name="declaration">The labeler's declaration.</param>
    /// <param name="size">The volume's size.</param>
    /// <param name="block">The size of a block.</param>
    /// <returns>The plan.</returns>
    public static BlockPlan<TCost, TLabel> Plan<TCost, TLabel>(TileLabeler declaration, GridSize size, GridSize block)
        where TCost : unmanaged
        where TLabel : unmanaged
    {
        ArgumentNullException.ThrowIfNull(declaration);
        return new(new VolumePlan(declaration, isBinary: typeof(TLabel) == typeof(bool), size, block));
    }

    /// <summary>Lets the step that made a window call a labeler's members, on this thread.</summary>
    /// <param name="declaration">The labeler's declaration.</param>
    /// <param name="labeler">The variable that holds the labeler.</param>
    /// <param name="window">The window.</param>
    public static void Answer(TileLabeler declaration, ref byte labeler, BlockWindow window)
    {
        ArgumentNullException.ThrowIfNull(window);
        window.Answer(declaration, ref labeler);
    }
}
