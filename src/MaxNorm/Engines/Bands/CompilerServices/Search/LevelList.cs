using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: levels in the order in which to take them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct LevelList
{
    /// <summary>How far past <see cref="Count"/> a prefetch may read. It finds cell zero there.</summary>
    public const int Lookahead = 16;

    private readonly UncheckedSpan<ulong> ids;

    internal LevelList(UncheckedSpan<ulong> ids, int count, bool isInTermOrder)
    {
        this.ids = ids.Slice(0, count + Lookahead);
        Count = count;
        IsInTermOrder = isInTermOrder;
    }

    /// <summary>The number of levels.</summary>
    public int Count { get; }

    internal bool IsInTermOrder { get; }

    /// <summary>A level.</summary>
    /// <param name="index">Its position in the list.</param>
    public Level this[nint index] => new(ids[index]);

    [MethodImpl(Compile.Hot)]
    internal bool AreEquations()
    {
        for (nint i = 0; i < Count; i++)
        {
            if (!EntrySets.IsEquation(this[i].Entries)) return false;
        }

        return true;
    }
}
