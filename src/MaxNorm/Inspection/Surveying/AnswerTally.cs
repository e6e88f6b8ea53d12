using System.Runtime.InteropServices;

namespace MaxNorm.Inspection;

/// <summary>The labels that a solve gave to the cells that are not masked.</summary>
internal sealed class AnswerTally
{
    public AnswerTally(Survey survey, Func<int, uint> labelAt, Term? infiniteTerm)
    {
        InfiniteTerm = infiniteTerm;
        for (int index = 0; index < survey.Size.CellCount; index++)
        {
            if (!survey.Cells.IsMasked(index)) CollectionsMarshal.GetValueRefOrAddDefault(CellsByLabel, labelAt(index), out _)++;
        }
    }

    public Dictionary<uint, int> CellsByLabel { get; } = [];

    /// <summary>The bottleneck, if its cost is infinite.</summary>
    public Term? InfiniteTerm { get; }
}
