using System.ComponentModel;
using System.Runtime.CompilerServices;
using MaxNorm.Common;
using MaxNorm.Engines.Tiles;

namespace MaxNorm.CompilerServices;

/// <summary>For generated code: consecutive cells of one row of a tile, and where the members' answers for them go.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public unsafe struct TileRun
{
    internal Cell FirstP;
    internal Cell FirstQ;
    internal byte* Same;
    internal byte* Differ;
    internal byte* Marks;
    internal uint* Labels;
    internal nint Delta;

    /// <summary>The number of cells.</summary>
    public int Length { readonly get; internal set; }

    /// <summary>A cell of the run.</summary>
    /// <param name="i">Its place in the run.</param>
    /// <returns>The cell.</returns>
    [MethodImpl(Compile.Inline)]
    public readonly Cell P(int i) => new(FirstP.Index + i, FirstP.X + i, FirstP.Y, FirstP.Z);

    /// <summary>The other cell of a term.</summary>
    /// <param name="i">The place of its first cell.</param>
    /// <returns>The cell.</returns>
    [MethodImpl(Compile.Inline)]
    public readonly Cell Q(int i) => new(FirstQ.Index + i, FirstQ.X + i, FirstQ.Y, FirstQ.Z);

    /// <summary>Whether the mask has taken out an end of a term.</summary>
    /// <param name="i">The place of its first cell.</param>
    /// <returns>True if the term does not exist.</returns>
    [MethodImpl(Compile.Inline)]
    public readonly bool IsMasked(int i) => ((Marks[(uint)i] | Marks[i + Delta]) & CellMark.Masked) != 0;

    /// <summary>Takes a cell out.</summary>
    /// <param name="i">Its place.</param>
    [MethodImpl(Compile.Inline)]
    public readonly void Mask(int i) => Marks[(uint)i] = CellMark.Masked;

    /// <summary>Fixes a cell's label.</summary>
    /// <typeparam name="TLabel">The label type.</typeparam>
    /// <param name="i">Its place.</param>
    /// <param name="label">The label.</param>
    [MethodImpl(Compile.Inline)]
    public readonly void Seed<TLabel>(int i, TLabel label)
        where TLabel : unmanaged
    {
        uint bits = (uint)Unsigned.Read(&label);
        if (typeof(TLabel) == typeof(bool))
        {
            // Native code may give true as any byte but zero.
            Marks[(uint)i] = (byte)(CellMark.Seeded | ((bits + byte.MaxValue) >> 8));
            return;
        }

        Marks[(uint)i] = CellMark.Seeded;
        Labels[(uint)i] = bits;
    }

    /// <summary>Gives the two costs of a term.</summary>
    /// <typeparam name="T">The cost type.</typeparam>
    /// <param name="i">The place of its first cell.</param>
    /// <param name="same">The cost of equal labels, or for a unary term that of false.</param>
    /// <param name="differ">The other cost.</param>
    [MethodImpl(Compile.Inline)]
    public readonly void Set<T>(int i, T same, T differ)
        where T : unmanaged
    {
        Unsigned.Write((T*)Same + (uint)i, CostKey.Of(same));
        Unsigned.Write((T*)Differ + (uint)i, CostKey.Of(differ));
    }

    /// <summary>Gives the unary term of a cell with many labels.</summary>
    /// <typeparam name="TLabel">The label type.</typeparam>
    /// <typeparam name="T">The cost type.</typeparam>
    /// <param name="i">The cell's place.</param>
    /// <param name="preference">The term.</param>
    [MethodImpl(Compile.Inline)]
    public readonly void Prefer<TLabel, T>(int i, Preference<TLabel, T> preference)
        where TLabel : unmanaged
        where T : unmanaged
    {
        TLabel label = preference.Label;
        uint bits = (uint)Unsigned.Read(&label);
        if (Marks[(uint)i] == 0)
        {
            Labels[(uint)i] = bits;
            Set(i, default, preference.Cost);
            return;
        }

        // A seed has taken the cell's ground, and decided what the term pays.
        T paid = Labels[(uint)i] == bits ? default : preference.Cost;
        Set(i, paid, paid);
    }
}
